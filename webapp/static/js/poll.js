// Keeps a part of the page current for as long as the server marks it as at work.
import { refresh } from './page.js';

async function poll() {
  const part = document.querySelector('[data-poll]');
  if (!part) return;
  try {
    await refresh(part);
  } finally {
    setTimeout(poll, 1000);
  }
}

setTimeout(poll, 500);
