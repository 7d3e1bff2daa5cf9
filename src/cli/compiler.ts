import { type InstalledCompiler, openCompiler } from "../rust/sandboxed/index.js";
import { readTeamCrates } from "../rust/sandboxed/team-crates.js";
import type { Toolchain } from "../rust/sandboxed/toolchain.js";
import type { Settings } from "./settings.js";

/** The compiler under these settings' limits, with the team's own crates on offer. */
export function openConfiguredCompiler(
  { limits, cratesManifest }: Settings,
  toolchain?: Toolchain,
): Promise<InstalledCompiler> {
  return openCompiler(limits, {
    toolchain,
    teamCrates: cratesManifest ? readTeamCrates(cratesManifest) : null,
  });
}
