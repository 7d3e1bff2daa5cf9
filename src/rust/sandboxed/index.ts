import type { Limits } from "../../host/limits.js";
import type { Priority } from "../../sandbox/priority.js";
import type { CompileRequest, Compiler, FirstBuild, Workspace } from "../compiler.js";
import { CORE_CRATES } from "../crates.js";
import type { AddedCrates } from "./added-crates.js";
import {
  type Installation,
  type InstallationOptions,
  prepareInstallation,
  stampOf,
  withAddedCrates,
} from "./installation.js";
import { SandboxedWorkspace } from "./workspace.js";

const ANSWER: FirstBuild = { goal: "tests", lints: true };
/** The next spare waits until the reply is out, since starting a process blocks for a moment. */
const REPLY_MS = 30;

export interface InstalledCompiler extends Compiler {
  /** Where its toolchain was found. */
  readonly rustc: string;
  /** Jobs can use them as soon as they are built. */
  readonly addedCrates: AddedCrates;
  /** False for good once the toolchain, bubblewrap or a cached build has changed on disk. */
  isIntact(): boolean;
  /** Starts on a guess at what the next job will compile. It only saves time, and only if the guess is exact. */
  compileAhead(request: CompileRequest): void;
}

export async function openCompiler(limits: Limits, options?: InstallationOptions): Promise<InstalledCompiler> {
  return new SandboxedCompiler(await prepareInstallation(options), limits, 0, "normal");
}

/**
 * For a bot or worker. Its jobs give way to it, so that it is still heard while they fill the cores. `spares` sandboxes
 * are kept started ahead of need, so the process lives until `close`.
 */
export function serviceCompiler(installation: Installation, limits: Limits, spares: number): InstalledCompiler {
  return new SandboxedCompiler(installation, limits, spares, "low");
}

class SandboxedCompiler implements InstalledCompiler {
  readonly rustc: string;
  readonly version: string;
  readonly crates: Compiler["crates"];
  readonly addedCrates: AddedCrates;
  #stamp: string;
  #hasEveryCrate = false;
  #intact = true;
  #spares: { build: FirstBuild; workspace: SandboxedWorkspace; ready?: Promise<void> }[] = [];
  /** Once a program has been built, with lints or without, one more spare is kept for the next. */
  readonly #programBuilds: FirstBuild[] = [];

  constructor(
    private installation: Installation,
    readonly limits: Limits,
    private sparesWanted: number,
    private readonly priority: Priority,
  ) {
    this.#stamp = stampOf(installation);
    this.rustc = installation.toolchain.rustc;
    this.version = installation.toolchain.version;
    const { added, externs } = installation;
    this.addedCrates = added;
    this.crates = {
      names: [...CORE_CRATES, ...added.names],
      available: externs !== null,
      versions: () => added.versions(),
    };
    this.#restock();
  }

  isIntact(): boolean {
    this.#intact &&= stampOf(this.installation) === this.#stamp;
    return this.#intact;
  }

  compileAhead(request: CompileRequest): void {
    const workspace = this.#newWorkspace();
    this.#spares.unshift({ build: ANSWER, workspace, ready: workspace.compileAhead(request) });
  }

  withWorkspace<T>(use: (workspace: Workspace) => Promise<T>, first?: FirstBuild): Promise<T> {
    if (first?.goal !== "program") return this.#lend(use);
    const known = this.#programBuilds.find(({ lints }) => !lints === !first.lints);
    if (!known) this.#programBuilds.push(first);
    return this.#lend(use, known);
  }

  async explain(errorCode: string): Promise<string | null> {
    return /^E\d{4}$/.test(errorCode) ? this.#lend((workspace) => workspace.explain(errorCode)) : null;
  }

  async close(): Promise<void> {
    this.sparesWanted = 0;
    await Promise.all(this.#spares.splice(0).map(({ workspace }) => workspace.sandbox.close()));
  }

  async #lend<T>(use: (workspace: SandboxedWorkspace) => Promise<T>, first = ANSWER): Promise<T> {
    if (!this.#hasEveryCrate) this.#takeUpAddedCrates();
    this.#spares = this.#spares.filter(({ workspace }) => workspace.sandbox.alive);
    // Any spare will do where none fits.
    const fitting = this.#spares.findIndex(({ build }) => build === first);
    const [spare] = this.#spares.splice(Math.max(fitting, 0), 1);
    const workspace = spare?.workspace ?? this.#newWorkspace();
    try {
      await spare?.ready;
      return await use(workspace);
    } finally {
      void workspace.sandbox.close();
      setTimeout(() => this.#restock(), REPLY_MS).unref();
    }
  }

  #takeUpAddedCrates(): void {
    this.#hasEveryCrate = this.addedCrates.findWhole() !== null;
    const installation = withAddedCrates(this.installation);
    if (installation === this.installation || !this.isIntact()) return;
    this.installation = installation;
    this.#stamp = stampOf(installation);
    // The spares were started without the new mount.
    for (const { workspace } of this.#spares.splice(0)) void workspace.sandbox.close();
  }

  #restock(): void {
    if (this.sparesWanted === 0) return;
    for (const build of [ANSWER, ...this.#programBuilds]) {
      const wanted = build === ANSWER ? this.sparesWanted : 1;
      for (let kept = this.#spares.filter((spare) => spare.build === build).length; kept < wanted; kept++)
        this.#spares.push({ build, workspace: this.#newWorkspace().anticipate(build) });
    }
  }

  #newWorkspace(): SandboxedWorkspace {
    return new SandboxedWorkspace(this.installation, this.limits, this.priority);
  }
}
