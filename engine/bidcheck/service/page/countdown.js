import { get } from "./api.js";
import { byId, el, put } from "./dom.js";
import { clockText, dayText, hourLabel, minuteText } from "./time.js";

const SOON_S = 15 * 60;
const REFRESH_MS = 60_000;
const RETRY_MS = 2_000;
let deadlines = [];
let serverAheadMs = 0; // the server's clock decides, since a desk's may be wrong
let askedAt = 0;
let uses = { fuel: false, lines: false };

export const nextDay = () => (deadlines.find(({ id }) => id === "day_ahead_bids_close") ?? deadlines[0]).day;

/** The earlier closes bind only bids with fuel data, and external transactions. */
export function showDeadlinesFor(bids) {
  uses = {
    fuel: bids.some(({ record }) => record.fuel_type != null || record.fuel_price != null),
    lines: bids.some(({ kind, record }) => kind === "transaction" && record.kind !== "internal"),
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
  byId("clock").textContent = `New York ${clockText(now)}`;
  const bearing = deadlines.filter(({ id }) => Object.entries(uses).every(([word, isUsed]) => isUsed || !id.includes(word)));
  put(byId("deadlines"), bearing.map((deadline) => tile(deadline, Math.floor((Date.parse(deadline.closes_at) - now) / 1000))));
}

function tile(deadline, leftS) {
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const left = leftS < 0 ? "closed" : `${Math.floor(leftS / 3600)}:${two((leftS / 60) % 60)}:${two(leftS % 60)}`;
  const target = deadline.hour ? `hour ${hourLabel(deadline.hour)}` : dayText(deadline.day).slice(0, -6);
  return el("li", { class: leftS < SOON_S && "soon", title: deadline.cite },
    el("span", {}, deadline.name), el("strong", {}, left), el("small", {}, `closes ${minuteText(deadline.closes_at)} for ${target}`));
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
