import { setImmediate as yieldToEvents } from "node:timers/promises";
import { markdownBlocks } from "../chat/markdown.js";
import type { CodeExercise, Exercise } from "../curriculum/exercise.js";
import type { Compiler } from "../rust/compiler.js";
import { learnerProgram } from "../rust/program.js";
import { type Reading, readingsOf } from "./completion.js";
import { gradeCode } from "./grade-code.js";
import { gradeTests } from "./grade-tests.js";
import { isLearnersOwn, notedMistakes } from "./notes.js";
import { gradePrediction, readChoice } from "./predict.js";
import { Answer, Given } from "./rules/answer.js";
import { approachOf, checkRules, remarksOn } from "./rules/index.js";
import { type Answerable, blankGrade, type Grade } from "./verdict.js";

const MOST_NOTES = 2;

/** A grade, and the parsed program that it rests on. */
export interface Examined {
  grade: Grade;
  answer: Answer;
}

/** `othersWait` tells whether other jobs are waiting, which the search for advice gives way to. */
export async function gradeAnswer(
  compiler: Compiler,
  exercise: Exercise,
  code: string,
  othersWait?: () => boolean,
): Promise<Grade> {
  if (exercise.kind === "predict") {
    const letter = readChoice(exercise, code);
    return letter ? gradePrediction(exercise, letter) : blankGrade("", "no-code");
  }
  if (Buffer.byteLength(code) > compiler.limits.codeBytes) return blankGrade("", "too-large");
  const { grade, answer } = await examine(compiler, exercise, code);
  if (grade.verdict !== "compile-error") return grade;
  // Only now, so that `check` does not load every mistake for an answer that compiles.
  const { adviseOn, cautionOn } = await import("./advice.js");
  const advice = exercise.kind === "test" ? null : await adviseOn(compiler, exercise, grade, answer, othersWait);
  const caution = advice || exercise.kind === "test" ? undefined : cautionOn(exercise, grade, answer);
  return { ...grade, advice, caution, crates: compiler.crates.names };
}

export async function examine(compiler: Compiler, exercise: Answerable, code: string): Promise<Examined> {
  const { grade, answer } =
    exercise.kind === "test"
      ? {
          grade: await gradeTests(compiler, exercise, code),
          answer: new Answer(learnerProgram(code), Given.of(exercise)),
        }
      : await gradeWithRules(compiler, exercise, code);
  const noted = notedMistakes(exercise.wrong, grade, answer).filter((wrong) => isLearnersOwn(wrong, grade, answer));
  const notes = new Set(noted.map(({ note }) => note));
  return { answer, grade: { ...grade, misconception: [...notes].slice(0, MOST_NOTES).flatMap(markdownBlocks) } };
}

async function gradeWithRules(compiler: Compiler, exercise: CodeExercise, code: string): Promise<Examined> {
  const readings = readingsOf(code, exercise.starter);
  const [{ grade, reading }, likeliest] = await Promise.all([
    gradeCode(compiler, exercise, code, readings),
    // While the compiler works.
    yieldToEvents().then(() => findingsOn(exercise, readings[0])),
  ]);
  const { answer, ...findings } = reading === readings[0] ? likeliest : findingsOn(exercise, reading);
  const ran = grade.ending !== null;
  // rustc accepts a little that the parser does not.
  const rules = ran && !answer.wellFormed ? checkRules(exercise, answer) : findings.rules;
  if (ran && rules.some(({ held }) => !held)) return { answer, grade: { ...grade, rules, verdict: "failed" } };
  return { answer, grade: { ...grade, ...(grade.verdict === "passed" && findings), rules } };
}

/** What the syntax alone shows. */
function findingsOn(
  exercise: CodeExercise,
  { program }: Reading,
): { answer: Answer } & Pick<Grade, "rules" | "remarks" | "approach"> {
  const answer = new Answer(program, Given.of(exercise));
  const rules = answer.wellFormed ? checkRules(exercise, answer) : [];
  return { answer, rules, remarks: remarksOn(exercise, answer), approach: approachOf(exercise, answer) };
}
