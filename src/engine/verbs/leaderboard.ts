import { aside, bullets, heading, paragraph, strong, text } from "../../chat/compose.js";
import type { Block, Reply } from "../../chat/reply.js";
import type { Scorer } from "../../store/standings.js";
import { currentWeek } from "../learning/attempts.js";
import type { Visit } from "../visit.js";
import { command, nameOf } from "../wording.js";

const SHOWN = 10;

export async function leaderboard({ context, learner, room }: Visit): Promise<Reply> {
  const scorers = await context.store.standings.scorers(learner, room);
  const week = await currentWeek(context.store, learner, context.now());
  const weekly = scorers
    .filter((scorer) => scorer.week === week)
    .map((scorer) => ({ ...scorer, score: scorer.weekScore }));
  const membership = learner.onLeaderboard ? "takes you off it" : "puts you back on it";
  return {
    blocks: [
      heading("Leaderboard"),
      paragraph(strong("This week")),
      ranking(weekly, learner.id),
      paragraph(strong("All time")),
      ranking(scorers, learner.id),
      aside(text`One point for each exercise solved, however long it took. ${command("settings")} ${membership}.`),
    ],
  };
}

/** Equal scores share a place and are listed by name, never by who was first. The viewer always sees their own. */
function ranking(scorers: Scorer[], viewer: string): Block {
  if (scorers.length === 0) return paragraph("Nobody has solved anything yet.");
  const sorted = scorers.toSorted((a, b) => b.score - a.score || Number(a.name > b.name) - Number(a.name < b.name));
  return bullets(
    sorted
      .filter(({ id }, index) => index < SHOWN || id === viewer)
      .map(
        (scorer) =>
          text`#${sorted.findIndex(({ score }) => score === scorer.score) + 1} ${nameOf(scorer)}: ${scorer.score}`,
      ),
  );
}
