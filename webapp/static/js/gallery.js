// Thumbnails switch the main picture on hover, click, focus and arrow keys.
const slides = document.querySelector('[data-gallery] .slides');
const thumbs = [...document.querySelectorAll('[data-gallery] .thumbs a')];

function mark(shown) {
  thumbs.forEach((thumb, index) => {
    thumb.setAttribute('aria-current', index === shown);
    if (index !== shown) slides.children[index].querySelector('video')?.pause();
  });
}

function show(index) {
  slides.scrollLeft = index * slides.clientWidth;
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
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) thumbs.at((index + step) % thumbs.length).focus();
  });
});

slides?.addEventListener('scroll', () => mark(Math.round(slides.scrollLeft / slides.clientWidth)));
mark(0);
