import { copyFileSync, cpSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { execa } from "execa";
import { type Built, cachedBuild, findBuild, fingerprintOf } from "../../build-cache.js";
import { SetupError } from "../../errors.js";
import { isExecutable } from "../../find-program.js";
import { packagePath } from "../../package-root.js";
import { CRATE_NAMES } from "../crates.js";
import { type Toolchain, toolPath } from "./toolchain.js";

export const CRATES_BUNDLE = "tutor_crates";

/** The file of each crate that code can name. */
export type BuiltCrates = Built<{ externs: Record<string, string> }>;

interface CargoMessage {
  reason: string;
  target: { name: string; kind: string[] };
  profile: { opt_level: string };
  filenames: string[];
}

const sources = packagePath("runtime", "crates");

function fingerprint(toolchain: Toolchain): string {
  return fingerprintOf(sources, [toolPath(toolchain, "rustc")]);
}

export function findCrates(toolchain: Toolchain): BuiltCrates | null {
  return findBuild("crates", fingerprint(toolchain));
}

/** Downloads and builds the crates on offer, with cargo's progress on standard error. */
export function buildCrates(toolchain: Toolchain): Promise<BuiltCrates> {
  return cachedBuild("crates", fingerprint(toolchain), async (folder) => {
    const project = join(folder, "project");
    cpSync(sources, project, { recursive: true });
    const externs: Record<string, string> = {};
    for (const { target, filenames } of (await runCargo(toolchain, project)).filter(isNeededByAnswers)) {
      const libraries = filenames.filter((file) => /\.(rlib|rmeta|so)$/.test(file));
      for (const file of libraries) copyFileSync(file, join(folder, basename(file)));
      // Metadata is all that a compile reads: the code itself is in the bundle.
      const file = libraries.find((name) => name.endsWith(".rmeta")) ?? libraries[0];
      if (file && [...CRATE_NAMES, CRATES_BUNDLE].includes(target.name)) externs[target.name] = basename(file);
    }
    rmSync(project, { recursive: true });
    return { externs };
  });
}

/** Leaves out what only builds macros, which the manifest's profile marks by optimising it. */
function isNeededByAnswers({ reason, target, profile }: CargoMessage): boolean {
  return reason === "compiler-artifact" && (target.kind.includes("proc-macro") || profile.opt_level === "0");
}

async function runCargo(toolchain: Toolchain, project: string): Promise<CargoMessage[]> {
  const bundled = toolPath(toolchain, "cargo");
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const flags = ["-Cprefer-dynamic", `--remap-path-prefix=${cargoHome}=cargo`, `--remap-path-prefix=${project}=.`];
  const result = await execa(
    isExecutable(bundled) ? bundled : "cargo",
    ["build", "--locked", "--target-dir=target", "--message-format=json-render-diagnostics"],
    {
      cwd: project,
      env: { RUSTC: toolPath(toolchain, "rustc"), CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
      stdin: "ignore",
      stderr: "inherit",
      reject: false,
    },
  );
  if (result.failed) {
    const cause = result.code === "ENOENT" ? "cargo is not installed" : "cargo failed, as it says above";
    throw new SetupError(`The crates could not be built: ${cause}.`);
  }
  return result.stdout.split("\n").map((line) => JSON.parse(line) as CargoMessage);
}
