// One cell for each party, market and hour, from a report and from what the service remembers.
import { groupBy } from "./dom.js";
import { byGravity, stateOf } from "./marks.js";
import { HOUR_MS } from "./time.js";

const BID_KINDS = { supply_hour: "supply_bid", load_hour: "load_bid" };

export function cellsOf(findings, bids, day) {
  const parties = new Map([...day.units, ...bids].map((each) => [each.subject, each.party]));
  const cells = new Map();
  const keyOf = (item, market = item.market) => JSON.stringify([parties.get(item.subject) ?? item.subject, market, item.hour]);
  const cellOf = ({ subject, market, hour, kind }) => {
    const key = keyOf({ subject, market, hour });
    const party = parties.get(subject) ?? subject;
    if (!cells.has(key)) cells.set(key, { key, party, subject, market, hour, kind: BID_KINDS[kind] ?? kind, bids: [], findings: [] });
    return cells.get(key);
  };
  for (const unit of day.units) for (const hour of day.hours) cellOf({ ...unit, market: "DA", hour });
  for (const bid of bids) cellOf(bid).bids.push(bid);
  for (const finding of findings) cellOf(finding).findings.push(finding);
  for (const cell of [...cells.values()]) if (day.hours.includes(cell.hour)) for (const hour of day.hours) cellOf({ ...cell, hour });
  for (const cell of cells.values()) {
    cell.findings.sort(byGravity);
    cell.bid = cell.bids.at(-1);
    const quietState = cell.bid ? (cell.bid.history ? "history" : "pass") : "missing";
    cell.state = cell.findings.length ? stateOf(cell.findings[0]) : quietState;
  }
  for (const cell of cells.values()) cell.dayAhead = cell.market === "RT" ? cells.get(keyOf(cell, "DA"))?.bid : null;
  return [...cells.values()];
}

/** The same rule in consecutive hours is one mistake. So is a rejected bid, with the obligation that it leaves unmet. */
export function mistakesOf(cells) {
  const isConsequence = (cell, finding) => finding.severity === "breach" && cell.state === "reject";
  const found = cells.flatMap((cell) => cell.findings.filter((each) => !isConsequence(cell, each)).map((finding) => ({ cell, finding })));
  const alike = groupBy(found, ({ cell, finding }) => JSON.stringify([cell.party, cell.market, cell.hour?.slice(0, 10), finding.rule, cell.hour ? "" : finding.line]));
  const runs = [];
  for (const group of alike.values()) {
    group.sort((one, other) => Date.parse(one.cell.hour) - Date.parse(other.cell.hour)).forEach(({ cell, finding }, n) => {
      if (n && Date.parse(cell.hour) - Date.parse(runs.at(-1).cells.at(-1).hour) <= HOUR_MS) runs.at(-1).cells.push(cell);
      else runs.push({ finding, cells: [cell] });
    });
  }
  return runs.sort((one, other) => byGravity(one.finding, other.finding));
}
