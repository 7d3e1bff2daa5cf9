import { CronExpressionParser } from "cron-parser";
import { formatTime } from "./fields.js";

/** The crons that a form can express: one time of day, on some days of the week. */
interface Weekly {
  days: Weekday[];
  hour: number;
  minute: number;
}

export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"] as const;

type Weekday = (typeof WEEKDAYS)[number];

export function weeklyCron({ days, hour, minute }: Weekly): string {
  return `${minute} ${hour} * * ${WEEKDAYS.flatMap((day, index) => (days.includes(day) ? [index + 1] : [])).join(",")}`;
}

/** Null for any other cron. */
export function readWeekly(cron: string): Weekly | null {
  if (!/^\d+ \d+ \* \* [\d,*-]+$/.test(cron)) return null;
  const { minute, hour, dayOfWeek } = CronExpressionParser.parse(cron).fields;
  const numbers = dayOfWeek.values.map((day) => Number(day) % 7);
  const days = WEEKDAYS.filter((_, index) => numbers.includes((index + 1) % 7));
  return { days, hour: hour.values[0] ?? 0, minute: minute.values[0] ?? 0 };
}

export function describeCron(cron: string): string {
  const weekly = readWeekly(cron);
  if (!weekly) return `cron ${cron}`;
  const days =
    weekly.days.length === WEEKDAYS.length ? "every day" : weekly.days.map((day) => day.slice(0, 3)).join(", ");
  return `${days} at ${formatTime(weekly)}`;
}
