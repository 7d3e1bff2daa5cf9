import type { PlatformError } from "../../chat/adapter.js";
import { paragraph, strong, text } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import type { Exercise } from "../../curriculum/exercise.js";
import type { Letter } from "../../store/outbox.js";
import { within } from "../background.js";
import { keyOf } from "../keys.js";
import { queueChannelLesson, queueDirectLesson } from "../lessons/posting.js";
import type { Visit } from "../visit.js";
import { command, SILENCE, say } from "../wording.js";
import { findExercise } from "./lookup.js";

/** Long enough to hear of a missing permission, and short of any deadline for a response. */
const DELIVERY_WAIT_MS = 2000;

export async function show(visit: Visit, typed: string): Promise<Reply> {
  if (!typed) return say(text`Name an exercise after ‹show›. ${command("list")} has them all.`);
  return open(visit, findExercise(visit.context.catalogue(), typed));
}

/** A command in a channel posts the exercise there. A button is one person's choice, so it goes to their DM. */
export async function open(visit: Visit, exercise: Exercise): Promise<Reply> {
  const { context, interaction, learner, key } = visit;
  if (interaction.direct || interaction.request.kind !== "command") return openInDirect(visit, exercise);
  const where = { key, platform: interaction.platform, channel: interaction.place.channel };
  const letter = await context.store.transaction(async (records) => {
    await records.learners.update(learner.id, { exercise: exercise.id, exerciseAt: context.now() });
    return queueChannelLesson(records, where, exercise, context.now());
  });
  const failure = await failureOf(visit, letter);
  const how = exercise.kind === "predict" ? "with its buttons" : "in its thread";
  if (!failure) return say(text`${strong(exercise.title)} is in the channel. Answer it ${how}.`);
  const instead = await openInDirect(visit, exercise);
  return { blocks: [paragraph(`I cannot open a thread here. ${failure.message}`), ...instead.blocks] };
}

export async function openInDirect(visit: Visit, exercise: Exercise): Promise<Reply> {
  const { context, interaction, learner } = visit;
  const where = { key: keyOf(visit.key, "direct"), learner };
  const letter = await context.store.transaction((records) =>
    queueDirectLesson(records, where, exercise, context.now()),
  );
  const failure = await failureOf(visit, letter);
  if (failure) return say(`I cannot send you a DM. ${failure.message}`);
  return interaction.direct ? SILENCE : say(text`${strong(exercise.title)} is open in your DM with me.`);
}

export async function failureOf({ context }: Visit, letter: Letter | null): Promise<PlatformError | null> {
  return (letter && (await within(DELIVERY_WAIT_MS, context.courier.send(letter)))) ?? null;
}
