// Each verdict has its own sign and word, so that none rests on colour. Gravest first.
import { el } from "./dom.js";

export const MARKS = {
  reject: ["✕", "Rejected"],
  breach: ["!", "In breach"],
  possible: ["?", "May fail"],
  warning: ["△", "Warning"],
  notice: ["i", "Notice"],
  pass: ["✓", "No finding"],
  history: ["●", "Stands"],
  missing: ["–", "No bid"],
};
const ORDER = Object.keys(MARKS);

export const isFailing = (state) => ["reject", "breach"].includes(state);
export const stateOf = (finding) => (finding.certain || !isFailing(finding.severity) ? finding.severity : "possible");
export const byGravity = (one, other) => ORDER.indexOf(stateOf(one)) - ORDER.indexOf(stateOf(other));
export const mark = (state) => el("span", { class: `mark ${state}`, "aria-hidden": "true" }, MARKS[state][0]);
export const tag = (state, words = MARKS[state][1]) => el("span", { class: `tag ${state}` }, MARKS[state] && `${MARKS[state][0]} `, words);
