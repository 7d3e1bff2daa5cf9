import { sql } from "kysely";
import type { Place, Platform } from "../chat/events.js";
import type { Db, Thread } from "./schema.js";

/** A thread whose message is out. */
export type OpenThread = Thread & { channel: string; messageId: string };

export class Threads {
  constructor(private readonly db: Db) {}

  async add(thread: Omit<Thread, "channel" | "messageId" | "stale">): Promise<void> {
    await this.db
      .insertInto("threads")
      .values({ ...thread, stale: 0 })
      .execute();
  }

  async markPosted(id: string, channel: string, messageId: string): Promise<void> {
    await this.db.updateTable("threads").set({ channel, messageId }).where("id", "=", id).execute();
  }

  /** Forgets a thread whose message never went out, so that its exercise is still to come. */
  async withdraw(id: string): Promise<void> {
    const unsent = this.db.deleteFrom("threads").where("id", "=", id).where("messageId", "is", null);
    const { numDeletedRows } = await unsent.executeTakeFirst();
    if (numDeletedRows > 0n) await this.db.deleteFrom("posts").where("thread", "=", id).execute();
  }

  async at(platform: Platform, place: Place): Promise<OpenThread | undefined> {
    if (!place.thread) return undefined;
    const candidates = await this.db.selectFrom("threads").selectAll().where("messageId", "=", place.thread).execute();
    const channelUnknown = place.channel === place.thread;
    return candidates
      .filter(isOpen)
      .find((thread) => thread.platform === platform && (channelUnknown || thread.channel === place.channel));
  }

  /** Whether a lesson is on its way to the channel, from this process or another. */
  async isPosting(room: string): Promise<boolean> {
    const unposted = this.db.selectFrom("threads").select("id").where("room", "=", room).where("messageId", "is", null);
    return (await unposted.limit(1).execute()).length > 0;
  }

  /** The exercise's newest thread in the channel where the learner was last active, of those that have one. */
  async nearest(learner: string, exercise: string): Promise<OpenThread | undefined> {
    const threads = await this.db
      .selectFrom("members")
      .innerJoin("threads", "threads.room", "members.room")
      .selectAll("threads")
      .where("members.learner", "=", learner)
      .where("threads.exercise", "=", exercise)
      .where("threads.messageId", "is not", null)
      .orderBy("members.activeAt", "desc")
      .orderBy("threads.openedAt", "desc")
      .limit(1)
      .execute();
    return threads.find(isOpen);
  }

  /** The exercises last shown in a channel, newest first. */
  async recentExercises(room: string, limit: number): Promise<string[]> {
    const rows = await this.db
      .selectFrom("threads")
      .select("exercise")
      .where("room", "=", room)
      .groupBy("exercise")
      .orderBy((row) => row.fn.max("openedAt"), "desc")
      .limit(limit)
      .execute();
    return rows.map((row) => row.exercise);
  }

  /** Flags the messages that count this learner among the solvers of these exercises. */
  async markStale(learner: string, exercises: string[]): Promise<void> {
    if (exercises.length === 0) return;
    await this.db
      .updateTable("threads")
      .set({ stale: 1 })
      .where("room", "in", this.db.selectFrom("members").select("room").where("learner", "=", learner))
      .where("exercise", "in", exercises)
      .where("stale", "=", 0)
      .execute();
  }

  async takeStale(platform: Platform): Promise<OpenThread[]> {
    const threads = await this.db
      .updateTable("threads")
      .set({ stale: 0 })
      // A literal, so that the partial index applies.
      .where("stale", "=", sql.lit(1))
      .where("platform", "=", platform)
      .where("messageId", "is not", null)
      .returningAll()
      .execute();
    return threads.filter(isOpen);
  }
}

function isOpen(thread: Thread): thread is OpenThread {
  return thread.messageId !== null;
}
