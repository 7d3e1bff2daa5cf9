import PQueue from "p-queue";
import { loadCatalogue } from "../curriculum/catalogue.js";
import { SetupError } from "../host/errors.js";
import { type LoadedAnswers, loadAnswers, QUESTIONS_FOLDER, type WrittenAnswer } from "../mentor/answers/load.js";
import { verifyAnswer } from "../mentor/answers/verify.js";
import { answerResult } from "../mentor/replies.js";
import type { Compiler } from "../rust/compiler.js";
import { showProgress } from "./terminal.js";
import { printOutcome, printTally, tooLongFor } from "./verify-report.js";

/** The written answers that the selectors of `lessons verify` name, and the selectors that are left for exercises. */
export async function selectAnswers(
  packs: string[],
  selectors: string[],
): Promise<{ written: LoadedAnswers; others: string[] }> {
  const own = selectors.filter((selector) => selector.split("/")[0] === QUESTIONS_FOLDER);
  const others = selectors.filter((selector) => !own.includes(selector));
  if (selectors.length > 0 && own.length === 0) return { written: { answers: [], faults: [] }, others };
  const { answers, faults } = await loadAnswers(packs);
  const names = (selector: string, id: string): boolean =>
    `${QUESTIONS_FOLDER}/${id}/`.startsWith(`${selector.replace(/(\.md|\/+)$/, "")}/`);
  const unknown = own.find((selector) => ![...answers, ...faults].some(({ id }) => names(selector, id)));
  if (unknown) throw new SetupError(`There is no written answer or topic "${unknown}". See docs/questions.md.`);
  const chosen = ({ id }: { id: string }): boolean => own.length === 0 || own.some((selector) => names(selector, id));
  return { written: { answers: answers.filter(chosen), faults: faults.filter(chosen) }, others };
}

/** Prints each unsound answer and one line for them all, and says whether all were sound. */
export async function verifyAnswers(
  compiler: Compiler,
  { answers, faults }: LoadedAnswers,
  { lessonFolders, concurrency, strict }: { lessonFolders: string[]; concurrency: number; strict: boolean },
): Promise<boolean> {
  const total = answers.length + faults.length;
  if (total === 0) return true;
  const catalogue = loadCatalogue(lessonFolders);
  let unsound = 0;
  const fail = (id: string, problems: string[]): void => {
    unsound++;
    printOutcome(false, `${QUESTIONS_FOLDER}/${id}`, problems);
  };
  const verify = async (answer: WrittenAnswer): Promise<void> => {
    showProgress(`${QUESTIONS_FOLDER}/${answer.id}`);
    const problems = await verifyAnswer(compiler, answer, catalogue, strict);
    const { reply } = answerResult(answer, [answer], catalogue, []);
    if (tooLongFor(reply).length > 0) problems.push("it is too long for one message. Shorten the text or the code");
    showProgress("");
    if (problems.length > 0) fail(answer.id, problems);
  };
  for (const { id, message } of faults) fail(id, [message]);
  await new PQueue({ concurrency }).addAll(answers.map((answer) => () => verify(answer)));
  return printTally(unsound, total, "written answer");
}
