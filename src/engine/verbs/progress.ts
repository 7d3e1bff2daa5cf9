import { code, codeBlock, count, heading, joined, paragraph, strong, text } from "../../chat/compose.js";
import type { Origin } from "../../chat/events.js";
import type { Field, Reply } from "../../chat/reply.js";
import type { Track } from "../../curriculum/exercise.js";
import type { Learner } from "../../store/schema.js";
import { verbButton } from "../actions.js";
import type { Context } from "../context.js";
import { nextExercise, nextPractice } from "../learning/choosing.js";
import { streakOf } from "../learning/streak.js";
import type { Visit } from "../visit.js";
import { time } from "../wording.js";

const BAR_WIDTH = 10;
const MOST_ERRORS = 3;

export function progress({ context, learner }: Visit): Promise<Reply> {
  return progressReply(context, learner);
}

/** Looking at the page stores nothing about someone who has never used the tutor. */
export async function homeReply(
  context: Context,
  viewer: Pick<Origin, "platform" | "workspace" | "person">,
): Promise<Reply> {
  const learner = await context.store.learners.find(viewer);
  const more = [verbButton("Review my code", "review"), verbButton("Settings", "settings")];
  if (learner) {
    const reply = await progressReply(context, learner);
    return { ...reply, buttons: [...(reply.buttons ?? []), ...more] };
  }
  return {
    blocks: [
      heading("Learn Rust, one exercise a day"),
      paragraph("Take your first exercise, or send me any Rust code for a review. Your progress will show here."),
    ],
    buttons: [{ ...verbButton("Next exercise", "next"), style: "primary" }, ...more],
  };
}

async function progressReply(context: Context, learner: Learner): Promise<Reply> {
  const { store } = context;
  const catalogue = context.catalogue();
  const now = context.now();
  const rows = await store.progress.of(learner.id);
  const solved = new Set(rows.filter((row) => row.solvedAt !== null).map((row) => row.exercise));
  const errors = await store.attempts.commonestErrors(learner.id, MOST_ERRORS);
  const next = nextExercise(catalogue, rows, learner.track);
  const practice = nextPractice(catalogue, rows, await store.cards.of(learner.id));
  const isDue = practice !== undefined && practice.dueAt <= now;
  const fields: Field[] = [
    {
      label: "Solved",
      value: text`${catalogue.exercises.filter(({ id }) => solved.has(id)).length} of ${catalogue.exercises.length}`,
    },
    { label: "Streak", value: [count(await streakOf(store, learner, now), "lesson day")] },
  ];
  if (errors.length > 0) {
    fields.push({
      label: "Errors met most",
      value: joined(errors.map((error) => `${error.code} (${error.times}×)`)),
    });
  }
  if (practice) {
    const when = isDue ? "now" : time(practice.dueAt, learner.timezone ?? "UTC");
    fields.push({ label: "Practice", value: text`${practice.concept} is due ${when}` });
  }
  return {
    blocks: [
      heading("Your progress"),
      codeBlock("text", bars(catalogue.tracks, solved)),
      { kind: "fields", fields },
      paragraph(next ? text`Next: ${strong(next.title)} (${code(next.id)})` : "You have been through every exercise."),
    ],
    buttons: [
      ...(next ? [{ ...verbButton("Next exercise", "next"), style: "primary" as const }] : []),
      ...(isDue ? [verbButton("Practice", "practice")] : []),
      verbButton("Leaderboard", "leaderboard"),
    ],
  };
}

function bars(tracks: Track[], solved: Set<string>): string {
  const width = Math.max(...tracks.map(({ id }) => id.length));
  const bar = ({ id, exercises }: Track): string => {
    const done = exercises.filter((exercise) => solved.has(exercise.id)).length;
    // Any solve shows, and only a finished track looks full.
    const filled = done === 0 ? 0 : Math.max(1, Math.floor((done * BAR_WIDTH) / exercises.length));
    return `${id.padEnd(width)} ${"█".repeat(filled).padEnd(BAR_WIDTH, "░")} ${done}/${exercises.length}`;
  };
  return tracks.map(bar).join("\n");
}
