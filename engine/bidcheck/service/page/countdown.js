import { get } from "./api.js";
import { byId, el, put } from "./dom.js";
import { clockText, dayText, hoursText, minuteText } from "./time.js";

const SOON_S = 15 * 60;
const REFRESH_MS = 60_000;
const RETRY_MS = 2_000;
/** @type {Schemas["Deadline"][]} */
let deadlines = [];
let serverAheadMs = 0; // the server's clock decides, since a desk's may be wrong
let askedAt = 0;
let uses = { fuel: false, lines: false };

export const nextDay = () => (deadlines.find(({ id }) => id === "day_ahead_bids_close") ?? deadlines[0]).day;

/** Changes whenever a market closes. */
export const nextCloses = () => deadlines.map((deadline) => deadline.closes_at).join();

/**
 * The earlier closes bind only bids with fuel data, and external transactions.
 * @param {Values[]} bids
 */
export function showDeadlinesFor(bids) {
  uses = {
    fuel: bids.some((bid) => bid.fuel_type || bid.fuel_price),
    lines: bids.some((bid) => bid.kind && bid.kind !== "internal"),
  };
  draw();
}

async function refresh() {
  askedAt = Date.now();
  const reply = await get("deadlines");
  serverAheadMs = Date.parse(reply.now) - askedAt;
  deadlines = reply.deadlines;
  draw();
}

function draw() {
  const now = Date.now() + serverAheadMs;
  const unused = Object.entries(uses).flatMap(([word, isUsed]) => (isUsed ? [] : [word]));
  const bearing = deadlines.filter(({ id }) => !unused.some((word) => id.includes(word)));
  byId("clock").textContent = `New York ${clockText(now)}`;
  put(
    byId("deadlines"),
    bearing.map((each) => tile(each, Math.floor((Date.parse(each.closes_at) - now) / 1000))),
  );
}

/** @type {(deadline: Schemas["Deadline"], leftS: number) => HTMLElement} */
function tile(deadline, leftS) {
  const [minutes, seconds] = [(leftS / 60) % 60, leftS % 60].map((part) => String(Math.floor(part)).padStart(2, "0"));
  const left = leftS < 0 ? "closed" : `${Math.floor(leftS / 3600)}:${minutes}:${seconds}`;
  const target = deadline.hour ? hoursText([deadline.hour]) : dayText(deadline.day).slice(0, -6);
  return el(
    "li",
    { class: leftS < SOON_S && "soon", title: deadline.cite },
    el("span", {}, deadline.name, " ", el("strong", {}, left)),
    el("small", {}, `closes ${minuteText(deadline.closes_at)} for ${target}`),
  );
}

export async function startCountdown() {
  await refresh();
  setInterval(() => {
    draw();
    const hasClosed = deadlines.some((deadline) => Date.parse(deadline.closes_at) < Date.now() + serverAheadMs);
    // A failed refresh is tried again; the tiles meanwhile say "closed".
    if (Date.now() - askedAt > (hasClosed ? RETRY_MS : REFRESH_MS)) refresh().catch(() => {});
  }, 1000);
}
