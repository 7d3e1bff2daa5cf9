import { shorten } from "../../chat/fit.js";
import type { Button, Reply } from "../../chat/reply.js";
import { MAX_ACTION_LENGTH } from "../../chat/reply.js";
import type { Alternative, AskResult } from "../../mentor/index.js";
import { action, exerciseButton, verbButton } from "../actions.js";
import { teamButton } from "../learning/support.js";
import { unsolvedFor } from "../learning/unsolved.js";
import type { Visit } from "../visit.js";
import { SILENCE, say } from "../wording.js";
import { exerciseAtHand } from "./lookup.js";
import { withModel } from "./model.js";

const LONGEST_LABEL = 70;

export async function ask(visit: Visit, question: string): Promise<Reply> {
  const result = await visit.mentor.ask(question, { unsolved: await unsolvedFor(visit) });
  return withModel(visit, question, result, await withButtons(visit, result));
}

/** Silence unless a written answer settles the question. */
export async function askBeside(visit: Visit, question: string, code?: string): Promise<Reply> {
  const result = await visit.mentor.ask(question, { unsolved: await unsolvedFor(visit) });
  return withModel(visit, question, result, result.answered ? await withButtons(visit, result) : SILENCE, code);
}

export async function readAnswer(visit: Visit, ...id: string[]): Promise<Reply> {
  const result = await visit.mentor.answer(id.join(":"), { unsolved: await unsolvedFor(visit) });
  return result ? withButtons(visit, result) : say("That answer is no longer among the lessons.");
}

/** An action splits a path at its colons. */
export async function doc({ mentor }: Visit, ...item: string[]): Promise<Reply> {
  const { reply, alternatives } = await mentor.doc(item.join(":"));
  return { ...reply, buttons: alternativeButtons("doc", alternatives) };
}

async function withButtons(visit: Visit, { answered, reply, exercise, alternatives }: AskResult): Promise<Reply> {
  const practice = exercise && visit.catalogue().find(exercise.id);
  const atHand = answered ? undefined : await exerciseAtHand(visit);
  return {
    ...reply,
    buttons: [
      ...alternativeButtons("read", alternatives),
      ...(practice ? [exerciseButton("Practise it", "open", practice)] : []),
      ...(atHand ? await teamButton(visit.store, visit.learner.id, atHand) : []),
      ...(answered ? [] : [verbButton("What I can do", "help")]),
    ],
  };
}

function alternativeButtons(name: "read" | "doc", alternatives: Alternative[]): Button[] {
  return alternatives
    .map(({ id, title }) => ({ label: shorten(title, LONGEST_LABEL), action: action(name, id) }))
    .filter((button) => button.action.length <= MAX_ACTION_LENGTH);
}
