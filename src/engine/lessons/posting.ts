import type { PlatformError } from "../../chat/adapter.js";
import type { Place, Platform } from "../../chat/events.js";
import type { Exercise } from "../../curriculum/exercise.js";
import type { ClaimedLetter, Letter } from "../../store/outbox.js";
import type { Records } from "../../store/records.js";
import { type Learner, roomOf } from "../../store/schema.js";
import type { Context } from "../context.js";
import { POST_IN_FLIGHT_MS } from "./find-thread.js";
import { lessonPost } from "./lesson-post.js";

/** Queues an exercise for a channel, where it gets a thread. Null when the key has been used. */
export async function queueChannelLesson(
  records: Records,
  where: { key: string; platform: Platform; channel: string },
  exercise: Exercise,
  now: number,
): Promise<Letter | null> {
  const letter = await channelLesson(records, where, exercise);
  if (!(await records.outbox.add(letter, now))) return null;
  const { key: id, platform, channel } = where;
  await records.threads.add({ id, platform, room: roomOf(platform, channel), exercise: exercise.id, openedAt: now });
  return letter;
}

/** Queues an exercise for the learner's DM and makes it the one that is open there. */
export async function queueDirectLesson(
  records: Records,
  where: { key: string; learner: Learner },
  exercise: Exercise,
  now: number,
): Promise<Letter | null> {
  const { id, platform, person } = where.learner;
  const destination = { person, lesson: exercise.title };
  const letter = { key: where.key, platform, learner: id, destination, reply: lessonPost(exercise, null) };
  if (!(await records.outbox.add(letter, now))) return null;
  await records.threads.add({ id: where.key, platform, room: null, exercise: exercise.id, openedAt: now });
  await records.learners.update(id, { directExercise: exercise.id, exercise: exercise.id, exerciseAt: now });
  return letter;
}

/** Brings the number of solvers up to date: one edit for however many solves came since the last. */
export async function refreshLessons(context: Context, platform: Platform): Promise<void> {
  const letters = await context.store.transaction(async (records) => {
    const edits: Letter[] = [];
    for (const { id, channel, exercise: exerciseId } of await records.threads.takeStale(platform)) {
      const exercise = context.catalogue().find(exerciseId);
      if (exercise) edits.push(await channelLesson(records, { key: id, platform, channel }, exercise));
    }
    for (const letter of edits) await records.outbox.put(letter, context.now());
    return edits;
  });
  for (const letter of letters) void context.courier.send(letter);
}

/** Safe to repeat, as it is when a try fails halfway. */
export async function lessonPosted(context: Context, letter: ClaimedLetter, place: Place, id: string): Promise<void> {
  const { key, platform, destination, learner, triedAt } = letter;
  const inChannel = "place" in destination;
  await context.store.threads.markPosted(key, place.channel, id);
  const answeredIn = inChannel ? { channel: place.channel, thread: id } : place;
  await context.store.conversations.touch(platform, answeredIn, learner, triedAt);
  if (inChannel) await context.connections.adapter(platform).openThread(place.channel, id, destination.lesson ?? "");
  // The post may have been out for a while, with answers that we could not place.
  if (letter.tries > 1 || context.now() - triedAt >= POST_IN_FLIGHT_MS) context.behind.add(platform);
}

export async function lessonFailed(context: Context, letter: ClaimedLetter, error: PlatformError): Promise<void> {
  const post = await context.store.transaction(async (records) => {
    const scheduled = await records.posts.get(letter.key);
    if (scheduled) await records.schedules.update(scheduled.schedule, { pausedBy: "fault", pauseCause: error.message });
    await records.threads.withdraw(letter.key);
    return scheduled;
  });
  if (post) context.log.error({ schedule: post.schedule, room: post.room, cause: error.message }, "Schedule paused");
}

async function channelLesson(
  records: Records,
  { key, platform, channel }: { key: string; platform: Platform; channel: string },
  exercise: Exercise,
): Promise<Letter> {
  const [tally] = await records.standings.tallies(roomOf(platform, channel), [exercise.id]);
  const destination = { place: { channel }, lesson: exercise.title };
  return { key, platform, learner: null, destination, reply: lessonPost(exercise, tally?.solved ?? 0) };
}
