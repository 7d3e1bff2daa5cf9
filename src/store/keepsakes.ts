import type { Reply } from "../chat/reply.js";
import type { Db } from "./schema.js";

/** What the buttons under a reply need, kept only for as long as they work. */
export interface Keepsake {
  details?: Reply | null;
  /** The reviewed code. */
  code?: string;
  /** What was typed into a form. */
  form?: Record<string, string[]>;
}

export class Keepsakes {
  constructor(private readonly db: Db) {}

  async put(id: string, learner: string, keepsake: Keepsake, expiresAt: number): Promise<void> {
    const changes = { content: JSON.stringify(keepsake), expiresAt };
    await this.db
      .insertInto("keepsakes")
      .values({ id, learner, ...changes })
      .onConflict((conflict) => conflict.column("id").doUpdateSet(changes))
      .execute();
  }

  async get(id: string, now: number): Promise<Keepsake | null> {
    const row = await this.db
      .selectFrom("keepsakes")
      .select("content")
      .where("id", "=", id)
      .where("expiresAt", ">", now)
      .executeTakeFirst();
    return row ? (JSON.parse(row.content) as Keepsake) : null;
  }

  async dropExpired(now: number): Promise<void> {
    await this.db.deleteFrom("keepsakes").where("expiresAt", "<=", now).execute();
  }
}
