// Suggests products under a search box, as an ARIA combobox.
import { root } from './page.js';

const PAUSE_MILLISECONDS = 120;
const make = (name, properties) => Object.assign(document.createElement(name), properties);

function option(item, id, forStaff) {
  const row = make('li', { id, role: 'option', ariaSelected: 'false' });
  row.dataset.url = forStaff ? `${root}/admin/products/${item.id}` : item.url;
  const thumb = make('span', { className: 'thumb' });
  if (item.thumbnailUrl) thumb.append(make('img', { src: item.thumbnailUrl, alt: '' }));
  row.append(
    thumb,
    make('span', { textContent: item.name }),
    make('small', { textContent: item.priceText, dir: 'auto' }),
  );
  return row;
}

function attach(box, place) {
  const input = box.querySelector('input');
  const list = make('ul', {
    id: `suggestions-${place}`,
    role: 'listbox',
    ariaLabel: input.ariaLabel,
    hidden: true,
  });
  let chosen = -1;
  let timer;
  let request;

  function choose(index) {
    chosen = index;
    [...list.children].forEach((row, at) => (row.ariaSelected = `${at === index}`));
    if (index < 0) input.removeAttribute('aria-activedescendant');
    else input.setAttribute('aria-activedescendant', list.children[index].id);
  }

  function show(items) {
    list.replaceChildren(
      ...items.map((item, index) => option(item, `${list.id}-${index}`, box.dataset.suggest === 'all')),
    );
    list.hidden = !items.length;
    input.ariaExpanded = `${!list.hidden}`;
    choose(-1);
  }

  function stop() {
    clearTimeout(timer);
    request?.abort();
  }

  async function ask() {
    request = new AbortController();
    const query = new URLSearchParams({ q: input.value, status: box.dataset.suggest });
    // The staff's table is in the main language, whichever they read the page in.
    if (box.dataset.suggest !== 'all') query.set('lang', document.documentElement.lang);
    try {
      const response = await fetch(`${root}/api/search/suggestions?${query}`, { signal: request.signal });
      show(response.ok ? (await response.json()).items : []);
    } catch {
      // The search still works without them.
    }
  }

  Object.assign(input, {
    role: 'combobox',
    ariaAutoComplete: 'list',
    ariaExpanded: 'false',
    autocomplete: 'off',
  });
  input.setAttribute('aria-controls', list.id);
  box.append(list);
  input.addEventListener('input', () => {
    stop();
    timer = setTimeout(ask, PAUSE_MILLISECONDS);
  });
  input.addEventListener('blur', () => {
    stop();
    show([]);
  });
  input.addEventListener('keydown', (event) => {
    if (list.hidden || event.isComposing) return;
    const places = list.children.length + 1;
    if (event.key === 'ArrowDown') choose(((chosen + 2) % places) - 1);
    else if (event.key === 'ArrowUp') choose(((chosen + places) % places) - 1);
    else if (event.key === 'Escape') show([]);
    else if (event.key === 'Enter' && chosen >= 0) location.assign(list.children[chosen].dataset.url);
    else return;
    event.preventDefault();
  });
  // A click would come after the blur that closes the list.
  list.addEventListener('mousedown', (event) => {
    event.preventDefault();
    const row = event.target.closest('li');
    if (row) location.assign(row.dataset.url);
  });
}

document.querySelectorAll('[data-suggest]:not([data-suggest=""])').forEach(attach);
