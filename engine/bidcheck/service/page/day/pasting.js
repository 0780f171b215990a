// Where the cells of a pasted block go. The grid has its hours across, and a sheet may have them running down.
import { button, dialogById, el, plural, put } from "../dom.js";
import { hoursText } from "../time.js";
import { view } from "./draft.js";
import { chosen, lines } from "./selection.js";

/** @typedef {{ line: Line, hour: number, text: string }} Entry */
const USUAL_HOURS = 24;

/** @type {(block: string[][], isFromGrid: boolean) => Promise<Entry[]>} None if the user thinks better of it. */
export async function placed(block, isFromGrid) {
  const { top, hours, lines: own } = chosen();
  const turned = block[0].map((_, column) => block.map((row) => row[column] ?? ""));
  const below = own.length > 1 ? own : lines.slice(top);
  // Unless the user says so, only one unit's lines are filled, so that the next unit's MW never land in a price.
  const room = own.length > 1 ? own : below.filter((line) => line.row === lines[top].row);
  const isColumn = turned.length === 1 && block.length !== own.length;
  if (isFromGrid || block.length === 1 || (turned.length === 1 && !isColumn)) return onto(block, room, hours[0]);
  const endsWithAUnit = block.length <= below.length && below[block.length]?.row !== below[block.length - 1].row;
  if (isColumn || (!endsWithAUnit && block.length > room.length)) return onto(turned, room, hours[0]);
  if (turned.length > room.length) return onto(block, room, hours[0]);
  const [asHours, asLines] = [onto(turned, room, hours[0], false), onto(block, below, hours[0], false)];
  if (!(asHours.length && asLines.length)) return asHours.length ? asHours : onto(block, room, hours[0]);
  return asked([
    ["Each row is an hour", asHours],
    ["Each row is a line", asLines],
  ]);
}

/** @type {(block: string[][], room: Line[], firstHour: number, mustFit?: boolean) => Entry[]} A row for each line. */
function onto(block, room, firstHour, mustFit = true) {
  const fault = misfit(block, room.length, firstHour);
  if (fault && mustFit) throw new Error(`Nothing was pasted. ${fault}`);
  return fault ? [] : block.flatMap((row, n) => row.map((text, m) => ({ line: room[n], hour: firstHour + m, text })));
}

/** @type {(block: string[][], linesLeft: number, firstHour: number) => string} */
function misfit(block, linesLeft, firstHour) {
  const [width, hoursLeft] = [Math.max(...block.map((row) => row.length)), view.hours.length - firstHour];
  if (block.length > linesLeft) return "It has more lines than there is room for. Select as many lines first.";
  if (width === USUAL_HOURS && hoursLeft > USUAL_HOURS) return "It has 24 hours, but this day has 25.";
  const from = hoursText([view.hours[firstHour]]);
  return width > hoursLeft ? `It has ${plural(width, "hour")}, but from ${from} the day has only ${hoursLeft}.` : "";
}

/** @type {(ways: [words: string, entries: Entry[]][]) => Promise<Entry[]>} */
function asked(ways) {
  const dialog = dialogById("pasting");
  put(
    dialog,
    el("h2", {}, "Which way does it run?"),
    ways.map(([words, entries], position) =>
      el(
        "p",
        {},
        button(words, () => dialog.close(String(position))),
        ` fills ${filled(entries)}`,
      ),
    ),
    button("Cancel", () => dialog.close()),
  );
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    const answer = () => resolve(dialog.returnValue ? ways[Number(dialog.returnValue)][1] : []);
    dialog.addEventListener("close", answer, { once: true });
  });
}

/** @param {Entry[]} entries */
export function filled(entries) {
  const names = new Set(entries.map(({ line }) => `${line.row.subject} ${line.lens.label}`));
  return `${[...names].join(", ")} in ${hoursText([...new Set(entries.map(({ hour }) => view.hours[hour]))])}`;
}
