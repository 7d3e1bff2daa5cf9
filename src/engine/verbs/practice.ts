import { paragraph, strong, text } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import { verbButton } from "../actions.js";
import { nextPractice, startAfresh } from "../learning/choosing.js";
import type { Visit } from "../visit.js";
import { say, time } from "../wording.js";
import { openInDirect } from "./show.js";

/** Always in the DM: what someone is weak at is their own business. */
export async function practice(visit: Visit): Promise<Reply> {
  const { context, learner } = visit;
  const { store } = context;
  const soonest = nextPractice(
    context.catalogue(),
    await store.progress.of(learner.id),
    await store.cards.of(learner.id),
  );
  if (!soonest || soonest.dueAt > context.now()) {
    const outlook = soonest
      ? text`Nothing is due yet. Next up is ${strong(soonest.concept)}, on ${time(soonest.dueAt, learner.timezone ?? "UTC")}.`
      : text`Nothing is due yet. Solve an exercise, and its concepts come back here before you forget them.`;
    return { ...say(outlook), buttons: [verbButton("Next exercise", "next")] };
  }
  await startAfresh(store, learner.id, soonest.exercise);
  const opened = await openInDirect(visit, soonest.exercise);
  return { blocks: [paragraph(text`Time to go over ${strong(soonest.concept)} again.`), ...opened.blocks] };
}
