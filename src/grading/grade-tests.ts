import type { Bug, TestExercise } from "../curriculum/exercise.js";
import { SetupError } from "../host/errors.js";
import type { Compilation, CompileRequest, Compiler, TestRun, Workspace } from "../rust/compiler.js";
import { type Item, isScaffolding, nameOf, outline } from "../rust/items.js";
import { assemble, learnerProgram, type Piece, tutorPiece } from "../rust/program.js";
import { completedFrom } from "./completion.js";
import { blankGrade, type Grade, verdictOfBuild, verdictOfTests } from "./verdict.js";

/** The learner's tests, parsed once for the correct code and all the bugs. */
interface Tests {
  text: string;
  /** What they define or import. */
  names: Set<string>;
  wellFormed: boolean;
}

const NO_TESTS: Tests = { text: "", names: new Set(), wellFormed: true };

/** Grades a learner's tests: they must all pass on the correct code, and notice each planted bug. */
export async function gradeTests(compiler: Compiler, exercise: TestExercise, code: string): Promise<Grade> {
  const subject = blankOut(exercise.starter, isScaffolding);
  const tests = parseTests(withoutCopiesOf(subject, code));
  const { compilation, run } = await runAgainst(compiler, tests, subject, true);
  const grade = { ...blankGrade(code), diagnostics: compilation.diagnostics };
  if (compilation.outcome !== "compiled") return { ...grade, verdict: verdictOfBuild(compilation.outcome) };
  if (!run) return grade;
  const { tests: results, ...ending } = run;
  const onCorrectCode = { ...grade, verdict: verdictOfTests(results, ending), tests: results, ending };
  if (onCorrectCode.verdict !== "passed") return onCorrectCode;

  const bugs = await tryBugs(compiler, tests, subject, exercise.bugs);
  return { ...onCorrectCode, bugs, verdict: bugs.every(({ caught }) => caught) ? "passed" : "failed" };
}

/** Reads the tests as `gradeTests` does, but only type-checks them. */
export function checkTests(
  workspace: Workspace,
  { starter }: TestExercise,
  code: string,
  timeoutMs: number,
): Promise<Compilation> {
  const subject = blankOut(starter, isScaffolding);
  return compileAgainst(workspace, parseTests(withoutCopiesOf(subject, code)), subject, { goal: "check", timeoutMs });
}

function parseTests(text: string): Tests {
  const { items, wellFormed } = outline(text);
  return { text, names: new Set(items.map(nameOf)), wellFormed };
}

async function tryBugs(compiler: Compiler, tests: Tests, subject: string, bugs: Bug[]): Promise<Grade["bugs"]> {
  const versions = bugs.map((bug) => blankOut(completedFrom(subject, bug.code), isScaffolding));
  // Whatever goes wrong here is met again, and told, when each is built alone.
  const together = await catchesTogether(compiler, tests, subject, versions).catch(() => null);
  const results: Grade["bugs"] = [];
  for (const [index, { name, description }] of bugs.entries()) {
    const caught = together?.[index] ?? (await catchesAlone(compiler, tests, versions[index] ?? "", name));
    results.push({ name, description, caught });
  }
  return results;
}

/**
 * One build, with a module for each version, takes about half as long as a build for each. Null for tests that
 * notice the difference, as by a path from `crate` or a file left by the run before: the correct code runs last to show it.
 */
function catchesTogether(
  compiler: Compiler,
  tests: Tests,
  subject: string,
  versions: string[],
): Promise<boolean[] | null> {
  const modules = [...versions, subject].map((version, index) => ({ name: `version_${index}`, version }));
  const program = assemble(
    modules.flatMap(({ name, version }) => [tutorPiece(`mod ${name} {`), ...piecesOf(tests, version), tutorPiece("}")]),
  );
  return compiler.withWorkspace(async (workspace) => {
    if ((await workspace.compile({ program, goal: "tests" })).outcome !== "compiled") return null;
    const failures: boolean[] = [];
    for (const { name } of modules) failures.push(fails(await workspace.runTests({ module: name })));
    return failures.pop() ? null : failures;
  });
}

function fails(run: TestRun): boolean {
  return verdictOfTests(run.tests, run) !== "passed";
}

async function catchesAlone(compiler: Compiler, tests: Tests, buggy: string, name: string): Promise<boolean> {
  const { run } = await runAgainst(compiler, tests, buggy, false);
  if (run) return fails(run);
  // Tests that do not compile against a bug have not caught it, but the bug itself has to compile.
  const alone = await runAgainst(compiler, NO_TESTS, buggy, false);
  if (alone.run) return false;
  const reason = alone.compilation.diagnostics[0]?.rendered ?? alone.compilation.outcome;
  throw new SetupError(`bugs/${name}.rs does not compile:\n${reason}`);
}

function runAgainst(
  compiler: Compiler,
  tests: Tests,
  subject: string,
  lints: boolean,
): Promise<{ compilation: Compilation; run: TestRun | null }> {
  return compiler.withWorkspace(async (workspace) => {
    const compilation = await compileAgainst(workspace, tests, subject, { goal: "tests", lints });
    return { compilation, run: compilation.outcome === "compiled" ? await workspace.runTests() : null };
  });
}

async function compileAgainst(
  workspace: Workspace,
  tests: Tests,
  subject: string,
  request: Omit<CompileRequest, "program">,
): Promise<Compilation> {
  const compilation = await workspace.compile({ ...request, program: assemble(piecesOf(tests, subject)) });
  if (compilation.outcome !== "rejected" || tests.wellFormed) return compilation;
  // An unclosed brace would swallow the code under test, and the error would be reported there.
  const { timeoutMs } = request;
  const alone = await workspace.compile({ program: learnerProgram(tests.text), goal: "check", timeoutMs });
  return alone.diagnostics.every(({ code }) => code === null) && alone.outcome === "rejected" ? alone : compilation;
}

function piecesOf(tests: Tests, subject: string): Piece[] {
  const items = outline(subject).items.filter((item) => item.kind !== "use" || !tests.names.has(nameOf(item)));
  return [{ owner: "learner", text: tests.text }, ...items.map(({ text }): Piece => ({ owner: "starter", text }))];
}

/** Also drops a top-level `use super::*`, which people send when they send only the inside of a tests module. */
function withoutCopiesOf(subject: string, code: string): string {
  const given = outline(subject).items.filter(({ kind }) => kind !== "use");
  const isCopy = (item: Item): boolean => !item.isTest && given.some(({ key }) => key === item.key);
  return blankOut(code, (item) => isCopy(item) || (item.kind === "use" && item.text.startsWith("use super::")));
}

/** Replaces items with spaces, so that all else keeps its line and column. */
function blankOut(source: string, unwanted: (item: Item) => boolean): string {
  return outline(source)
    .items.filter(unwanted)
    .reduce(
      (text, { start, end }) => text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, " ") + text.slice(end),
      source,
    );
}
