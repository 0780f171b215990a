// All times are shown as New York's, wherever the browser is.

export const HOUR_MS = 3_600_000;
const HOUR_NAMES = "bidcheck-hour-names";
const REPEATED_HOUR = 25; // NYISO's name for the second 01:00 of the autumn change

/** @param {Intl.DateTimeFormatOptions} options */
const format = (options) =>
  new Intl.DateTimeFormat("en-US", { timeZone: "America/New_York", hourCycle: "h23", ...options });
const hourOnly = format({ hour: "numeric" });
const minutes = format({ hour: "2-digit", minute: "2-digit" });
const seconds = format({ hour: "2-digit", minute: "2-digit", second: "2-digit", timeZoneName: "short" });
const dated = format({
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});
const recent = format({ month: "short", day: "numeric", hour: "2-digit", minute: "2-digit" });
const dayOnly = format({ timeZone: "UTC", weekday: "short", month: "short", day: "numeric", year: "numeric" });

/** @param {number} ms */
export const clockText = (ms) => seconds.format(ms);
/** @param {string} iso */
export const minuteText = (iso) => minutes.format(new Date(iso));
/** @param {string} iso */
export const momentText = (iso) => dated.format(new Date(iso));
/** @param {string} iso */
export const recentText = (iso) => recent.format(new Date(iso));
/** @param {string} iso */
export const dayText = (iso) => dayOnly.format(new Date(iso.slice(0, 10)));
/** @type {(day: string, days: number) => string} */
export const daysLater = (day, days) => new Date(Date.parse(day) + days * 24 * HOUR_MS).toISOString().slice(0, 10);

/** HE or HB: whether the desk names an hour by its ending or its beginning. */
export const hourNames = () => localStorage.getItem(HOUR_NAMES) ?? "HE";
/** @param {string} names */
export const nameHoursBy = (names) => localStorage.setItem(HOUR_NAMES, names);

/** @param {number} beginning */
export function labelOfBeginning(beginning) {
  if (hourNames() === "HB") return String(beginning);
  return beginning === REPEATED_HOUR ? "2X" : String(beginning + 1);
}

/** @param {string} iso */
export function hourLabel(iso) {
  const [hour, before] = [0, HOUR_MS].map((ms) => Number(hourOnly.format(Date.parse(iso) - ms)));
  return labelOfBeginning(hour === before ? REPEATED_HOUR : hour);
}

/** @param {string[]} hours In order. Gives such as "HE 1–6, 9". */
export function hoursText(hours) {
  /** @type {string[][]} */
  const runs = [];
  hours.forEach((hour, n) => {
    if (n && Date.parse(hour) - Date.parse(hours[n - 1]) <= HOUR_MS) runs[runs.length - 1][1] = hour;
    else runs.push([hour]);
  });
  return runs.length ? `${hourNames()} ${runs.map((ends) => ends.map(hourLabel).join("–")).join(", ")}` : "";
}
