// Asks before what is hard to take back, warns of leaving a changed form, and shows that a form is at work.
import { on } from './page.js';

let leavingBy = null;

document.addEventListener(
  'click',
  (event) => {
    const question = event.target.closest('button[data-confirm]')?.dataset.confirm;
    if (question && !confirm(question)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  },
  true,
);

on('input', 'form[data-guard]', (form) => (form.dataset.guard = 'changed'));

addEventListener('submit', (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.matches('[data-download], :has([data-download]:checked)')) return;
  if (form === leavingBy) {
    // A second click would send the form twice.
    event.preventDefault();
    return;
  }
  leavingBy = form;
  event.submitter?.setAttribute('aria-busy', 'true');
  // The browser does not say when a user stops the request, so the form frees itself.
  setTimeout(() => (leavingBy = null), 10_000);
});

addEventListener('beforeunload', (event) => {
  const forms = [...document.querySelectorAll('form[data-guard="changed"]')];
  if (forms.some((form) => form !== leavingBy)) event.preventDefault();
});

addEventListener('pageshow', () => {
  leavingBy = null;
  document.querySelectorAll('.btn[aria-busy]').forEach((button) => button.removeAttribute('aria-busy'));
});
