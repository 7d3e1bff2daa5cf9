import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { type Limits, MIB } from "../../host/limits.js";
import type { Command } from "../../sandbox/sandbox.js";
import type { CompileRequest, Edition, Package } from "../compiler.js";
import { type CrateSet, coreSet } from "./crate-sets.js";
import { CRATES_BUNDLE } from "./crates-build.js";
import { END_FILES, HARNESS_LIBRARY, HELPERS_LIBRARY, START_FILES } from "./harness-build.js";
import { HARNESS_FOLDER, HELPERS_FOLDER, type Installation, OBSERVER_FOLDER } from "./installation.js";
import { OBSERVER_LIBRARY } from "./observations.js";

export const SOURCE_FILE = "main.rs";
export const TESTS_FILE = "tests.rs";
const OBJECT_FILE = "main.o";
/** Lists what differs from one link to the next, so that the linker can be started before that is known. */
export const LINK_FILE = ".link";
const BINARY_FILE = "./main";
export const LIBRARY_FILE = ".build/libproject.rlib";

export type BuildOptions = Pick<CompileRequest, "lints" | "release" | "edition" | "package"> & {
  goal: CompileRequest["goal"] | "library";
  crates?: CrateSet;
  capLints?: boolean;
  traceCalls?: boolean;
};

const OBJECT_FLAGS = [`--emit=obj=${OBJECT_FILE}`, "--json=artifacts"];
/** No error can follow it, and no diagnostic can hold it, since JSON escapes quotes. */
const OBJECT_WRITTEN = `"artifact":"${OBJECT_FILE}","emit":"obj"}`;

export function isLinked(goal: BuildOptions["goal"]): boolean {
  return goal === "program" || goal === "tests";
}

const GOAL_FLAGS: Record<BuildOptions["goal"], string[]> = {
  library: ["--crate-type=rlib", `--emit=link=${LIBRARY_FILE}`],
  check: ["--test", "--emit=metadata=main.rmeta"],
  tests: ["--test", ...OBJECT_FLAGS],
  program: OBJECT_FLAGS,
  expansion: ["--crate-type=lib", "-Zunpretty=expanded"],
  // Without dead code, a small or private function would leave no trace.
  assembly: [
    "--crate-type=lib",
    "--emit=asm=-",
    "-Clink-dead-code",
    ...(process.arch === "x64" ? ["-Cllvm-args=-x86-asm-syntax=intel"] : []),
  ],
};

/** Makes each function call the scheduler in runtime/test-helpers first, so that it can switch threads there. */
const TRACE_CALLS = ["-Cpasses=sancov-module", "-Cllvm-args=-sanitizer-coverage-level=1 -sanitizer-coverage-trace-pc"];

export interface RunOptions {
  args: string[];
  greeting: string;
  mergeErrors: boolean;
  observed: boolean;
}

/** What cargo would tell `env!`. clap's derive reads them. */
function cargoVariables(own: Package | undefined): Record<string, string> {
  return {
    CARGO_PKG_NAME: own?.name ?? "main",
    CARGO_CRATE_NAME: own?.name ?? "main",
    CARGO_PKG_VERSION: "0.1.0",
    CARGO_PKG_AUTHORS: "",
    CARGO_PKG_DESCRIPTION: "",
    ...(own && { CARGO_MANIFEST_DIR: "/tmp" }),
  };
}

function fromHarness(name: string): string {
  return `${HARNESS_FOLDER}/${name}`;
}

/** The command lines of one installation under one set of limits. */
export class Commands {
  /** Where the tests really are, so that an answer cannot `include_str!` them. Messages say `tests.rs`. */
  readonly testsPath = `${randomUUID()}.rs`;

  constructor(
    private readonly installation: Installation,
    private readonly limits: Limits,
  ) {}

  compile(options: BuildOptions): Command {
    const { goal, lints, release, edition = "2024", capLints, traceCalls, package: own } = options;
    const { folder, externs } = options.crates ?? coreSet(this.installation);
    const { sysroot } = this.installation;
    const root = (goal === "library" ? own?.library : own?.root) ?? SOURCE_FILE;
    const library = own?.library && own.library !== root ? own.name : undefined;
    const argv = [
      join(sysroot, "bin", lints ? "clippy-driver" : "rustc"),
      ...[root, `--sysroot=${sysroot}`, `--edition=${edition}`, "--error-format=json", "--diagnostic-width=100"],
      `--crate-name=${goal === "library" ? own?.name : "main"}`,
      ...GOAL_FLAGS[goal],
      ...["-Cprefer-dynamic", "-Ccodegen-units=1", "-Cembed-bitcode=no", `-Copt-level=${release ? 3 : 0}`],
      // In an excerpt, unused items are the rule.
      "-Adead_code",
      // Lowers clippy's own errors to warnings. What follows a learner's tests is the tutor's doing.
      ...(lints ? ["-Wclippy::all", "-Aclippy::items_after_test_module"] : []),
      ...(capLints ? ["--cap-lints=warn"] : []),
      ...(traceCalls ? TRACE_CALLS : []),
      `--extern=test=${HARNESS_FOLDER}/${HARNESS_LIBRARY}`,
      ...[`-Lcrate=${HELPERS_FOLDER}`, `-Ldependency=${HARNESS_FOLDER}`],
      `--remap-path-prefix=${this.testsPath}=${TESTS_FILE}`,
      // A crate is loaded only if the code names it.
      ...(externs ? [`-Ldependency=${folder}`] : []),
      ...Object.entries(externs ?? {}).flatMap(([name, file]) =>
        name === library ? [] : `--extern=${name}=${folder}/${file}`,
      ),
      ...(library ? [`--extern=${library}=${LIBRARY_FILE}`] : []),
    ];
    const tool = this.#tool(argv, { ...cargoVariables(own), ...(goal === "expansion" && { RUSTC_BOOTSTRAP: "1" }) });
    return isLinked(goal) ? { ...tool, lastWords: OBJECT_WRITTEN } : tool;
  }

  /** Calls the linker as `cc` would, which spares two processes and lets the compiler do without `fork`. */
  link(): Command {
    const { linker, kit, compilerBuiltins } = this.installation;
    return this.#tool([
      ...linker.argv,
      ...["-pie", "--eh-frame-hdr", "-znoexecstack", "--wrap=main", "--allow-shlib-undefined", "--as-needed", "-s"],
      ...["--dynamic-linker", kit.loader, "-o", BINARY_FILE],
      ...[...START_FILES, "entry.o"].map(fromHarness),
      `@${LINK_FILE}`,
      ...compilerBuiltins,
      ...["libgcc_s.so.1", "libm.so.6", "libc.so.6"].map((name) => join(kit.libraryFolder, name)),
      kit.loader,
      ...END_FILES.map(fromHarness),
    ]);
  }

  /** The content of `LINK_FILE`. */
  linkInputs(crates: CrateSet | null, withHelpers: boolean, withLibrary: boolean): string {
    return [
      OBJECT_FILE,
      ...(withLibrary ? [LIBRARY_FILE] : []),
      fromHarness(HARNESS_LIBRARY),
      ...this.installation.sharedStandardLibrary,
      ...(crates?.externs ? [`${crates.folder}/${crates.externs[CRATES_BUNDLE]}`] : []),
      ...(withHelpers ? [`${HELPERS_FOLDER}/${HELPERS_LIBRARY}`] : []),
    ].join("\n");
  }

  run({ args, greeting, mergeErrors, observed }: RunOptions, crates: CrateSet): Command {
    const { limits, installation } = this;
    const libraries = [installation.libraries, HARNESS_FOLDER, HELPERS_FOLDER, crates.folder];
    return {
      argv: [BINARY_FILE, ...args],
      env: {
        LD_LIBRARY_PATH: libraries.join(":"),
        // Each further arena would reserve 64 MiB of the address space.
        MALLOC_ARENA_MAX: "1",
        // One worker per core would pass the thread limit on a big host.
        TOKIO_WORKER_THREADS: "4",
        ...(crates.externs?.rayon && { RAYON_NUM_THREADS: "4" }),
        ...(observed && { LD_PRELOAD: `${OBSERVER_FOLDER}/${OBSERVER_LIBRARY}` }),
      },
      memoryBytes: limits.runMemoryBytes,
      // The process's first thread only waits; see runtime/harness/entry.c.
      threads: limits.threads + 1,
      outputBytes: limits.outputBytes,
      excessOutput: "stop",
      mergeErrors,
      greeting,
    };
  }

  format(edition: Edition): Command {
    const rustfmt = join(this.installation.sysroot, "bin", "rustfmt");
    return this.#tool([rustfmt, "--quiet", "--emit=stdout", `--edition=${edition}`, SOURCE_FILE], { HOME: "/" });
  }

  explain(errorCode: string): Command {
    const { sysroot } = this.installation;
    return this.#tool([join(sysroot, "bin", "rustc"), `--sysroot=${sysroot}`, "--explain", errorCode]);
  }

  #tool(argv: string[], env: Record<string, string> = {}): Command {
    const { sysroot, libraries } = this.installation;
    return {
      argv,
      // With no /proc, the loader cannot resolve the tools' $ORIGIN.
      env: { LD_LIBRARY_PATH: `${sysroot}/lib:${libraries}`, MALLOC_ARENA_MAX: "1", ...env },
      memoryBytes: this.limits.compileMemoryBytes,
      threads: 64,
      outputBytes: MIB,
      // A right answer is right however many warnings it draws.
      excessOutput: "discard",
    };
  }
}
