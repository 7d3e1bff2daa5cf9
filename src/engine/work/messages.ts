import type { IncomingMessage, Place } from "../../chat/events.js";
import type { Destination } from "../../store/outbox.js";
import { roomOf } from "../../store/schema.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";
import { findThread } from "../lessons/find-thread.js";
import { accept } from "./accept.js";
import { chooseTask } from "./choose-task.js";

/** Puts a person's message on record if it asks for anything. */
export async function receiveMessage(context: Context, message: IncomingMessage, overdue = false): Promise<void> {
  const { store } = context;
  const thread = await findThread(context, message);
  if (!thread && !message.direct && !message.mentionsBot) return;
  const place: Place = thread ? { channel: thread.channel, thread: thread.messageId } : message.place;
  const id = keyOf(message.platform, place.channel, message.id);
  const earlier = await store.inbox.find(id);
  if (earlier && earlier.revision >= message.revision) return;

  // An edit keeps to the exercise that it first answered, whatever has been opened since.
  const open = message.direct ? (await store.learners.find(message))?.directExercise : undefined;
  const exerciseId = thread?.exercise ?? earlier?.exercise ?? open;
  const exercise = exerciseId ? context.catalogue().find(exerciseId) : undefined;
  const task = await chooseTask(context, message, exercise, thread);
  if (!task) return;

  const learner = await store.learners.identify(message, context.now());
  const room = message.direct ? null : roomOf(message.platform, place.channel);
  const work = { task, room, destination: replyTo(message, place) };

  if (!(await accept(context, { id, revision: message.revision, learner, work, overdue }))) return;
  if (thread || message.direct) {
    await store.conversations.touch(message.platform, place, message.direct ? learner.id : null, context.now());
  }
}

/** A mention in a channel is answered in a thread of its own, to keep the channel quiet. */
function replyTo(message: IncomingMessage, place: Place): Destination {
  if (message.direct || place.thread) return { place, inReplyTo: message.id };
  return { place: { channel: place.channel, thread: message.id }, newThread: "Code review" };
}
