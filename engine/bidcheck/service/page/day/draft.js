// The page's side of the draft, which the service keeps. Requests go one at a time, in the order that they were made.
import { ApiError, get, isAtExampleDesk, messageOf, post, query, remove } from "../api.js";
import { nextCloses } from "../countdown.js";
import { byId, inputById } from "../dom.js";
import { read, rowKey, written } from "./lines.js";

const POLL_MS = 3_000;
const WINDOW = Math.random().toString(36).slice(2);
const RELOADED = "The page was reloaded before the service had answered.";
const WINDOWS = "bidcheck-windows";
const UNAPPLIED = `bidcheck-unapplied${isAtExampleDesk() ? "-example" : ""}`;

/** @type {(key: string, storage?: Storage) => any[]} */
const stored = (key, storage = sessionStorage) => JSON.parse(storage.getItem(key) ?? "[]");
/** @type {string[]} This tab's, before and after each reload. */
const ownWindows = [...stored(WINDOWS), WINDOW];
sessionStorage.setItem(WINDOWS, JSON.stringify(ownWindows));

/** @type {View} */
export let view;
/** @type {Edit[]} On their way to the service. */
export let waiting = [];
/** @type {Edit[]} Typed, but not taken. They stay on view until the user settles them. */
export let unapplied = [...stored(UNAPPLIED), ...stored(UNAPPLIED, localStorage)];
sessionStorage.setItem(UNAPPLIED, JSON.stringify(unapplied));
localStorage.removeItem(UNAPPLIED);
let queue = Promise.resolve();
let requests = 0;
let closesSeen = "";

export const events = new EventTarget();
export const changed = () => events.dispatchEvent(new Event("change"));

/** Asks the grid and the form to hand in what is being typed. */
export const finishTyping = () => events.dispatchEvent(new Event("finish"));

/** A tab's own storage goes when it closes, so what was not applied is left for the next tab to open. */
export function leave() {
  finishTyping();
  localStorage.setItem(UNAPPLIED, JSON.stringify([...stored(UNAPPLIED, localStorage), ...stored(UNAPPLIED)]));
  sessionStorage.removeItem(UNAPPLIED);
}

/** @param {string} words */
export function say(words) {
  byId("said").textContent = words.replace(/([^.])$/, "$1.");
}

/** @type {(route: string, more?: object, day?: string) => string} */
export function pathTo(route, more = {}, day = view.day) {
  const [at, by] = ["at", "name"].map((id) => inputById(id).value.trim());
  return `drafts/${day}${route}?${query({ at, by, window: WINDOW, ...more })}`;
}

/** @type {<Result>(work: () => Promise<Result>) => Promise<Result>} */
export function inTurn(work) {
  requests += 1;
  byId("day").ariaBusy = "true";
  const result = queue.then(work).finally(() => {
    requests -= 1;
    byId("day").ariaBusy = String(requests > 0);
  });
  queue = result.then(
    () => {},
    () => {},
  );
  return result;
}

/** Call it in turn. It tells of what others have changed. */
export async function load(day = view.day) {
  /** @type {View} */
  const next = await get(pathTo("", {}, day));
  const seen = view?.day === day ? view.version.revision : Infinity;
  const news = next.steps.filter((step) => step.number > seen && !ownWindows.includes(step.window)).slice(-3);
  if (view?.day !== day) say("");
  if (news.length)
    say(
      news
        .map(
          (step) => `${step.by === "local" ? "Someone" : step.by} changed ${partiesOf(step)} meanwhile: ${step.words}.`,
        )
        .join(" "),
    );
  [view, closesSeen] = [next, nextCloses()];
  keep(
    waiting,
    unapplied.filter((each) => !(each.why === RELOADED && isInDraft(each))),
  );
}

/** @param {Edit} made It may have reached the service, though the answer did not reach the page. */
function isInDraft({ day, action, changes }) {
  const typed = changes.flatMap((change) => {
    const values = rowNamed(change)?.cells[view.hours.indexOf(change.hour ?? "")]?.values ?? null;
    return (change.typed ?? []).map(({ lens, text }) => [text.trim(), read(lens, values)]);
  });
  const isSame = (/** @type {string[]} */ [ours, held]) =>
    ours === held || Boolean(ours && held && Number(ours) === Number(held));
  return day === view.day && action === "set" && typed.length > 0 && typed.every(isSame);
}

/** @param {Schemas["ListedStep"]} step */
const partiesOf = ({ where }) => (where.length > 1 ? `${where[0].party} and ${where.length - 1} more` : where[0].party);

export function watchForChanges() {
  const look = async () => {
    const { revision, last_change: lastChange } = await get(pathTo("/version"));
    const isSame = revision === view.version.revision && lastChange === view.version.last_change;
    if (!requests && !(isSame && closesSeen === nextCloses())) await inTurn(load);
  };
  // A failure shows at the user's next request.
  setInterval(() => view && !requests && !byId("day").hidden && look().catch(() => {}), POLL_MS);
}

/** @type {(action: Edit["action"], changes: Change[], seen?: number) => Promise<boolean>} Whether it was taken. */
export function edit(action, changes, seen = view.version.revision) {
  /** @type {Edit} */
  const made = { day: view.day, action, changes, seen };
  byId("alert").hidden = true;
  keep([...waiting, made], unapplied);
  return inTurn(async () => {
    const others = () => waiting.filter((each) => each !== made);
    try {
      await take(await post(pathTo("/edits", {}, made.day), { action, seen, changes: changes.map(asSent) }));
      keep(
        others(),
        unapplied.flatMap((each) => notOvertaken(each, made)),
      );
      return true;
    } catch (error) {
      const isConflict = error instanceof ApiError && error.problem.status === 409;
      if (isConflict) await load().catch(() => {});
      const refused = { ...made, why: messageOf(error), isConflict };
      keep(others(), [...unapplied.flatMap((each) => notOvertaken(each, made)), refused]);
      return false;
    }
  });
}

/** @param {Edit} given Up, or about to be tried again. */
export const dismiss = (given) =>
  keep(
    waiting,
    unapplied.filter((each) => each !== given),
  );

/** @type {(onTheirWay: Edit[], notTaken: Edit[]) => void} */
function keep(onTheirWay, notTaken) {
  [waiting, unapplied] = [onTheirWay, notTaken];
  sessionStorage.setItem(
    UNAPPLIED,
    JSON.stringify([...unapplied, ...waiting.map((each) => ({ ...each, why: RELOADED }))]),
  );
  changed();
}

/** @type {(earlier: Edit, later: Edit) => Edit[]} What is left of one edit once another has retyped some of its cells. */
function notOvertaken(earlier, later) {
  /** @type {(change: Change, typed: Typed) => string} */
  const cellOf = (change, { lens }) => JSON.stringify([rowKey(change), change.hour, lens.field, lens.item, lens.part]);
  if (!earlier.changes.some((change) => change.typed?.length)) return [earlier];
  const retyped = new Set(later.changes.flatMap((change) => change.typed?.map((typed) => cellOf(change, typed))));
  const changes = earlier.changes
    .map((change) => ({ ...change, typed: change.typed?.filter((typed) => !retyped.has(cellOf(change, typed))) }))
    .filter((change) => change.typed?.length);
  return changes.length ? [{ ...earlier, changes }] : [];
}

/** @param {Change} change It is worked out from the bids as they are by now, since earlier edits may have changed them. */
function asSent(change) {
  const { kind, subject, market, hour, like, only, typed = [] } = change;
  /** @type {(market: string, hour?: string) => Values | null} */
  const bidIn = (market, hour = "") => rowNamed({ ...change, market })?.cells[view.hours.indexOf(hour)]?.values ?? null;
  const copied = bidIn(market, hour) && only?.map((lens) => ({ lens, text: read(lens, bidIn(market, like)) }));
  /** @type {Values} */
  const values = {};
  for (const { lens, text } of copied || typed) {
    values[lens.field] = written(lens, { ...(bidIn(market, hour) ?? bidIn("DA", hour)), ...values }, text);
  }
  return { kind, subject, market, hour, like: copied ? undefined : like, values };
}

/** @param {Pick<Row, "kind" | "party" | "market">} name */
export const rowNamed = (name) => view.rows.find((row) => rowKey(row) === rowKey(name));

/** @param {View} reply It may have only the rows of the parties that were edited. */
async function take(reply) {
  say(reply.said);
  const isNext =
    reply.day === view.day &&
    reply.version.revision === view.version.revision + reply.steps.length &&
    reply.version.last_change === view.version.last_change;
  const isReplaced = (/** @type {Row} */ row) => reply.parties.includes(row.party) && row.kind !== "transaction";
  const hasSameRows = view.rows.filter(isReplaced).map(rowKey).join() === reply.rows.map(rowKey).join();
  if (reply.whole || !isNext || !hasSameRows || view.uploads.some((upload) => !upload.recorded_at)) return load();
  const rows = view.rows.map((row) => reply.rows.find((each) => rowKey(each) === rowKey(row)) ?? row);
  view = { ...view, version: reply.version, judged_at: reply.judged_at, rows, steps: [...view.steps, ...reply.steps] };
}

export const lastOwnStep = () => view.steps.findLast((step) => !step.undone_by && ownWindows.includes(step.window));

/** @param {number} [number] By default, this tab's last step. */
export function undo(number) {
  finishTyping();
  return inTurn(async () => {
    const step = number ?? lastOwnStep()?.number;
    if (step === undefined) return say("You have nothing to undo here. Others' changes can be undone under Changes");
    say((await remove(pathTo(`/edits/${step}`))).said);
    await load();
  });
}
