import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import { createLocalAdapter } from "../../../src/adapters/local/index.js";
import type { Adapter } from "../../../src/chat/adapter.js";
import { listen } from "./http.js";

/** One data folder and one address, across any number of adapters: a new adapter is a restart. */
export async function startHost() {
  const dataFolder = mkdtempSync(join(tmpdir(), "rust-tutor-local-"));
  const idleAdapter = () => createLocalAdapter({ dataFolder }, pino({ level: "silent" }));
  let newest: Adapter | undefined;
  let running: Adapter | undefined;
  // With no adapter yet, a throwaway one still records what people say.
  const server = await listen(() => running ?? newest ?? idleAdapter());

  return {
    dataFolder,
    url: server.url,
    hasAdapter: () => newest !== undefined,
    serving: () => running ?? newest,
    createAdapter(): Adapter {
      const adapter = idleAdapter();
      newest = adapter;
      return {
        ...adapter,
        start(listener) {
          running = adapter;
          return adapter.start(listener);
        },
        stop() {
          if (running === adapter) running = undefined;
          return adapter.stop();
        },
      };
    },
    async close() {
      await server.close();
      rmSync(dataFolder, { recursive: true, force: true });
    },
  };
}
