/** When and what one schedule posts. */
export interface Plan {
  cron: string;
  /** An IANA name. */
  timezone: string;
  /** In posting order; empty for every track. */
  tracks: string[];
  skip: DateRange[];
  /** When the solution follows a post: at the next such time of day, a day later, or not at all. */
  reveal: `${number}:${number}` | "next-day" | "never";
  /** The cron of the weekly digest. */
  digest: string | null;
  /** How late a missed slot may still be posted. */
  graceHours: number;
  postOnFirstStart: boolean;
}

/** ISO dates, both included. */
export interface DateRange {
  from: string;
  to: string;
}

export const PLAN_DEFAULTS = {
  tracks: [],
  skip: [],
  reveal: "next-day",
  digest: "0 16 * * 5",
  graceHours: 12,
  postOnFirstStart: false,
} satisfies Partial<Plan>;
