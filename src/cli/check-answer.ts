import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Exercise } from "../curriculum/exercise.js";
import { gradeAnswer } from "../grading/grade.js";
import { blankGrade } from "../grading/verdict.js";
import type { Compiler } from "../rust/compiler.js";
import type { Extraction } from "../submission/extraction.js";
import { extractFromFile } from "../submission/index.js";
import { decodeText } from "../text/decode.js";
import { diagnosticJson, type FileResult, reportOn, requireFiles } from "./answer-files.js";
import type { AnswerReader } from "./head-start.js";

/** Grades each file, prints the results and gives the exit status. */
export function checkFiles(
  compiler: Compiler,
  exercise: Exercise,
  files: string[],
  options: { json: boolean; concurrency: number; read: AnswerReader },
): Promise<number> {
  const { codeBytes } = compiler.limits;
  requireFiles(files);
  return reportOn(files, options, async (file) => {
    const bytes = await options.read(file);
    return checkAnswer(compiler, exercise, readAnswer(exercise, bytes, codeBytes));
  });
}

/** `bytes` is null for a file that was too large to read. */
function readAnswer(exercise: Exercise, bytes: Uint8Array | null, maxBytes: number): Extraction {
  if (!bytes) return { kind: "too-large", maxBytes };
  return exercise.kind === "predict"
    ? { kind: "code", code: decodeText(bytes), notes: [] }
    : extractFromFile(bytes, maxBytes, "answer");
}

async function checkAnswer(compiler: Compiler, exercise: Exercise, answer: Extraction): Promise<FileResult> {
  const [grade, { gradeReply, noCodeReply }, { remarkText }] = await Promise.all([
    answer.kind === "code"
      ? gradeAnswer(compiler, exercise, answer.code)
      : blankGrade("", answer.kind === "too-large" ? "too-large" : "no-code"),
    // The wording loads while the compiler works.
    yieldToEvents().then(() => import("../feedback/grade.js")),
    yieldToEvents().then(() => import("../feedback/pass.js")),
  ]);
  const { verdict, diagnostics, tests, rules, remarks } = grade;
  return {
    succeeded: verdict === "passed",
    reply:
      answer.kind === "code"
        ? gradeReply(exercise, grade, { limits: compiler.limits, notes: answer.notes })
        : noCodeReply(answer),
    json: {
      verdict,
      diagnostics: diagnostics.map(diagnosticJson),
      tests: tests.map(({ name, status }) => ({ name, passed: status === "passed" })),
      rules: rules.map(({ text, held }) => ({ text, held })),
      remarks: remarks.map(remarkText),
    },
  };
}
