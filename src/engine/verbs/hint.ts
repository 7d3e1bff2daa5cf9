import { paragraph, strong, text } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import type { Exercise } from "../../curriculum/exercise.js";
import { exerciseButton } from "../actions.js";
import { stumble } from "../learning/memory.js";
import { hintButton } from "../lessons/lesson-post.js";
import type { Visit } from "../visit.js";
import { say } from "../wording.js";

export async function hint({ context, learner }: Visit, exercise: Exercise): Promise<Reply> {
  const { hints, title } = exercise;
  const solutionButton = exerciseButton("Solution", "solution", exercise);
  if (hints.length === 0) return { ...say(text`${strong(title)} has no hints.`), buttons: [solutionButton] };
  const seen = await context.store.transaction(async (records) => {
    await records.learners.update(learner.id, { exercise: exercise.id, exerciseAt: context.now() });
    const progress = await records.progress.get(learner.id, exercise.id);
    if (progress.hints < hints.length) {
      await records.progress.save(
        await stumble(records, { ...progress, hints: progress.hints + 1 }, exercise, context.now()),
      );
    }
    return progress.hints;
  });
  const numbered = hints.map((blocks, index) => [
    paragraph(text`${strong(`Hint ${index + 1} of ${hints.length}`)} for ${title}`),
    ...blocks,
  ]);
  // Private replies do not last, so someone who has had every hint gets them all again.
  const blocks = numbered[seen] ?? [paragraph("You have had every hint. Here they are again."), ...numbered.flat()];
  return { blocks, buttons: seen + 1 < hints.length ? hintButton(exercise, "Another hint") : [solutionButton] };
}
