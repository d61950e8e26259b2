// Remembers the products that are ticked for comparing, from one page and one tab to the next.
import { on, root } from './page.js';

const KEY = `vitrine.compare${root}`;
const MOST = 8;
const form = document.getElementById('compare');
const ticked = () => JSON.parse(localStorage.getItem(KEY) ?? '[]');
const remember = (ids) => localStorage.setItem(KEY, JSON.stringify(ids));

/** A ninth product takes the place of the first. */
function tick(id, wanted) {
  const others = ticked().filter((other) => other !== id);
  remember(wanted ? [...others, id].slice(-MOST) : others);
}

function open(address) {
  const query = new URLSearchParams(ticked().map((id) => ['id', id]));
  location.assign(`${address.split('?')[0]}?${query}`);
}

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
  // The browser may bring the page back as it was left, with ticks that have changed since.
  window.addEventListener('pageshow', show);
  window.addEventListener('storage', show);
  on('change', 'input[form="compare"]', (box) => {
    tick(box.value, box.checked);
    show();
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    open(form.action);
  });
  form.addEventListener('reset', () => {
    remember([]);
    show();
  });
}

// A product's own page adds it to those that are ticked.
on('click', 'a[data-compare]', (link, event) => {
  event.preventDefault();
  tick(link.dataset.compare, true);
  open(link.href);
});

// What is added to a comparison or removed from it is ticked or unticked too.
if (document.getElementById('comparison')) {
  remember([...document.querySelectorAll('[data-compared]')].map((heading) => heading.dataset.compared));
}
