// The chosen cells: a rectangle of lines and hours. It is kept by name, so that it outlasts a change to the rows.
import { distinct, inputById } from "../dom.js";
import { changed, events, finishTyping, rowNamed, view } from "./draft.js";
import { linesOf, rowKey } from "./lines.js";

/** @typedef {{ key: string, hour: number }} Corner */
/** @type {Line[]} */
export let lines = [];
/** @type {Corner} Where the selection began, and where typing goes. */
let anchor = { key: "", hour: 0 };
let reach = anchor;
/** @type {(RowName & { day: string })[]} Rows that were asked for. The service learns of one at its first bid. */
const added = [];

export function layOut() {
  /** @type {Cell} */
  const empty = { values: null, status: "empty", state: null, remarks: [], edited: [], source: "" };
  const blank = { sort: "", cells: view.hours.map(() => empty), remarks: [], figures: {} };
  const asked = added.filter((row) => row.day === view.day && !rowNamed(row)).map((row) => ({ ...blank, ...row }));
  const before = cornerOf(anchor).line;
  lines = [...view.rows.filter((row) => row.market), ...asked].flatMap((row) => linesOf(row, inputById("show").value));
  if (!lines.some(({ key }) => key === anchor.key)) {
    anchor = { ...anchor, key: lines[Math.min(before, lines.length - 1)]?.key ?? lines[0]?.key ?? "" };
  }
  if (!lines.some(({ key }) => key === reach.key)) reach = anchor;
}

/** @type {(kind: string, subject: string) => void} */
export function addRow(kind, subject) {
  const row = { kind, subject, party: subject.toUpperCase(), market: "DA" };
  if (!lines.some((line) => rowKey(line.row) === rowKey(row))) added.push({ ...row, day: view.day });
  changed();
  chooseHours(row, view.hours);
}

/** @param {Corner} corner */
function cornerOf({ key, hour }) {
  return {
    line: Math.max(
      lines.findIndex((line) => line.key === key),
      0,
    ),
    hour: Math.min(hour, view.hours.length - 1),
  };
}

/** Positions among the lines and the hours. */
export function chosen() {
  const [from, to] = [anchor, reach].map(cornerOf);
  const [top, bottom, left, right] = [
    Math.min(from.line, to.line),
    Math.max(from.line, to.line),
    Math.min(from.hour, to.hour),
    Math.max(from.hour, to.hour),
  ];
  const hours = Array.from({ length: right - left + 1 }, (_, n) => left + n);
  return { from, to, top, bottom, hours, lines: lines.slice(top, bottom + 1) };
}

/** Those of the same kind as the one where the selection began, which comes first. */
export function chosenRows() {
  const { from, lines: own } = chosen();
  const first = lines[from.line].row;
  return distinct([first, ...own.map((line) => line.row)]).filter((row) => row.kind === first.kind);
}

/** @type {(line: number, hour: number, extend?: boolean) => void} */
export function choose(line, hour, extend = false) {
  const within = (/** @type {number} */ position, /** @type {unknown[]} */ all) =>
    Math.max(0, Math.min(position, all.length - 1));
  const corner = { key: lines[within(line, lines)].key, hour: within(hour, view.hours) };
  finishTyping();
  [anchor, reach] = [extend ? anchor : corner, corner];
  events.dispatchEvent(new Event("choose"));
}

/** @type {(row: Pick<Row, "kind" | "party" | "market">, hours: string[]) => void} From the first of the hours to the last. */
export function chooseHours(row, hours) {
  const line = lines.findIndex((each) => rowKey(each.row) === rowKey(row));
  if (line < 0) return;
  choose(line, view.hours.indexOf(hours[0]));
  choose(line, view.hours.indexOf(hours[hours.length - 1]), true);
}

/** @type {(row: RowName, hour: number, more?: Partial<Change>) => Change} */
export const changeOf = ({ kind, party, market, subject }, hour, more = {}) => ({
  kind,
  party,
  market,
  subject,
  hour: view.hours[hour],
  ...more,
});
