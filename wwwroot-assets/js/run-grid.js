/** Hands a paste of several spreadsheet cells to the page, with the place of the number cell that it went into. */
export function takePastedCells(table, page) {
  table?.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const { row = -1, column = -1 } = event.target.closest("[data-row]")?.dataset ?? {};
    page.invokeMethodAsync("PasteAsync", text, Number(row), Number(column));
  });
}
