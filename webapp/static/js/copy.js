// Copies the address beside a button.
import { on, say } from './page.js';

on('click', '[data-copy]', async (button) => {
  const input = button.previousElementSibling;
  input.select();
  try {
    await navigator.clipboard.writeText(input.value);
  } catch {
    // The clipboard API is only there under HTTPS.
    document.execCommand('copy');
  }
  button.textContent = say('script.copied');
});
