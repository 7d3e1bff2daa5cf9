import type { Place, Platform } from "../chat/events.js";
import type { Db } from "./schema.js";

export interface Conversation {
  place: Place;
  readUntil: number;
}

export class Conversations {
  constructor(private readonly db: Db) {}

  /** `learner` is given for a DM. A place that is new here is read from `activeAt` on. */
  async touch(platform: Platform, place: Place, learner: string | null, activeAt: number): Promise<void> {
    await this.db
      .insertInto("conversations")
      .values({ platform, channel: place.channel, thread: place.thread ?? "", learner, activeAt, readUntil: activeAt })
      .onConflict((conflict) => conflict.columns(["platform", "channel", "thread"]).doUpdateSet({ activeAt }))
      .execute();
  }

  /** Threads before DMs, the liveliest first. */
  async activeSince(platform: Platform, since: number): Promise<Conversation[]> {
    const rows = await this.db
      .selectFrom("conversations")
      .select(["channel", "thread", "readUntil"])
      .where("platform", "=", platform)
      .where("activeAt", ">=", since)
      .orderBy((row) => row("learner", "is not", null))
      .orderBy("activeAt", "desc")
      .execute();
    return rows.map(({ channel, thread, readUntil }) => ({
      place: thread ? { channel, thread } : { channel },
      readUntil,
    }));
  }

  async lastActiveAt(platform: Platform): Promise<number | undefined> {
    const latest = await this.db
      .selectFrom("conversations")
      .select("activeAt")
      .where("platform", "=", platform)
      .orderBy("activeAt", "desc")
      .limit(1)
      .executeTakeFirst();
    return latest?.activeAt;
  }

  async markRead(platform: Platform, place: Place, readUntil: number): Promise<void> {
    await this.db
      .updateTable("conversations")
      .set({ readUntil })
      .where("platform", "=", platform)
      .where("channel", "=", place.channel)
      .where("thread", "=", place.thread ?? "")
      .execute();
  }
}
