// The grid's keys, mouse and clipboard, which work as a spreadsheet's do.
import { reporting } from "../api.js";
import { byId, distinct, groupBy, inputById } from "../dom.js";
import { hoursText } from "../time.js";
import { edit, events, finishTyping, say, undo, view } from "./draft.js";
import { cellAt, textShown } from "./grid.js";
import { lensKey, rowKey } from "./lines.js";
import { filled, placed } from "./pasting.js";
import { changeOf, choose, chosen, lines } from "./selection.js";

/** @typedef {import("./pasting.js").Entry} Entry */
/** @type {Record<string, [down: number, right: number]>} */
const MOVES = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Home: [0, -99],
  End: [0, 99],
};
const FROM_GRID = "application/x-bidcheck-grid";
const [grid, box] = [byId("grid"), inputById("typing")];
/** @type {{ apply: (text: string) => void, before: string | null } | null} `before` is null if the old text was typed over. */
let typing = null;

export const isTypingInGrid = () => typing !== null;

/** @param {Entry[]} entries */
function changesOf(entries) {
  return [...groupBy(entries, ({ line, hour }) => rowKey(line.row) + hour).values()].map((own) =>
    changeOf(own[0].line.row, own[0].hour, { typed: own.map(({ line, text }) => ({ lens: line.lens, text })) }),
  );
}

/** One number typed over several units goes into their like lines only, and never into both MW and price. */
function targets() {
  const { from, hours, lines: own } = chosen();
  const alike = own.filter((line) => lensKey(line.lens) === lensKey(lines[from.line].lens));
  return alike.flatMap((line) => hours.map((hour) => ({ line, hour })));
}

/** @param {boolean} keepsText */
function startTyping(keepsText) {
  finishTyping();
  const [{ from }, cells, seen] = [chosen(), targets(), view.version.revision];
  const [cell, blanks] = [cellAt(from.line, from.hour), changesOf(cells.map((each) => ({ ...each, text: "" })))];
  const texts = distinct(cells.map(({ line, hour }) => textShown(line, hour)));
  box.value = keepsText && texts.length === 1 ? texts[0] : "";
  box.placeholder = texts.length > 1 ? "mixed" : "";
  const withText = (/** @type {string} */ text) =>
    blanks.map((change) => ({ ...change, typed: change.typed?.map(({ lens }) => ({ lens, text })) }));
  typing = { apply: (text) => edit("set", withText(text), seen), before: keepsText ? box.value : null };
  Object.assign(box.style, { left: `${cell.offsetLeft}px`, top: `${cell.offsetTop}px` });
  box.hidden = false;
  box.focus();
}

/** @param {boolean} applies */
function stopTyping(applies) {
  if (!typing) return;
  const { apply, before } = typing;
  typing = null;
  if (document.activeElement === box) grid.focus({ preventScroll: true });
  box.hidden = true;
  if (applies && box.value !== (before ?? "")) apply(box.value);
}

/** @type {(key: string, extend: boolean) => void} */
function move(key, extend) {
  const start = extend ? chosen().to : chosen().from;
  choose(start.line + MOVES[key][0], start.hour + MOVES[key][1], extend);
  cellAt(chosen().to.line, chosen().to.hour).scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** @param {KeyboardEvent} event */
function onKeyInBox(event) {
  const { key, shiftKey } = event;
  const isArrow = key.startsWith("Arrow") && typing?.before === null;
  if (!(isArrow || ["Enter", "Tab", "Escape"].includes(key))) return;
  event.preventDefault();
  stopTyping(key !== "Escape");
  if (isArrow) move(key, false);
  else if (key !== "Escape" && targets().length === 1) move(shiftKey ? "ArrowLeft" : "ArrowRight", false);
}

/** @param {KeyboardEvent} event */
function onKeyInGrid(event) {
  const { key, shiftKey } = event;
  const hasCommand = (event.ctrlKey && !event.altKey) || event.metaKey;
  /** @type {Record<string, () => unknown>} */
  const actions = hasCommand
    ? { r: fillAcross, a: chooseLine }
    : { Enter: () => startTyping(true), F2: () => startTyping(true), " ": chooseLine, Delete: empty, Backspace: empty };
  const action = key in MOVES ? () => move(key, shiftKey) : actions[key];
  if (action) {
    event.preventDefault();
    reporting(action)();
  } else if (key.length === 1 && !hasCommand) startTyping(false); // the key's own character then lands in the box
}

/** @param {KeyboardEvent} event It also works from a tool's button, but a field keeps the key for its own text. */
function onUndoKey(event) {
  const isUndo = event.key === "z" && ((event.ctrlKey && !event.altKey) || event.metaKey);
  const isElsewhere = byId("day").hidden || document.querySelector("dialog[open], input:focus, textarea:focus");
  if (!isUndo || isElsewhere) return;
  event.preventDefault();
  reporting(() => undo())();
}

function chooseLine(line = chosen().from.line) {
  choose(line, 0);
  choose(line, view.hours.length - 1, true);
}

const empty = () => edit("set", changesOf(targets().map((cell) => ({ ...cell, text: "" }))));

/** An hour with no bid takes the whole bid of the hour selected first; the others take the chosen lines. */
export function fillAcross() {
  finishTyping();
  const { from, hours, lines: own } = chosen();
  const [first, rest] = [from.hour, hours.filter((hour) => hour !== from.hour)];
  if (!rest.length) throw new Error("Select from the hour to copy, across the hours that are to be filled.");
  const rows = [...groupBy(own, (line) => line.row)].filter(([row]) => row.cells[first].values);
  if (!rows.length) throw new Error(`${hoursText([view.hours[first]])} has no bid to fill across.`);
  const changes = rows.flatMap(([row, ofRow]) =>
    rest.map((hour) => changeOf(row, hour, { like: view.hours[first], only: ofRow.map((line) => line.lens) })),
  );
  return edit("set", changes);
}

/** @type {(text: string, isFromGrid: boolean) => Promise<void>} */
async function paste(text, isFromGrid) {
  const seen = view.version.revision;
  const block = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((row) => row.split("\t"));
  const isOneCell = block.length === 1 && block[0].length === 1;
  const entries = isOneCell
    ? targets().map((cell) => ({ ...cell, text: block[0][0] }))
    : await placed(block, isFromGrid);
  if (entries.length && (await edit("set", changesOf(entries), seen)) && !isOneCell)
    say(`Pasted into ${filled(entries)}`);
}

/** @param {MouseEvent} event */
function onMouse({ target, type, buttons, shiftKey }) {
  const place = target instanceof Element && target.closest("[data-line]");
  if (!(place instanceof HTMLElement) || buttons !== 1) return;
  const { line, hour } = place.dataset;
  if (hour) choose(Number(line), Number(hour), shiftKey || type === "mouseover");
  else if (type === "mousedown") chooseLine(Number(line));
}

export function startTypingInGrid() {
  let isDragging = false;
  grid.addEventListener("keydown", onKeyInGrid);
  document.addEventListener("keydown", onUndoKey);
  grid.addEventListener("mousedown", (event) => {
    isDragging = true;
    onMouse(event);
    event.preventDefault(); // the cell under the mouse may have been redrawn, and so cannot take the focus
    grid.focus({ preventScroll: true });
  });
  grid.addEventListener("mouseover", (event) => isDragging && onMouse(event));
  document.addEventListener("mouseup", () => {
    isDragging = false;
  });
  grid.addEventListener("dblclick", () => startTyping(true));
  box.addEventListener("keydown", onKeyInBox);
  box.addEventListener("blur", () => document.hasFocus() && stopTyping(true));
  events.addEventListener("finish", () => stopTyping(true));
  document.addEventListener("copy", (event) => {
    if (document.activeElement !== grid) return;
    const { hours, lines: own } = chosen();
    const rows = own.map((line) => hours.map((hour) => textShown(line, hour)).join("\t"));
    event.clipboardData?.setData(FROM_GRID, "yes");
    event.clipboardData?.setData("text/plain", rows.join("\n"));
    event.preventDefault();
  });
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (document.activeElement !== grid || !text) return;
    finishTyping();
    reporting(() => paste(text, Boolean(event.clipboardData?.types.includes(FROM_GRID))))();
  });
}
