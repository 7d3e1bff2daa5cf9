import type { Platform } from "../../chat/events.js";
import { HOUR_MS } from "../../schedule/calendar.js";
import { nextDaily } from "../../schedule/slots.js";
import type { Letter } from "../../store/outbox.js";
import type { Records } from "../../store/records.js";
import type { Learner } from "../../store/schema.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";
import { nextExercise, nextPractice, startAfresh } from "../learning/choosing.js";
import { queueDirectLesson } from "../lessons/posting.js";

/** Later than this, a DM would arrive at an hour that the learner did not choose. */
const GRACE_MS = 3 * HOUR_MS;
/** Platforms frown on many DMs at once; the rest follow on the next ticks. */
const PER_TICK = 5;

/** Sends those who asked for it something that is due for practice, or else their next exercise. */
export async function sendDailyExercises(context: Context, platform: Platform): Promise<void> {
  const { store } = context;
  const now = context.now();
  for (const learner of await store.learners.dueDaily(platform, now, PER_TICK)) {
    const after = (time: number): number | null =>
      nextDaily(learner.dailyHour ?? 0, 0, learner.timezone ?? "UTC", time);
    const inTime = (after(now - GRACE_MS) ?? now) <= now;
    const letter = await store.transaction(async (records) => {
      const claimed = await records.learners.advanceDaily(learner, after(now));
      return claimed && inTime ? queueDaily(context, records, learner) : null;
    });
    if (!letter) continue;
    void context.courier.send(letter).then((failure) => {
      if (failure?.kind !== "no-access") return;
      void context.background.run("end a daily DM", () =>
        store.learners.update(learner.id, { dailyHour: null, dailyAt: null }),
      );
    });
  }
}

async function queueDaily(context: Context, records: Records, learner: Learner): Promise<Letter | null> {
  const catalogue = context.catalogue();
  const now = context.now();
  const progress = await records.progress.of(learner.id);
  const practice = nextPractice(catalogue, progress, await records.cards.of(learner.id));
  const exercise =
    practice && practice.dueAt <= now ? practice.exercise : nextExercise(catalogue, progress, learner.track);
  if (!exercise) return null;
  await startAfresh(records, learner.id, exercise);
  return queueDirectLesson(
    records,
    { key: keyOf("daily", learner.id, learner.dailyAt ?? now), learner },
    exercise,
    now,
  );
}
