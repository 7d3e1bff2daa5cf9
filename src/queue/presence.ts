import { randomBytes } from "node:crypto";
import PQueue from "p-queue";
import pg from "pg";
import * as z from "zod";

const FINISHED_CHANNEL = "rust_tutor_finished";

const peerSchema = z
  .tuple([z.literal("tutor"), z.enum(["bot", "worker"]), z.string(), z.coerce.number(), z.string()])
  .transform(([, role, id, slots, queue]) => ({ role, id, slots, queue }));

/** A process that grades. A bot also hands out jobs. */
export type Peer = z.infer<typeof peerSchema>;

/**
 * This process's standing connection. Its name tells the others who we are, and goes when we do, however that
 * happens. A broken connection is replaced by the next query.
 */
export class Presence {
  readonly self: Peer;
  /** Hears the id of each finished job. Set it before the first query. */
  onFinished: ((jobId: string) => void) | undefined;
  /** A pg client takes one query at a time. */
  readonly #turns = new PQueue({ concurrency: 1 });
  #client: Promise<pg.Client> | undefined;
  #closed = false;

  constructor(
    readonly databaseUrl: string,
    self: Omit<Peer, "id">,
  ) {
    this.self = { ...self, id: randomBytes(4).toString("hex") };
  }

  /** Includes this process. */
  async peers(): Promise<Peer[]> {
    const rows = await this.query<{ name: string }>(
      "select distinct application_name as name from pg_stat_activity where datname = current_database()",
    );
    return rows.flatMap(({ name }) => peerSchema.safeParse(name?.split(" ")).data ?? []);
  }

  async announceFinished(jobId: string): Promise<void> {
    await this.query("select pg_notify($1, $2)", [FINISHED_CHANNEL, jobId]);
  }

  query<Row extends pg.QueryResultRow>(text: string, values: unknown[] = []): Promise<Row[]> {
    return this.#turns.add(async () => {
      if (this.#closed) throw new Error("The connection is closed");
      this.#client ??= this.#connect();
      try {
        return (await (await this.#client).query<Row>(text, values)).rows;
      } catch (error) {
        void this.#disconnect();
        throw error;
      }
    });
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#disconnect();
  }

  async #connect(): Promise<pg.Client> {
    const { role, id, slots, queue } = this.self;
    const patience = { connectionTimeoutMillis: 10_000, query_timeout: 20_000 };
    const client = new pg.Client({ connectionString: this.databaseUrl, ...patience });
    client.on("error", () => {}).on("notification", ({ payload }) => this.onFinished?.(payload ?? ""));
    try {
      await client.connect();
      await client.query(`
        set application_name = ${client.escapeLiteral(`tutor ${role} ${id} ${slots} ${queue}`)};
        set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3;
        ${this.onFinished ? `listen ${FINISHED_CHANNEL}` : ""}`);
      return client;
    } catch (error) {
      void client.end();
      throw error;
    }
  }

  async #disconnect(): Promise<void> {
    const client = this.#client;
    this.#client = undefined;
    await client?.then((open) => open.end()).catch(() => {});
  }
}
