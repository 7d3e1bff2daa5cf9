import type { CodeExercise } from "../curriculum/exercise.js";
import type { Compilation, CompileRequest, Compiler, Workspace } from "../rust/compiler.js";
import { type Diagnostic, isError, primarySpan } from "../rust/diagnostic.js";
import { countPassed } from "../rust/runs.js";
import { addedNames, lacksTested, needsStarter, type Reading, readingsOf, standInNames } from "./completion.js";
import { blankGrade, type Grade, verdictOfBuild, verdictOfTests } from "./verdict.js";

/** A name that is missing or there twice: the surest sign that the answer was misread. */
const NAME_ERRORS = "E0119 E0252 E0255 E0405 E0412 E0422 E0425 E0428 E0432 E0433 E0531 E0592".split(" ");
/** A missing `impl` or trait import shows as one of these, but so do many honest mistakes. */
const TRAIT_ERRORS = ["E0277", "E0369", "E0599"];
/** What one name error weighs against one trait error. */
const MISREAD = 100;

interface CompiledReading {
  reading: Reading;
  compilation: Compilation;
}

/** Grades an answer to a write, fix or refactor exercise against its tests, and says how it was read. */
export async function gradeCode(
  compiler: Compiler,
  exercise: CodeExercise,
  code: string,
  readings = readingsOf(code, exercise.starter),
): Promise<{ grade: Grade; reading: Reading }> {
  const { grade, reading } = await gradeBestReading(compiler, exercise, code, readings);
  const asItStands = grade.verdict === "passed" ? undefined : worthTryingAlone(code, readings, reading);
  if (!asItStands) return { grade, reading };
  const alone = await gradeBestReading(compiler, exercise, code, [asItStands]);
  return progress(alone.grade) > progress(grade) ? alone : { grade, reading };
}

/** Reads the answer as `gradeCode` does, but only type-checks it. */
export async function checkCode(
  workspace: Workspace,
  { starter, tests }: CodeExercise,
  code: string,
  timeoutMs: number,
): Promise<Compilation> {
  const request = { tests, goal: "check", timeoutMs } as const;
  const readings = readingsOf(code, starter);
  const { reading, compilation } = await compileBestReading(workspace, readings, request);
  const asItStands = compilation.outcome === "rejected" && worthTryingAlone(code, readings, reading);
  const alone = asItStands && (await workspace.compile({ ...request, program: asItStands.program }));
  return alone && alone.outcome === "compiled" ? alone : compilation;
}

/** What the starter adds can hide the answer's own code, as an inherent method hides a trait's. */
function worthTryingAlone(code: string, readings: Reading[], failed: Reading): Reading | undefined {
  const asItStands = readings.find(({ program }) => program.text === code);
  return asItStands === failed || asItStands === readings[0] || needsStarter(code, failed) ? undefined : asItStands;
}

function gradeBestReading(
  compiler: Compiler,
  exercise: CodeExercise,
  code: string,
  readings: [Reading, ...Reading[]],
): Promise<{ grade: Grade; reading: Reading }> {
  return compiler.withWorkspace(async (workspace) => {
    const request = { tests: exercise.tests, goal: "tests", lints: true } as const;
    const { reading, compilation } = await compileBestReading(workspace, readings, request);
    const grade: Grade = {
      ...blankGrade(code),
      diagnostics: testsLast(compilation.diagnostics.filter((found) => !isStarterStyle(found, exercise))),
      completedWith: addedNames(reading),
    };
    if (compilation.outcome === "compiled") {
      const { tests, ...ending } = await workspace.runTests();
      Object.assign(grade, { verdict: verdictOfTests(tests, ending), tests, ending });
    } else {
      grade.verdict = verdictOfBuild(compilation.outcome);
    }
    if (grade.verdict !== "passed") grade.standIns = standInNames(reading, exercise);
    return { grade, reading };
  });
}

function progress({ ending, tests }: Grade): number {
  return ending ? countPassed(tests) : -1;
}

async function compileBestReading(
  workspace: Workspace,
  [first, ...others]: [Reading, ...Reading[]],
  request: Omit<CompileRequest, "program"> & { tests: string },
): Promise<CompiledReading> {
  const attempt = async (reading: Reading): Promise<CompiledReading> => ({
    reading,
    compilation: await workspace.compile({ ...request, program: reading.program }),
  });
  let best = await attempt(first);
  for (const reading of others) {
    if (misfit(best) === 0) break;
    const next = await attempt(reading);
    if (next.compilation.outcome === "compiled") return next;
    // An error in a macro stops rustc before it reports the missing name.
    const unreported = lacksTested(reading, first, request.tests) ? MISREAD / 2 : 0;
    if (next.compilation.outcome === "rejected" && misfit(next) + unreported < misfit(best)) best = next;
  }
  return best;
}

/** Clippy's view of a signature that the learner kept as it was given is no advice to them. */
function isStarterStyle(diagnostic: Diagnostic, { starter }: CodeExercise): boolean {
  const line = primarySpan(diagnostic)?.lines.split("\n")[0]?.trim() ?? "";
  return diagnostic.code?.startsWith("clippy::") === true && line.split(" ").includes("fn") && starter.includes(line);
}

/** rustc checks all types before any borrows, but a mistake in the learner's own lines should be read first. */
function testsLast(diagnostics: Diagnostic[]): Diagnostic[] {
  const inTests = (diagnostic: Diagnostic): number => Number(primarySpan(diagnostic)?.owner === "tests");
  return diagnostics.toSorted((a, b) => inTests(a) - inTests(b));
}

/** How strongly the errors suggest that another reading would do better. */
function misfit({ compilation }: CompiledReading): number {
  return compilation.diagnostics.filter(isError).reduce((sum, error) => {
    const lacksImport = error.children.some(({ message }) => /implemented but not in scope/.test(message));
    if (lacksImport || NAME_ERRORS.includes(error.code ?? "")) return sum + MISREAD;
    return sum + Number(TRAIT_ERRORS.includes(error.code ?? "") || primarySpan(error)?.owner === "starter");
  }, 0);
}
