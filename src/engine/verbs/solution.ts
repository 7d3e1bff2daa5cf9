import { Rating } from "ts-fsrs";
import { strong, text } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import type { Exercise } from "../../curriculum/exercise.js";
import { solutionReply } from "../../feedback/lesson.js";
import { exerciseButton, verbButton } from "../actions.js";
import { rateExercise } from "../learning/memory.js";
import { hintButton } from "../lessons/lesson-post.js";
import type { Visit } from "../visit.js";
import { say, time } from "../wording.js";

export async function solution({ context, learner }: Visit, exercise: Exercise): Promise<Reply> {
  const progress = await context.store.progress.get(learner.id, exercise.id);
  if (progress.solvedAt !== null || progress.gaveUpAt !== null) return shown(exercise);
  const [reveal] = (await context.store.posts.seenBy(learner.id, exercise.id))
    .flatMap(({ revealAt, timezone }) => (revealAt === null ? [] : [{ revealAt, timezone }]))
    .sort((a, b) => a.revealAt - b.revealAt);
  if (reveal && reveal.revealAt <= context.now()) return shown(exercise);
  const forAll = reveal ? text`, and for everyone on ${time(reveal.revealAt, reveal.timezone)}` : [];
  return {
    ...say(
      text`${strong(exercise.title)}: the solution opens once you have solved it${forAll}. `,
      "You can give up and see it now: the exercise then earns no leaderboard point, and its concepts come back in practice.",
    ),
    buttons: [
      ...hintButton(exercise, "Hint"),
      { ...exerciseButton("Give up and show it", "give-up", exercise), style: "danger" },
    ],
  };
}

export async function giveUp({ context, learner }: Visit, exercise: Exercise): Promise<Reply> {
  const now = context.now();
  await context.store.transaction(async (records) => {
    await records.learners.update(learner.id, { exercise: exercise.id, exerciseAt: now });
    const progress = await records.progress.get(learner.id, exercise.id);
    if (progress.solvedAt !== null || progress.gaveUpAt !== null) return;
    await records.progress.save({ ...progress, gaveUpAt: now, stumbles: progress.stumbles + 1 });
    await rateExercise(records, learner.id, exercise, Rating.Again, now);
  });
  return shown(exercise);
}

function shown(exercise: Exercise): Reply {
  return { ...solutionReply(exercise), buttons: [verbButton("Next exercise", "next")] };
}
