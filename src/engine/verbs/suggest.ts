import type { Choice } from "../../chat/reply.js";
import { VERBS, type Verb } from "../../chat/verbs.js";
import type { Catalogue } from "../../curriculum/exercise.js";
import { nearestName } from "../../text/nearest.js";
import { tidy } from "./lookup.js";

const MOST_SUGGESTIONS = 25;

/** Completions for a verb's argument: whatever holds the typed text, or else the nearest name. */
export function suggest(catalogue: Catalogue, verb: Verb, typed: string): Choice[] {
  const word = tidy(typed);
  const known = argumentsOf(catalogue, verb);
  const matches = known.filter(({ id, title }) => `${id} ${title}`.toLowerCase().includes(word));
  const ids = known.map(({ id }) => id);
  const meant = matches.length === 0 ? nearestName(word, ids) : undefined;
  return [...matches, ...known.filter(({ id }) => id === meant)]
    .slice(0, MOST_SUGGESTIONS)
    .map(({ id, title }) => ({ value: id, label: title ? `${id}: ${title}`.slice(0, 100) : id }));
}

function argumentsOf({ tracks, exercises }: Catalogue, verb: Verb): { id: string; title: string }[] {
  switch (VERBS[verb].argument?.name) {
    case "track":
      return tracks;
    case "exercise":
      return exercises;
    case "code":
      return [...new Set(exercises.flatMap(({ errors }) => errors))].sort().map((id) => ({ id, title: "" }));
    default:
      return [];
  }
}
