// The lines that each row of the grid has, and how a line reads and changes a bid.
import { distinct } from "../dom.js";
import { fieldsOf } from "../fields.js";

const [MW, PRICE] = [0, 1]; // the parts of a point
const QUARTERS = 4;
const POINTS_OFFERED = 5;

/** @type {Record<string, Lens[]>} Each is always shown for its kind of row. */
const USUAL = {
  supply_bid: [
    { label: "UOLn", field: "uol_n" },
    { label: "Top price", field: "curve", item: -1, part: PRICE },
  ],
  load_bid: [
    { label: "Fixed MW", field: "fixed_mw" },
    { label: "Forecast", field: "forecast_mw" },
  ],
  virtual: block(0),
  transaction: [{ label: "MW", field: "mw" }],
};
/** @type {Lens[]} Each is shown for a row that has it. */
const IF_BID = [
  { label: "Self MW", field: "self_schedule_mw" },
  ...[0, 1, 2].flatMap(block),
  { label: "Fixed MW", field: "fixed_mw" },
  { label: "Price", field: "bid.price" },
];

/** @param {number} item */
function block(item) {
  return ["MW", "Price"].map((words, part) => ({ label: `${words} ${item + 1}`, field: "price_caps", item, part }));
}

/** @param {Pick<Row, "kind" | "party" | "market">} row */
export const rowKey = ({ kind, party, market }) => JSON.stringify([kind, party, market]);

/** @param {Lens} lens */
export const lensKey = ({ field, item, part }) => [field, item, part].join();

/** @param {string} kind The lines that can be added: each field, and each of a curve's first points. */
export function lensesOf(kind) {
  return fieldsOf(kind).flatMap(({ name, label, parts }) => {
    if (!parts.length) return [{ label, field: name }];
    return Array.from({ length: POINTS_OFFERED }, (_, item) => item).flatMap((item) =>
      [MW, PRICE].map((part) => ({ label: `${label} ${parts[part]} ${item + 1}`, field: name, item, part })),
    );
  });
}

/** @type {(row: Row, added: string) => Line[]} `added` is the key of a lens. */
export function linesOf(row, added) {
  const lenses = [
    ...USUAL[row.sort.startsWith("virtual") && row.kind === "load_bid" ? "virtual" : row.kind],
    ...IF_BID.filter((lens) => row.cells.some((cell) => read(lens, cell.values))),
    ...lensesOf(row.kind).filter((lens) => lensKey(lens) === added),
  ];
  const firsts = lenses.filter((lens, n) => lenses.map(lensKey).indexOf(lensKey(lens)) === n);
  return firsts.map((lens) => ({ row, lens, key: rowKey(row) + lensKey(lens) }));
}

/** @param {string} [text] Such as "31 @ 53.75; 47 @ 59.81". */
export const pointsOf = (text) =>
  text ? text.split(";").map((point) => point.split("@").map((part) => part.trim())) : [];

/** @type {(lens: Lens, values: Values | null) => string} */
export function read({ field, item, part = 0 }, values) {
  const text = values?.[field] ?? "";
  if (item !== undefined) return pointsOf(text).at(item)?.[part] ?? "";
  return field === "self_schedule_mw" && distinct(text.split("; ")).length === 1 ? text.split("; ")[0] : text;
}

/** @type {(lens: Lens, values: Values, text: string) => string} The whole field, with the text typed into this part of it. */
export function written({ field, item, part = 0 }, values, text) {
  if (field === "self_schedule_mw" && text.trim() && !text.includes(";")) return Array(QUARTERS).fill(text).join("; ");
  if (item === undefined) return text;
  const points = pointsOf(values[field]);
  const position = item < 0 ? Math.max(points.length - 1, 0) : Math.min(item, points.length);
  points[position] = (points[position] ?? ["", ""]).with(part, text.trim());
  return points.flatMap((point) => (point.some(Boolean) ? [point.join(" @ ")] : [])).join("; ");
}
