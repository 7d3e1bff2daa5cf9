import { bullets, code, heading, paragraph, text } from "../../chat/compose.js";
import type { Block, Button, Reply, Text } from "../../chat/reply.js";
import { formatDates } from "../../schedule/fields.js";
import { digestTiming, nextSlots } from "../../schedule/slots.js";
import { describeCron } from "../../schedule/weekly.js";
import { type Post, roomOf, type ScheduleRow } from "../../store/schema.js";
import { action, type ButtonName } from "../actions.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";
import { planOf, stillToPost } from "../timed/schedules.js";
import { Declined, type Visit } from "../visit.js";
import { command, say, time } from "../wording.js";

const POSTS_SHOWN = 3;

export function schedulesHere({ context, interaction }: Visit): Promise<ScheduleRow[]> {
  return context.store.schedules.in(interaction.platform, interaction.place.channel);
}

/** Looks only in the visitor's channel, so that a button can never act on another's schedule. */
export async function scheduleReferredTo(visit: Visit, reference: string): Promise<ScheduleRow> {
  const schedule = (await schedulesHere(visit)).find(({ id }) => keyOf(id) === reference);
  if (schedule) return schedule;
  throw new Declined(say(text`That schedule is gone. ${command("schedule")} shows what this channel has.`));
}

function scheduleButton(label: string, name: ButtonName, schedule: ScheduleRow): Button {
  return { label, action: action(name, keyOf(schedule.id)) };
}

/** The channel's schedules, each with its next posts and its controls. */
export async function panel(visit: Visit, news?: string): Promise<Reply> {
  const { context, interaction } = visit;
  const schedules = await schedulesHere(visit);
  const posts = await context.store.posts.in(roomOf(interaction.platform, interaction.place.channel));
  const suffix = (index: number): string => (schedules.length > 1 ? ` (${index + 1})` : "");
  const add: Button = { label: "Add a schedule", action: action("edit-schedule"), opensForm: true };
  return {
    blocks: [
      ...(news ? [paragraph(news)] : []),
      ...schedules.flatMap((schedule, index) => [
        heading(`Lesson schedule${suffix(index)}`),
        ...describe(context, schedule, posts),
      ]),
    ],
    buttons: [
      ...schedules.flatMap((schedule, index) =>
        controls(schedule).map((button) => ({ ...button, label: button.label + suffix(index) })),
      ),
      ...(schedules.some(({ source }) => source === "chat") ? [] : [add]),
    ],
  };
}

function describe(context: Context, schedule: ScheduleRow, posts: Post[]): Block[] {
  const plan = planOf(schedule);
  const digest = digestTiming(plan);
  const reveal =
    { never: "never posted", "next-day": "a day after the post" }[plan.reveal as string] ?? `at ${plan.reveal}`;
  const facts: [string, string][] = [
    ["When", `${describeCron(plan.cron)}, ${plan.timezone}`],
    ["Tracks", plan.tracks.join(", ") || "all, in order"],
    ["Solutions", reveal],
    ["Digest", digest ? describeCron(digest.cron) : "none"],
    ["Skipping", plan.skip.map(formatDates).join(", ")],
    ["Set in", schedule.source === "file" ? schedule.id.replace("file/", "the file ") : ""],
  ];
  const fields: Block = {
    kind: "fields",
    fields: facts.filter(([, value]) => value).map(([label, value]) => ({ label, value: [value] })),
  };
  if (schedule.pausedBy) {
    return [
      fields,
      paragraph(schedule.pauseCause ? `Paused, because a post failed: ${schedule.pauseCause}` : "Paused."),
    ];
  }
  const exercises = stillToPost(context.catalogue(), plan, posts);
  const lines = nextSlots(plan, context.now(), POSTS_SHOWN).flatMap((slot, index): Text[] => {
    const exercise = exercises[index];
    return exercise ? [text`${time(slot, plan.timezone)}: ${exercise.title} (${code(exercise.id)})`] : [];
  });
  if (lines.length === 0) return [fields, paragraph("Every exercise of these tracks has been posted here.")];
  return [fields, paragraph("Next posts:"), bullets(lines)];
}

function controls(schedule: ScheduleRow): Button[] {
  const running = [
    schedule.pausedBy ? scheduleButton("Resume", "resume", schedule) : scheduleButton("Pause", "pause", schedule),
    scheduleButton("Post now", "post-now", schedule),
  ];
  if (schedule.source === "file") return running;
  return [
    { label: "Edit", action: action("edit-schedule"), opensForm: true },
    { ...scheduleButton("Solutions and digest", "edit-follow-up", schedule), opensForm: true },
    ...running,
    { ...scheduleButton("Remove", "remove-schedule", schedule), style: "danger" },
  ];
}
