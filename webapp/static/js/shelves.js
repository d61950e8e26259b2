// The files on the product form: reorder by drag or by button, remove, and add what has uploaded.
import { changed, on, root } from './page.js';

const moves = {
  up: (tile) => tile.previousElementSibling?.before(tile),
  down: (tile) => tile.nextElementSibling?.after(tile),
  main: (tile) => tile.parentElement.prepend(tile),
  remove: (tile) => tile.remove(),
};
let dragged = null;

on('click', '[data-move]', (button, event) => {
  event.preventDefault();
  const shelf = button.closest('[data-shelf]');
  moves[button.dataset.move](button.closest('[data-tile]'));
  (button.isConnected ? button : shelf.parentElement.querySelector('input[type="file"]')).focus();
  changed(shelf);
});

// Enter in the picker searches; elsewhere in the form it saves.
on('keydown', '[name="find"]', (input, event) => {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  input.form.requestSubmit(input.form.querySelector('button[value="find"]'));
});

on('dragstart', '[data-tile]', (tile, event) => {
  dragged = tile;
  event.dataTransfer.effectAllowed = 'move';
  tile.classList.add('dragged');
});

on('dragover', '[data-tile]', (tile, event) => {
  if (dragged?.parentElement !== tile.parentElement) return;
  event.preventDefault();
  if (tile === dragged) return;
  if (tile.compareDocumentPosition(dragged) & Node.DOCUMENT_POSITION_FOLLOWING) tile.before(dragged);
  else tile.after(dragged);
  changed(tile);
});

on('drop', '[data-tile]', (tile, event) => event.preventDefault());

on('dragend', '[data-tile]', (tile) => {
  tile.classList.remove('dragged');
  dragged = null;
});

on('uploaded', '[data-shelves]', (shelves, { detail: { file, place } }) => {
  const name = file.kind === 'document' ? 'attachments' : 'gallery';
  const shelf = shelves.querySelector(`[data-shelf="${name}"]`);
  const tile = shelves
    .querySelector(`template[data-for="${name}"]`)
    .content.firstElementChild.cloneNode(true);
  const link = tile.querySelector('[data-name]');
  tile.querySelector('input').value = file.id;
  link.textContent = file.name;
  link.href += file.id;
  if (file.imageUrl) {
    const src = `${root}/images/${file.id}?w=400`;
    tile.querySelector('.thumb').replaceChildren(Object.assign(new Image(), { src, alt: '' }));
  }
  tile.draggable = true;
  // Files keep the order they were chosen in, whichever finishes first.
  tile.dataset.place = place;
  shelf.insertBefore(tile, [...shelf.children].find((other) => Number(other.dataset.place) > place) ?? null);
  changed(shelf);
});

document.querySelectorAll('[data-tile]').forEach((tile) => (tile.draggable = true));
