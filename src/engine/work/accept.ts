import { randomBytes } from "node:crypto";
import type { PlatformError } from "../../chat/adapter.js";
import type { Platform } from "../../chat/events.js";
import type { Reply } from "../../chat/reply.js";
import type { Refusal } from "../../queue/queue.js";
import type { Learner } from "../../store/schema.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";
import { refusalReply } from "../wording.js";
import { conclude } from "./conclude.js";
import { needsCompiler, perform } from "./perform.js";
import type { Assignment, Work } from "./work.js";

export interface Submission {
  /** The same for every revision of one message. */
  id: string;
  revision: number;
  learner: Learner;
  work: Work;
  /** Exempt from the rate and queue limits, because it piled up while the bot was away. */
  overdue?: boolean;
  /** Hears of a reply that could not be delivered where it was meant to go. */
  onUndelivered?(reply: Reply, failure: PlatformError): Promise<void>;
}

/** Puts the work on record and starts it. Resolves without waiting for the compiler; false for a repeat. */
export async function accept(context: Context, submission: Submission): Promise<boolean> {
  const { id, revision, learner, work } = submission;
  const { task } = work;
  const ticket = randomBytes(12).toString("base64url");
  const entry = { id, ticket, platform: learner.platform, learner: learner.id, receivedAt: context.now() };
  const isNew = await context.store.inbox.record({
    ...entry,
    revision,
    exercise: task.kind === "answer" ? task.exercise : null,
    digest: keyOf(task.kind === "say" ? JSON.stringify(task.reply) : task.code),
    work: JSON.stringify(work),
  });
  // While the bot drains, the record is enough: the next process takes it up.
  if (!isNew || context.background.phase !== "running") return isNew;
  const refusal = !submission.overdue && needsCompiler(context, task) ? context.queue.admit(learner.id) : null;
  launch(context, { ...entry, work }, refusal, submission.onUndelivered);
  return true;
}

/** Takes up what a stopped process had put on record but not finished. */
export async function resumeWork(context: Context, platform: Platform, liveOwners: number[]): Promise<void> {
  for (const { learner, work, ...row } of await context.store.inbox.adopt(platform, liveOwners)) {
    if (learner === null || work === null) continue;
    launch(context, { ...row, learner, work: JSON.parse(work) as Work }, null);
  }
}

function launch(
  context: Context,
  assignment: Assignment,
  refusal: Refusal | null,
  onUndelivered?: Submission["onUndelivered"],
): void {
  const { background, courier } = context;
  void background.run("answer a learner", async () => {
    const result = refusal ? { reply: refusalReply(refusal), done: false } : await perform(context, assignment);
    const letter = result && (await conclude(context, assignment, result));
    if (!letter) return;
    const failure = await courier.send(letter);
    if (failure) await onUndelivered?.(letter.reply, failure);
  });
}
