import { plainText } from "../../src/chat/plain-text.js";
import { loadCatalogue } from "../../src/curriculum/catalogue.js";
import { gradeReply } from "../../src/feedback/grade.js";
import { gradeAnswer } from "../../src/grading/grade.js";
import { compiler } from "./compiler.js";
import { exerciseFiles, folderWith } from "./files.js";

export function writeExercise(sources, moreFiles = {}) {
  return loadCatalogue([folderWith({ ...exerciseFiles("t/x", sources), ...moreFiles })]).find("t/x");
}

/** The grade, with the reply as the learner reads it. */
export async function graded(exercise, code) {
  const grade = await gradeAnswer(compiler, exercise, code);
  return { ...grade, reply: plainText(gradeReply(exercise, grade, { limits: compiler.limits, notes: [] })) };
}
