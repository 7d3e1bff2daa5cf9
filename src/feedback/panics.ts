import { codeBlock, paragraph } from "../chat/compose.js";
import type { Block } from "../chat/reply.js";
import type { Panic } from "../rust/compiler.js";

/** Where the code panicked, and with what message. */
export function explainPanic(panic: Panic, _code: string): Block[] {
  const where = panic.location?.owner === "learner" ? ` on line ${panic.location.line}` : "";
  return [paragraph(`The code panicked${where}:`), codeBlock("text", panic.message)];
}
