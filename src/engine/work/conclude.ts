import type { Reply } from "../../chat/reply.js";
import type { Verdict } from "../../grading/verdict.js";
import { DAY_MS } from "../../schedule/calendar.js";
import type { Keepsake } from "../../store/keepsakes.js";
import type { Letter } from "../../store/outbox.js";
import type { Records } from "../../store/records.js";
import type { Context } from "../context.js";
import type { Assignment } from "./work.js";

const BUTTON_LIFETIME_MS = DAY_MS;

export interface Result {
  reply: Reply;
  /** False after a refusal or a fault, so that the same code is looked at when it comes again. */
  done: boolean;
  verdict?: Verdict;
  keepsake?: Keepsake;
  /** Stores what was learnt, and gives any further messages to send. */
  record?(records: Records): Promise<Letter[]>;
}

/**
 * Strikes the work off, stores its result and queues its reply, all or nothing. Gives the reply's letter, or
 * null when a later edit or another process got there first.
 */
export async function conclude(context: Context, assignment: Assignment, result: Result): Promise<Letter | null> {
  const { id, platform, learner, work } = assignment;
  const reply: Letter = { key: id, platform, learner, destination: work.destination, reply: result.reply };
  const further = await context.background.insist("store a result", () =>
    context.store.transaction(async (records) => {
      if (!(await records.inbox.finish(assignment, result.done))) return null;
      const now = context.now();
      const letters = (await result.record?.(records)) ?? [];
      if (result.keepsake) await records.keepsakes.put(id, learner, result.keepsake, now + BUTTON_LIFETIME_MS);
      for (const letter of [reply, ...letters]) await records.outbox.put(letter, now);
      return letters;
    }),
  );
  if (!further) return null;
  for (const letter of further) void context.courier.send(letter);
  if (result.verdict) {
    const event = { platform, verdict: result.verdict, elapsedMs: context.now() - assignment.receivedAt };
    context.observer.verdict?.(event);
    context.log.debug({ id, ...event }, "Graded");
  }
  return reply;
}
