// What is said of the chosen hours, beside the grid.
import { byId, distinct, el, folded, groupBy, pairs, quiet, redraw } from "../dom.js";
import { gravity, MARKETS, tag } from "../marks.js";
import { hoursText } from "../time.js";
import { curveChart } from "./curve.js";
import { rowNamed, view } from "./draft.js";
import { statusText } from "./grid.js";
import { chosen, chosenRows } from "./selection.js";

/** @type {(row: Row, cell: Cell) => Remark[]} A rejected bid leaves its hour unbid, but that is no second mistake. */
export const remarksOn = (row, cell) =>
  cell.remarks.map((n) => row.remarks[n]).filter(({ state }) => !(state === "breach" && cell.state === "reject"));

export function drawRemarks() {
  const [[row, ...others], { hours }] = [chosenRows(), chosen()];
  const cells = hours.map((hour) => row.cells[hour]);
  const found = hours.flatMap((hour) => remarksOn(row, row.cells[hour]).map((remark) => ({ remark, hour })));
  const alike = [...groupBy(found, ({ remark }) => remark.state + remark.title).values()];
  alike.sort(([one], [other]) => gravity(one.remark.state) - gravity(other.remark.state));
  const details = (/** @type {boolean} */ isMinor) =>
    alike
      .filter(([{ remark }]) => ["gap", "notice"].includes(remark.state) === isMinor)
      .map((own) => detail(own[0].remark, hours.length > 1 ? distinct(own.map(({ hour }) => view.hours[hour])) : []));
  const where = [
    MARKETS[row.market],
    hoursText(hours.map((hour) => view.hours[hour])),
    distinct(cells.map(statusText)).join(", "),
  ];
  redraw(
    byId("chosen-remarks"),
    el(
      "div",
      {},
      el("h2", {}, row.subject, others.length > 0 && ` and ${others.length} more`),
      el("p", { class: "quiet" }, where.join(" · ")),
      hours.length === 1 && cells[0].source && el("p", { class: "quiet" }, `From ${cells[0].source}`),
      !row.sort && row.kind !== "transaction" && el("p", {}, "It is not registered under Resources."),
    ),
    details(false),
  );
  const dayAhead = row.market === "RT" ? rowNamed({ ...row, market: "DA" })?.cells[hours[0]].values : null;
  const isOneCurve = distinct(cells.map((cell) => cell.values?.curve)).length === 1;
  redraw(byId("chosen-curve"), isOneCurve && curveChart(MARKETS[row.market], cells[0].values, dayAhead), details(true));
}

/** @type {(remark: Remark, hours: string[]) => HTMLElement} */
function detail({ state, title, message, fix, cite, rule, because }, hours) {
  return el(
    "div",
    { class: "finding" },
    el("p", {}, tag(state), " ", el("strong", {}, title), " ", quiet(hoursText(hours))),
    el("p", {}, message),
    fix && el("p", { class: "fix" }, el("strong", {}, "Fix: "), fix),
    because.length > 0 && folded("Reasoning", `reasoning ${title}`, pairs(because)),
    rule && el("a", { href: `#rules/${encodeURIComponent(rule)}`, "data-key": title }, cite || "The rule"),
  );
}
