// Keeps a list's form in step with its address, and searches long lists of values as they are typed.
import { on } from './page.js';

on('submit', 'form[data-tidy]', (form, event) => {
  event.preventDefault();
  const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()));
  const action = form.getAttribute('action');
  location.assign(`${query}` ? `${action}?${query}` : form.dataset.tidy || action);
});

const fold = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function narrow(field) {
  const sought = fold(field.value.trim());
  for (const row of field.closest('fieldset').querySelectorAll('.ticks .check')) {
    row.hidden =
      !row.querySelector('input').checked && !fold(row.querySelector('span').textContent).includes(sought);
  }
}

document.querySelectorAll('[data-find]').forEach((field) => (field.hidden = false));
on('input', '[data-find]', narrow);

// After Back, the browser's cache holds the form as it was sent, with the filter that Back has just undone.
window.addEventListener('pageshow', (event) => {
  if (!event.persisted) return;
  document.querySelectorAll('form[data-tidy]').forEach((form) => form.reset());
  document.querySelectorAll('[data-find]').forEach(narrow);
});

document.addEventListener('keydown', (event) => {
  if (event.key !== 'Escape' || location.hash !== '#filters') return;
  location.replace('#main');
  document.querySelector('.opener')?.focus();
});
