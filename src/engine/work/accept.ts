import { randomBytes } from "node:crypto";
import type { PlatformError } from "../../chat/adapter.js";
import { aside } from "../../chat/compose.js";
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

interface Submission {
  /** The same for every revision of one message. */
  id: string;
  revision: number;
  learner: Learner;
  work: Work;
  /** It piled up while the bot was away, so no limit applies and it counts from when it was written. */
  overdue?: boolean;
  /** Takes a reply that could not be delivered. Without this, one that was meant for a channel goes by DM. */
  onUndelivered?(reply: Reply, failure: PlatformError): Promise<void>;
}

/** Puts the work on record and starts it. Resolves without waiting for the compiler; false for a repeat. */
export async function accept(context: Context, submission: Submission): Promise<boolean> {
  const { id, revision, learner, work } = submission;
  const { task } = work;
  const ticket = randomBytes(12).toString("base64url");
  const receivedAt = submission.overdue ? Math.min(revision, context.now()) : context.now();
  const entry = { id, ticket, platform: learner.platform, learner: learner.id, receivedAt };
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
    if (!failure) return;
    if (onUndelivered) await onUndelivered(letter.reply, failure);
    else if (assignment.work.room) await sendByDm(context, assignment, letter.reply);
  });
}

/** For a thread that is locked or gone, or in which the bot may no longer write. */
async function sendByDm(context: Context, { id, platform, learner, work }: Assignment, reply: Reply): Promise<void> {
  const person = (await context.store.learners.get(learner))?.person;
  if (!person || "person" in work.destination) return;
  const blocks = [...reply.blocks, aside("This comes by DM because I could not reply where you wrote.")];
  const letter = { key: keyOf(id, "direct"), platform, learner, destination: { person }, reply: { ...reply, blocks } };
  await context.store.outbox.put(letter, context.now());
  void context.courier.send(letter);
}
