// How each file and sheet was read, and what was left out.
import { el, plural, table } from "./dom.js";

const lines = (texts) => texts.map((text) => el("div", {}, text));

function readAs({ kind, records, hours }) {
  if (!kind) return "Nothing is read";
  return `${kind.replaceAll("_", " ")}: ${plural(records, "record")}${hours ? ` for ${plural(hours, "hour")}` : ""}`;
}

function row(each) {
  const taken = [
    ...each.given.map(({ field, value, source }) => `${field} is ${value} (${source})`),
    each.columns.map(({ header, field }) => `${header} → ${field}`).join("; "),
  ];
  const leftOut = each.left_out.map(({ where, text, why }) => `${where}${text ? ` “${text}”` : ""}: ${why}`);
  return [each.name, lines([readAs(each), each.first]), lines(taken), lines(leftOut)];
}

export function readingOf({ reading = [] }) {
  return reading.length > 0 && el("details", { id: "reading" },
    el("summary", {}, "How the files were read"),
    table(["File or sheet", "Read as", "Taken from", "Left out"], reading.map(row)));
}
