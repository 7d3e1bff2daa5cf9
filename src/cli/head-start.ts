import { existsSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as yieldToEvents } from "node:timers/promises";
import { learnerProgram } from "../rust/program.js";
import type { InstalledCompiler } from "../rust/sandboxed/index.js";
import { WRAPPING_ALLOWANCE } from "../submission/extraction.js";
import { decodeText } from "../text/decode.js";
import { readTextFile } from "../text/read-text.js";
import { readFile, requireFiles } from "./answer-files.js";

/** Gives null for a file that is too large. */
export type AnswerReader = (file: string) => Promise<Uint8Array | null>;

/**
 * Loading the lesson and the Rust parser takes about as long as compiling. Most files hold a whole answer and nothing
 * else, so the first is compiled as that meanwhile. Read the files with the result: standard input is there only once.
 */
export async function takeHeadStart(
  compiler: InstalledCompiler,
  packFolders: string[],
  id: string,
  files: string[],
): Promise<AnswerReader> {
  const { codeBytes } = compiler.limits;
  const read: AnswerReader = (file) => readFile(file, codeBytes * WRAPPING_ALLOWANCE);
  const testsFile = packFolders.map((pack) => join(pack, id, "tests.rs")).findLast((file) => existsSync(file));
  const [first] = files;
  if (!testsFile || first === undefined) return read;
  requireFiles(files);
  const bytes = await read(first);
  if (bytes && bytes.length <= codeBytes) {
    const program = learnerProgram(decodeText(bytes));
    compiler.compileAhead({ program, tests: readTextFile(testsFile), goal: "tests", lints: true });
    // Lets the request out before loading blocks.
    await yieldToEvents();
  }
  return async (file) => (file === first ? bytes : read(file));
}
