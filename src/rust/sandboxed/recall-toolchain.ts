import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import * as z from "zod";
import { cacheFolder } from "../../host/cache-folder.js";
import { fileStamp } from "../../host/file-stamp.js";
import { findToolchain, rustcCandidates, TOOLS, type Toolchain, toolPath } from "./toolchain.js";

const recordSchema = z.object({
  toolchain: z.object({ rustc: z.string(), sysroot: z.string(), version: z.string(), targetLibraries: z.string() }),
  stamp: z.string(),
});

/** As `findToolchain`, for commands that are run again and again: rustc is asked only if its answer may have changed. */
export async function recallToolchain(): Promise<Toolchain> {
  const file = join(cacheFolder(), "toolchain.json");
  try {
    const { toolchain, stamp } = recordSchema.parse(JSON.parse(readFileSync(file, "utf8")));
    if (stamp === stampOfChoice(toolchain)) return toolchain;
  } catch {
    // There is no record, or only half of one.
  }
  const toolchain = await findToolchain();
  const stamp = stampOfChoice(toolchain);
  try {
    if (stamp) writeFileSync(file, JSON.stringify({ toolchain, stamp }), { mode: 0o644 });
  } catch {
    // A cache that is missing, full or read-only costs only time.
  }
  return toolchain;
}

/** All that leads to this toolchain. Null behind any wrapper but rustup's, since its reasons cannot be known. */
function stampOfChoice(toolchain: Toolchain): string | null {
  const { rustc } = toolchain;
  const knownPrograms = [join(dirname(rustc), "rustup"), toolPath(toolchain, "rustc")];
  if (rustcCandidates()[0] !== rustc || !knownPrograms.map(fileStamp).includes(fileStamp(rustc))) return null;
  const rustupHome = process.env.RUSTUP_HOME || join(homedir(), ".rustup");
  const files = [rustc, join(rustupHome, "settings.toml"), ...TOOLS.map((tool) => toolPath(toolchain, tool))];
  return [process.env.RUSTUP_TOOLCHAIN, rustupHome, ...files.map(fileStamp)].join("\n");
}
