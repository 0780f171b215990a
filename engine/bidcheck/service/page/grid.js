// Resources by hour.
import { el, groupBy, plural, quiet } from "./dom.js";
import { MARKS, byGravity, mark, stateOf } from "./marks.js";
import { dayText, hourLabel, hoursOfDay } from "./time.js";

const MOST_ROWS = 200;
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

/** One cell for each party, market and hour that has a bid or a finding. */
export function cellsOf(report, bids) {
  const parties = new Map(bids.map((bid) => [bid.subject, bid.party]));
  const cells = new Map();
  const keyOf = (item, market = item.market) => JSON.stringify([parties.get(item.subject) ?? item.subject, market, item.hour]);
  const cellOf = (item) => {
    const { subject, market, hour } = item;
    if (!cells.has(keyOf(item))) cells.set(keyOf(item), { party: parties.get(subject) ?? subject, subject, market, hour, bids: [], findings: [] });
    return cells.get(keyOf(item));
  };
  for (const bid of bids) cellOf(bid).bids.push(bid);
  for (const finding of report.findings) cellOf(finding).findings.push(finding);
  for (const cell of cells.values()) {
    cell.findings.sort(byGravity);
    cell.state = cell.findings.length ? stateOf(cell.findings[0]) : cell.bids.every((bid) => bid.history) ? "history" : "pass";
    cell.dayAhead = cell.market === "RT" ? standing(cells.get(keyOf(cell, "DA"))) : null;
  }
  return [...cells.values()];
}

function standing(cell) {
  const refusals = (cell?.findings ?? []).filter((finding) => stateOf(finding) === "reject");
  return cell?.bids.findLast((bid) => bid.history || !refusals.some(({ file, line }) => file === bid.file && line === bid.line));
}

export function grid(cells, onChoose) {
  const rowKey = (cell) => JSON.stringify([cell.hour.slice(0, 10), cell.party, cell.market]);
  const judged = [...groupBy(cells.filter((cell) => cell.hour), rowKey)].filter(([, row]) => row.some((cell) => cell.state !== "history"));
  const fails = ([, row]) => row.some((cell) => ["reject", "breach"].includes(cell.state));
  const shown = judged.toSorted((one, other) => fails(other) - fails(one)).slice(0, MOST_ROWS);
  const rows = shown.sort(([one], [other]) => one.localeCompare(other)).map(([, row]) => row);
  const days = groupBy(rows, (row) => row[0].hour.slice(0, 10));
  return [
    el("div", { class: "scroll", keydown: moveFocus }, [...days.values()].map((day) => dayTable(day, onChoose))),
    shown.length < judged.length && quiet(`${plural(judged.length - shown.length, "more row")} not shown; failing rows come first.`),
    el("div", { class: "row legend" }, Object.entries(MARKS).map(([state, [, words]]) => el("span", {}, mark(state), ` ${words}`))),
  ];
}

function dayTable(rows, onChoose) {
  const hours = hoursOfDay(rows[0][0].hour);
  const labels = hours.map(hourLabel);
  const line = (row) => {
    const byHour = new Map(row.map((cell) => [Date.parse(cell.hour), cell]));
    return el("tr", {},
      el("th", { scope: "row", title: row[0].subject }, row[0].subject, " ", el("small", {}, row[0].market)),
      hours.map((hour, n) => el("td", {}, byHour.has(hour) ? button(byHour.get(hour), labels[n], row[0], onChoose) : "·")));
  };
  return el("table", { class: "hours" },
    el("caption", {}, dayText(rows[0][0].hour), quiet(" · hours beginning")),
    el("thead", {}, el("tr", {}, el("td"), labels.map((label) => el("th", { scope: "col" }, String(label))))),
    el("tbody", {}, rows.map(line)));
}

function button(cell, hour, first, onChoose) {
  const [sign, words] = MARKS[cell.state];
  const label = [cell.subject, cell.market, `hour ${hour}: ${words}`].filter(Boolean).join(" ");
  const attributes = { class: `mark ${cell.state}`, "aria-label": label, title: label, tabindex: cell === first ? 0 : -1 };
  cell.button = el("button", { ...attributes, click: () => onChoose(cell) }, sign);
  return cell.button;
}

function moveFocus(event) {
  const from = event.target.closest("td");
  if (!from || !ARROWS[event.key]) return;
  event.preventDefault();
  const [down, right] = ARROWS[event.key];
  const rows = from.closest("tbody").rows;
  for (let step = 1; ; step += 1) {
    const to = rows[from.parentElement.sectionRowIndex + down * step]?.cells[from.cellIndex + right * step];
    if (!to) return;
    const next = to.querySelector("button");
    if (next) return next.focus(), next.click();
  }
}
