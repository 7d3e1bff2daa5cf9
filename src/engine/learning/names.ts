import type { Context } from "../context.js";

/** Asks the platform who a learner is, if no event has said. Never rejects. */
export function learnName(context: Context, learnerId: string): Promise<void> {
  return context.background.runAlone(`look up learner ${learnerId}`, async () => {
    const learner = await context.store.learners.get(learnerId);
    if (!learner || learner.name) return;
    const { name, timezone } = await context.connections.adapter(learner.platform).profile(learner.person);
    await context.store.learners.update(learnerId, { name, timezone: learner.timezone ?? timezone ?? null });
  });
}
