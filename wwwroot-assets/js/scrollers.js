// A panel whose table is wider than the screen must be reachable by keyboard, or it cannot be scrolled.
let planned = false;

function mark() {
  planned = false;
  for (const body of document.querySelectorAll(".panel-body")) {
    if (body.scrollWidth > body.clientWidth) body.tabIndex = 0;
    else body.removeAttribute("tabindex");
  }
}

function plan() {
  if (!planned) requestAnimationFrame(mark);
  planned = true;
}

new MutationObserver(plan).observe(document.body, { childList: true, subtree: true });
addEventListener("resize", plan);
