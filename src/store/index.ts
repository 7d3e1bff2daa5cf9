import type { Backend } from "./backend.js";
import { migrate } from "./migrate.js";
import { type Records, recordsOn } from "./records.js";
import type { Db } from "./schema.js";

export type StoreLocation = { dataFolder: string } | { databaseUrl: string };

export interface Store extends Records, Pick<Backend, "description" | "liveOwners" | "close"> {
  /** Every table as it is, for whole-store work such as export. */
  readonly db: Db;
  /** All or nothing. Inside, use only the records given and await nothing else: SQLite has one connection. */
  transaction<T>(work: (records: Records) => Promise<T>): Promise<T>;
}

/** `alongside` is for commands that only look, and so may run while the bot holds the data folder. */
export async function openStore(location: StoreLocation, options: { alongside?: boolean } = {}): Promise<Store> {
  const backend =
    "databaseUrl" in location
      ? await (await import("./postgres.js")).openPostgres(location.databaseUrl)
      : (await import("./sqlite.js")).openSqlite(location.dataFolder, !options.alongside);
  try {
    await migrate(backend);
  } catch (error) {
    await backend.close();
    throw error;
  }
  const { db, owner, description, liveOwners, close } = backend;
  return {
    ...recordsOn(db, owner),
    db,
    description,
    liveOwners,
    close,
    transaction: (work) => db.transaction().execute((transaction) => work(recordsOn(transaction, owner))),
  };
}
