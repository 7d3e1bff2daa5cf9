import { paragraph, text } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import { formatTime, timezoneField } from "../../schedule/fields.js";
import { nextDaily } from "../../schedule/slots.js";
import { action, verbButton } from "../actions.js";
import { within } from "../background.js";
import { formValue, type Response, type Visit } from "../visit.js";
import { say, time } from "../wording.js";

/** A form must open within 3 s of the request. */
const PROFILE_WAIT_MS = 700;

const HOURS = Array.from({ length: 24 }, (_, hour) => ({
  value: String(hour),
  label: formatTime({ hour, minute: 0 }),
}));

export async function settings(visit: Visit): Promise<Response> {
  const { learner } = visit;
  return {
    form: {
      action: action("settings"),
      title: "Your settings",
      submitLabel: "Save",
      inputs: [
        {
          kind: "choice",
          name: "leaderboard",
          label: "Leaderboard and weekly digest",
          options: [
            { value: "shown", label: "Show my name" },
            { value: "hidden", label: "Leave me out" },
          ],
          selected: [learner.onLeaderboard ? "shown" : "hidden"],
        },
        {
          kind: "choice",
          name: "daily",
          label: "A daily exercise by DM",
          options: [{ value: "off", label: "No daily DM" }, ...HOURS],
          selected: [String(learner.dailyHour ?? "off")],
        },
        {
          kind: "line",
          name: "timezone",
          label: "Your time zone",
          help: "Such as Europe/Berlin",
          optional: true,
          value: await likelyTimezone(visit),
        },
      ],
    },
  };
}

/** A bad time zone holds back only the daily DM: someone who asked to be left out is left out. */
export async function saveSettings(visit: Visit): Promise<Reply> {
  const { context, learner } = visit;
  const onLeaderboard = formValue(visit, "leaderboard") === "hidden" ? 0 : 1;
  const hour = HOURS.findIndex(({ value }) => value === formValue(visit, "daily"));
  const typed = formValue(visit, "timezone").trim();
  const zone = timezoneField.safeParse(typed);
  const dailyAt = hour >= 0 && zone.success ? nextDaily(hour, 0, zone.data, context.now()) : null;
  const daily = hour < 0 || zone.success ? { dailyHour: hour < 0 ? null : hour, dailyAt } : {};
  await context.store.learners.update(learner.id, {
    onLeaderboard,
    ...daily,
    ...(zone.success && { timezone: zone.data }),
  });
  const standing = onLeaderboard
    ? "You are on the leaderboard."
    : "You are off the leaderboard, and digests do not name you.";
  if (!zone.success && (typed || hour >= 0)) {
    const fault = typed
      ? `Time zone: ${zone.error.issues[0]?.message}`
      : "A daily DM needs your time zone, such as Europe/Berlin.";
    return { blocks: [paragraph(standing), paragraph(fault)], buttons: [verbButton("Settings", "settings")] };
  }
  const outlook =
    dailyAt === null
      ? text`You get no daily DM.`
      : text`Your next daily DM comes on ${time(dailyAt, zone.data ?? "UTC")}.`;
  return say(text`Saved. ${standing} ${outlook}`);
}

/** Their own if known, else the platform's word for it, else their lesson channel's. */
export async function likelyTimezone({ context, learner }: Visit): Promise<string | undefined> {
  if (learner.timezone) return learner.timezone;
  const lookup = context.connections.adapter(learner.platform).profile(learner.person);
  const profile = await within(PROFILE_WAIT_MS, lookup).catch(() => undefined);
  return profile?.timezone ?? (await context.store.posts.latestFor(learner.id))?.timezone;
}
