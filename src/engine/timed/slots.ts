import { text } from "../../chat/compose.js";
import { dateAt } from "../../schedule/calendar.js";
import { nextSlot, revealTime, withinGrace } from "../../schedule/slots.js";
import type { Letter } from "../../store/outbox.js";
import type { Records } from "../../store/records.js";
import { roomOf, type ScheduleRow } from "../../store/schema.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";
import { queueChannelLesson } from "../lessons/posting.js";
import { command, say } from "../wording.js";
import { planOf, stillToPost } from "./schedules.js";

const FINISHED_REPLY = say(
  text`🏁 That was the last exercise of this channel's tracks. An admin can add more with ${command("schedule")}; ${command("practice")} keeps what you have learnt fresh.`,
);

/** Moving the schedule on and queueing its post are one transaction, so a slot is neither lost nor doubled. */
export async function postDueLesson(context: Context, schedule: ScheduleRow): Promise<void> {
  const { id, platform, channel, nextSlotAt: slot } = schedule;
  const now = context.now();
  if (slot === null || slot > now) return;
  // While the platform is down the slot stays due, so that posts do not pile up in the outbox.
  const posts = await context.store.posts.in(roomOf(platform, channel));
  if (posts.some((post) => post.messageId === null)) return;
  const plan = planOf(schedule);
  const inTime = withinGrace(plan, slot, now);
  const letter = await context.store.transaction(async (records) => {
    if (!(await records.schedules.advance(schedule, "nextSlotAt", nextSlot(plan, now)))) return null;
    if (inTime) return queueNextLesson(context, records, schedule, keyOf(id, platform, channel, slot), now);
    context.log.warn({ schedule: id }, "A slot passed too long ago; its exercise waits for the next one");
    return null;
  });
  if (letter) void context.courier.send(letter);
}

/** Queues the channel's next exercise or, once only, the news that there is none. */
export async function queueNextLesson(
  context: Context,
  records: Records,
  schedule: ScheduleRow,
  key: string,
  now: number,
): Promise<Letter | null> {
  const { id, platform, channel } = schedule;
  const plan = planOf(schedule);
  const room = roomOf(platform, channel);
  const [exercise] = stillToPost(context.catalogue(), plan, await records.posts.in(room));
  await records.schedules.update(id, { finished: exercise ? 0 : 1 });
  if (!exercise) {
    const notice = { key, platform, learner: null, destination: { place: { channel } }, reply: FINISHED_REPLY };
    return !schedule.finished && (await records.outbox.add(notice, now)) ? notice : null;
  }
  const letter = await queueChannelLesson(records, { key, platform, channel }, exercise, now);
  if (!letter) return null;
  await records.posts.add({
    thread: key,
    schedule: id,
    room,
    exercise: exercise.id,
    postedAt: now,
    timezone: plan.timezone,
    day: dateAt(now, plan.timezone),
    revealAt: revealTime(plan, now),
    revealed: 0,
  });
  context.log.info({ schedule: id, exercise: exercise.id }, "Posting a lesson");
  return letter;
}
