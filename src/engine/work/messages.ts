import { aside, text } from "../../chat/compose.js";
import type { IncomingMessage, Place } from "../../chat/events.js";
import type { Reply } from "../../chat/reply.js";
import type { Exercise } from "../../curriculum/exercise.js";
import { noCodeReply } from "../../feedback/grade.js";
import { answersExercise } from "../../grading/completion.js";
import type { Extraction } from "../../grading/extraction.js";
import { readChoice } from "../../grading/predict.js";
import type { Destination } from "../../store/outbox.js";
import { type Learner, roomOf } from "../../store/schema.js";
import type { OpenThread } from "../../store/threads.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";
import { findThread } from "../lessons/find-thread.js";
import { command, say } from "../wording.js";
import { accept } from "./accept.js";
import { WITHDRAWN_REPLY } from "./perform.js";
import { DOWNLOAD_FAILED_REPLY, readCode } from "./read-code.js";
import type { Task } from "./work.js";

const FAILED_DOWNLOAD: Task = { kind: "say", reply: DOWNLOAD_FAILED_REPLY };

const POINTER = say(
  text`Send me Rust in a code block and I will compile, run and review it. ${command("next")} gives you an exercise, and ${command("help")} lists the rest.`,
);

/** Decides what a person's message is, and puts it on record if it asks for anything. */
export async function receiveMessage(context: Context, message: IncomingMessage, overdue = false): Promise<void> {
  const { store } = context;
  const thread = await findThread(context, message);
  if (!thread && !message.direct && !message.mentionsBot) return;
  const place: Place = thread ? { channel: thread.channel, thread: thread.messageId } : message.place;
  const id = keyOf(message.platform, place.channel, message.id);
  const earlier = await store.inbox.find(id);
  if (earlier && earlier.revision >= message.revision) return;

  const extraction = await readCode(context, message, thread ? "answer" : "review");
  // An edit keeps to the exercise that it first answered, whatever has been opened since.
  const open = message.direct ? (await store.learners.find(message))?.directExercise : undefined;
  const exerciseId = thread?.exercise ?? earlier?.exercise ?? open;
  const exercise = exerciseId ? context.catalogue().find(exerciseId) : undefined;
  const task =
    choiceIn(message, exercise, thread) ??
    (extraction ? taskFor(message, extraction, exercise, thread) : FAILED_DOWNLOAD);
  if (!task) return;

  const learner = await store.learners.identify(message, context.now());
  const room = message.direct ? null : roomOf(message.platform, place.channel);
  const work = { task, room, destination: replyTo(message, place) };
  const onUndelivered = message.direct ? undefined : (reply: Reply) => sendByDm(context, id, learner, reply);
  if (!(await accept(context, { id, revision: message.revision, learner, work, overdue, onUndelivered }))) return;
  if (thread || message.direct) {
    await store.conversations.touch(message.platform, place, message.direct ? learner.id : null, context.now());
  }
}

function choiceIn(
  message: IncomingMessage,
  exercise: Exercise | undefined,
  thread: OpenThread | undefined,
): Task | null {
  const letter = exercise?.kind === "predict" ? readChoice(exercise, message.text) : null;
  if (!exercise || letter === null) return null;
  return { kind: "answer", exercise: exercise.id, code: letter, notes: [], via: thread?.room ? "thread" : "direct" };
}

function taskFor(
  message: IncomingMessage,
  extraction: Extraction,
  exercise: Exercise | undefined,
  thread: OpenThread | undefined,
): Task | null {
  if (extraction.kind === "none") return thread ? null : { kind: "say", reply: POINTER };
  // Code under a question that takes a letter is discussion, unless the tutor is asked about it.
  const asked = message.direct || message.mentionsBot;
  if (exercise?.kind === "predict" && !asked) return null;
  if (extraction.kind !== "code") return { kind: "say", reply: noCodeReply(extraction) };
  const { code, notes } = extraction;
  if (thread && !exercise) return { kind: "say", reply: WITHDRAWN_REPLY };
  if (exercise && exercise.kind !== "predict" && (thread || answersExercise(exercise, code))) {
    return { kind: "answer", exercise: exercise.id, code, notes, via: message.direct ? "direct" : "thread" };
  }
  return { kind: "review", code, notes, view: "review", ...(exercise && { insteadOf: exercise.id }) };
}

/** For a thread that is locked or gone, or in which the bot may no longer write. */
async function sendByDm(context: Context, id: string, learner: Learner, reply: Reply): Promise<void> {
  const blocks = [...reply.blocks, aside("This comes by DM because I could not reply where you wrote.")];
  const { platform, person } = learner;
  const letter = {
    key: keyOf(id, "direct"),
    platform,
    learner: learner.id,
    destination: { person },
    reply: { ...reply, blocks },
  };
  await context.store.outbox.put(letter, context.now());
  void context.courier.send(letter);
}

/** A mention in a channel is answered in a thread of its own, to keep the channel quiet. */
function replyTo(message: IncomingMessage, place: Place): Destination {
  if (message.direct || place.thread) return { place, inReplyTo: message.id };
  return { place: { channel: place.channel, thread: message.id }, newThread: "Code review" };
}
