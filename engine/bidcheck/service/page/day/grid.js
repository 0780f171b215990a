// Draws the grid: for each party and market, a line for each number that is bid, and then its award, derate and obligation.
import { byId, distinct, el, groupBy, put } from "../dom.js";
import { MARKETS, MARKS } from "../marks.js";
import { hourLabel, hourNames } from "../time.js";
import { unapplied, view, waiting } from "./draft.js";
import { lensKey, read, rowKey } from "./lines.js";
import { chosen, lines } from "./selection.js";

/** @typedef {Map<string, { text: string, stage: string }>} InHand */
/** @type {Record<string, string>} */
const FIGURES = { award: "Award", derate: "Derated by", obligation: "Obligation" };
/** @type {Record<string, string>} */
export const STATUSES = {
  unsent: "To send",
  "by hand": "To enter by hand",
  sent: "Sent",
  accepted: "Accepted",
  empty: "No bid",
};

/** @param {Cell} cell */
export function statusText({ status, values, state }) {
  if (status === "unsent" && !values) return "To delete";
  return state === "refused" && status !== "empty" ? "An earlier bid stands" : STATUSES[status];
}

/** @type {(line: number, hour: number) => HTMLElement} */
export const cellAt = (line, hour) => byId(`cell-${line}-${hour}`);

export function drawGrid() {
  const inHand = typedInHand();
  const labels = view.hours.map(hourLabel);
  const bodies = [...groupBy(lines, (line) => line.row)].map(([row, own]) => {
    const figures = Object.entries(row.figures);
    const name = el(
      "th",
      { scope: "rowgroup", rowspan: own.length + figures.length, "data-line": lines.indexOf(own[0]) },
      el("span", { title: row.subject }, row.subject),
      own.length + figures.length > 1 && el("small", {}, row.market === "RT" ? MARKETS.RT : summary(row)),
    );
    return el(
      "tbody",
      { class: row.market === "RT" && "real-time" },
      own.map((line, n) => lineOf(line, n ? null : name, labels, inHand)),
      figures.map(([figure, amounts]) =>
        el(
          "tr",
          { class: `figure ${figure}` },
          el("th", { scope: "row" }, FIGURES[figure]),
          amounts.map((mw) => el("td", { "aria-readonly": "true" }, mw)),
        ),
      ),
    );
  });
  const corner = el("th", { scope: "col", colspan: 2 }, hourNames() === "HE" ? "Hour ending" : "Hour beginning");
  put(
    byId("grid"),
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        corner,
        labels.map((label) => el("th", { scope: "col" }, label)),
      ),
    ),
    bodies,
  );
  drawLegend();
  paintSelection();
}

/** @param {Row} row */
function summary(row) {
  const statuses = distinct(row.cells.map((cell) => cell.status));
  if (!statuses.includes("unsent") && row.cells.some((cell) => cell.state === "refused")) return "Part refused";
  return STATUSES[Object.keys(STATUSES).find((status) => statuses.includes(status)) ?? "empty"];
}

/** What has been typed, and not yet taken, by line and hour. */
function typedInHand() {
  /** @type {InHand} */
  const inHand = new Map();
  for (const edit of [...unapplied, ...waiting].filter(({ action }) => action === "set")) {
    for (const change of edit.changes) {
      for (const { lens, text } of change.typed ?? []) {
        inHand.set(rowKey(change) + lensKey(lens) + change.hour, { text, stage: edit.why ? "unapplied" : "waiting" });
      }
    }
  }
  return inHand;
}

/** @type {(line: Line, hour: number) => string} What was typed there last, even if the service has yet to take it. */
export const textShown = (line, hour) =>
  typedInHand().get(line.key + view.hours[hour])?.text ?? read(line.lens, line.row.cells[hour].values);

/** @type {(line: Line, name: HTMLElement | null, labels: string[], inHand: InHand) => HTMLElement} */
function lineOf(line, name, labels, inHand) {
  const [{ row, lens }, position] = [line, lines.indexOf(line)];
  const shown = lines.filter((each) => each.row === row).map((each) => each.lens.field);
  const cells = row.cells.map((cell, hour) => {
    const typed = inHand.get(line.key + view.hours[hour]);
    const isDeleted = name && !cell.values && cell.status === "unsent";
    const text = typed?.text ?? (isDeleted ? "del" : read(lens, cell.values));
    // An edit to a field that no line shows is marked on the first.
    const isEdited = cell.edited.some((field) => field === lens.field || (name && !shown.includes(field)));
    const said = [text, isEdited && "edited", cell.state && MARKS[cell.state][1], statusText(cell)].filter(Boolean);
    const classes = [
      cell.status.replace(" ", "-"),
      cell.state,
      isEdited && "edited",
      typed?.stage,
      text.length > 5 && "long",
    ];
    return el(
      "td",
      {
        id: `cell-${position}-${hour}`,
        role: "gridcell",
        class: classes.filter(Boolean).join(" "),
        "data-line": position,
        "data-hour": hour,
        "data-sign": name && cell.state && MARKS[cell.state][0],
        "aria-label": `${row.subject} ${MARKETS[row.market]} ${lens.label} ${hourNames()} ${labels[hour]}: ${said.join(", ")}`,
      },
      text,
    );
  });
  return el(
    "tr",
    { class: name && "first" },
    name,
    el("th", { scope: "row", title: lens.label, "data-line": position }, lens.label),
    cells,
  );
}

function drawLegend() {
  const cells = view.rows.flatMap((row) => row.cells);
  const present = Object.entries(STATUSES).filter(
    ([status]) => !["empty", "unsent"].includes(status) && cells.some((cell) => cell.status === status),
  );
  const entries = [...present, ...(cells.some((cell) => cell.edited.length) ? [["edited", "Edited here"]] : [])];
  put(
    byId("legend"),
    entries.map(([name, words]) => el("span", { class: `sample ${name.replace(" ", "-")}` }, words)),
  );
}

export function paintSelection() {
  if (!lines.length) return;
  const { from, to, top, bottom, hours } = chosen();
  for (const cell of byId("grid").querySelectorAll("[aria-selected]")) {
    cell.removeAttribute("aria-selected");
    cell.classList.remove("anchor");
  }
  for (let line = top; line <= bottom; line += 1) for (const hour of hours) cellAt(line, hour).ariaSelected = "true";
  cellAt(from.line, from.hour).classList.add("anchor");
  byId("grid").setAttribute("aria-activedescendant", cellAt(to.line, to.hour).id);
}
