// A paste of several cells goes to the server whole, through the table's PasteRelay.
document.addEventListener("paste", (event) => {
  const cell = event.target.closest?.("[data-paste] [data-cell]");
  const text = event.clipboardData.getData("text/plain");
  if (!cell || !/[\t\n]/.test(text.trim())) return;

  event.preventDefault();
  const relay = cell.closest("[data-paste]").querySelector("textarea[hidden]");
  relay.value = `${cell.dataset.cell},${text}`;
  relay.dispatchEvent(new Event("change", { bubbles: true }));
});
