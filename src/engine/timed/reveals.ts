import type { Platform } from "../../chat/events.js";
import { solutionReply } from "../../feedback/lesson.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";

/** Posts the worked solution in each thread whose reveal time has come. */
export async function revealSolutions(context: Context, platform: Platform): Promise<void> {
  const now = context.now();
  for (const post of await context.store.posts.dueReveals(platform, now)) {
    const exercise = context.catalogue().find(post.exercise);
    const destination = { place: { channel: post.channel, thread: post.messageId } };
    const address = { key: keyOf("reveal", post.thread), platform, destination };
    const queued = await context.store.transaction(async ({ posts, outbox }) => {
      await posts.markRevealed(post.thread);
      return exercise !== undefined && outbox.add({ ...address, learner: null, reply: solutionReply(exercise) }, now);
    });
    if (queued) void context.courier.send(address);
  }
}
