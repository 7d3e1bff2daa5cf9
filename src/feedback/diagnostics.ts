import { aside, codeBlock, count } from "../chat/compose.js";
import type { Block } from "../chat/reply.js";
import { type Diagnostic, isError } from "../rust/diagnostic.js";

/** The first real error as rustc renders it, and a count of the rest. */
export function errorBlocks(diagnostics: Diagnostic[], _code: string): Block[] {
  const [first, ...rest] = diagnostics.filter(isError);
  if (!first) return [];
  const blocks = [codeBlock("diagnostic", first.rendered.trimEnd())];
  return rest.length === 0 ? blocks : [...blocks, aside(`${count(rest.length, "more error")} after this one.`)];
}

/** Warnings and clippy's findings in the learner's lines. */
export function adviceBlocks(diagnostics: Diagnostic[]): Block[] {
  return diagnostics
    .filter((found) => !isError(found) && found.spans.some((span) => span.primary && span.owner === "learner"))
    .slice(0, 3)
    .map((found) => aside(found.message));
}

/** The note on each error that has one, as plain text. */
export function explanations(_diagnostics: Diagnostic[], _code: string): { code: string | null; text: string }[] {
  return [];
}
