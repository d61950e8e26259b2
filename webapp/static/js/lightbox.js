// Shows the page's pictures large, with zoom, swipe and arrow keys.
import { forward } from './page.js';

const SWIPE_PIXELS = 50;
const dialog = document.querySelector('.lightbox');
if (dialog) setUp([...document.querySelectorAll('a[data-lightbox]')]);

function setUp(links) {
  const stage = dialog.querySelector('.lightbox-stage');
  const zoomButton = dialog.querySelector('[data-zoom]');
  const image = Object.assign(new Image(), { draggable: false });
  const isZoomed = () => stage.classList.contains('zoomed');
  let shown = 0;
  let opener = null;
  let pressedAt = 0;

  function zoom(zoomed, x = 0.5, y = 0.5) {
    stage.classList.toggle('zoomed', zoomed);
    zoomButton.setAttribute('aria-pressed', zoomed);
    stage.scrollTo(
      x * (stage.scrollWidth - stage.clientWidth),
      y * (stage.scrollHeight - stage.clientHeight),
    );
  }

  function show(index) {
    shown = (index + links.length) % links.length;
    image.src = links[shown].href;
    image.alt = links[shown].dataset.lightbox;
    stage.replaceChildren(image);
    dialog.querySelector('[data-caption]').textContent = image.alt;
    dialog.querySelector('[data-counter]').textContent = `${shown + 1} / ${links.length}`;
    zoom(false);
  }

  links.forEach((link, index) =>
    link.addEventListener('click', (event) => {
      event.preventDefault();
      opener = link;
      show(index);
      dialog.showModal();
      // An entry of its own lets Back close it.
      history.pushState({ lightbox: true }, '');
    }),
  );
  dialog.querySelectorAll('[data-step]').forEach((button) => {
    button.hidden = links.length < 2;
    button.addEventListener('click', () => show(shown + Number(button.dataset.step)));
  });
  zoomButton.addEventListener('click', () => zoom(!isZoomed()));
  dialog.querySelector('[data-close]').addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => {
    if (history.state?.lightbox) history.back();
    opener.focus();
  });
  addEventListener('popstate', () => dialog.close());
  dialog.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -forward, ArrowRight: forward }[event.key];
    if (step && !(isZoomed() && event.target === stage)) show(shown + step);
  });
  image.addEventListener('pointerdown', (event) => (pressedAt = event.clientX));
  image.addEventListener('pointerup', (event) => {
    const moved = event.clientX - pressedAt;
    if (Math.abs(moved) < SWIPE_PIXELS)
      zoom(!isZoomed(), event.clientX / innerWidth, event.clientY / innerHeight);
    else if (!isZoomed()) show(shown - forward * Math.sign(moved));
  });
}
