import type { Limits } from "../host/limits.js";
import type { Diagnostic, Owner } from "./diagnostic.js";
import type { Program } from "./program.js";

/** Rust, inside the sandbox. A limit hit is a result; only a fault of the tutor's own rejects. */
export interface Compiler {
  /** As `rustc --version` prints it. */
  readonly version: string;
  readonly limits: Limits;
  /** The crates on offer by the names that code uses, and whether the core ones are built on this machine. */
  readonly crates: { names: string[]; available: boolean; versions(): Record<string, string> };
  /**
   * Lends a fresh sandbox. Compile in it as often as needed, but never after running code. `first` only saves
   * time: the compiler may be loaded already for that build.
   */
  withWorkspace<T>(use: (workspace: Workspace) => Promise<T>, first?: FirstBuild): Promise<T>;
  /** The Markdown of `rustc --explain`, or null for a code that rustc does not know. */
  explain(errorCode: string): Promise<string | null>;
  close(): Promise<void>;
}

export type FirstBuild = Pick<CompileRequest, "goal" | "lints">;

/** One call at a time. */
export interface Workspace {
  compile(request: CompileRequest): Promise<Compilation>;
  /** Runs what the goal `program` built. Given an input, even an empty one, the run is observed. */
  run(input?: Input): Promise<Run>;
  /** Runs what the goal `tests` built: the exercise's tests if any were given, else the program's own, or one module's. */
  runTests(options?: { observed?: boolean; module?: string }): Promise<TestRun>;
  /** Null when rustfmt cannot parse the code. */
  format(code: string, edition?: Edition): Promise<string | null>;
}

export type Edition = "2015" | "2018" | "2021" | "2024";

export interface CompileRequest {
  program: Program;
  /** `check` stops before code generation, needs no `main` and covers `#[test]` functions. */
  goal: "check" | "program" | "tests" | "expansion" | "assembly";
  /** An exercise's tests, compiled as a child module of the program. */
  tests?: string;
  /** Adds clippy's findings, always as warnings. */
  lints?: boolean;
  release?: boolean;
  edition?: Edition;
  /** Less time than the compile limit, for searches with a budget. */
  timeoutMs?: number;
  package?: Package;
  /** Put in the working folder, for the compiler and the run. */
  data?: DataFile[];
}

/** How the program's files make crates. */
export interface Package {
  name: string;
  /** The root of a library, which is built first and offered under `name`. */
  library?: string;
  /** The file to compile instead of the program's text. */
  root?: string;
}

export interface DataFile {
  path: string;
  base64: string;
}

export interface Input {
  stdin?: string;
  args?: string[];
}

/** What a run was seen to ask of the world. */
export interface Observations {
  /** How often it read at the end of standard input. */
  inputEnded: "once" | "repeatedly" | null;
  missingFiles: string[];
  writtenFiles: { path: string; size: number; start: string }[];
  wantedNetwork: boolean;
  awaitedClients: boolean;
  wantedProcess: boolean;
}

export interface Compilation {
  outcome: "compiled" | "rejected" | "timeout" | "out-of-memory" | "output-limit" | "crashed";
  diagnostics: Diagnostic[];
  /** The text that the goals `expansion` and `assembly` produce. */
  listing: string;
}

export type Outcome = "exited" | "timeout" | "out-of-memory" | "output-limit" | "crashed";

export type Crash = "stack-overflow" | "abort" | "memory-fault" | "signal";

export interface Ending {
  outcome: Outcome;
  exitCode: number | null;
  /** Set when the outcome is `crashed`. */
  crash: Crash | null;
  /** The memory that ran out was the scratch folder's. */
  scratchFull?: boolean;
  observed?: Observations;
}

export interface Panic {
  message: string;
  /** Null when it was raised inside a library. */
  location: { owner: Owner; line: number; column: number } | null;
}

/** A panic in `main` is an exit with status 101. Locations in `stderr` use the learner's line numbers. */
export interface Run extends Ending {
  stdout: string;
  stderr: string;
  /** Of an observed run: both streams, in the order in which they were written. */
  output?: string;
  panic: Panic | null;
}

export interface TestResult {
  name: string;
  /** `interrupted` was running when the process ended; those after it are `not-run`. */
  status: "passed" | "failed" | "interrupted" | "not-run";
  /** Why it failed. An `Err` return or a missing expected panic is described here too, with no location. */
  panic: Panic | null;
  /** What it printed, on both streams. */
  output: string;
  /** The generated input that it failed or was stopped on, as `name = value`. */
  input?: string;
}

export interface TestRun extends Ending {
  tests: TestResult[];
}
