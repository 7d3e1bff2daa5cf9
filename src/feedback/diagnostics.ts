import { aside, codeBlock, count } from "../chat/compose.js";
import { plainText } from "../chat/plain-text.js";
import type { Block } from "../chat/reply.js";
import { type Diagnostic, primarySpan } from "../rust/diagnostic.js";
import { withSyntax } from "../rust/syntax.js";
import { Evidence, learnerLine } from "./explain/evidence.js";
import { exerciseNote, failedCallBlocks } from "./explain/exercise-errors.js";
import { explainError } from "./explain/registry.js";
import { type Cause, isInExercise, triage } from "./explain/triage.js";

export { adviceBlocks } from "./advice/index.js";

const MOST_EXPLANATIONS = 20;
const MOST_LINES_NAMED = 5;

/** The first real error as rustc renders it, the note on it, and a count of the rest. */
export function errorBlocks(diagnostics: Diagnostic[], code: string): Block[] {
  const [first, ...others] = triage(diagnostics);
  if (!first) return [];
  return withSyntax(code, (root) => {
    const error = new Evidence(first.error, root, code);
    const shown = isInExercise(first.error)
      ? failedCallBlocks(error)
      : [codeBlock("diagnostic", first.error.rendered.trimEnd())];
    return [...shown, ...note(error), ...remainder(first, others)];
  });
}

/** The note on each separate error that has one, as plain text. */
export function explanations(diagnostics: Diagnostic[], code: string): { code: string | null; text: string }[] {
  return withSyntax(code, (root) =>
    triage(diagnostics)
      .slice(0, MOST_EXPLANATIONS)
      .map(({ error }) => ({ code: error.code, text: plainText({ blocks: note(new Evidence(error, root, code)) }) }))
      .filter(({ text }) => text !== ""),
  );
}

function note(error: Evidence): Block[] {
  return isInExercise(error.diagnostic) ? exerciseNote(error) : (explainError(error)?.blocks ?? []);
}

function remainder(first: Cause, others: Cause[]): Block[] {
  const separate = others.flatMap(({ error, knockOns }) => [error, ...knockOns]);
  const lines = [...new Set(separate.flatMap((error) => learnerLine(primarySpan(error)) ?? []))].sort((a, b) => a - b);
  const sentences = [
    first.knockOns.length > 0 && `${count(first.knockOns.length, "more error")} should go away with this one.`,
    separate.length > 0 && `${count(separate.length, "other error")} to look at next${whereabouts(lines)}.`,
  ].filter(Boolean);
  return sentences.length === 0 ? [] : [aside(sentences.join(" "))];
}

function whereabouts(lines: number[]): string {
  if (lines.length === 0) return "";
  if (lines.length > MOST_LINES_NAMED) return `, from line ${lines[0]} on`;
  return `, on ${lines.length === 1 ? "line" : "lines"} ${new Intl.ListFormat("en-GB").format(lines.map(String))}`;
}
