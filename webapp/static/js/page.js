// What the server tells every script, and the few helpers they share.
export const { root, csrf } = document.body.dataset;
/** The sign of a step forward on the screen: to the left where text runs that way. */
export const forward = document.dir === 'rtl' ? -1 : 1;
const texts = JSON.parse(document.body.dataset.texts || '{}');

export function say(key, ...values) {
  return texts[key].replace(/\{(\d)\}/g, (_, index) => values[index]);
}

/** Handles an event from any element that matches, also one added later. */
export function on(type, selector, handler) {
  document.addEventListener(type, (event) => {
    const element = event.target.closest?.(selector);
    if (element) handler(element, event);
  });
}

/** Shows the controls that need a script, and hides those that stand in for one. */
export function enhance(scope) {
  scope.querySelectorAll('[data-enhanced]').forEach((element) => (element.hidden = false));
  scope.querySelectorAll('[data-plain]').forEach((element) => (element.hidden = true));
}

/** Replaces a part of the page with how the server shows it now. */
export async function refresh(part) {
  const response = await fetch(location.href);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const fresh = page.getElementById(part.id);
  if (fresh) {
    enhance(fresh);
    part.replaceWith(fresh);
  }
}

/** Tells the form that a script has changed it. */
export function changed(element) {
  element.dispatchEvent(new Event('input', { bubbles: true }));
}
