// Keeps what was typed through a lost connection. If the same page comes back, its inputs report their text again.
// If the server has forgotten the page, the text waits in this tab's storage until its input is on screen again.

const owner = document.body.dataset.user;

// Not a hidden PasteRelay, whose last paste would be made again over what was typed since.
const inputs =
  ":is(main, .mud-dialog) :is(textarea:not([hidden]), select, input:not([type=password], [type=file], [aria-hidden]))";
const notice = document.getElementById("kept-text");

// Each edited input, with every value that it has held here, and so that the server may have.
const edited = new Map();
let waiting = [];
let lost = false;

const storageKey = () => `typed ${owner} ${location.pathname}`;
const isTicked = (input) => input.type === "checkbox" || input.type === "radio";
const labelOf = (input) => (input.labels[0]?.textContent ?? input.ariaLabel ?? "").trim();
const placeOf = (input) => input.closest(".mud-dialog")?.querySelector("h2")?.textContent ?? "";
const report = (input) => input.dispatchEvent(new Event("change", { bubbles: true }));

// A choice goes by its wording, because its value is a position in a list that may have changed.
function valueOf(input) {
  if (isTicked(input)) return input.checked ? "yes" : "no";
  return input.matches("select") ? (input.selectedOptions[0]?.text ?? "") : input.value;
}

function put(input, value) {
  if (isTicked(input)) input.checked = value === "yes";
  else if (input.matches("select")) input.selectedIndex = [...input.options].findIndex(({ text }) => text === value);
  else input.value = value;
}

// Ids are made anew with each page, so an input is known by its dialog, its label and its rank among its namesakes.
function inputsByName() {
  const ranks = new Map();
  return new Map(
    [...document.querySelectorAll(inputs)].map((input) => {
      const name = `${placeOf(input)}\n${labelOf(input)}`;
      ranks.set(name, (ranks.get(name) ?? 0) + 1);
      return [`${name}\n${ranks.get(name)}`, input];
    }),
  );
}

function note({ target, type }) {
  if (!target.matches?.(inputs) || (type === "focusin" && !isNew(target))) return;
  const held = edited.get(target) ?? new Set(isTicked(target) ? ["yes", "no"] : []);
  edited.set(target, held);
  if (type !== "input") held.add(valueOf(target));
  if (lost) store();
}

const isNew = (input) => !edited.has(input);
const wasChanged = (input) => edited.has(input) && [...edited.get(input)].some((held) => held !== valueOf(input));

function store() {
  const onScreen = lost ? [...inputsByName()].filter(([, input]) => wasChanged(input)) : [];
  const drafts = onScreen.map(([name, input]) => ({ name, value: valueOf(input), held: [...edited.get(input)] }));
  const all = [...waiting, ...drafts];
  if (all.length > 0) sessionStorage.setItem(storageKey(), JSON.stringify(all));
  else sessionStorage.removeItem(storageKey());
}

function restore() {
  if (lost || waiting.length === 0) return;
  const present = inputsByName();
  const left = waiting.filter(({ name, value, held }) => {
    const input = present.get(name);
    if (!input || input.disabled) return true;
    if (valueOf(input) === value) return false;

    // Someone else has changed it meanwhile. The user gets to see both.
    if (!held.includes(valueOf(input)) && valueOf(input) !== "") return true;
    if (input.matches("select") && ![...input.options].some(({ text }) => text === value)) return true;
    edited.set(input, new Set(held));
    put(input, value);
    report(input);
    return false;
  });
  if (left.length < waiting.length) wait(left);
}

function wait(drafts) {
  waiting = drafts;
  store();
  notice.hidden = drafts.length === 0;
  notice.querySelector("dl").replaceChildren(
    ...drafts.flatMap(({ name, value }) => [
      Object.assign(document.createElement("dt"), { textContent: name.split("\n", 2).filter(Boolean).join(": ") }),
      Object.assign(document.createElement("dd"), { textContent: value }),
    ]),
  );
}

export function connectionLost() {
  lost = true;
  store();
}

export function connectionBack() {
  lost = false;
  store();
  for (const input of edited.keys()) if (input.isConnected && wasChanged(input)) report(input);
}

let page = null;
new MutationObserver(() => {
  for (const input of edited.keys()) if (!input.isConnected) edited.delete(input);
  if (page !== storageKey()) {
    page = storageKey();
    wait(JSON.parse(sessionStorage.getItem(page) ?? "[]"));
  }

  restore();
}).observe(document.body, { childList: true, subtree: true });

for (const type of ["focusin", "input", "change"]) document.addEventListener(type, note, true);
notice.querySelector("button").addEventListener("click", () => wait([]));
