import { paragraph, strong, text } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import { verbButton } from "../actions.js";
import { nextExercise } from "../learning/choosing.js";
import type { Visit } from "../visit.js";
import { say } from "../wording.js";
import { findTrack } from "./lookup.js";
import { open } from "./show.js";

export async function next(visit: Visit, typed: string): Promise<Reply> {
  const { context, learner } = visit;
  const catalogue = context.catalogue();
  const track = typed ? findTrack(catalogue, typed) : undefined;
  if (track) await context.store.learners.update(learner.id, { track: track.id });
  const exercise = nextExercise(catalogue, await context.store.progress.of(learner.id), track?.id ?? learner.track);
  if (!exercise) {
    return {
      ...say("You have been through every exercise. Practice keeps them fresh."),
      buttons: [verbButton("Practice", "practice")],
    };
  }
  const opened = await open(visit, exercise);
  if (!track || exercise.track === track.id) return opened;
  return {
    blocks: [
      paragraph(text`You have finished ${strong(track.title)}, so this one is from the next track.`),
      ...opened.blocks,
    ],
  };
}
