import type { ConceptCard, Db } from "./schema.js";

export class Cards {
  constructor(private readonly db: Db) {}

  /** Soonest due first. */
  of(learner: string): Promise<ConceptCard[]> {
    return this.db
      .selectFrom("cards")
      .selectAll()
      .where("learner", "=", learner)
      .orderBy("dueAt")
      .orderBy("concept")
      .execute();
  }

  async save(cards: ConceptCard[]): Promise<void> {
    if (cards.length === 0) return;
    await this.db
      .insertInto("cards")
      .values(cards)
      .onConflict((conflict) =>
        conflict.columns(["learner", "concept"]).doUpdateSet(({ ref }) => ({
          exercise: ref("excluded.exercise"),
          memory: ref("excluded.memory"),
          dueAt: ref("excluded.dueAt"),
        })),
      )
      .execute();
  }
}
