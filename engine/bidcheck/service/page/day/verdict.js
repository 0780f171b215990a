// The day's verdict and its findings. Every count is of the grid's own cells, so it agrees with their colours.
import { reporting } from "../api.js";
import {
  bullets,
  button,
  byId,
  capitalised,
  distinct,
  el,
  folded,
  groupBy,
  inputById,
  plural,
  quiet,
  redraw,
} from "../dom.js";
import { kinds } from "../fields.js";
import { gravity, MARKETS, MARKS, tag } from "../marks.js";
import { dayText, hoursText, recentText } from "../time.js";
import { dismiss, edit, unapplied, view } from "./draft.js";
import { statusText } from "./grid.js";
import { rowKey } from "./lines.js";
import { remarksOn } from "./remarks.js";
import { changeOf, chooseHours } from "./selection.js";

const [MOST_FINDINGS, MOST_DAYS] = [60, 3];
/** @type {Record<string, string>} */
const HEADLINES = {
  reject: "NYISO would reject part of this",
  refused: "NYISO refused part of this",
  breach: "An obligation is not met",
  possible: "Part of this may fail",
  gap: "Nothing failed, but there are gaps",
  warning: "Passed, with warnings",
  pass: "Passed",
};
/** @type {Record<string, string>} */
const ONCE_SENT = { gap: "with gaps", warning: "with warnings" };
/** @type {Record<Edit["action"], string>} */
const ACTIONS = {
  set: "Fill across",
  real_time: "Bid in Real-Time",
  delete: "Delete the bid",
  discard: "Discard",
  copy_yesterday: "Copy yesterday",
};

const allCells = () => view.rows.flatMap((row) => row.cells);
const unreadColumns = () => distinct(view.files.flatMap((file) => file.unread));

/** @returns {[state: string, words: string]} */
function headline() {
  const cells = allCells();
  const states = view.rows.flatMap((row) => row.remarks.map((remark) => remark.state));
  const hasUnsent = cells.some((cell) => ["unsent", "by hand"].includes(cell.status));
  if (unapplied.some((each) => each.day === view.day)) return ["reject", "A change of yours is not applied"];
  if (!hasUnsent && !cells.some((cell) => cell.values)) return ["idle", "No bids yet"];
  if (hasUnsent && unreadColumns().length) states.push("gap");
  const state = Object.keys(HEADLINES).find((each) => states.includes(each));
  if (hasUnsent || (state && !(state in ONCE_SENT))) return [state ?? "pass", HEADLINES[state ?? "pass"]];
  const isAccepted =
    cells.every((cell) => cell.status !== "sent") && view.uploads.every((upload) => !upload.awaited.length);
  const words = isAccepted ? "Accepted by NYISO" : "All sent";
  return state ? [state, `${words}, ${ONCE_SENT[state]}`] : [isAccepted ? "pass" : "notice", words];
}

export function verdictLine() {
  const [[state, words], cells] = [headline(), allCells()];
  const counts = Object.entries(MARKS).map(([each, [, name]]) => {
    const count = cells.filter((cell) => cell.state === each).length;
    return count > 0 && tag(each, `${name}: ${plural(count, "hour")}`);
  });
  return [el("h2", { class: state }, `${dayText(view.day)}: ${words}`), counts];
}

export function drawVerdict() {
  const toSend = allCells().filter((cell) => cell.status === "unsent").length;
  const unrecorded = view.uploads.filter((upload) => !upload.recorded_at).length;
  const unanswered = view.uploads.filter((upload) => upload.recorded_at && upload.awaited.length).length;
  const hasClosed = view.day_ahead_closes_at && Date.parse(view.day_ahead_closes_at) < Date.parse(view.judged_at);
  const facts = [
    toSend > 0 && `${plural(toSend, "hour")} to send`,
    hasClosed && "Day-Ahead has closed",
    view.is_judged_later
      ? `Judged as if sent ${recentText(view.judged_at)}, since an upload or an answer for this day has that time`
      : inputById("at").value.trim() && `Judged as if sent ${recentText(view.judged_at)}, not now`,
  ];
  const toUploads = () => byId("uploads").querySelector("button")?.focus();
  const others = Object.entries(view.unsent_days).filter(([day]) => day !== view.day);
  const isPast = (/** @type {[string, number]} */ [day]) => day < view.judged_at.slice(0, 10);
  const otherDays = [...others.filter((each) => !isPast(each)), ...others.filter(isPast).reverse()]; // the most urgent first
  redraw(
    byId("verdict"),
    verdictLine(),
    quiet(facts.filter(Boolean).join(" · ")),
    unrecorded > 0 && button(`${plural(unrecorded, "download")} not recorded as sent`, toUploads, { class: "plain" }),
    unanswered > 0 &&
      button(`Awaiting NYISO's answer to ${plural(unanswered, "upload")}`, toUploads, { class: "plain" }),
    otherDays
      .slice(0, MOST_DAYS)
      .map(([day, count]) => el("a", { href: `#day/${day}` }, `${dayText(day).slice(0, -6)} has ${count} to send`)),
    otherDays.length > MOST_DAYS && quiet(`and ${plural(otherDays.length - MOST_DAYS, "more day")}`),
  );
  redraw(byId("unapplied"), unapplied.map(unappliedEdit));
}

/** @type {(given: Edit, position: number) => HTMLElement} */
function unappliedEdit({ day, action, changes, seen, why, isConflict }, position) {
  const typed = changes.flatMap((change) => change.typed ?? []).map(({ lens, text }) => `${lens.label} “${text}”`);
  const hours = distinct(changes.flatMap(({ hour }) => hour ?? [])).sort(
    (one, other) => Date.parse(one) - Date.parse(other),
  );
  const what = [
    distinct(changes.map((change) => change.subject)).join(", "),
    hoursText(hours),
    distinct(typed).join(", ") || ACTIONS[action],
  ];
  const again = () => {
    const given = unapplied[position];
    dismiss(given);
    return edit(given.action, given.changes, isConflict ? undefined : seen);
  };
  return el(
    "div",
    { class: "card" },
    el("p", {}, el("strong", {}, `Not applied: ${what.filter(Boolean).join(" · ")}. `), why),
    el(
      "div",
      { class: "row" },
      day === view.day
        ? button(isConflict ? "Apply mine anyway" : "Try again", reporting(again))
        : el("a", { href: `#day/${day}` }, `Go to ${dayText(day)}`),
      button(isConflict ? "Keep theirs" : "Forget it", () => dismiss(unapplied[position])),
      !isConflict && typed.length > 0 && quiet("or type it again"),
    ),
  );
}

export function drawFindings() {
  const found = view.rows.flatMap((row) =>
    row.cells.flatMap((cell, hour) => remarksOn(row, cell).map((remark) => ({ row, cell, hour, remark }))),
  );
  const failing = found.filter(({ cell, remark }) => remark.state === cell.state && remark.state !== "gap");
  const mistakes = [...groupBy(failing, ({ row, remark }) => rowKey(row) + remark.state + remark.title).values()];
  mistakes.sort(([one], [other]) => gravity(one.remark.state) - gravity(other.remark.state));
  const minor = (/** @type {string} */ state) =>
    [
      ...groupBy(
        found.filter(({ remark }) => remark.state === state),
        ({ remark }) => remark.title,
      ).values(),
    ].map((own) => [
      el("strong", {}, own[0].remark.title),
      ` (${distinct(own.map(({ row }) => row.subject)).join(", ")}). ${own[0].remark.message}`,
    ]);
  const gaps = [
    ...minor("gap"),
    ...unreadColumns().map(
      (header) => `The column “${header}” was not read. Add the file again, and choose what it holds.`,
    ),
  ];
  const notes = [...minor("notice"), ...view.notes.map(capitalised), ...view.files.flatMap((file) => file.notes)];
  redraw(
    byId("findings"),
    el("h2", {}, "Findings"),
    mistakes.slice(0, MOST_FINDINGS).map(mistake),
    mistakes.length > MOST_FINDINGS && quiet(`and ${mistakes.length - MOST_FINDINGS} more, which the grid shows`),
    !mistakes.length && quiet("Nothing to mend."),
    gaps.length > 0 && folded(plural(gaps.length, "gap"), "gaps", bullets(gaps)),
    notes.length > 0 && folded(plural(notes.length, "note"), "notes", bullets(notes)),
    view.rows.filter((row) => !row.market).map(otherRecords),
  );
}

/** @param {{ row: Row, hour: number, remark: Remark }[]} own */
function mistake(own) {
  const [{ row, remark, hour: first }, positions] = [own[0], distinct(own.map(({ hour }) => hour))];
  const hours = row.market ? positions.map((hour) => view.hours[hour]) : [];
  const show = () => {
    chooseHours(
      row,
      hours.filter((_, n) => positions[n] === first + n),
    ); // only the first run, never the sound hours between
    byId("grid").focus();
  };
  const where = [row.market === "RT" && MARKETS.RT, hoursText(hours)].filter(Boolean).join(" ");
  const words = [
    el("span", {}, tag(remark.state), " ", el("strong", {}, row.subject), " ", quiet(where)),
    remark.message,
  ];
  return button(words, show, { class: "to-mend" });
}

/** @param {Row} row Of records that are no bids, such as commitment parameters. */
function otherRecords(row) {
  const kind = kinds.find(({ name }) => name === row.kind);
  const lines = row.cells.map((cell) => {
    const values = kind?.fields.flatMap(({ name, label }) =>
      cell.values?.[name] ? `${label} ${cell.values[name]}` : [],
    );
    return `${statusText(cell)}: ${values?.join("; ") || row.subject}`;
  });
  return folded(
    `${capitalised(kind?.words ?? "records")} of ${row.subject}`,
    rowKey(row),
    bullets(lines),
    row.cells.some((cell) => cell.status === "unsent") &&
      button(
        "Discard",
        reporting(() => edit("discard", [changeOf(row, 0)])),
      ),
  );
}
