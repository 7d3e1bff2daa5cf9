import type { CodeExercise } from "../curriculum/exercise.js";
import type { Compilation, Compiler, Workspace } from "../rust/compiler.js";
import { type Diagnostic, isError, primarySpan } from "../rust/diagnostic.js";
import { type Reading, readingsOf } from "./completion.js";
import { blankGrade, type Grade, verdictOfBuild, verdictOfTests } from "./verdict.js";

/** Errors that mean something is missing, or there twice, and so that the answer may have been misread. */
const MISREADING_ERRORS = new Set(
  "E0119 E0252 E0255 E0277 E0369 E0405 E0412 E0422 E0425 E0428 E0432 E0433 E0531 E0592 E0599".split(" "),
);

interface Attempt {
  reading: Reading;
  compilation: Compilation;
}

/** Grades an answer to a write or fix exercise against its tests. */
export function gradeCode(compiler: Compiler, exercise: CodeExercise, code: string): Promise<Grade> {
  const readings = readingsOf(code, exercise.starter);
  return compiler.withWorkspace(async (workspace) => {
    const { reading, compilation } = await compileBestReading(workspace, readings, exercise.tests);
    const grade = { ...blankGrade(code), diagnostics: compilation.diagnostics, completedWith: reading.completedWith };
    if (compilation.outcome !== "compiled") return { ...grade, verdict: verdictOfBuild(compilation.outcome) };
    const { tests, ...ending } = await workspace.runTests();
    return { ...grade, verdict: verdictOfTests(tests, ending), tests, ending };
  });
}

async function compileBestReading(
  workspace: Workspace,
  [first, ...others]: [Reading, ...Reading[]],
  tests: string,
): Promise<Attempt> {
  const attempt = async (reading: Reading): Promise<Attempt> => ({
    reading,
    compilation: await workspace.compile({ program: reading.program, tests, goal: "tests", lints: true }),
  });
  let best = await attempt(first);
  for (const reading of others) {
    if (misfits(best) === 0) break;
    const next = await attempt(reading);
    if (next.compilation.outcome === "compiled") return next;
    if (next.compilation.outcome === "rejected" && misfits(next) < misfits(best)) best = next;
  }
  return best;
}

function misfits({ compilation }: Attempt): number {
  return compilation.diagnostics.filter(isError).filter(suggestsMisreading).length;
}

function suggestsMisreading(error: Diagnostic): boolean {
  return MISREADING_ERRORS.has(error.code ?? "") || primarySpan(error)?.owner === "starter";
}
