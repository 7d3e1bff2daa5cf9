import { aside, bullets, code, heading, steps, text } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import type { Exercise } from "../../curriculum/exercise.js";
import type { Visit } from "../visit.js";
import { command } from "../wording.js";
import { findTrack } from "./lookup.js";

export async function list({ context, learner }: Visit, typed: string): Promise<Reply> {
  const catalogue = context.catalogue();
  const progress = await context.store.progress.of(learner.id);
  const isSolved = ({ id }: Exercise): boolean => progress.some((row) => row.exercise === id && row.solvedAt !== null);
  if (typed) {
    const { id, title, exercises } = findTrack(catalogue, typed);
    return {
      blocks: [
        heading(title),
        steps(
          exercises.map((one) => text`${code(one.id)} ${one.title} (${one.kind}${isSolved(one) ? ", solved" : ""})`),
        ),
        aside(
          text`${command("show <exercise>")} opens one, and ${command(`next ${id}`)} the first that you have not done.`,
        ),
      ],
    };
  }
  const tracks = catalogue.tracks.map(
    ({ id, title, exercises }) =>
      text`${code(id)} ${title}: ${exercises.filter(isSolved).length} of ${exercises.length} solved`,
  );
  return {
    blocks: [
      heading("Tracks"),
      bullets(tracks),
      aside(
        text`${command("list <track>")} shows a track's exercises, and ${command("next <track>")} starts you there.`,
      ),
    ],
  };
}
