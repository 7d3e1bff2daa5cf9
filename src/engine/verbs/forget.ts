import type { Reply } from "../../chat/reply.js";
import { action } from "../actions.js";
import type { Visit } from "../visit.js";
import { say } from "../wording.js";

export async function forget({ learner }: Pick<Visit, "learner">): Promise<Reply> {
  return {
    ...say(
      "This erases your answers, progress, streak, practice dates and settings in this workspace, and cannot be undone. ",
      "Messages that are already in the chat stay there.",
    ),
    buttons: [{ label: "Erase my data", action: action("erase", learner.id), style: "danger" }],
  };
}

export async function erase({ context, learner }: Visit, confirmedFor: string): Promise<Reply> {
  // A button left over from before, or from another server, confirms nothing about this data.
  if (confirmedFor !== learner.id) return forget({ learner });
  await context.store.transaction(async (records) => {
    const solved = (await records.progress.of(learner.id)).filter((row) => row.solvedAt !== null);
    await records.threads.markStale(
      learner.id,
      solved.map((row) => row.exercise),
    );
    await records.learners.erase(learner.id);
  });
  return say("Done. Everything I had stored about you is erased.");
}
