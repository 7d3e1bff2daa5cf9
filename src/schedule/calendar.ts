import { DateTime } from "luxon";

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** A fixed locale keeps dates in Latin digits and the Gregorian calendar, whatever the machine's is. */
export function localTime(epochMs: number, timezone: string): DateTime {
  return DateTime.fromMillis(epochMs, { zone: timezone, locale: "en-GB" });
}

export function dateAt(epochMs: number, timezone: string): string {
  return localTime(epochMs, timezone).toFormat("yyyy-MM-dd");
}

/** A week is known by its Monday's date. */
export function weekAt(epochMs: number, timezone: string): string {
  return localTime(epochMs, timezone).startOf("week").toFormat("yyyy-MM-dd");
}

export function describeTime(epochMs: number, timezone: string): string {
  const time = localTime(epochMs, timezone);
  return `${time.toFormat(time.second === 0 ? "ccc d LLL yyyy, HH:mm" : "ccc d LLL yyyy, HH:mm:ss")} ${timezone}`;
}
