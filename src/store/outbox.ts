import { sql } from "kysely";
import type { Place, Platform } from "../chat/events.js";
import type { Reply } from "../chat/reply.js";
import type { Db, OutboxRow } from "./schema.js";

export type Destination = ({ place: Place } | { person: string }) & {
  inReplyTo?: string;
  /** The place's thread does not exist yet: open it under this title first. */
  newThread?: string;
  /** The message shows an exercise with this title, and so takes answers. */
  lesson?: string;
};

export interface Address {
  key: string;
  platform: Platform;
  destination: Destination;
}

/** What one message should say. Putting the same key again edits the message. */
export interface Letter extends Address {
  reply: Reply;
  /** Whose data it is. */
  learner: string | null;
}

export type ClaimedLetter = Letter &
  Pick<OutboxRow, "version" | "sentVersion" | "messageId" | "tries"> & { triedAt: number };

export class Outbox {
  constructor(
    private readonly db: Db,
    private readonly owner: number,
  ) {}

  async put(letter: Letter, now: number): Promise<void> {
    await this.db
      .insertInto("outbox")
      .values(newRow(letter, now))
      .onConflict((conflict) =>
        conflict
          .column("key")
          .doUpdateSet((row) => ({ reply: row.ref("excluded.reply"), version: row("outbox.version", "+", 1) })),
      )
      .execute();
  }

  /** False, changing nothing, when the key has been used. */
  async add(letter: Letter, now: number): Promise<boolean> {
    const added = await this.db
      .insertInto("outbox")
      .values(newRow(letter, now))
      .onConflict((conflict) => conflict.column("key").doNothing())
      .returning("key")
      .executeTakeFirst();
    return added !== undefined;
  }

  /** Counts the try before it is made, so that whoever follows a crash knows to look for the message. */
  async claim(key: string, now: number): Promise<ClaimedLetter | null> {
    const row = await this.db
      .updateTable("outbox")
      .set({ owner: this.owner, tries: sql`tries + 1`, triedAt: sql`coalesce(tried_at, ${now})` })
      .where("key", "=", key)
      .where("reply", "is not", null)
      .where((where) => where.or([where("owner", "is", null), where("owner", "=", this.owner)]))
      .returningAll()
      .executeTakeFirst();
    if (!row?.reply) return null;
    return { ...row, ...addressOf(row), reply: JSON.parse(row.reply) as Reply, triedAt: row.triedAt ?? now };
  }

  /** The platform certainly does not have the message. */
  async markUnsent(key: string): Promise<void> {
    await this.db.updateTable("outbox").set({ tries: 0, messageId: null }).where("key", "=", key).execute();
  }

  /** Ends the claim and drops the text. True when a newer version came meanwhile and is still to send. */
  async settle({ key, version }: ClaimedLetter, messageId: string | null): Promise<boolean> {
    const row = await this.db
      .updateTable("outbox")
      .set({
        owner: null,
        messageId,
        reply: sql`case when version = ${version} then null else reply end`,
        ...(messageId === null ? {} : { sentVersion: version }),
      })
      .where("key", "=", key)
      .returning("version")
      .executeTakeFirst();
    return row !== undefined && row.version !== version;
  }

  /** Frees the claims of dead processes, and lists what nobody is sending, oldest first. */
  async unclaimed(platform: Platform, liveOwners: number[]): Promise<Address[]> {
    await this.db
      .updateTable("outbox")
      .set({ owner: null })
      .where("reply", "is not", null)
      .where("platform", "=", platform)
      .where("owner", "not in", liveOwners)
      .execute();
    const rows = await this.db
      .selectFrom("outbox")
      .select(["key", "platform", "destination"])
      .where("reply", "is not", null)
      .where("platform", "=", platform)
      .where("owner", "is", null)
      .orderBy("queuedAt")
      .execute();
    return rows.map(addressOf);
  }
}

function newRow({ key, platform, learner, destination, reply }: Letter, now: number): OutboxRow {
  return {
    key,
    platform,
    learner,
    destination: JSON.stringify(destination),
    reply: JSON.stringify(reply),
    version: 1,
    sentVersion: 0,
    messageId: null,
    tries: 0,
    triedAt: null,
    owner: null,
    queuedAt: now,
  };
}

function addressOf(row: Pick<OutboxRow, "key" | "platform" | "destination">): Address {
  return { key: row.key, platform: row.platform, destination: JSON.parse(row.destination) as Destination };
}
