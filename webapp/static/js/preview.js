// The editor's live result, which the server's own pipeline makes, and its focal point.
import { changed, csrf, root } from './page.js';

const result = document.querySelector('[data-preview]');
const latest = new WeakMap();

/** Shows the picture with these edits in an image, unless newer ones have been asked for since. */
export async function render(image, fields) {
  const fault = document.querySelector('[data-preview-fault]');
  latest.set(image, fields);
  const response = await fetch(`${root}/api/previews/${result.dataset.preview}?w=800&h=800&format=png`, {
    method: 'POST',
    headers: { 'X-CSRF-Token': csrf },
    body: fields,
  });
  const body = await (response.ok ? response.blob() : response.json());
  if (latest.get(image) !== fields) return;
  fault.textContent = body.detail ?? '';
  if (response.ok) {
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(body);
  }
}

if (result) {
  const form = result.closest('form');
  const [x, y] = [form.elements['focus.x'], form.elements['focus.y']];
  const marker = result.nextElementSibling;
  let timer;
  const mark = () => {
    marker.hidden = !x?.value;
    Object.assign(marker.style, { left: `${x?.value * 100}%`, top: `${(y?.value || 0.5) * 100}%` });
  };
  form.addEventListener('input', () => {
    mark();
    clearTimeout(timer);
    timer = setTimeout(() => render(result, new URLSearchParams(new FormData(form))), 200);
  });
  result.addEventListener('click', (event) => {
    if (!x) return;
    x.value = Math.min(1, event.offsetX / result.clientWidth).toFixed(2);
    y.value = Math.min(1, event.offsetY / result.clientHeight).toFixed(2);
    changed(form);
  });
  mark();
}
