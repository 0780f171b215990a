// All times are shown as New York's, wherever the browser is.

export const HOUR_MS = 3_600_000;
const format = (options) => new Intl.DateTimeFormat("en-US", { timeZone: "America/New_York", hourCycle: "h23", ...options });
const [hourOnly, minutes, seconds, dated] = [
  { hour: "numeric" },
  { hour: "2-digit", minute: "2-digit" },
  { hour: "2-digit", minute: "2-digit", second: "2-digit", timeZoneName: "short" },
  { year: "numeric", month: "short", day: "numeric", hour: "2-digit", minute: "2-digit", second: "2-digit" },
].map(format);
const dayOnly = format({ timeZone: "UTC", weekday: "short", month: "short", day: "numeric", year: "numeric" });

export const clockText = (time) => seconds.format(time);
export const minuteText = (iso) => minutes.format(new Date(iso));
export const momentText = (iso) => dated.format(new Date(iso));
export const dayText = (iso) => dayOnly.format(new Date(iso.slice(0, 10)));

/** The hour beginning, or 25 for the second 01:00 of the autumn change. */
export function hourLabel(time) {
  const ms = new Date(time).getTime();
  const hour = Number(hourOnly.format(ms));
  return hour === Number(hourOnly.format(ms - HOUR_MS)) ? 25 : hour;
}
