// Everything on the page is built here, from text nodes, so that users' text can never become markup.

const SVG = "http://www.w3.org/2000/svg";

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child != null && child !== false && child !== ""));
  return node;
}

export const el = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
export const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS(SVG, tag), attributes, children);
export const byId = (id) => document.getElementById(id);
export const quiet = (...children) => el("span", { class: "quiet" }, children);
export const card = (title, ...children) => el("div", { class: "card" }, title && el("h2", {}, title), children);
export const plural = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

export function put(parent, ...children) {
  parent.replaceChildren();
  return fill(parent, {}, children);
}

export function table(headings, rows) {
  const head = el("tr", {}, headings.map((heading) => el("th", { scope: "col" }, heading)));
  const body = rows.map((cells) => el("tr", {}, cells.map((cell) => el("td", {}, cell))));
  return el("div", { class: "scroll", tabindex: 0 }, el("table", { class: "list" }, el("thead", {}, head), el("tbody", {}, body)));
}

export function pairs(entries) {
  return el("dl", {}, entries.map(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]));
}

export function fieldsOf(record, hidden = []) {
  const text = (value) => {
    if (Array.isArray(value)) return value.map(text).join("; ");
    if (value && typeof value === "object") return Object.entries(value).map(([key, item]) => `${key} ${text(item)}`).join(", ");
    return String(value ?? "empty");
  };
  const shown = Object.entries(record).filter(([name]) => !hidden.includes(name));
  return pairs(shown.map(([name, value]) => [name.replaceAll("_", " "), text(value)]));
}

export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
