import { bullets, code, count, heading, joined, paragraph, strong, text } from "../../chat/compose.js";
import type { Reply, Text } from "../../chat/reply.js";
import { localTime, weekAt } from "../../schedule/calendar.js";
import { digestTiming, nextSlot } from "../../schedule/slots.js";
import { roomOf, type ScheduleRow } from "../../store/schema.js";
import type { Solve } from "../../store/standings.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";
import { command, nameOf } from "../wording.js";
import { planOf } from "./schedules.js";

const MOST_EXERCISES = 12;
const MOST_NAMES = 12;

/** After an outage, only the latest missed digest is posted. */
export async function postDueDigest(context: Context, schedule: ScheduleRow): Promise<void> {
  const { platform, channel, nextDigestAt } = schedule;
  const timing = digestTiming(planOf(schedule));
  const now = context.now();
  if (!timing || nextDigestAt === null || nextDigestAt > now) return;
  const weekBefore = (at: number): number => localTime(at, timing.timezone).minus({ weeks: 1 }).toMillis();
  const until = nextDigestAt > weekBefore(now) ? nextDigestAt : Math.min(now, nextSlot(timing, weekBefore(now)) ?? now);
  const room = roomOf(platform, channel);
  const reply = await digestReply(context, room, weekBefore(until), until);
  // Keyed by the week, so that a channel with two schedules still gets one.
  const key = keyOf("digest", room, weekAt(until, timing.timezone));
  const address = { key, platform, destination: { place: { channel } } };
  const queued = await context.store.transaction(async ({ schedules, outbox }) => {
    const claimed = await schedules.advance(schedule, "nextDigestAt", nextSlot(timing, now));
    return claimed && reply !== null && outbox.add({ ...address, learner: null, reply }, now);
  });
  if (queued) void context.courier.send(address);
}

/** Null for a week in which nothing happened. */
async function digestReply(context: Context, room: string, from: number, until: number): Promise<Reply | null> {
  const { standings, posts } = context.store;
  const posted = (await posts.in(room)).filter(({ postedAt }) => from <= postedAt && postedAt < until);
  const solves = await standings.solvesBetween(room, from, until);
  const exercises = [...new Set([...posted, ...solves].map(({ exercise }) => exercise))];
  if (exercises.length === 0) return null;
  const lines = exercises.slice(0, MOST_EXERCISES).map((id) => {
    const solvers = solves.filter((solve) => solve.exercise === id);
    return text`${strong(context.catalogue().find(id)?.title ?? id)}: ${namesOf(solvers)}`;
  });
  if (exercises.length > MOST_EXERCISES)
    lines.push([`and ${count(exercises.length - MOST_EXERCISES, "more exercise")}`]);
  const people = count(new Set(solves.map((solve) => solve.person)).size, "person", "people");
  const error = await standings.commonestErrorBetween(room, from, until);
  const errorLine =
    error &&
    text`The error met most was ${code(error.code)} (${count(error.times, "time")}). ${command(`explain ${error.code}`)} says what it means.`;
  return {
    tone: "lesson",
    blocks: [
      heading("This week in Rust"),
      paragraph(
        solves.length > 0
          ? `${count(solves.length, "solve")} by ${people}.`
          : "No solves this week. Every thread is still open.",
      ),
      bullets(lines),
      ...(errorLine ? [paragraph(errorLine)] : []),
    ],
  };
}

/** Whoever left the leaderboard is counted but not named. */
function namesOf(solvers: Solve[]): Text {
  if (solvers.length === 0) return ["nobody yet"];
  const named = solvers.filter((solver) => solver.onLeaderboard).slice(0, MOST_NAMES);
  const others = solvers.length - named.length;
  if (named.length === 0) return [count(others, "person", "people")];
  return [...joined(named.map(nameOf)), ...(others > 0 ? [` and ${count(others, "other")}`] : [])];
}
