// Shows beside a translation what is being typed in the main language.
import { on } from './page.js';

on('input', 'form [name]', (input) => {
  for (const source of document.querySelectorAll('[data-mirror]')) {
    if (source.dataset.mirror === input.name) source.textContent = input.value;
  }
});
