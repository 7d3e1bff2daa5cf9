import { sql } from "kysely";
import type { Platform } from "../chat/events.js";
import type { Db, Post } from "./schema.js";

/** `messageId` is null while the post is still in the outbox. */
type ChannelPost = Post & { messageId: string | null };

export class Posts {
  constructor(private readonly db: Db) {}

  async add(post: Post): Promise<void> {
    await this.db.insertInto("posts").values(post).execute();
  }

  get(thread: string): Promise<Post | undefined> {
    return this.db.selectFrom("posts").selectAll().where("thread", "=", thread).executeTakeFirst();
  }

  /** Oldest first. A channel has at most one post per exercise. */
  in(room: string): Promise<ChannelPost[]> {
    return this.db
      .selectFrom("posts")
      .innerJoin("threads", "threads.id", "posts.thread")
      .selectAll("posts")
      .select("threads.messageId")
      .where("posts.room", "=", room)
      .orderBy("postedAt")
      .execute();
  }

  /** The newest post of the lesson channel where the learner was last active. */
  latestFor(learner: string): Promise<Post | undefined> {
    return this.db
      .selectFrom("members")
      .innerJoin("posts", "posts.room", "members.room")
      .selectAll("posts")
      .where("members.learner", "=", learner)
      .orderBy("members.activeAt", "desc")
      .orderBy("posts.postedAt", "desc")
      .limit(1)
      .executeTakeFirst();
  }

  /** The exercise's posts in the learner's channels. */
  seenBy(learner: string, exercise: string): Promise<Post[]> {
    return this.db
      .selectFrom("members")
      .innerJoin("posts", "posts.room", "members.room")
      .selectAll("posts")
      .where("members.learner", "=", learner)
      .where("posts.exercise", "=", exercise)
      .execute();
  }

  dueReveals(platform: Platform, now: number): Promise<(Post & { channel: string; messageId: string })[]> {
    return (
      this.db
        .selectFrom("posts")
        .innerJoin("threads", "threads.id", "posts.thread")
        .selectAll("posts")
        .select(["threads.channel", "threads.messageId"])
        // A literal, so that the partial index applies.
        .where("revealed", "=", sql.lit(0))
        .where("revealAt", "<=", now)
        .where("threads.platform", "=", platform)
        .where("threads.messageId", "is not", null)
        .$narrowType<{ channel: string; messageId: string }>()
        .execute()
    );
  }

  async markRevealed(thread: string): Promise<void> {
    await this.db.updateTable("posts").set({ revealed: 1 }).where("thread", "=", thread).execute();
  }
}
