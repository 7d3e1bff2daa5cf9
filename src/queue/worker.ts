import { cannotOpenQueue } from "./bull.js";
import { startGrader } from "./grader.js";
import { type Peer, Presence } from "./presence.js";
import { differences, queueNameOf } from "./setup.js";
import type { SharedQueueOptions } from "./shared-queue.js";
import { troubleReporter } from "./trouble.js";

const LOOK_EVERY_MS = 2000;
const UNREACHABLE = "the database cannot be reached";

export interface QueueWorker {
  /** Why no job can come, or null. */
  idleBecause(): string | null;
  reachesDatabase(): boolean;
  close(): Promise<void>;
}

/** Grades for every bot that has the same set-up, and says so when there is none. */
export async function startWorker(options: SharedQueueOptions): Promise<QueueWorker> {
  const { databaseUrl, setup, runner, concurrency, log } = options;
  const presence = new Presence(databaseUrl, { role: "worker", slots: concurrency, queue: queueNameOf(setup) });
  const report = troubleReporter(log);
  let cause: string | null | undefined;
  const note = (now: string | null): void => {
    if (now === cause) return;
    cause = now;
    if (now) log.warn({ cause }, "Idle");
    else log.info("Taking jobs");
  };
  const look = async (): Promise<void> => note(whyIdle(presence.self, await presence.peers()));

  const grader = await startGrader(presence, runner, log);
  const close = (): Promise<void> => grader.close().then(() => presence.close());
  await look().catch(async (error: unknown) => {
    await close();
    throw cannotOpenQueue(error);
  });
  const timer = setInterval(() => {
    look().catch((error: unknown) => {
      report(error);
      note(UNREACHABLE);
    });
  }, LOOK_EVERY_MS);
  return {
    idleBecause: () => cause ?? null,
    reachesDatabase: () => cause !== UNREACHABLE,
    close() {
      clearInterval(timer);
      return close();
    },
  };
}

function whyIdle(self: Peer, peers: Peer[]): string | null {
  const [nearest] = peers
    .filter(({ role }) => role === "bot")
    .map(({ queue }) => differences(self.queue, queue))
    .sort((a, b) => a.length - b.length);
  if (!nearest) return "no bot is running on this database";
  if (nearest.length === 0) return null;
  return `this worker differs from the bot in its ${nearest.join(" and ")}, so its verdicts could be wrong`;
}
