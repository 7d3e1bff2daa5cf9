import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { SetupError } from "../../host/errors.js";
import { fileStamp } from "../../host/file-stamp.js";
import { findProgram } from "../../host/find-program.js";
import type { Mount } from "../../sandbox/bubblewrap.js";
import { prepareSandboxKit, type SandboxKit } from "../../sandbox/kit.js";
import { AddedCrates } from "./added-crates.js";
import { type BuiltCrates, findCrates } from "./crates-build.js";
import { prepareHarness, prepareTestHelpers } from "./harness-build.js";
import { prepareObserver } from "./observations.js";
import type { TeamCrates } from "./team-crates.js";
import { findToolchain, TOOLS, type Toolchain, type ToolchainSearch, toolPath } from "./toolchain.js";

export const HARNESS_FOLDER = "/harness";
export const HELPERS_FOLDER = "/test-helpers";
export const CRATES_FOLDER = "/crates";
export const ADDED_CRATES_FOLDER = "/added-crates";
export const OBSERVER_FOLDER = "/observer";

/** Rust as a job sees it. Paths are those inside the sandbox. */
export interface Installation {
  kit: SandboxKit;
  toolchain: Toolchain;
  mounts: Mount[];
  sysroot: string;
  /** Only lld reads its arguments from a pipe, and so can be started ahead. */
  linker: { argv: string[]; canWait: boolean };
  /** The folder of the standard library. */
  libraries: string;
  /** Empty where Rust comes without a shared one, as on Debian: it is then part of the harness. */
  sharedStandardLibrary: string[];
  compilerBuiltins: string[];
  /** Null when the core crates are not built. */
  externs: Record<string, string> | null;
  added: AddedCrates;
  addedBuild: BuiltCrates | null;
}

export interface InstallationOptions extends ToolchainSearch {
  /** One that was found already, in place of a search. */
  toolchain?: Toolchain;
  teamCrates?: TeamCrates | null;
  /** Stands in for runtime/added-crates. */
  addedSources?: string;
}

export async function prepareInstallation(options: InstallationOptions = {}): Promise<Installation> {
  const [kit, toolchain] = await Promise.all([prepareSandboxKit(), options.toolchain ?? findToolchain(options)]);
  const [harness, observer] = await Promise.all([prepareHarness(toolchain), prepareObserver()]);
  const crates = findCrates(toolchain, harness);
  // A distribution's Rust links into /usr by relative paths, so it must stay there.
  const sysroot = toolchain.sysroot === "/usr" ? "/usr" : "/rust";
  const inside = (path: string): string => join(sysroot, relative(toolchain.sysroot, path));
  const libraries = inside(toolchain.targetLibraries);
  const named = (pattern: RegExp): string[] =>
    readdirSync(toolchain.targetLibraries)
      .filter((name) => pattern.test(name))
      .map((name) => join(libraries, name));
  const linker = findLinker(toolchain);
  return withAddedCrates({
    kit,
    toolchain,
    sysroot,
    mounts: [
      ...toolchainFiles(toolchain).map((path) => ({ from: path, to: inside(path) })),
      ...(linker.bundled ? [] : [{ from: linker.path, to: "/bin/ld" }]),
      { from: harness.folder, to: HARNESS_FOLDER },
      { from: await prepareTestHelpers(toolchain, harness), to: HELPERS_FOLDER },
      { from: observer, to: OBSERVER_FOLDER },
      ...(crates ? [{ from: crates.folder, to: CRATES_FOLDER }] : []),
    ],
    linker: {
      argv: linker.bundled ? [inside(linker.path), "-flavor", "gnu", "--threads=1"] : ["/bin/ld"],
      canWait: linker.bundled,
    },
    libraries,
    sharedStandardLibrary: named(/^libstd-.*\.so$/),
    compilerBuiltins: named(/^libcompiler_builtins-.*\.rlib$/),
    externs: crates?.externs ?? null,
    added: new AddedCrates(toolchain, harness, options.teamCrates, options.addedSources),
    addedBuild: null,
  });
}

/** The same installation, unless a better build of the added crates has appeared. */
export function withAddedCrates(installation: Installation): Installation {
  const addedBuild = installation.added.find();
  if (!addedBuild || addedBuild.folder === installation.addedBuild?.folder) return installation;
  const others = installation.mounts.filter(({ to }) => to !== ADDED_CRATES_FOLDER);
  return { ...installation, addedBuild, mounts: [...others, { from: addedBuild.folder, to: ADDED_CRATES_FOLDER }] };
}

/** Changes when something that a job is made of is replaced or removed. Cheap enough to take for every job. */
export function stampOf({ kit, toolchain, mounts }: Installation): string {
  const paths = [kit.bubblewrap, kit.folder, toolchain.targetLibraries, ...mounts.map(({ from }) => from)];
  return paths.map(fileStamp).join("\n");
}

/** Piece by piece, because a sysroot such as /usr or /usr/local holds much that is not Rust. */
function toolchainFiles(toolchain: Toolchain): string[] {
  const libraries = join(toolchain.sysroot, "lib");
  const compilerLibraries = readdirSync(libraries).filter((name) => /^lib(rustc_driver|LLVM|std-).*\.so/.test(name));
  return [
    ...TOOLS.map((tool) => toolPath(toolchain, tool)),
    ...compilerLibraries.map((name) => join(libraries, name)),
    dirname(toolchain.targetLibraries),
  ];
}

/** The quickest one at hand. */
function findLinker({ targetLibraries }: Toolchain): { path: string; bundled: boolean } {
  const lld = join(targetLibraries, "..", "bin", "rust-lld");
  if (existsSync(lld) && realpathSync(lld) === lld) return { path: lld, bundled: true };
  const path = findProgram("ld.gold") ?? findProgram("ld");
  if (!path) throw new SetupError("No linker (`ld`) is installed. Run `rust-tutor setup`.");
  return { path, bundled: false };
}
