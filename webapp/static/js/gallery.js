// Thumbnails switch the main picture on hover, click, focus and arrow keys.
import { forward } from './page.js';

const slides = document.querySelector('[data-gallery] .slides');
const thumbs = [...document.querySelectorAll('[data-gallery] .thumbs a')];

function mark(shown) {
  thumbs.forEach((thumb, index) => {
    thumb.setAttribute('aria-current', index === shown);
    if (index !== shown) slides.children[index].querySelector('video')?.pause();
  });
}

function show(index) {
  slides.scrollLeft = forward * index * slides.clientWidth;
  mark(index);
}

thumbs.forEach((thumb, index) => {
  thumb.addEventListener('mouseenter', () => show(index));
  thumb.addEventListener('focus', () => show(index));
  thumb.addEventListener('click', (event) => {
    event.preventDefault();
    show(index);
  });
  thumb.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -forward, ArrowRight: forward }[event.key];
    if (step) thumbs.at((index + step) % thumbs.length).focus();
  });
});

slides?.addEventListener('scroll', () =>
  mark(Math.round((forward * slides.scrollLeft) / slides.clientWidth)),
);
mark(0);
