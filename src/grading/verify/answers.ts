import type { CodeExercise, TestExercise, WrongAnswer } from "../../curriculum/exercise.js";
import type { Compiler } from "../../rust/compiler.js";
import { isError } from "../../rust/diagnostic.js";
import { describeFailure, failsAs, failureOf } from "../failure.js";
import { gradeAnswer, matchingWrongAnswers } from "../grade.js";
import type { Grade } from "../verdict.js";

type Answerable = CodeExercise | TestExercise;

/** Grades every answer that the exercise ships, and says where one does not do what it should. */
export async function verifyAnswers(compiler: Compiler, exercise: Answerable, strict: boolean): Promise<string[]> {
  const grade = (code: string): Promise<Grade> => gradeAnswer(compiler, exercise, code);
  const reference = await grade(exercise.solution);
  const problems = [...mustPass("solution.rs", reference), ...starterProblems(exercise, await grade(exercise.starter))];
  if (strict) problems.push(...(await untidiness(compiler, reference)));
  for (const { name, code } of exercise.right) problems.push(...mustPass(`right/${name}.rs`, await grade(code)));
  for (const wrong of exercise.wrong) problems.push(...wrongAnswerProblems(exercise, wrong, await grade(wrong.code)));
  return problems;
}

function mustPass(file: string, grade: Grade): string[] {
  if (grade.verdict === "passed") return [];
  if (grade.ending?.outcome === "exited" && grade.tests.length === 0) return [`${file}: no #[test] function ran`];
  return [`${file} must pass, but ${account(grade)}`];
}

function starterProblems(exercise: Answerable, grade: Grade): string[] {
  if (grade.verdict === "passed") return ["starter.rs must fail, but passes"];
  if (exercise.kind === "test") return [];
  const problems = matchingWrongAnswers(exercise.wrong, grade).map(
    ({ name }) => `starter.rs fails just as wrong/${name}.rs does, so sending it unchanged would draw that note`,
  );
  if (exercise.kind !== "fix") return problems;
  const codes = grade.diagnostics.filter(isError).map(({ code }) => code);
  const absent = exercise.starterErrors.filter((code) => !codes.includes(code));
  if (grade.verdict !== "compile-error") problems.push("starter.rs of a fix must not compile, but does");
  else if (absent.length > 0) problems.push(`starter.rs must give ${absent.join(", ")}, but gives ${codes.join(", ")}`);
  return problems;
}

function wrongAnswerProblems(exercise: Answerable, wrong: WrongAnswer, grade: Grade): string[] {
  const file = `wrong/${wrong.name}.rs`;
  if (grade.verdict === "passed") return [`${file} must fail, but passes`];
  if (!wrong.failure) return [];
  if (!failsAs(grade, wrong.failure))
    return [`${file} records "${describeFailure(wrong.failure)}", but ${account(grade)}`];
  return matchingWrongAnswers(exercise.wrong, grade)
    .filter(({ note }) => note !== wrong.note)
    .map(
      ({ name }) => `${file} fails just as wrong/${name}.rs does. Give both one note, or a test that tells them apart`,
    );
}

async function untidiness(compiler: Compiler, { code, diagnostics }: Grade): Promise<string[]> {
  const formatted = await compiler.withWorkspace((workspace) => workspace.format(code));
  return [
    ...diagnostics
      .filter((diagnostic) => !isError(diagnostic))
      .map(({ rendered }) => `solution.rs draws a ${rendered}`),
    ...(formatted === code ? [] : ["solution.rs is not formatted as rustfmt would"]),
  ];
}

function account(grade: Grade): string {
  const detail = grade.diagnostics.find(isError)?.rendered ?? grade.tests.find(({ panic }) => panic)?.panic?.message;
  return `got "${describeFailure(failureOf(grade))}"${detail ? `\n${detail}` : ""}`;
}
