// An open menu closes on Escape, and when the pointer or the focus goes elsewhere.
const open = () => document.querySelectorAll('details.menu[open]');

for (const type of ['click', 'focusin']) {
  document.addEventListener(type, (event) => {
    open().forEach((menu) => (menu.open = menu.contains(event.target)));
  });
}

document.addEventListener('keydown', (event) => {
  if (event.key !== 'Escape') return;
  open().forEach((menu) => {
    menu.open = false;
    menu.querySelector('summary').focus();
  });
});
