// Adds a row of specifications without a trip to the server.
import { on } from './page.js';

on('click', '[data-specs] button', (button, event) => {
  event.preventDefault();
  const last = [...button.parentElement.querySelectorAll('.pair')].at(-1);
  const row = last.cloneNode(true);
  row.querySelectorAll('input').forEach((input) => (input.value = ''));
  last.after(row);
  row.querySelector('input').focus();
});
