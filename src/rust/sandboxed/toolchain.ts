import { readdirSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { SetupError } from "../../host/errors.js";
import { findPrograms, isExecutable } from "../../host/find-program.js";

const OLDEST_MINOR_VERSION = 88;
export const TOOLS = ["rustc", "clippy-driver", "rustfmt"] as const;

export interface Toolchain {
  /** The program that led to it, which is often rustup's proxy. */
  rustc: string;
  sysroot: string;
  /** As `rustc --version` prints it. */
  version: string;
  /** The folder of the standard library, inside the sysroot. */
  targetLibraries: string;
}

export function toolPath({ sysroot }: Pick<Toolchain, "sysroot">, tool: string): string {
  return join(sysroot, "bin", tool);
}

/**
 * Tells one build of Rust from another without reading its hundreds of megabytes: the version names the compiler's
 * commit, and each library's name holds a hash of how it was built.
 */
export function identityOf({ version, targetLibraries }: Toolchain): string {
  const sizeOf = (name: string): number | undefined =>
    statSync(join(targetLibraries, name), { throwIfNoEntry: false })?.size;
  const libraries = readdirSync(targetLibraries).filter((name) => name.startsWith("lib"));
  return [version, ...libraries.sort().map((name) => `${name} ${sizeOf(name)}`)].join("\n");
}

export class ToolchainMissing extends SetupError {
  constructor(
    readonly problem: string,
    /** The command that mends a toolchain which rustup manages. */
    readonly rustupMend: string[] | null,
  ) {
    super(`${problem} Run \`${rustupMend ? ["rustup", ...rustupMend.slice(1)].join(" ") : "rust-tutor setup"}\`.`);
  }
}

export interface ToolchainSearch {
  /** The one `rustc` to consider. */
  only?: string;
  /** Keeps rustup from installing a missing toolchain, which somebody may be doing just now. */
  unattended?: boolean;
}

/** Those on PATH, then the one in rustup's usual place. */
export function rustcCandidates(): string[] {
  return findPrograms("rustc", [join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "bin")]);
}

/** The first Rust that is new enough and has clippy and rustfmt. */
export async function findToolchain({ only, unattended = false }: ToolchainSearch = {}): Promise<Toolchain> {
  let firstProblem: ToolchainMissing | undefined;
  for (const rustc of only ? [only] : rustcCandidates()) {
    const found = await inspect(rustc, unattended);
    if (!(found instanceof ToolchainMissing)) return found;
    firstProblem ??= found;
  }
  throw firstProblem ?? new ToolchainMissing("Rust is not installed.", null);
}

async function inspect(rustc: string, unattended: boolean): Promise<Toolchain | ToolchainMissing> {
  const rustup = join(dirname(rustc), "rustup");
  const mend = (...args: string[]): string[] | null => (isExecutable(rustup) ? [rustup, ...args] : null);
  // From the root folder, so that no project's rust-toolchain file applies.
  const ask = (...args: string[]): Promise<{ stdout: string; failed: boolean }> =>
    execa(rustc, args, {
      cwd: "/",
      reject: false,
      ...(unattended && { env: { RUSTUP_AUTO_INSTALL: "0" }, timeout: 60_000 }),
    });
  const [paths, { stdout: version }] = await Promise.all([ask("--print=sysroot", "--print=target-libdir"), ask("-V")]);
  const [sysroot, targetLibraries] = paths.failed ? [] : paths.stdout.split("\n");
  if (!sysroot || !targetLibraries) return new ToolchainMissing(`${rustc} does not run.`, mend("default", "stable"));
  if (Number(/ 1\.(\d+)/.exec(version)?.[1]) < OLDEST_MINOR_VERSION) {
    return new ToolchainMissing(`${version} is too old: 1.${OLDEST_MINOR_VERSION} or later is needed.`, mend("update"));
  }
  if (!TOOLS.every((tool) => isExecutable(toolPath({ sysroot }, tool)))) {
    return new ToolchainMissing(`${version} lacks clippy or rustfmt.`, mend("component", "add", "clippy", "rustfmt"));
  }
  return { rustc, sysroot: realpathSync(sysroot), version, targetLibraries: realpathSync(targetLibraries) };
}
