// Everything on the page is built here, from text nodes, so that users' text can never become markup.

const SVG = "http://www.w3.org/2000/svg";

/** @type {(children: Child[]) => (Node | string)[]} */
const nodes = (children) => children.flatMap((child) => (Array.isArray(child) ? nodes(child) : child ? [child] : []));

/** @type {<T extends Element>(node: T, attributes: Attributes, children: Child[]) => T} */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : String(value));
  }
  node.append(...nodes(children));
  return node;
}

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Attributes, ...children: Child[]) => HTMLElementTagNameMap[Tag]} */
export const el = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes?: Attributes, ...children: Child[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS(SVG, tag), attributes, children);

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {string} id */
export const dialogById = (id) => /** @type {HTMLDialogElement} */ (byId(id));

/** @param {Child[]} children */
export const quiet = (...children) => el("span", { class: "quiet" }, children);

/** @type {(title: string, ...children: Child[]) => HTMLElement} */
export const card = (title, ...children) => el("div", { class: "card" }, title && el("h2", {}, title), children);

/** @type {(words: Child, click: () => unknown, attributes?: Attributes) => HTMLButtonElement} */
export const button = (words, click, attributes = {}) => el("button", { type: "button", click, ...attributes }, words);

/** @type {(summary: string, key: string, ...children: Child[]) => HTMLElement} */
export const folded = (summary, key, ...children) =>
  el("details", { "data-key": key }, el("summary", { "data-key": `${key} summary` }, summary), children);

/** @param {Child[]} items */
export const bullets = (items) =>
  items.length > 0 &&
  el(
    "ul",
    {},
    items.map((item) => el("li", {}, item)),
  );

/** @type {(choices: [value: string, words: string][], chosen: string, attributes: Attributes) => HTMLSelectElement} */
export const dropDown = (choices, chosen, attributes) =>
  el(
    "select",
    attributes,
    choices.map(([value, words]) => el("option", { value, selected: value === chosen }, words)),
  );

/** @type {(count: number, noun: string) => string} */
export const plural = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {(parent: Element, ...children: Child[]) => void} */
export const put = (parent, ...children) => parent.replaceChildren(...nodes(children));

/**
 * Like `put`, but what is open or has the focus stays so, by its `data-key`. If nothing differs, nothing is replaced.
 * @type {(parent: Element, ...children: Child[]) => void}
 */
export function redraw(parent, ...children) {
  /** @type {(root: Element, key: string | undefined) => HTMLElement | null} */
  const keyed = (root, key) => root.querySelector(`[data-key="${CSS.escape(key ?? "")}"]`);
  const next = el("div", {}, children);
  for (const old of parent.querySelectorAll("details")) keyed(next, old.dataset.key)?.toggleAttribute("open", old.open);
  if (next.innerHTML === parent.innerHTML) return;
  const focused = document.activeElement;
  const hadFocus = focused instanceof HTMLElement && parent.contains(focused);
  parent.replaceChildren(...next.childNodes);
  if (hadFocus) (keyed(parent, focused.dataset.key) ?? parent.querySelector("button"))?.focus({ preventScroll: true });
}

/** @type {(headings: string[], rows: Child[][]) => HTMLElement} */
export function table(headings, rows) {
  const head = el(
    "tr",
    {},
    headings.map((heading) => el("th", { scope: "col" }, heading)),
  );
  const body = rows.map((cells) =>
    el(
      "tr",
      {},
      cells.map((cell) => el("td", {}, cell)),
    ),
  );
  const list = el("table", { class: "list" }, el("thead", {}, head), el("tbody", {}, body));
  return el("div", { class: "scroll", tabindex: 0 }, list);
}

/** @param {Child[][]} entries */
export const pairs = (entries) =>
  el(
    "dl",
    {},
    entries.map(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]),
  );

/** @type {<Item, Key>(items: Item[], keyOf: (item: Item) => Key) => Map<Key, Item[]>} */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** @type {<Item>(items: Item[]) => Item[]} */
export const distinct = (items) => [...new Set(items)];
