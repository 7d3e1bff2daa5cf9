import { Counter, Gauge } from "prom-client";
import { loadCatalogue } from "../../curriculum/catalogue.js";
import { SetupError } from "../../host/errors.js";
import type { JobRunner } from "../../queue/job.js";
import { type QueueWorker, startWorker } from "../../queue/worker.js";
import type { Compiler } from "../../rust/compiler.js";
import { serviceCompiler } from "../../rust/sandboxed/index.js";
import { requireSandbox } from "../doctor/probes.js";
import { describeSetup } from "../grading-setup.js";
import { listen } from "../http.js";
import { createLogger } from "../log.js";
import { createRegistry, type Health, monitoringRoute, withProblems } from "../monitoring.js";
import { Renewal } from "../renewal.js";
import { nextSignal, runService } from "../service.js";
import { loadSettings } from "../settings.js";
import { prepareMachine } from "../setup/prepare.js";

/** The port is an option, not PORT, so that a worker can share a machine and a settings file with a bot. */
export async function worker({ port }: { port?: string }): Promise<number> {
  const settings = loadSettings();
  const { databaseUrl, lessonFolders, concurrency, host, logLevel } = settings;
  if (!databaseUrl) throw new SetupError("A worker takes its jobs from PostgreSQL. Set DATABASE_URL to the bot's.");
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
    throw new SetupError("--port: write a whole number from 0 to 65535");
  }
  const log = createLogger(logLevel);
  const catalogue = loadCatalogue(lessonFolders);

  return runService(async (keep) => {
    const compiler = keep(serviceCompiler(await prepareMachine(settings), settings.limits, concurrency));
    await requireSandbox(compiler);
    const registry = createRegistry();
    const registers = [registry];
    const running = new Gauge({ name: "rust_tutor_worker_running", help: "Jobs under way", registers });
    const begun = new Counter({ name: "rust_tutor_worker_jobs_total", help: "Jobs taken", registers });
    const counted =
      (run: JobRunner): JobRunner =>
      (job, othersWait) => {
        begun.inc();
        running.inc();
        return run(job, othersWait).finally(() => running.dec());
      };
    const signalled = nextSignal();
    const open = (current: Compiler, run: JobRunner): Promise<QueueWorker> => {
      const setup = describeSetup(current, catalogue, log);
      return startWorker({ databaseUrl, setup, runner: counted(run), concurrency, log });
    };
    const renewal = keep(await Renewal.start(compiler, { catalogue, concurrency, log, open }));
    const route = monitoringRoute(registry, async () => withProblems(healthOf(renewal.current()), renewal.problems));
    if (port !== undefined)
      console.log(`Listening on ${keep(await listen(host, Number(port), [route], "--port")).url}`);
    log.info({ signal: await signalled }, "Stopping");
  });
}

function healthOf(queueWorker: QueueWorker | null): Health {
  const cause = queueWorker?.idleBecause();
  if (!cause) return { status: "ok", problems: [] };
  return { status: queueWorker?.reachesDatabase() ? "degraded" : "down", problems: [cause] };
}
