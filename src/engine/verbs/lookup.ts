import { code, joined, text } from "../../chat/compose.js";
import type { Catalogue, Exercise, Track } from "../../curriculum/exercise.js";
import { nearestName } from "../../text/nearest.js";
import { exerciseButton, referredTo } from "../actions.js";
import { Declined, type Handler, type Response, type Visit } from "../visit.js";
import { command, quoted, say } from "../wording.js";
import { WITHDRAWN_REPLY } from "../work/perform.js";

type ExerciseHandler = (visit: Visit, exercise: Exercise, ...values: string[]) => Promise<Response>;

/** For a verb whose argument names an exercise and, left out, means the one at hand. */
export function byName(handler: ExerciseHandler): Handler {
  return async (visit, typed) =>
    handler(visit, typed ? findExercise(visit.context.catalogue(), typed) : await atHand(visit));
}

export function byReference(handler: ExerciseHandler): Handler {
  return async (visit, reference, ...values) => {
    const exercise = referredTo(visit.context.catalogue(), reference);
    return exercise ? handler(visit, exercise, ...values) : WITHDRAWN_REPLY;
  };
}

/** Takes the id, or the part after the slash where only one track has it. */
export function findExercise(catalogue: Catalogue, typed: string): Exercise {
  const word = tidy(typed);
  const shortName = ({ id, track }: Exercise): string => id.slice(track.length + 1);
  const namesakes = catalogue.exercises.filter((exercise) => tidy(shortName(exercise)) === word);
  const exact = named(catalogue.exercises, word) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  if (exact) return exact;
  const closest = nearestName(
    word,
    catalogue.exercises.map(({ id }) => id),
  );
  const meant =
    named(catalogue.tracks, word)?.exercises[0] ??
    catalogue.find(closest ?? "") ??
    catalogue.exercises.find(({ id }) => word.length >= 3 && id.includes(word));
  const missing = text`There is no exercise ${quoted(typed)}.`;
  if (!meant) throw new Declined(say(missing, text` ${command("list")} shows them all.`));
  const buttons = [exerciseButton("Open it", "open", meant)];
  throw new Declined({ ...say(missing, text` Did you mean ${code(meant.id)}?`), buttons });
}

export function findTrack(catalogue: Catalogue, typed: string): Track {
  const track = named(catalogue.tracks, tidy(typed));
  if (track) return track;
  const ids = catalogue.tracks.map(({ id }) => id);
  const meant = catalogue.find(tidy(typed))?.track ?? nearestName(tidy(typed), ids);
  const advice = meant ? text`Did you mean ${code(meant)}?` : text`The tracks are ${joined(ids.map(code))}.`;
  throw new Declined(say(text`There is no track ${quoted(typed)}. ${advice}`));
}

/** The thread's exercise, or else the newer of what the learner last worked on and the channel's last lesson. */
async function atHand({ context, interaction, learner, room }: Visit): Promise<Exercise> {
  const { threads, posts } = context.store;
  const thread = await threads.at(interaction.platform, interaction.place);
  const post = room ? (await posts.in(room)).at(-1) : learner.exercise ? undefined : await posts.latestFor(learner.id);
  const latest = post && post.postedAt > learner.exerciseAt ? post.exercise : learner.exercise;
  const exercise = context.catalogue().find(thread?.exercise ?? latest ?? "");
  if (exercise) return exercise;
  throw new Declined(say(text`You have no exercise open. Name one after the verb, or start with ${command("next")}.`));
}

/** A team's own folders may have capitals. */
function named<T extends { id: string }>(candidates: T[], word: string): T | undefined {
  return candidates.find(({ id }) => id === word) ?? candidates.find(({ id }) => id.toLowerCase() === word);
}

/** Ids are often pasted with the backticks or quotes around them. */
export function tidy(typed: string): string {
  return typed
    .toLowerCase()
    .replace(/[`"'“”‘’*]/g, "")
    .trim();
}
