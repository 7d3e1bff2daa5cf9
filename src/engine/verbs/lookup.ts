import { code, text } from "../../chat/compose.js";
import type { Choice } from "../../chat/reply.js";
import { VERBS, type Verb } from "../../chat/verbs.js";
import type { Catalogue, Exercise, Track } from "../../curriculum/exercise.js";
import { nearestName } from "../../text/nearest.js";
import { exerciseButton, referredTo } from "../actions.js";
import { Declined, type Handler, type Response, type Visit } from "../visit.js";
import { command, commaSeparated, quoted, say } from "../wording.js";
import { WITHDRAWN_REPLY } from "../work/perform.js";

type ExerciseHandler = (visit: Visit, exercise: Exercise, ...values: string[]) => Promise<Response>;

const MOST_SUGGESTIONS = 25;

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
  const namesakes = catalogue.exercises.filter((exercise) => shortName(exercise) === word);
  const exact = catalogue.find(word) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  if (exact) return exact;
  const closest = nearestName(
    word,
    catalogue.exercises.map(({ id }) => id),
  );
  const meant =
    catalogue.tracks.find((track) => track.id === word)?.exercises[0] ??
    catalogue.find(closest ?? "") ??
    catalogue.exercises.find(({ id }) => word.length >= 3 && id.includes(word));
  const missing = text`There is no exercise ${quoted(typed)}.`;
  if (!meant) throw new Declined(say(missing, text` ${command("list")} shows them all.`));
  const buttons = [exerciseButton("Open it", "open", meant)];
  throw new Declined({ ...say(missing, text` Did you mean ${code(meant.id)}?`), buttons });
}

export function findTrack(catalogue: Catalogue, typed: string): Track {
  const track = catalogue.tracks.find(({ id }) => id === tidy(typed));
  if (track) return track;
  const ids = catalogue.tracks.map(({ id }) => id);
  const meant = catalogue.find(tidy(typed))?.track ?? nearestName(tidy(typed), ids);
  const advice = meant ? text`Did you mean ${code(meant)}?` : text`The tracks are ${commaSeparated(ids.map(code))}.`;
  throw new Declined(say(text`There is no track ${quoted(typed)}. ${advice}`));
}

export function suggest(catalogue: Catalogue, verb: Verb, typed: string): Choice[] {
  const word = tidy(typed);
  const errorCodes = (): { id: string; title: string }[] =>
    [...new Set(catalogue.exercises.flatMap(({ errors }) => errors))].sort().map((id) => ({ id, title: "" }));
  const kind = VERBS[verb].argument?.name;
  const known =
    kind === "track" ? catalogue.tracks : kind === "exercise" ? catalogue.exercises : kind ? errorCodes() : [];
  const matches = known.filter(({ id, title }) => `${id} ${title}`.toLowerCase().includes(word));
  const meant =
    matches.length === 0
      ? nearestName(
          word,
          known.map(({ id }) => id),
        )
      : undefined;
  return [...matches, ...known.filter(({ id }) => id === meant)]
    .slice(0, MOST_SUGGESTIONS)
    .map(({ id, title }) => ({ value: id, label: title ? `${id}: ${title}`.slice(0, 100) : id }));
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

/** Ids are often pasted with the backticks or quotes around them. */
function tidy(typed: string): string {
  return typed
    .toLowerCase()
    .replace(/[`"'“”‘’*]/g, "")
    .trim();
}
