import type { Button } from "../chat/reply.js";
import { VERBS, type Verb } from "../chat/verbs.js";
import type { Catalogue, Exercise } from "../curriculum/exercise.js";
import { keyOf } from "./keys.js";

/** Buttons outlive the process that posted them, so these names are as fixed as the verbs. */
export type ButtonName =
  | "verb"
  | "open"
  | "answer"
  | "choose"
  | "hint"
  | "solution"
  | "give-up"
  | "details"
  | "view"
  | "explain-rest"
  | "erase"
  | "edit-schedule"
  | "edit-follow-up"
  | "pause"
  | "resume"
  | "post-now"
  | "remove-schedule";

export type FormName = "answer" | "review" | "settings" | "schedule" | "follow-up";

export function action(name: ButtonName | FormName, ...values: string[]): string {
  return [name, ...values].join(":");
}

export function readAction(encoded: string): { name: string; values: string[] } {
  const [name = "", ...values] = encoded.split(":");
  return { name, values };
}

/** An exercise's id may be longer than an action can be. */
export function referenceTo(exercise: Exercise): string {
  return keyOf(exercise.id).slice(0, 12);
}

export function referredTo(catalogue: Catalogue, reference: string): Exercise | undefined {
  return catalogue.exercises.find((exercise) => referenceTo(exercise) === reference);
}

export function exerciseButton(label: string, name: ButtonName, exercise: Exercise, ...values: string[]): Button {
  return {
    label,
    action: action(name, referenceTo(exercise), ...values),
    ...(name === "answer" && { opensForm: true }),
  };
}

export function verbButton(label: string, verb: Verb): Button {
  return { label, action: action("verb", verb), ...(VERBS[verb].opensForm && { opensForm: true }) };
}
