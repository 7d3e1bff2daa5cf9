import { randomBytes } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { Limits } from "../../host/limits.js";
import type { Priority } from "../../sandbox/priority.js";
import { type Command, type CommandResult, Sandbox } from "../../sandbox/sandbox.js";
import type { Compilation, CompileRequest, Edition, FirstBuild, Input, Run, TestRun, Workspace } from "../compiler.js";
import { mayUseCoreCrates } from "../crates.js";
import { learnerProgram, type Program } from "../program.js";
import { isFreePath, isLibraryName } from "../project.js";
import {
  type BuildOptions,
  Commands,
  isLinked,
  LIBRARY_FILE,
  LINK_FILE,
  type RunOptions,
  SOURCE_FILE,
} from "./commands.js";
import { failsOnForeignLints, readCompilation, readLinkFailure, touchesGlue } from "./compilation.js";
import { type CrateSet, coreSet, requireOfferedCrates, setFor } from "./crate-sets.js";
import { runEnding, succeeded } from "./endings.js";
import { simulatesThreads, TESTS_MODULE, withTestsModule } from "./glue.js";
import { HELPERS_CRATE } from "./harness-build.js";
import { ADDED_CRATES_FOLDER, type Installation } from "./installation.js";
import { locatePanic, renumberLocations } from "./locate.js";
import { inOrder, readObservations, STDIN_FILE, wasStopped } from "./observations.js";
import { hideOracles } from "./oracles.js";
import { concernsLearner } from "./read-diagnostics.js";
import { readTestReport } from "./test-report.js";

/** Compiles and runs in one sandbox, which is used for one job only. */
export class SandboxedWorkspace implements Workspace {
  readonly sandbox: Sandbox;
  readonly #commands: Commands;
  #ahead: { request: CompileRequest; compilation: Compilation } | null = null;
  #built: Pick<CompileRequest, "program" | "tests"> & { crates: CrateSet };

  constructor(
    private readonly installation: Installation,
    private readonly limits: Limits,
    priority: Priority,
  ) {
    this.sandbox = new Sandbox(installation.kit, installation.mounts, limits.scratchBytes, priority);
    this.#commands = new Commands(installation, limits);
    this.#built = { program: learnerProgram(""), crates: coreSet(installation) };
  }

  /** Starts the tools for that build, so that they have loaded by the time the code arrives. */
  anticipate(build: FirstBuild): this {
    this.sandbox.hold(this.#commands.compile(build), SOURCE_FILE);
    this.#holdLinker(build.goal);
    return this;
  }

  /** Compiles a guess at the first request. A fault is left for the real request to meet. */
  async compileAhead(request: CompileRequest): Promise<void> {
    const compilation = await this.compile(request).catch(() => null);
    this.#ahead = compilation && { request, compilation };
  }

  async compile(request: CompileRequest): Promise<Compilation> {
    const ahead = this.#ahead;
    this.#ahead = null;
    if (ahead && isDeepStrictEqual(request, ahead.request)) return ahead.compilation;
    const { program, tests, goal, package: own } = request;
    const deadline = performance.now() + Math.min(request.timeoutMs ?? Infinity, this.limits.compileMs);
    const code = [program.text, tests ?? "", ...(program.files ?? []).map(({ text }) => text)].join("\n");
    const crates = setFor(this.installation, code);
    const { testsPath } = this.#commands;
    this.#writeOwnFiles(request);
    this.#holdLinker(goal);
    if (tests !== undefined) this.sandbox.writeFile(testsPath, tests);
    const source =
      tests === undefined ? program.text : await withTestsModule(program, tests, testsPath, !!crates.externs);
    const options = { ...request, crates, traceCalls: simulatesThreads(tests ?? "") };

    const needsLibrary = own?.library !== undefined && own.library !== own.root;
    const library = needsLibrary
      ? await this.#buildLeniently(program, "", { ...options, goal: "library" }, deadline)
      : null;
    let compilation =
      library && library.outcome !== "compiled"
        ? library
        : await this.#buildLeniently(program, source, options, deadline);
    if (tests !== undefined && touchesGlue(compilation)) {
      const alone = await this.#build(program, program.text, { goal: "check", crates, capLints: true }, deadline);
      if (alone.outcome !== "compiled") compilation = alone;
    }
    requireOfferedCrates(this.installation, crates, code, compilation);
    if (compilation.outcome === "compiled" && isLinked(goal)) {
      const bundle = crates.folder === ADDED_CRATES_FOLDER || mayUseCoreCrates(code) ? crates : null;
      const inputs = this.#commands.linkInputs(bundle, code.includes(HELPERS_CRATE), needsLibrary);
      const link = await this.sandbox.runOn(this.#commands.link(), LINK_FILE, inputs, deadline - performance.now());
      compilation = readLinkFailure(link) ?? compilation;
      this.#built = { program, tests, crates };
    }
    const diagnostics = [...(library?.outcome === "compiled" ? library.diagnostics : []), ...compilation.diagnostics];
    return { ...compilation, diagnostics: await hideOracles(diagnostics.filter(concernsLearner), tests ?? "") };
  }

  async run(input?: Input): Promise<Run> {
    const { program } = this.#built;
    if (input?.stdin) this.sandbox.writeFile(STDIN_FILE, input.stdin);
    const args = input?.args ?? [];
    const result = await this.#execute({ args, greeting: newSecret(), mergeErrors: false, observed: !!input });
    const ending = runEnding(result, result.stderr);
    const stderr = withoutBacktraceNote(result.stderr);
    const [, location, message] = ending.exitCode === 101 ? (lastPanic(stderr) ?? []) : [];
    const observed = input && readObservations(result);
    const isStuck = observed?.inputEnded === "repeatedly" && ending.outcome !== "exited";
    return {
      ...ending,
      stdout: result.stdout,
      stderr: renumberLocations(program, stderr),
      panic: location ? { message: message?.trimEnd() ?? "", location: locatePanic(program, location) } : null,
      ...(observed && { observed, output: renumberLocations(program, withoutBacktraceNote(inOrder(result, isStuck))) }),
    };
  }

  async runTests({ observed = false, module }: { observed?: boolean; module?: string } = {}): Promise<TestRun> {
    const { program, tests } = this.#built;
    // A running answer could find the file by listing its folder.
    if (tests !== undefined) this.sandbox.writeFile(this.#commands.testsPath, "");
    const secret = newSecret();
    const within = tests === undefined ? module : TESTS_MODULE;
    const args = [within ? `${within}::` : ""];
    const result = await this.#execute({ args, greeting: secret, mergeErrors: true, observed });
    return {
      ...runEnding(result, result.stdout),
      tests: readTestReport(program, secret, result.report, withoutBacktraceNote(result.stdout)),
      ...(observed && { observed: readObservations(result) }),
    };
  }

  format(code: string, edition: Edition = "2024"): Promise<string | null> {
    return this.#outputOf(this.#commands.format(edition), code);
  }

  explain(errorCode: string): Promise<string | null> {
    return this.#outputOf(this.#commands.explain(errorCode), "");
  }

  async #outputOf(command: Command, source: string): Promise<string | null> {
    const result = await this.sandbox.runOn(command, SOURCE_FILE, source, this.limits.compileMs);
    return succeeded(result) ? result.stdout : null;
  }

  /** The names were checked when the message was read. A job may have crossed a queue since, so they are checked again. */
  #writeOwnFiles({ program: { files = [] }, data = [], package: own }: CompileRequest): void {
    const paths = [...files, ...data].map(({ path }) => path);
    const roots = [own?.library, own?.root].flatMap((root) => root ?? []);
    if (![...paths, ...roots].every(isFreePath) || (own && !isLibraryName(own.name))) {
      throw new Error("A job holds a file or package name that is not allowed.");
    }
    for (const { path, text } of files) this.sandbox.writeFile(path, text);
    for (const { path, base64 } of data) this.sandbox.writeFile(path, Buffer.from(base64, "base64"));
    // Makes the library's folder.
    if (own?.library) this.sandbox.writeFile(LIBRARY_FILE, "");
  }

  async #buildLeniently(
    program: Program,
    source: string,
    options: BuildOptions,
    deadline: number,
  ): Promise<Compilation> {
    const compilation = await this.#build(program, source, options, deadline);
    if (!failsOnForeignLints(compilation)) return compilation;
    return this.#build(program, source, { ...options, capLints: true }, deadline);
  }

  async #build(program: Program, source: string, options: BuildOptions, deadline: number): Promise<Compilation> {
    const command = this.#commands.compile(options);
    return readCompilation(
      program,
      await this.sandbox.runOn(command, SOURCE_FILE, source, deadline - performance.now()),
    );
  }

  #holdLinker(goal: CompileRequest["goal"]): void {
    if (isLinked(goal) && this.installation.linker.canWait) this.sandbox.hold(this.#commands.link(), LINK_FILE);
  }

  async #execute(options: RunOptions): Promise<CommandResult> {
    const result = await this.sandbox.run(this.#commands.run(options, this.#built.crates), this.limits.runMs);
    const loaderFailed = result.ending === "exited" && result.code === 127 && result.report === "";
    const complaint = result.stdout + result.stderr;
    if (loaderFailed && /^\.\/main: (error while loading|symbol lookup error)/.test(complaint)) {
      throw new Error(`A built program could not be loaded: ${complaint.slice(0, 300)}`);
    }
    return options.observed && wasStopped(result) ? { ...result, ending: "timeout" } : result;
  }
}

function withoutBacktraceNote(output: string): string {
  return output.replace(/^note: run with `RUST_BACKTRACE=1`.*\n/m, "");
}

function lastPanic(stderr: string): RegExpExecArray | null {
  const tail = stderr.slice(stderr.lastIndexOf("thread 'main'"));
  return /^thread 'main'[^\n]*? panicked at ([^\n]+):\n(.*)/s.exec(tail);
}

function newSecret(): string {
  return randomBytes(16).toString("hex");
}
