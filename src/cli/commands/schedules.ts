import { existsSync } from "node:fs";
import { loadCatalogue } from "../../curriculum/catalogue.js";
import type { Catalogue } from "../../curriculum/exercise.js";
import { fileSchedule, planOf, stillToPost } from "../../engine/timed/schedules.js";
import { describeTime } from "../../schedule/calendar.js";
import { nextSlots } from "../../schedule/slots.js";
import { describeCron } from "../../schedule/weekly.js";
import { openStore, type Store } from "../../store/index.js";
import { type Post, roomOf, type ScheduleRow } from "../../store/schema.js";
import { sqliteFile } from "../../store/sqlite.js";
import { configuredSchedules } from "../schedule-files.js";
import { loadSettings, type Settings } from "../settings.js";

const POSTS_SHOWN = 3;

export async function schedules(): Promise<number> {
  const settings = loadSettings();
  const catalogue = loadCatalogue(settings.lessonFolders);
  const files = configuredSchedules(settings, catalogue);
  const store = await existingStore(settings);
  try {
    const stored = (await store?.schedules.all()) ?? [];
    // A file is shown as it now reads; the store knows whether that same plan is paused.
    const fromFiles = files
      .map((file) => fileSchedule(file, Date.now()))
      .map(
        (fresh) =>
          stored.find(({ id, plan, channel }) => id === fresh.id && plan === fresh.plan && channel === fresh.channel) ??
          fresh,
      );
    const paragraphs: string[] = [];
    for (const schedule of [...fromFiles, ...stored.filter(({ source }) => source === "chat")]) {
      const posts = (await store?.posts.in(roomOf(schedule.platform, schedule.channel))) ?? [];
      paragraphs.push(describe(schedule, posts, catalogue, settings).join("\n  "));
    }
    console.log(
      paragraphs.join("\n\n") ||
        `No schedules. Add a file to ${settings.schedulesFolder}, or use /rust-exercise schedule.`,
    );
    return 0;
  } finally {
    await store?.close();
  }
}

/** Looking must not create a data folder. */
async function existingStore({ databaseUrl, dataFolder }: Settings): Promise<Store | null> {
  if (databaseUrl) return openStore({ databaseUrl });
  return existsSync(sqliteFile(dataFolder)) ? openStore({ dataFolder }, { alongside: true }) : null;
}

function describe(schedule: ScheduleRow, posts: Post[], catalogue: Catalogue, { slack, discord }: Settings): string[] {
  const { id, source, platform, channel, pausedBy, pauseCause } = schedule;
  const plan = planOf(schedule);
  const name = source === "file" ? id.replace("file/", "") : "Set from chat";
  const title = `${name}: ${platform} channel ${channel}, ${describeCron(plan.cron)}`;
  if (pausedBy) return [title, pauseCause ? `Paused: ${pauseCause}` : "Paused by an admin."];
  const times = nextSlots(plan, Date.now(), POSTS_SHOWN).map((slot) => describeTime(slot, plan.timezone));
  if (plan.postOnFirstStart && posts.length === 0) times.unshift("At the first start");
  const width = Math.max(...times.map((time) => time.length));
  const upcoming = stillToPost(catalogue, plan, posts)
    .slice(0, Math.min(POSTS_SHOWN, times.length))
    .map((exercise, index) => `${times[index]?.padEnd(width)}  ${exercise.id}`);
  const isServed = { slack, discord, local: !slack && !discord }[platform];
  const idle = platform === "local" ? "the local chat is off while tokens are set" : `no ${platform} token is set`;
  return [
    title,
    ...(upcoming.length > 0 ? upcoming : ["Every exercise of its tracks has been posted."]),
    ...(isServed ? [] : [`Not in use here: ${idle}.`]),
  ];
}
