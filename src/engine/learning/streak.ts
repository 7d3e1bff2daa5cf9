import { DateTime } from "luxon";
import { dateAt } from "../../schedule/calendar.js";
import type { Records } from "../../store/records.js";
import type { Learner } from "../../store/schema.js";

/**
 * Lesson days in a row with a pass. A day lasts until the next lesson day starts, so Friday's lesson can be done
 * at the weekend, and the current one breaks nothing while it lasts. Without a lesson channel, weekdays count.
 */
export async function streakOf(records: Records, learner: Learner, now: number): Promise<number> {
  const latest = await records.posts.latestFor(learner.id);
  const timezone = latest?.timezone ?? learner.timezone ?? "UTC";
  const days = latest
    ? [...new Set((await records.posts.in(latest.room)).map((post) => post.day))].reverse()
    : weekdaysBackFrom(dateAt(now, timezone));
  const passes = await records.attempts.passTimes(learner.id);
  let streak = 0;
  let end = Number.POSITIVE_INFINITY;
  for (const day of days) {
    const start = DateTime.fromISO(day, { zone: timezone }).toMillis();
    if (passes.some((at) => start <= at && at < end)) streak++;
    else if (Number.isFinite(end)) break;
    end = start;
  }
  return streak;
}

function* weekdaysBackFrom(date: string): Generator<string> {
  for (let day = DateTime.fromISO(date, { zone: "utc" }); ; day = day.minus({ days: 1 })) {
    if (day.weekday <= 5) yield dateAt(day.toMillis(), "utc");
  }
}
