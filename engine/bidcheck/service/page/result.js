// A report: the verdict, the grid, what to mend, what was not checked, and one cell in detail.
import { errorText, get } from "./api.js";
import { curveChart } from "./curve.js";
import { byId, card, el, fieldsOf, groupBy, pairs, plural, put, quiet, table } from "./dom.js";
import { cellsOf, grid } from "./grid.js";
import { byGravity, mark, stateOf, tag } from "./marks.js";
import { HOUR_MS, dayText, hourLabel, momentText } from "./time.js";

const MOST_RUNS = 60;
const MARKETS = { DA: "Day-Ahead", RT: "Real-Time" };

export async function showReport(report, remark) {
  const { bids, complete } = await get(`checks/${report.id}/bids`);
  const cells = cellsOf(report, bids);
  const detail = el("div", { id: "detail", class: "card" });
  const choose = (cell) => {
    document.querySelector('.mark[aria-pressed="true"]')?.removeAttribute("aria-pressed");
    cell.button?.setAttribute("aria-pressed", "true");
    put(detail, cellDetail(cell));
  };
  const runs = runsOf(cells);
  put(byId("result"),
    el("div", { class: "stack" },
      verdict(report, remark),
      cells.some((cell) => cell.hour) && card("", grid(cells, choose), !complete && quiet("Some bids with no finding are left out.")),
      runs.length > 0 && card("Findings", el("div", { class: "findings" }, runs.slice(0, MOST_RUNS).map((run) => runButton(run, choose))),
        runs.length > MOST_RUNS && quiet(`and ${runs.length - MOST_RUNS} more; choose a cell to see its own.`)),
      notChecked(report)),
    detail);
  const first = runs[0]?.cell ?? cells.find((cell) => cell.state !== "history");
  if (first) choose(first);
  detail.hidden = !first;
}

function verdict(report, remark) {
  const { bids, other_records: others, rejected, in_breach: inBreach } = report.summary;
  const faults = [rejected && `${rejected} rejected`, inBreach && `${inBreach} in breach`].filter(Boolean).join(", ");
  const gaps = gapsText(report);
  const [state, headline] = [
    gaps ? ["warning", "? Passed with gaps: nothing is rejected for certain"] : ["pass", "✓ Nothing rejected or in breach"],
    ["reject", `✕ ${faults || "Gaps remain, and the check was strict"}`],
    ["reject", "✕ Part of the input cannot be read"],
  ][report.status];
  const checked = [bids && plural(bids, "bid-hour"), others && plural(others, "other record")].filter(Boolean).join(" and ");
  return el("div", { class: `card verdict ${state}` },
    el("h2", {}, headline),
    quiet(`${checked}, checked as of ${momentText(report.checked_at)}.`),
    gaps && el("p", {}, gaps),
    remark && el("strong", {}, remark),
    report.errors.slice(0, 20).map((error) => el("p", {}, errorText(error))),
    report.notes.slice(0, 5).map((note) => quiet(note)));
}

function gapsText({ gaps, summary, unchecked }) {
  const { absent_suppliers: absent = [], more_absent_suppliers: more = 0 } = gaps ?? {};
  const inDoubt = gaps?.uncertain_findings ?? summary.uncertain;
  const rules = (gaps?.unchecked_rules ?? unchecked).length;
  return [
    absent.length && `No Day-Ahead bid for these capacity suppliers: ${absent.join(", ")}${more ? ` and ${more} more` : ""}.`,
    inDoubt && `${plural(inDoubt, "finding")} in doubt.`,
    rules && `${plural(rules, "rule")} could not be checked.`,
  ].filter(Boolean).join(" ");
}

/** The same finding in consecutive hours, as one entry. */
function runsOf(cells) {
  const found = cells.flatMap((cell) => cell.findings.map((finding) => ({ cell, finding })));
  const alike = groupBy(found, ({ cell, finding }) => JSON.stringify([cell.party, cell.market, cell.hour?.slice(0, 10), finding.message]));
  const runs = [];
  for (const group of alike.values()) {
    group.sort((one, other) => Date.parse(one.cell.hour) - Date.parse(other.cell.hour)).forEach((item, n) => {
      if (n && Date.parse(item.cell.hour) - Date.parse(runs.at(-1).last) <= HOUR_MS) runs.at(-1).last = item.cell.hour;
      else runs.push({ ...item, last: item.cell.hour });
    });
  }
  return runs.sort((one, other) => byGravity(one.finding, other.finding));
}

function runButton({ cell, finding, last }, choose) {
  const hours = cell.hour && (last === cell.hour ? `hour ${hourLabel(last)}` : `hours ${hourLabel(cell.hour)}–${hourLabel(last)}`);
  const show = () => (choose(cell), byId("detail").scrollIntoView({ block: "nearest" }));
  return el("button", { class: "to-mend", click: show }, mark(stateOf(finding)),
    el("span", {}, el("strong", {}, cell.subject), quiet(" ", [MARKETS[cell.market], hours, `line ${finding.line}`].filter(Boolean).join(" · "))),
    el("span", {}, finding.message));
}

const ruleLink = (rule) => el("a", { href: `#rules/${encodeURIComponent(rule)}` }, rule);

function notChecked({ unchecked }) {
  const rows = unchecked.map((entry) => [ruleLink(entry.rule), String(entry.bids), entry.needs.join(", ")]);
  const summary = el("summary", {}, el("strong", {}, `Not checked: ${plural(rows.length, "rule")}`), quiet(" · add these facts to check them"));
  return rows.length > 0 && card("", el("details", {}, summary, table(["Rule", "Bids", "Needs"], rows)));
}

function cellDetail(cell) {
  const bid = cell.bids.at(-1);
  return [
    el("div", {}, el("h2", {}, cell.subject),
      cell.hour && quiet([MARKETS[cell.market], dayText(cell.hour), `hour ${hourLabel(cell.hour)}`].filter(Boolean).join(" · "))),
    bid && curveChart(bid, cell.dayAhead),
    cell.findings.length ? cell.findings.map(findingDetail) : el("p", {}, tag(cell.state)),
    bid && el("details", {}, el("summary", {}, "The bid as read"), fieldsOf(bid.record, ["day", "hours", "market"])),
  ];
}

function findingDetail(finding, position) {
  const inWords = (fact) => fact.replaceAll("_", " ").replace(".", ": ").replaceAll(".", " ");
  const steps = finding.because.map((step) => [inWords(step.fact), [step.value, step.cite && el("small", {}, step.cite)]]);
  return el("div", { class: "finding" },
    el("div", { class: "row" }, tag(stateOf(finding)), el("strong", {}, finding.cite)),
    el("p", {}, finding.message),
    finding.fix && el("p", { class: "fix" }, el("strong", {}, "Fix: "), finding.fix),
    el("details", { open: position === 0 }, el("summary", {}, "Reasoning"), pairs(steps)),
    quiet(ruleLink(finding.rule), ` · ${finding.file}, line ${finding.line}`));
}
