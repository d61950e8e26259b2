// Keeps empty fields out of a list's address, and closes the drawer of filters on Escape.
import { on } from './page.js';

on('submit', 'form[data-tidy]', (form, event) => {
  event.preventDefault();
  const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()));
  location.assign(`${form.getAttribute('action')}?${query}`.replace(/\?$/, ''));
});

document.addEventListener('keydown', (event) => {
  if (event.key !== 'Escape' || location.hash !== '#filters') return;
  location.replace('#main');
  document.querySelector('.opener')?.focus();
});
