import { type Diagnostic, isError, type Remark } from "../diagnostic.js";

/**
 * An oracle is a function or module of the tests that works out the right result, so its lines are
 * as good as a solution. No compiler message may quote them.
 */
export async function hideOracles(diagnostics: Diagnostic[], tests: string): Promise<Diagnostic[]> {
  const pointsAtTests = (diagnostic: Diagnostic): boolean => touches(diagnostic, [[1, Infinity]]);
  if (!tests.includes("oracle") || !diagnostics.some(pointsAtTests)) return diagnostics;
  const oracles = await oracleLines(tests);
  const shown = diagnostics.filter((diagnostic) => !touches(diagnostic, oracles));
  if (shown.some(isError)) return shown;
  return diagnostics.map((diagnostic) => (shown.includes(diagnostic) ? diagnostic : withoutQuotes(diagnostic)));
}

type Lines = [first: number, last: number];

async function oracleLines(tests: string): Promise<Lines[]> {
  // Only now, so that `check` can start compiling before the parser has loaded.
  const { field, withSyntax } = await import("../syntax.js");
  return withSyntax(tests, (root) =>
    root
      .descendantsOfType(["function_item", "mod_item"])
      .filter((item) => /^oracle(_|$)/.test(field(item, "name")?.text ?? ""))
      .map((item): Lines => [item.startPosition.row + 1, item.endPosition.row + 1]),
  );
}

function touches(diagnostic: Diagnostic, ranges: Lines[]): boolean {
  const remarks: Remark[] = [diagnostic, ...diagnostic.children];
  return remarks
    .flatMap(({ spans }) => spans)
    .some(({ owner, line, endLine }) => owner === "tests" && ranges.some(([a, b]) => line <= b && endLine >= a));
}

function withoutQuotes(diagnostic: Diagnostic): Diagnostic {
  const { level, code, message, spans } = diagnostic;
  return {
    ...diagnostic,
    spans: spans.map((span) => (span.owner === "tests" ? { ...span, text: "", lines: "", replacement: null } : span)),
    children: [],
    rendered: `${level}${code ? `[${code}]` : ""}: ${message}`,
  };
}
