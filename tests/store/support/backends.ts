import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import { startPostgres } from "./postgres.js";

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "rust-tutor-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Call at the top of a file. Each function gives the location of a new, empty store. */
export function useBackends() {
  let postgres: ReturnType<typeof startPostgres>;
  afterAll(async () => (await postgres)?.stop());
  return {
    SQLite: async () => ({ dataFolder: temporaryFolder() }),
    PostgreSQL: async () => {
      postgres ??= startPostgres();
      return (await postgres).newDatabase();
    },
  };
}
