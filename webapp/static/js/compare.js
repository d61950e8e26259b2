// Remembers the products that are ticked for comparing, from one page of the list to the next.
import { on, root } from './page.js';

const KEY = `vitrine.compare${root}`;
const MOST = 4;
const form = document.getElementById('compare');
const ticked = () => JSON.parse(sessionStorage.getItem(KEY) ?? '[]');

function show() {
  const ids = ticked();
  document
    .querySelectorAll('input[form="compare"]')
    .forEach((box) => (box.checked = ids.includes(box.value)));
  form.querySelector('[data-ticked]').textContent = ` (${ids.length})`;
  form.hidden = !ids.length;
}

if (form) {
  show();
  // A fifth product takes the place of the first.
  on('change', 'input[form="compare"]', (box) => {
    const others = ticked().filter((id) => id !== box.value);
    sessionStorage.setItem(KEY, JSON.stringify(box.checked ? [...others, box.value].slice(-MOST) : others));
    show();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const query = new URLSearchParams(ticked().map((id) => ['id', id]));
    sessionStorage.removeItem(KEY);
    location.assign(`${form.action}?${query}`);
  });
}
