import type { Db, Progress } from "./schema.js";

export type ProgressSummary = Pick<Progress, "exercise" | "solvedAt" | "gaveUpAt">;

export class ProgressRecords {
  constructor(private readonly db: Db) {}

  /** A blank record for an exercise that the learner has not touched. */
  async get(learner: string, exercise: string): Promise<Progress> {
    const stored = await this.db
      .selectFrom("progress")
      .selectAll()
      .where("learner", "=", learner)
      .where("exercise", "=", exercise)
      .executeTakeFirst();
    return (
      stored ?? { learner, exercise, attempts: 0, hints: 0, stumbles: 0, solvedAt: null, gaveUpAt: null, draft: null }
    );
  }

  async save(progress: Progress): Promise<void> {
    const { learner, exercise, ...changes } = progress;
    await this.db
      .insertInto("progress")
      .values(progress)
      .onConflict((conflict) => conflict.columns(["learner", "exercise"]).doUpdateSet(changes))
      .execute();
  }

  of(learner: string): Promise<ProgressSummary[]> {
    return this.db
      .selectFrom("progress")
      .select(["exercise", "solvedAt", "gaveUpAt"])
      .where("learner", "=", learner)
      .execute();
  }
}
