import { loadExerciseById } from "../../curriculum/catalogue.js";
import type { Exercise } from "../../curriculum/exercise.js";
import { gradeReply, noCodeReply } from "../../feedback/grade.js";
import { extractFromFile } from "../../grading/extract/index.js";
import type { Extraction } from "../../grading/extraction.js";
import { gradeAnswer } from "../../grading/grade.js";
import { blankGrade, type Grade } from "../../grading/verdict.js";
import type { Compiler } from "../../rust/compiler.js";
import { openCompiler } from "../../rust/sandboxed/index.js";
import { decodeText } from "../../text/decode.js";
import { diagnosticJson, type FileResult, reportOnFiles, requireFiles } from "../answer-files.js";
import { loadSettings } from "../settings.js";

export async function check(id: string, files: string[], { json = false }: { json?: boolean }): Promise<number> {
  const { limits, lessonFolders, concurrency } = loadSettings();
  const exercise = loadExerciseById(lessonFolders, id);
  requireFiles(files);
  const compiler = await openCompiler(limits);
  return reportOnFiles(files, { json, concurrency, codeBytes: limits.codeBytes }, (bytes) =>
    checkAnswer(compiler, exercise, readAnswer(exercise, bytes, limits.codeBytes)),
  );
}

function readAnswer(exercise: Exercise, bytes: Uint8Array | null, maxBytes: number): Extraction {
  if (!bytes) return { kind: "too-large", maxBytes };
  return exercise.kind === "predict"
    ? { kind: "code", code: decodeText(bytes), notes: [] }
    : extractFromFile(bytes, maxBytes, "answer");
}

async function checkAnswer(compiler: Compiler, exercise: Exercise, answer: Extraction): Promise<FileResult> {
  if (answer.kind !== "code") {
    const grade = blankGrade("", answer.kind === "too-large" ? "too-large" : "no-code");
    return { succeeded: false, reply: noCodeReply(answer), json: gradeJson(grade) };
  }
  const grade = await gradeAnswer(compiler, exercise, answer.code);
  const reply = gradeReply(exercise, grade, { limits: compiler.limits, notes: answer.notes });
  return { succeeded: grade.verdict === "passed", reply, json: gradeJson(grade) };
}

function gradeJson({ verdict, diagnostics, tests }: Grade): Record<string, unknown> {
  return {
    verdict,
    diagnostics: diagnostics.map(diagnosticJson),
    tests: tests.map(({ name, status }) => ({ name, passed: status === "passed" })),
  };
}
