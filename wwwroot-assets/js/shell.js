import "./dialogs.js";
import "./scrollers.js";
import { connectionBack, connectionLost } from "./typed-text.js";

const typingPause = 500;
const pauses = new WeakMap();

document.documentElement.classList.toggle("no-pdf-viewer", navigator.pdfViewerEnabled === false);

// Inputs that save as one types report a change at each pause, so the server is not asked at every key.
document.addEventListener("input", ({ target }) => {
  if (!target.hasAttribute("data-immediate")) return;
  clearTimeout(pauses.get(target));
  const report = () => target.dispatchEvent(new Event("change", { bubbles: true }));
  pauses.set(target, setTimeout(report, typingPause));
});

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.target.closest("input, textarea, select, [contenteditable]")) {
    event.preventDefault();
    document.getElementById("search")?.focus();
  }
});

document.addEventListener("click", (event) => {
  if (event.target.matches(".connection .reload")) {
    event.preventDefault();
    location.reload();
  }
});

document
  .getElementById("components-reconnect-modal")
  .addEventListener("components-reconnect-state-changed", ({ detail }) => {
    if (detail.state === "hide") connectionBack();
    else connectionLost();

    // After a restart the server no longer knows this page.
    if (detail.state === "rejected" || detail.state === "resume-failed") location.reload();
  });
