import { isIPv4 } from "node:net";
import type { Logger } from "pino";
import type { Adapter } from "../../chat/adapter.js";
import { loadCatalogue } from "../../curriculum/catalogue.js";
import type { Catalogue } from "../../curriculum/exercise.js";
import { createEngine, type Engine } from "../../engine/index.js";
import { SetupError } from "../../host/errors.js";
import { Mentor } from "../../mentor/index.js";
import { HoldingQueue } from "../../queue/holding-queue.js";
import { LocalQueue } from "../../queue/local-queue.js";
import type { SharedQueue, SharedQueueOptions } from "../../queue/shared-queue.js";
import { serviceCompiler } from "../../rust/sandboxed/index.js";
import { openStore } from "../../store/index.js";
import { monitorBot } from "../bot-monitoring.js";
import { requireSandbox } from "../doctor/probes.js";
import { describeSetup } from "../grading-setup.js";
import { listen } from "../http.js";
import { liveLessons } from "../live-lessons.js";
import { createLogger } from "../log.js";
import { openModel } from "../model.js";
import { Renewal } from "../renewal.js";
import { configuredSchedules } from "../schedule-files.js";
import { nextSignal, runService } from "../service.js";
import { loadSettings, type Settings } from "../settings.js";
import { prepareMachine } from "../setup/prepare.js";

export async function start({ grading }: { grading: boolean }): Promise<number> {
  const settings = loadSettings();
  const { databaseUrl, dataFolder, limits } = settings;
  if (!grading && !databaseUrl) throw new SetupError("--no-grading: workers need a shared queue. Set DATABASE_URL.");
  const concurrency = grading ? settings.concurrency : 0;
  const isLocal = !settings.slack && !settings.discord;
  if (isLocal) requireLoopback(settings.host);
  const log = createLogger(settings.logLevel);
  const model = await openModel(settings);
  const lessons = loadCatalogue(settings.lessonFolders);
  const schedules = configuredSchedules(settings, lessons);
  const catalogue = isLocal ? liveLessons(settings.lessonFolders, lessons, log) : (): Catalogue => lessons;

  return runService(async (keep) => {
    const store = keep(await openStore(databaseUrl ? { databaseUrl } : { dataFolder }));
    const compiler = keep(serviceCompiler(await prepareMachine(settings), limits, concurrency));
    // The probe compiles on another core while the SDKs load.
    const [, adapters] = await Promise.all([grading && requireSandbox(compiler), createAdapters(settings, log)]);
    const renewal = await Renewal.start(compiler, {
      catalogue: { find: (id) => catalogue().find(id) },
      concurrency,
      log,
      open: async (current, runner) =>
        databaseUrl
          ? openSharedQueue({ databaseUrl, setup: describeSetup(current, lessons, log), runner, concurrency, log })
          : new LocalQueue(runner, limits, concurrency),
    });
    const queue = keep(new HoldingQueue(renewal, limits));
    const { observer, route } = monitorBot({
      store,
      dataFolder: databaseUrl ? null : dataFolder,
      platforms: adapters.map(({ platform }) => platform),
      online: () => engine.online(),
      losses: () => engine.losses(),
      depth: () => queue.depth,
      slots: () => renewal.current()?.slots ?? 0,
      gradingProblems: () => renewal.problems,
    });
    const mentor = new Mentor({ packFolders: settings.lessonFolders, catalogue });
    const engine: Engine = createEngine({
      store,
      queue,
      mentor,
      model,
      adapters,
      catalogue,
      schedules,
      limits,
      log,
      observer,
    });
    const routes = [route, ...adapters.flatMap((adapter) => adapter.serve?.bind(adapter) ?? [])];
    const { url } = keep(await listen(settings.host, settings.port, routes));
    keep({
      close() {
        queue.stopHolding();
        return engine.stop();
      },
    });

    const signalled = nextSignal();
    const started = engine.start().then(() => {
      console.log(
        isLocal
          ? `The local chat is at ${url}\nNo Slack or Discord token is set. Ctrl-C stops it.`
          : `Listening on ${url}`,
      );
      return signalled;
    });
    log.info({ signal: await Promise.race([signalled, started]) }, "Stopping");
  });
}

/** BullMQ is loaded only for those who use it. */
async function openSharedQueue(options: SharedQueueOptions): Promise<SharedQueue> {
  return (await import("../../queue/shared-queue.js")).SharedQueue.open(options);
}

/** Each SDK is large, so it is loaded only when its platform has tokens. */
async function createAdapters({ slack, discord, dataFolder }: Settings, log: Logger): Promise<Adapter[]> {
  const adapters: Adapter[] = [];
  if (slack) adapters.push((await import("../../adapters/slack/index.js")).createSlackAdapter(slack, log));
  if (discord) adapters.push((await import("../../adapters/discord/index.js")).createDiscordAdapter(discord, log));
  if (adapters.length > 0) return adapters;
  return [(await import("../../adapters/local/index.js")).createLocalAdapter({ dataFolder }, log)];
}

function requireLoopback(host: string): void {
  if (host === "localhost" || host === "::1" || (isIPv4(host) && host.startsWith("127."))) return;
  throw new SetupError(
    `HOST: the local chat runs code for whoever reaches it, so it does not listen on ${host}. ` +
      "Leave HOST unset, or set Slack or Discord tokens.",
  );
}
