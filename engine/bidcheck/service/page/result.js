// The day: the verdict, the grid, what to mend, what was not checked, and the chosen hours in detail.
import { errorText, get, reporting, request, save } from "./api.js";
import { cellsOf, mistakesOf } from "./cells.js";
import { showDeadlinesFor } from "./countdown.js";
import { curveChart } from "./curve.js";
import { byId, card, el, fieldsOf, pairs, plural, put, quiet, table } from "./dom.js";
import { editor } from "./editor.js";
import { grid, showChosen } from "./grid.js";
import { byGravity, isFailing, mark, stateOf, tag } from "./marks.js";
import { readingOf } from "./reading.js";
import { dayText, hourLabel, momentText } from "./time.js";

const MOST_MISTAKES = 60;
const MOST_ERRORS = 20;
const MOST_NOTES = 5;
const MARKETS = { DA: "Day-Ahead", RT: "Real-Time" };
const fails = ({ finding }) => isFailing(stateOf(finding));
let chosenKeys = [];
let turn = 0;

export function clearResult() {
  chosenKeys = [];
  turn += 1;
  for (const id of ["verdict", "result"]) put(byId(id));
}

/** With no report, the day as it is remembered. With no `edit`, a past decision, on its own facts alone. */
export async function showDay({ report, day: asked, edit, remark }) {
  const mine = ++turn;
  const { bids, complete } = report ? await get(`checks/${report.id}/bids`) : { bids: [], complete: true };
  const judged = bids.filter((bid) => !bid.history);
  const date = asked || (judged[0] ?? report?.findings.find(({ hour }) => hour))?.hour.slice(0, 10) || byId("day").value || report.checked_at.slice(0, 10);
  const remembered = await get(`days?day=${date}`);
  if (mine !== turn) return;
  const day = edit ? remembered : { ...remembered, units: [], bids: [], awards: [], findings: [] };
  const bidding = new Set(judged.map((bid) => bid.party));
  const others = new Set(day.units.filter((unit) => !bidding.has(unit.party)).map((unit) => unit.subject));
  const owed = byId("claim").value === "whole_day" && report ? [] : day.findings.filter((finding) => others.has(finding.subject));
  const earlier = bids.filter((bid) => bid.history && !day.units.some((unit) => unit.party === bid.party));
  const cells = cellsOf([...(report?.findings ?? []), ...owed], [...earlier, ...day.bids, ...judged], day);
  const mistakes = mistakesOf(cells);
  const own = mistakes.filter(({ finding }) => !owed.includes(finding));
  const detail = el("div", { id: "detail", class: "card" });
  const choose = (chosen) => {
    chosenKeys = chosen.map((cell) => cell.key);
    showChosen(cells, chosen);
    put(detail, cellDetail(chosen, cells, edit));
  };
  const hadFocus = byId("result").contains(document.activeElement);
  const hours = grid(cells, day, choose);
  const otherDays = [...new Set(judged.map((bid) => bid.hour.slice(0, 10)))].filter((each) => each !== date);
  byId("day").value = date;
  byId("check").classList.remove("stale");
  showDeadlinesFor([...day.bids, ...judged]);
  put(byId("verdict"), report ? verdict(report, own, remark) : state(day, cells, remark));
  put(byId("result"),
    el("div", { class: "stack" },
      listing("Findings", own, choose),
      hours && card("", hours, !complete && quiet("Some bids with no finding are left out."),
        otherDays.length > 0 && el("p", { class: "quiet" }, "The files also bid for",
          otherDays.slice(0, 14).map((each) => el("button", { class: "plain", click: reporting(() => showDay({ report, day: each, edit, remark })) }, dayText(each))))),
      listing("Still to bid", mistakes.filter((each) => !own.includes(each)), choose),
      report && notChecked(report)),
    detail);
  const kept = cells.filter((cell) => chosenKeys.includes(cell.key));
  const first = kept.length ? kept : ((own[0] ?? mistakes[0])?.cells ?? cells.filter((cell) => cell.button).slice(0, 1));
  if (first.length) choose(first);
  detail.hidden = !first.length;
  if (hadFocus) (own.some(fails) ? byId("result").querySelector(".to-mend") : byId("download")).focus();
}

function state(day, cells, remark) {
  if (!day.units.length && !day.bids.length) {
    const template = async () => save("bidcheck-template.xlsx", await (await request("template")).blob());
    return card(`No bids yet for ${dayText(day.day)}`,
      el("p", {}, "Drop your own bid sheet above. bidcheck shows what NYISO would refuse, lets you mend it here, and writes the upload."),
      el("p", {}, "No sheet yet?", el("button", { class: "plain", click: reporting(template) }, "Download the Excel template")),
      el("p", {}, "To see every unit here, add your registrations under ", el("a", { href: "#resources" }, "Resources"), "."));
  }
  const unbid = new Set(cells.filter((cell) => cell.market === "DA" && !cell.bid && day.units.some((unit) => unit.party === cell.party)).map((cell) => cell.party));
  const owing = cells.filter((cell) => cell.state === "breach").length;
  return el("div", { class: `card verdict-of-day ${owing ? "breach" : unbid.size ? "notice" : "pass"}` },
    el("h2", {}, `${dayText(day.day)}: ${unbid.size ? `${plural(unbid.size, "unit")} with hours not bid` : "every unit is bid"}`),
    quiet(`${plural(day.bids.length, "bid-hour")} recorded as sent.${owing ? ` ${plural(owing, "hour")} would be in breach.` : ""}`),
    remark && el("strong", {}, remark));
}

function verdict(report, mistakes, remark) {
  if (report.verdict.startsWith("RECORDED")) return card("A change to what is remembered", el("p", {}, report.verdict));
  const { bids, other_records: others, rejected, in_breach: inBreach } = report.summary;
  const gaps = gapsText(report);
  const count = mistakes.filter(fails).length;
  const [tone, headline] = [
    gaps ? ["warning", "? Passed with gaps"] : ["pass", "✓ Passed"],
    ["reject", count ? `✕ ${plural(count, "mistake")} to mend` : "✕ Gaps remain, and the check was strict"],
    ["reject", "✕ Part of the input cannot be used"],
  ][report.status];
  const checked = [bids && plural(bids, "bid-hour"), others && plural(others, "other record")].filter(Boolean).join(" and ");
  return el("div", { class: `card verdict ${tone}` },
    el("h2", {}, headline),
    el("p", {}, `Of ${checked || "no bids"}, ${rejected} rejected and ${inBreach} in breach. `, quiet(`Checked as of ${momentText(report.checked_at)}. ${gaps}`)),
    remark && el("strong", {}, remark),
    firstFew(report.errors.map((error) => el("p", {}, errorText(error))), MOST_ERRORS, "more error"),
    firstFew(report.notes.map((note) => quiet(note)), MOST_NOTES, "more note"),
    readingOf(report));
}

/** The rest are a click away. */
function firstFew(lines, most, noun) {
  const rest = lines.slice(most);
  return [...lines.slice(0, most), rest.length > 0 && el("details", {}, el("summary", {}, plural(rest.length, noun)), rest)];
}

function gapsText({ gaps, summary, unchecked }) {
  const { absent_suppliers: absent = [], more_absent_suppliers: more = 0 } = gaps ?? {};
  const inDoubt = gaps?.uncertain_findings ?? summary.uncertain;
  const rules = (gaps?.unchecked_rules ?? unchecked).length;
  const unread = [...new Set((gaps?.unread ?? []).map(({ header }) => header))];
  const contested = [...new Set((gaps?.unordered ?? []).map(({ subject }) => subject))];
  return [
    contested.length && `Inputs disagree on ${contested.join(", ")}, and nothing says which holds.`,
    unread.length && `These columns were not read: ${unread.join(", ")}.`,
    absent.length && `No Day-Ahead bid for these capacity suppliers: ${absent.join(", ")}${more ? ` and ${more} more` : ""}.`,
    inDoubt && `${plural(inDoubt, "finding")} in doubt.`,
    rules && `${plural(rules, "rule")} could not be checked.`,
  ].filter(Boolean).join(" ");
}

function hoursText(cells) {
  const [first, last] = [cells[0].hour, cells.at(-1).hour];
  return first && (first === last ? `hour ${hourLabel(first)}` : `hours ${hourLabel(first)}–${hourLabel(last)}`);
}

function listing(title, mistakes, choose) {
  return mistakes.length > 0 && card(title, el("div", { class: "findings" }, mistakes.slice(0, MOST_MISTAKES).map((each) => mistakeButton(each, choose))),
    mistakes.length > MOST_MISTAKES && quiet(`and ${mistakes.length - MOST_MISTAKES} more; choose an hour to see its own.`));
}

function mistakeButton({ cells, finding }, choose) {
  const show = () => {
    choose(cells);
    byId("detail").querySelector("h2").focus();
  };
  const where = [MARKETS[cells[0].market], hoursText(cells), `line ${finding.line}`].filter(Boolean).join(" · ");
  return el("button", { class: "to-mend", click: show }, mark(stateOf(finding)),
    el("span", {}, el("strong", {}, cells[0].subject), quiet(" ", where)), el("span", {}, finding.message));
}

const ruleLink = (rule) => el("a", { href: `#rules/${encodeURIComponent(rule)}` }, rule);

function notChecked({ unchecked, needs_in_words: words }) {
  const rows = unchecked.map((entry) => [ruleLink(entry.rule), String(entry.bids), words?.[entry.rule] ?? entry.needs.join(", ")]);
  const summary = el("summary", {}, el("strong", {}, `Not checked: ${plural(rows.length, "rule")}`), quiet(" · add these facts to check them"));
  return rows.length > 0 && card("", el("details", {}, summary, table(["Rule", "Bids", "Needs"], rows)));
}

function cellDetail(chosen, cells, edit) {
  const [cell] = chosen;
  const findings = [...new Map(chosen.toReversed().flatMap((each) => each.findings).map((each) => [each.rule, each])).values()].sort(byGravity);
  const bid = chosen.find((each) => each.bid)?.bid;
  const distance = (other) => Math.abs(Date.parse(other.hour) - Date.parse(cell.hour));
  const row = cells.filter((other) => other.party === cell.party && other.market === cell.market && other.bid);
  const nearest = row.sort((one, other) => distance(one) - distance(other))[0]?.bid;
  return [
    el("div", {}, el("h2", { tabindex: -1 }, cell.subject),
      cell.hour && quiet([MARKETS[cell.market], dayText(cell.hour), hoursText(chosen)].filter(Boolean).join(" · "))),
    findings.length ? findingDetail(findings[0]) : el("p", {}, tag(cell.state)),
    edit && cell.hour && editor(chosen, bid ?? nearest, edit),
    bid && curveChart(bid, cell.dayAhead),
    findings.slice(1).map(findingDetail),
    bid && el("details", {}, el("summary", {}, "The bid as read"), fieldsOf(bid.record, ["day", "hours", "market"])),
  ];
}

function findingDetail(finding) {
  const inWords = (fact) => fact.replaceAll("_", " ").replace(".", ": ").replaceAll(".", " ");
  const steps = finding.because.map((step) => [step.term ?? inWords(step.fact), [step.value, step.cite && el("small", {}, step.cite)]]);
  return el("div", { class: "finding" },
    el("div", { class: "row" }, tag(stateOf(finding)), el("strong", {}, finding.title), quiet(finding.cite)),
    el("p", {}, finding.message),
    finding.fix && el("p", { class: "fix" }, el("strong", {}, "Fix: "), finding.fix),
    el("details", {}, el("summary", {}, "Reasoning"), pairs(steps)),
    quiet(ruleLink(finding.rule), ` · ${finding.file}, line ${finding.line}`));
}
