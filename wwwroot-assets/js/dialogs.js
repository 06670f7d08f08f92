// A form's dialog takes the focus in the same instant in which it appears. MudBlazor would move it only after a round
// trip to the server, by when the user may be typing somewhere else.
let form = null;
let opener = null;

new MutationObserver(() => {
  const open = document.querySelector(".form-dialog form");
  if (open === form) return;
  form = open;
  if (open) {
    opener = document.activeElement;
    open.querySelector(":is(input, select, textarea, button):enabled")?.focus();
  } else if (document.activeElement === document.body) {
    opener?.focus();
  }
}).observe(document.body, { childList: true, subtree: true });
