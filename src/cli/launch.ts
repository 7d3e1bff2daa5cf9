#!/usr/bin/env node
// Becomes dist/main.js. It runs the bundle of main.ts as a script, since Node 20 keeps no compiled code for a module.
import { createHash } from "node:crypto";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { cacheFolder } from "../host/cache-folder.js";

// scripts/build.js fills these in.
declare const BRIEF_COMMANDS: string[];
/** Of their bundle. V8 itself would compare only the source's length. */
declare const BRIEF_DIGEST: string;

type Program = (require: NodeJS.Require, programUrl: string) => Promise<void>;

const command = BRIEF_COMMANDS.find((name) => name === process.argv[2]);
const url = new URL(command ? "brief.js" : "program.js", import.meta.url);
const flagsAtStart = cachedDataVersionTag();

const script = new Script(readFileSync(url, "latin1"), {
  filename: fileURLToPath(url),
  cachedData: command ? readKept() : undefined,
});
// At the end, so that it holds every function that the command called.
if (command && script.cachedDataRejected !== false) process.once("exit", (status) => status < 2 && keep());
await (script.runInThisContext() as Program)(createRequire(url), url.href);

/** One for each command and installation, so that a new build's replaces the old one's. */
function keptFile(): string {
  return join(cacheFolder(), `${command}-${createHash("sha256").update(url.href).digest("hex").slice(0, 16)}.v8`);
}

function readKept(): Buffer | undefined {
  try {
    const kept = readFileSync(keptFile());
    const isCurrent = kept.toString("latin1", 0, BRIEF_DIGEST.length) === BRIEF_DIGEST;
    return isCurrent ? kept.subarray(BRIEF_DIGEST.length) : undefined;
  } catch {
    return undefined;
  }
}

function keep(): void {
  // V8 takes compiled code back only under the flags that it was saved with, and rust/syntax.ts changes these.
  setFlagsFromString("--no-liftoff-only --wasm-tier-up --wasm-dynamic-tiering");
  if (cachedDataVersionTag() !== flagsAtStart) return;
  try {
    const draft = `${keptFile()}.draft-${process.pid}`;
    try {
      writeFileSync(draft, Buffer.concat([Buffer.from(BRIEF_DIGEST), script.createCachedData()]), { mode: 0o644 });
      renameSync(draft, keptFile());
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A cache that is missing, full or read-only costs only time.
  }
}
