import * as z from "zod";
import { bullets, paragraph } from "../../chat/compose.js";
import type { Button } from "../../chat/reply.js";
import { WEEKDAYS } from "../../schedule/weekly.js";
import { Declined, type Visit } from "../visit.js";

export const DAY_CHOICES = WEEKDAYS.map((day) => ({ value: day, label: day }));

export const dayField = z.enum(WEEKDAYS, "must be a day of the week.");

/** An input that holds one value. */
export function one<T>(field: z.ZodType<T, string>): z.ZodType<T> {
  return z.preprocess((values) => (Array.isArray(values) ? values[0] : undefined), field);
}

/** A choice of several, or a line that lists them. */
export function several<T>(field: z.ZodType<T, string>): z.ZodType<T[]> {
  const split = (value: string): string[] =>
    value
      .replace(/\s*\.\.\s*/g, "..")
      .split(/[\s,;]+/)
      .filter(Boolean);
  return z.preprocess((values) => (Array.isArray(values) ? values.flatMap(split) : []), z.array(field));
}

/** Declines with every fault at once, and a button that opens the form again. */
export function readForm<T>(visit: Visit, schema: z.ZodType<T>, retry: string): T {
  const parsed = schema.safeParse(visit.values);
  if (parsed.success) return parsed.data;
  const button: Button = { label: "Try again", action: retry, opensForm: true };
  const faults = parsed.error.issues.map(({ path, message }) => [`${String(path[0])} ${message}`]);
  throw new Declined({ blocks: [paragraph("Nothing was saved."), bullets(faults)], buttons: [button] });
}
