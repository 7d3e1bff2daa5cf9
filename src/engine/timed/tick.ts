import type { Platform } from "../../chat/events.js";
import type { Context } from "../context.js";
import { refreshLessons } from "../lessons/posting.js";
import { resumeWork } from "../work/accept.js";
import { catchUp } from "../work/catch-up.js";
import { sendDailyExercises } from "./daily.js";
import { postDueDigest } from "./digest.js";
import { revealSolutions } from "./reveals.js";
import { postDueLesson } from "./slots.js";

/** Often enough to look live, and well within Slack's limit on edits. */
const CHORES_EVERY_MS = 3000;
const AFTER_FAILURE_MS = 5000;

/** Gives the function that does whatever is due on one platform. It calls no platform itself, so it is quick. */
export function createTick(context: Context, platform: Platform): () => Promise<void> {
  const { background, store } = context;
  let choresAt = Number.NEGATIVE_INFINITY;

  const postWhatIsDue = async (): Promise<void> => {
    for (const schedule of await store.schedules.due(platform, context.now())) {
      await background.run(`post for ${schedule.id}`, async () => {
        await postDueLesson(context, schedule);
        await postDueDigest(context, schedule);
      });
    }
    await revealSolutions(context, platform);
    await sendDailyExercises(context, platform);
  };

  const doChores = async (): Promise<void> => {
    if (Math.abs(context.now() - choresAt) < CHORES_EVERY_MS) return;
    choresAt = context.now();
    const liveOwners = await store.liveOwners();
    await context.courier.resume(platform, liveOwners);
    await resumeWork(context, platform, liveOwners);
    await refreshLessons(context, platform);
    await store.keepsakes.dropExpired(context.now());
  };

  const readHistory = async (): Promise<void> => {
    context.behind.delete(platform);
    try {
      await catchUp(context, platform);
    } catch (error) {
      context.behind.add(platform);
      await background.sleep(AFTER_FAILURE_MS);
      throw error;
    }
  };

  return async () => {
    if (background.phase !== "running" || !context.connections.online.has(platform)) return;
    await background.runAlone(`post what is due on ${platform}`, postWhatIsDue);
    await background.runAlone(`take up unfinished work on ${platform}`, doChores);
    if (context.behind.has(platform)) void background.runAlone(`catch up on ${platform}`, readHistory);
  };
}
