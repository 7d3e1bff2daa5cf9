import type { Platform } from "../../chat/events.js";
import type { Catalogue, Exercise } from "../../curriculum/exercise.js";
import type { ScheduleFile } from "../../schedule/files.js";
import type { Plan } from "../../schedule/plan.js";
import { digestTiming, nextSlot } from "../../schedule/slots.js";
import type { Records } from "../../store/records.js";
import { type Post, roomOf, type ScheduleRow } from "../../store/schema.js";
import type { Context } from "../context.js";

export function planOf(schedule: ScheduleRow): Plan {
  return JSON.parse(schedule.plan) as Plan;
}

export function fileSchedule({ name, platform, channel, plan }: ScheduleFile, now: number): ScheduleRow {
  return freshSchedule({ id: `file/${name}`, source: "file", platform, channel }, plan, now);
}

/** A new or changed schedule counts from now, so it never posts for a slot that has passed. */
export function freshSchedule(
  identity: Pick<ScheduleRow, "id" | "source" | "platform" | "channel">,
  plan: Plan,
  now: number,
): ScheduleRow {
  return { ...identity, plan: JSON.stringify(plan), ...runningFrom(plan, now), finished: 0 };
}

export function resumeSchedule(records: Records, schedule: ScheduleRow, now: number): Promise<void> {
  return records.schedules.update(schedule.id, runningFrom(planOf(schedule), now));
}

/** What a channel has not had yet, in posting order. It goes by channel, so no two schedules repeat each other. */
export function stillToPost(catalogue: Catalogue, plan: Plan, posts: Pick<Post, "exercise">[]): Exercise[] {
  const posted = new Set(posts.map((post) => post.exercise));
  const inTrack = (id: string): Exercise[] => catalogue.tracks.find((track) => track.id === id)?.exercises ?? [];
  const planned = plan.tracks.length > 0 ? [...new Set(plan.tracks)].flatMap(inTrack) : catalogue.exercises;
  return planned.filter((exercise) => !posted.has(exercise.id));
}

/** Makes the store agree with the schedule files, and gives schedules that a fault paused another chance. */
export async function syncSchedules(context: Context, files: ScheduleFile[]): Promise<void> {
  const { store, log } = context;
  const served = (platform: Platform): boolean => context.connections.platforms.includes(platform);
  const now = context.now();
  const inFiles = new Set<string>();
  const stored = await store.schedules.all();
  for (const file of files) {
    const { name, platform, channel, plan } = file;
    if (!served(platform)) {
      log.info({ file: name, platform }, "Skipping a schedule, because its platform is not connected");
      continue;
    }
    const schedule = fileSchedule(file, now);
    // Editing a file does not overrule the admin who paused its schedule in that channel.
    const before = stored.find((row) => row.id === schedule.id && row.channel === channel);
    if (before?.pausedBy === "admin") schedule.pausedBy = "admin";
    inFiles.add(schedule.id);
    const atOnce = plan.postOnFirstStart && (await store.posts.in(roomOf(platform, channel))).length === 0;
    await store.schedules.save(atOnce ? { ...schedule, nextSlotAt: now } : schedule);
  }
  for (const schedule of await store.schedules.all()) {
    if (!served(schedule.platform)) continue;
    if (schedule.source === "file" && !inFiles.has(schedule.id)) await store.schedules.remove(schedule.id);
    else if (schedule.pausedBy === "fault") {
      log.warn(
        { schedule: schedule.id, cause: schedule.pauseCause },
        "Trying a paused schedule again at its next slot",
      );
      await resumeSchedule(store, schedule, now);
    }
  }
}

function runningFrom(
  plan: Plan,
  now: number,
): Pick<ScheduleRow, "nextSlotAt" | "nextDigestAt" | "pausedBy" | "pauseCause"> {
  const digest = digestTiming(plan);
  return {
    nextSlotAt: nextSlot(plan, now),
    nextDigestAt: digest && nextSlot(digest, now),
    pausedBy: null,
    pauseCause: null,
  };
}
