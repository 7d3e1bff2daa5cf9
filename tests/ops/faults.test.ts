import { expect, test } from "vitest";
import { useBackends } from "../store/support/backends.js";
import { runFaults } from "./fault-run/index.js";

const backends = useBackends();
const PLAN = { seed: 7, answers: 18, lessons: 3, slotSeconds: 2, settleMs: 150_000 };

test.concurrent.for([
  ["SQLite", async () => ({ bots: 1, workers: 0, answersPerKill: 5 })],
  ["PostgreSQL", async () => ({ bots: 2, workers: 2, answersPerKill: 3, ...(await backends.PostgreSQL()) })],
])("through kills and faults on %s, nothing is lost, doubled or wrong", { timeout: 420_000 }, async ([, fleet]) => {
  const { log, ...result } = await runFaults({ ...PLAN, ...(await fleet()) });
  expect(result, log).toMatchObject({ answers: 18, posts: 6, lost: [], doubled: [], wrong: [] });
  expect(result.faults["bot killed"]).toBeGreaterThan(0);
});
