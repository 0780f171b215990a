// Units by hour. Shift with a click or an arrow key chooses several hours; a unit's name chooses its whole day.
import { el, groupBy, plural, quiet } from "./dom.js";
import { MARKS, isFailing, mark } from "./marks.js";
import { dayText, hourLabel } from "./time.js";

const MOST_ROWS = 200;
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };
let anchor = null;

export function grid(cells, day, onChoose) {
  const ofDay = cells.filter((cell) => day.hours.includes(cell.hour)).sort((one, other) => Date.parse(one.hour) - Date.parse(other.hour));
  const all = [...groupBy(ofDay, (cell) => JSON.stringify([cell.party, cell.market]))];
  const weight = ([, row]) => row.some((cell) => cell.bid && !cell.bid.history) * 2 + row.some((cell) => isFailing(cell.state));
  const shown = all.toSorted((one, other) => weight(other) - weight(one)).slice(0, MOST_ROWS);
  const rows = shown.sort(([one], [other]) => one.localeCompare(other)).map(([, row]) => row);
  const awards = groupBy(day.awards, (award) => award.party);
  const line = (row) => [
    el("tr", {},
      el("th", { scope: "row" }, el("button", { class: "unit", tabindex: -1, title: `Choose all hours of ${row[0].subject}`, click: () => onChoose(row) },
        row[0].subject, " ", el("small", {}, row[0].market))),
      row.map((cell) => el("td", {}, button(cell, row, cell === rows[0][0], onChoose)))),
    row[0].market === "DA" && awards.has(row[0].party) && el("tr", { class: "awards" },
      el("th", { scope: "row" }, "award, MW"),
      row.map((cell) => el("td", {}, String(awards.get(cell.party).find(({ hour }) => hour === cell.hour)?.energy_mw ?? "")))),
  ];
  const states = new Set(ofDay.map((cell) => cell.state));
  return rows.length > 0 && [
    el("div", { class: "scroll", keydown: moveFocus }, el("table", { class: "hours" },
      el("caption", {}, dayText(day.day), quiet(" · hours beginning · Shift chooses several")),
      el("thead", {}, el("tr", {}, el("td"), day.hours.map((hour) => el("th", { scope: "col" }, String(hourLabel(hour)))))),
      el("tbody", {}, rows.map(line)))),
    shown.length < all.length && quiet(`${plural(all.length - shown.length, "more row")} not shown; your bids and failing rows come first.`),
    el("div", { class: "row legend" }, Object.entries(MARKS).filter(([state]) => states.has(state)).map(([state, [, words]]) => el("span", {}, mark(state), ` ${words}`))),
  ];
}

function button(cell, row, isFirst, onChoose) {
  const [sign, words] = MARKS[cell.state];
  const label = `${cell.subject} ${cell.market} hour ${hourLabel(cell.hour)}: ${words}`;
  const choose = ({ shiftKey }) => {
    if (!shiftKey || !row.includes(anchor)) anchor = cell;
    const ends = [row.indexOf(anchor), row.indexOf(cell)];
    onChoose(row.slice(Math.min(...ends), Math.max(...ends) + 1));
  };
  cell.button = el("button", { class: `mark ${cell.state}`, "aria-label": label, title: label, "aria-pressed": "false", tabindex: isFirst ? 0 : -1, click: choose }, sign);
  return cell.button;
}

/** The grid is one stop for the Tab key: the first of the chosen hours. */
export function showChosen(cells, chosen) {
  if (!chosen.includes(anchor)) [anchor] = chosen;
  for (const cell of cells) {
    cell.button?.setAttribute("aria-pressed", chosen.includes(cell));
    if (cell.button && anchor.button) cell.button.tabIndex = cell === anchor ? 0 : -1;
  }
}

function moveFocus(event) {
  const from = event.target.closest("td");
  if (!from || !ARROWS[event.key]) return;
  event.preventDefault();
  const [down, right] = ARROWS[event.key];
  const rows = [...from.closest("tbody").querySelectorAll("tr:not(.awards)")];
  const next = rows[rows.indexOf(from.parentElement) + down]?.cells[from.cellIndex + right]?.querySelector(".mark");
  next?.focus();
  next?.dispatchEvent(new MouseEvent("click", { shiftKey: event.shiftKey }));
}
