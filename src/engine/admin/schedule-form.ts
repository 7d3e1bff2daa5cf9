import * as z from "zod";
import type { FormInput, Reply } from "../../chat/reply.js";
import type { Track } from "../../curriculum/exercise.js";
import { DAY_MS } from "../../schedule/calendar.js";
import { datesField, formatDates, formatTime, timeField, timezoneField, trackField } from "../../schedule/fields.js";
import { PLAN_DEFAULTS, type Plan } from "../../schedule/plan.js";
import { readWeekly, WEEKDAYS, weeklyCron } from "../../schedule/weekly.js";
import type { ScheduleRow } from "../../store/schema.js";
import { action } from "../actions.js";
import { freshSchedule, planOf } from "../timed/schedules.js";
import { likelyTimezone } from "../verbs/settings.js";
import type { Response, Visit } from "../visit.js";
import { DAY_CHOICES, dayField, one, readForm, several } from "./form-fields.js";
import { panel, schedulesHere } from "./panel.js";

const MOST_CHOICES = 25;

/** `rejected` names what was typed last time, so that one mistake does not cost the whole form. */
export async function editSchedule(visit: Visit, rejected?: string): Promise<Response> {
  const { context } = visit;
  const existing = await chatSchedule(visit);
  const plan = existing && planOf(existing);
  const weekly = (plan && readWeekly(plan.cron)) ?? { days: WEEKDAYS.slice(0, 5), hour: 9, minute: 0 };
  const typed = (rejected && (await context.store.keepsakes.get(rejected, context.now()))?.form) || {
    days: weekly.days,
    time: [formatTime(weekly)],
    timezone: [plan?.timezone ?? (await likelyTimezone(visit)) ?? "UTC"],
    tracks: plan?.tracks ?? [],
    skip: plan?.skip.map(formatDates) ?? [],
  };
  const line = (name: string, label: string, help: string): FormInput => ({
    kind: "line",
    name,
    label,
    help,
    value: typed[name]?.join(", ") || undefined,
  });
  const { tracks } = context.catalogue();
  const tracksInput: FormInput =
    tracks.length > MOST_CHOICES
      ? line("tracks", "Tracks", "Their ids, with commas between. Leave empty for all of them.")
      : trackChoice(tracks, typed.tracks ?? []);
  const inputs: FormInput[] = [
    { kind: "choice", name: "days", label: "Days", multiple: true, options: DAY_CHOICES, selected: typed.days },
    line("time", "Time", "Such as 09:00"),
    line("timezone", "Time zone", "Such as Europe/Berlin"),
    { ...tracksInput, optional: true },
    { ...line("skip", "Dates to skip", "Such as 2027-05-01, 2027-12-24..2027-12-31"), optional: true },
  ];
  return { form: { action: action("schedule"), title: "Lesson schedule", submitLabel: "Save", inputs } };
}

export async function saveSchedule(visit: Visit): Promise<Reply> {
  const { context, learner, key, values } = visit;
  const trackIds = context.catalogue().tracks.map(({ id }) => id);
  const schema = z.object({
    days: several(dayField).refine((days) => days.length > 0, "is empty. Choose at least one."),
    time: one(timeField),
    timezone: one(timezoneField),
    tracks: several(trackField(trackIds)),
    skip: several(datesField),
  });
  await context.store.keepsakes.put(key, learner.id, { form: values }, context.now() + DAY_MS);
  const { days, time, timezone, tracks, skip } = readForm(visit, schema, action("edit-schedule", key));
  const existing = await chatSchedule(visit);
  // A menu gives its choices in the order of clicking, which nobody means as a teaching order.
  const ordered = trackIds.length > MOST_CHOICES ? tracks : trackIds.filter((id) => tracks.includes(id));
  const changes = { cron: weeklyCron({ days, ...time }), timezone, tracks: ordered, skip };
  return savePlan(visit, { ...(existing ? planOf(existing) : PLAN_DEFAULTS), ...changes });
}

/** A schedule that an admin paused stays paused. */
export async function savePlan(visit: Visit, plan: Plan): Promise<Reply> {
  const { context, interaction, room } = visit;
  const identity = {
    id: `chat/${room}`,
    source: "chat",
    platform: interaction.platform,
    channel: interaction.place.channel,
  } as const;
  const pausedBy = (await chatSchedule(visit))?.pausedBy === "admin" ? "admin" : null;
  await context.store.schedules.save({ ...freshSchedule(identity, plan, context.now()), pausedBy });
  return panel(visit, "Saved.");
}

async function chatSchedule(visit: Visit): Promise<ScheduleRow | undefined> {
  return (await schedulesHere(visit)).find(({ source }) => source === "chat");
}

function trackChoice(tracks: Track[], selected: string[]): FormInput {
  return {
    kind: "choice",
    name: "tracks",
    label: "Tracks",
    help: "Posted in the order of this list. Leave empty for all of them.",
    multiple: true,
    options: tracks.map(({ id, title }) => ({ value: id, label: title })),
    selected: selected.filter((id) => tracks.some((track) => track.id === id)),
  };
}
