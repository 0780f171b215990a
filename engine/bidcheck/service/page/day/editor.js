// The form beside the grid. What is typed into it goes to every chosen hour, at the latest when the user does anything else.
import { query, remove, reporting } from "../api.js";
import { button, byId, distinct, el, folded, put, redraw } from "../dom.js";
import { fieldInput, fieldsOf } from "../fields.js";
import { hoursText } from "../time.js";
import { edit, events, finishTyping, inTurn, load, say, view } from "./draft.js";
import { rowKey } from "./lines.js";
import { changeOf, chooseHours, chosen, chosenRows } from "./selection.js";

const MIXED = "mixed";
const FORGETTABLE = [
  ["derate", "derates", "derates"],
  ["award", "day_ahead_schedules", "awards"],
];
const form = byId("editor");
/** @type {Map<string, string>} By field. */
const typed = new Map();
/** @type {Change[]} The hours that the form is for. */
let slots = [];
let [builtFor, seen] = ["", 0];

export const isTypingInEditor = () => typed.size > 0;

const inputs = () => /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("input, select")]);

export function drawEditor() {
  const [rows, { hours }] = [chosenRows(), chosen()];
  const cells = rows.flatMap((row) => hours.map((hour) => row.cells[hour]));
  const used = distinct(rows.flatMap((row) => row.cells.flatMap((cell) => Object.keys(cell.values ?? {}))));
  const wanted = JSON.stringify([view.day, rows.map(rowKey)]);
  if (!typed.size) slots = rows.flatMap((row) => hours.map((hour) => changeOf(row, hour)));
  if (wanted !== builtFor && !typed.size) {
    builtFor = wanted;
    const fields = fieldsOf(rows[0].kind);
    const [usual, rest] = [true, false].map((isUsed) =>
      fields.filter(({ name }) => (!used.length || used.includes(name)) === isUsed).map((field) => fieldInput(field)),
    );
    put(
      byId("editor-fields"),
      el("div", { class: "fields" }, usual),
      rest.length > 0 && folded("More fields", "more", el("div", { class: "fields" }, rest)),
    );
  }
  for (const input of inputs().filter(({ name }) => !typed.has(name))) {
    show(input, distinct(cells.map((cell) => cell.values?.[input.name] ?? "")));
  }
  redraw(byId("editor-actions"), actions(rows[0], cells));
}

/** @type {(input: HTMLInputElement, texts: string[]) => void} */
function show(input, texts) {
  const [isMixed, text] = [texts.length > 1, texts.length > 1 ? "" : texts[0]];
  input.classList.toggle(MIXED, isMixed);
  if (input instanceof HTMLSelectElement) {
    input.querySelector(".passing")?.remove();
    const isListed = !isMixed && [...input.options].some((option) => option.value === text);
    if (!isListed) input.prepend(el("option", { class: "passing", disabled: true }, text || MIXED));
    input.value = isMixed ? MIXED : text;
  } else {
    input.placeholder = isMixed ? MIXED : "";
    if (input.value !== text) input.value = text;
  }
}

/** @param {any} event */
function onInput({ target }) {
  if (!typed.size) seen = view.version.revision;
  // A mixed field that is typed into and emptied again looks untouched, and so it is.
  if (target.placeholder === MIXED && !target.value) typed.delete(target.name);
  else typed.set(target.name, target.value);
}

/** @param {Edit["action"]} action Sends it with what has been typed. */
function handIn(action) {
  const fields = fieldsOf(slots[0].kind).filter(({ name }) => typed.has(name));
  const texts = fields.map(({ name, label }) => ({ lens: { label, field: name }, text: typed.get(name) ?? "" }));
  const revision = typed.size ? seen : undefined;
  typed.clear();
  return edit(
    action,
    slots.map((slot) => ({ ...slot, typed: texts })),
    revision,
  );
}

async function bidInRealTime() {
  const own = slots;
  if (!(await handIn("real_time"))) return;
  chooseHours({ ...own[0], market: "RT" }, distinct(own.map(({ hour = "" }) => hour)));
  byId("grid").focus({ preventScroll: true });
}

/** @type {(row: Row, cells: Cell[]) => Child[]} */
function actions(row, cells) {
  /** @type {(words: string, act: () => unknown, title?: string) => HTMLElement} */
  const action = (words, act, title) => button(words, reporting(act), { "data-key": words, title });
  /** @type {(name: Edit["action"], more?: () => Partial<Change>) => () => unknown} */
  const onSlots =
    (name, more = () => ({})) =>
    () => {
      finishTyping();
      return edit(
        name,
        slots.map((slot) => ({ ...slot, ...more() })),
      );
    };
  const [first, hasBid] = [view.hours[chosen().hours[0]], cells.some((cell) => cell.values)];
  const isOpen = cells.some((cell) => ["unsent", "by hand"].includes(cell.status) || cell.state === "refused");
  const canBeAlike = chosen().hours.length > 1 && cells[0].values !== null;
  return [
    el("button", { type: "submit", class: "primary", "data-key": "apply" }, "Apply"),
    row.market === "DA" &&
      row.kind !== "load_bid" &&
      action("Bid in Real-Time", bidInRealTime, "Takes what you have typed here"),
    canBeAlike &&
      action(
        `Make all like ${hoursText([first])}`,
        onSlots("set", () => ({ like: slots[0].hour })),
      ),
    action("Copy yesterday's", onSlots("copy_yesterday")),
    hasBid && action("Delete the bid", onSlots("delete")),
    isOpen && action("Discard", onSlots("discard"), "Goes back to what stands at NYISO, if anything does"),
    FORGETTABLE.map(
      ([figure, kind, words]) => figure in row.figures && action(`Forget its ${words}`, () => forget(kind, words)),
    ),
  ];
}

/** @type {(kind: string, words: string) => Promise<void>} */
async function forget(kind, words) {
  const { subject } = slots[0];
  if (!confirm(`Forget all of this day's ${words} for ${subject}?`)) return;
  await inTurn(async () => {
    await remove(`context?${query({ resource: subject, kind, day: view.day })}`);
    say(`Forgot this day's ${words} for ${subject}`);
    await load();
  });
}

export function startEditor() {
  form.addEventListener("input", onInput);
  form.addEventListener("submit", reporting(finishTyping));
  events.addEventListener("finish", () => typed.size && handIn("set"));
}
