import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Catalogue } from "../curriculum/exercise.js";
import { messageOf } from "../host/errors.js";
import type { JobRunner } from "../queue/job.js";
import { QueueClosed } from "../queue/queue.js";
import { createJobRunner } from "../queue/run-job.js";
import type { Compiler } from "../rust/compiler.js";
import { buildCrates } from "../rust/sandboxed/crates-build.js";
import { prepareHarness } from "../rust/sandboxed/harness-build.js";
import { type InstalledCompiler, serviceCompiler } from "../rust/sandboxed/index.js";
import { prepareInstallation } from "../rust/sandboxed/installation.js";
import { findToolchain } from "../rust/sandboxed/toolchain.js";
import { requireSandbox } from "./doctor/probes.js";
import type { Part } from "./service.js";
import { buildInBackground } from "./setup/background.js";

const LOOK_EVERY_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;
/** A try at the crates can cost a minute of every core. */
const LONGEST_CRATES_PAUSE_MS = 600_000;
/** While ours is being updated, another Rust further along PATH must not take its place. */
const SAME_RUST_MS = 600_000;

const CHANGED = "Rust or the build cache has changed, and jobs wait until grading is set up again";
const NO_CRATES = "the crates could not be rebuilt, and jobs that use them wait";

interface RenewalOptions<T> {
  catalogue: Pick<Catalogue, "find">;
  /** Jobs at once in this process. */
  concurrency: number;
  log: Logger;
  /** Opens what takes jobs for this compiler: a bot's queue, or a worker. */
  open(compiler: Compiler, runner: JobRunner): Promise<T>;
}

/**
 * Keeps a process grading when Rust or the build cache changes under it. It closes the compiler and what takes jobs
 * for it, rebuilds, and opens both again, since a shared queue is named after its toolchain. It installs nothing.
 */
export class Renewal<T extends Part> {
  onRenewed = (): void => {};
  readonly #stopping = new AbortController();
  /** A process that started without crates does not wait for them. */
  readonly #needsCrates: boolean;
  #compiler: InstalledCompiler;
  #taker: T | null = null;
  #retired = Promise.resolve();
  #stopAdding = async (): Promise<void> => {};
  #retiredAt = 0;
  #tries = 0;
  #nextTryAt = 0;

  /** The compiler has passed its probe. */
  static async start<T extends Part>(compiler: InstalledCompiler, options: RenewalOptions<T>): Promise<Renewal<T>> {
    const renewal = new Renewal(compiler, options);
    await renewal.#adopt(compiler);
    void renewal.#watch();
    return renewal;
  }

  private constructor(
    compiler: InstalledCompiler,
    private readonly options: RenewalOptions<T>,
  ) {
    this.#compiler = compiler;
    this.#needsCrates = compiler.crates.available;
  }

  /** What takes jobs now, if anything can. */
  current(): T | null {
    if (this.#taker && !this.#compiler.isIntact()) {
      this.options.log.warn(CHANGED);
      this.#tries = 0;
      this.#nextTryAt = 0;
      void this.#retire();
    }
    return this.#taker;
  }

  get problems(): string[] {
    if (!this.current()) return [CHANGED];
    return this.#needsCrates && !this.#compiler.crates.available ? [NO_CRATES] : [];
  }

  get whole(): boolean {
    return this.problems.length === 0;
  }

  close(): Promise<void> {
    this.#stopping.abort();
    return this.#retire();
  }

  async #watch(): Promise<void> {
    const { signal } = this.#stopping;
    while (await sleep(LOOK_EVERY_MS, true, { signal }).catch(() => false)) {
      if (this.whole || performance.now() < this.#nextTryAt) continue;
      try {
        await this.#renew();
      } catch (error) {
        if (signal.aborted) return;
        const longest = this.#taker ? LONGEST_CRATES_PAUSE_MS : LONGEST_PAUSE_MS;
        const retryInMs = Math.min(LOOK_EVERY_MS * 2 ** this.#tries++, longest);
        this.#nextTryAt = performance.now() + retryInMs;
        this.options.log.error({ cause: messageOf(error).slice(0, 1000), retryInMs }, "Could not set grading up again");
      }
    }
  }

  async #renew(): Promise<void> {
    const { limits, rustc } = this.#compiler;
    const mayLookElsewhere = !this.#taker && performance.now() - this.#retiredAt > SAME_RUST_MS;
    const toolchain = await findToolchain({ only: mayLookElsewhere ? undefined : rustc, unattended: true });
    const harness = await prepareHarness(toolchain);
    const open = async (): Promise<void> => {
      // Found afresh, because Rust may have changed again during the builds.
      const search = { only: toolchain.rustc, unattended: true, teamCrates: this.#compiler.addedCrates.team };
      await this.#replace(serviceCompiler(await prepareInstallation(search), limits, this.options.concurrency));
    };
    try {
      if (this.#needsCrates) await buildCrates(toolchain, harness, { signal: this.#stopping.signal });
    } catch (error) {
      // Most answers use no crate, so they need not wait for the next try.
      if (!this.current() && !this.#stopping.signal.aborted) await open();
      throw error;
    }
    await open();
  }

  async #replace(compiler: InstalledCompiler): Promise<void> {
    try {
      if (this.options.concurrency > 0) await requireSandbox(compiler);
      await this.#retire();
      this.#stopping.signal.throwIfAborted();
      await this.#adopt(compiler);
    } catch (error) {
      await compiler.close();
      throw error;
    }
    if (this.#stopping.signal.aborted) return this.#retire();
    this.options.log.info(
      { crates: compiler.crates.available, toolchain: compiler.version },
      "Grading is set up again",
    );
    this.onRenewed();
  }

  async #adopt(compiler: InstalledCompiler): Promise<void> {
    const run = createJobRunner(compiler, this.options.catalogue);
    const requireIntact = (): void => {
      if (compiler.isIntact()) return;
      this.current();
      throw new QueueClosed();
    };
    // Even a result is dropped: a compiler that lost its files midway can look as if the code had hit a limit.
    const runner: JobRunner = async (job, othersWait) => {
      requireIntact();
      return run(job, othersWait).finally(requireIntact);
    };
    this.#taker = await this.options.open(compiler, runner);
    this.#compiler = compiler;
    if (this.options.concurrency > 0 && !this.#stopping.signal.aborted) {
      this.#stopAdding = buildInBackground(compiler.addedCrates, this.options.log);
    }
  }

  #retire(): Promise<void> {
    const stopAdding = this.#stopAdding();
    const [taker, compiler] = [this.#taker, this.#compiler];
    this.#taker = null;
    if (taker) {
      this.#retiredAt = performance.now();
      this.#retired = taker
        .close()
        .catch((error: unknown) => this.options.log.warn({ cause: messageOf(error) }, "Could not close the queue"))
        .then(() => stopAdding)
        .then(() => compiler.close());
    }
    return this.#retired;
  }
}
