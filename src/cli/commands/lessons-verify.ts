import PQueue from "p-queue";
import { count } from "../../chat/compose.js";
import { loadReadable, loadSelection } from "../../curriculum/catalogue.js";
import type { Exercise } from "../../curriculum/exercise.js";
import { orderProblems } from "../../curriculum/order.js";
import { PLACEMENT } from "../../curriculum/placement.js";
import { lessonReply, solutionReply } from "../../feedback/lesson.js";
import { otherWaysReply } from "../../feedback/other-ways.js";
import { verifyExercise } from "../../grading/verify/index.js";
import { type MutationReport, mutateExercise } from "../../grading/verify/mutate.js";
import { openConfiguredCompiler } from "../compiler.js";
import { loadSettings } from "../settings.js";
import { paint, showProgress } from "../terminal.js";
import { selectAnswers, verifyAnswers } from "../verify-answers.js";
import { verifyPlacement } from "../verify-placement.js";
import { printOutcome, tooLongFor } from "../verify-report.js";

/** Stands for the line on how to answer and the count of solvers, which a post adds. */
const FOOTER = "x".repeat(250);

export async function verifyLessons(
  selectors: string[],
  { strict = false, mutate = false }: { strict?: boolean; mutate?: boolean },
): Promise<number> {
  const settings = loadSettings();
  const { lessonFolders, concurrency } = settings;
  const { written, others: rest } = await selectAnswers(lessonFolders, selectors);
  const others = rest.filter((selector) => selector !== PLACEMENT);
  const checksExercises = selectors.length === 0 || others.length > 0;
  const exercises = checksExercises ? loadSelection(lessonFolders, others) : [];
  const checksOrder = strict && exercises.some(({ needs }) => needs.length > 0);
  const course = checksOrder ? loadReadable(lessonFolders) : [];
  // A team that moves a built-in track is not to blame for the built-in course's order.
  const builtIn = checksOrder && lessonFolders.length > 1 ? loadReadable(lessonFolders.slice(0, 1)) : course;
  const compiler = await openConfiguredCompiler(settings);
  const mutations: MutationReport[] = [];
  let done = 0;
  let unsound = 0;

  const verify = async (exercise: Exercise): Promise<void> => {
    showProgress(`[${done}/${exercises.length}] ${exercise.id}`);
    const problems = [...(await verifyExercise(compiler, exercise, strict)), ...sizeProblems(exercise)];
    const untaught = checksOrder
      ? orderProblems(builtIn.some(({ id }) => id === exercise.id) ? builtIn : course, exercise)
      : [];
    const notes = exercise.strictChecks.includes("order") ? [] : untaught.map((problem) => `note: ${problem}`);
    if (exercise.strictChecks.includes("order")) problems.push(...untaught);
    const mutation =
      mutate && problems.length === 0 ? await mutateExercise(compiler, exercise) : { compiled: 0, survivors: [] };
    mutations.push(mutation);
    if (problems.length > 0) unsound++;
    showProgress("");
    const survivors = mutation.survivors.map(({ line, from, to }) => `survived: solution.rs:${line}: ${from} → ${to}`);
    const subject = `${exercise.id} ${paint("dim", `(${++done}/${exercises.length})`)}`;
    printOutcome(problems.length === 0, subject, [...problems, ...notes, ...survivors]);
  };
  await new PQueue({ concurrency }).addAll(exercises.map((exercise) => () => verify(exercise)));

  const answersSound = await verifyAnswers(compiler, written, { lessonFolders, concurrency, strict });
  const checksPlacement = selectors.length === 0 || selectors.includes(PLACEMENT);
  const placementSound = !checksPlacement || (await verifyPlacement(compiler, { lessonFolders, concurrency }));
  if (!checksExercises) return answersSound && placementSound ? 0 : 1;

  if (mutate) console.log(mutationSummary(mutations));
  console.log(`${exercises.length - unsound} of ${count(exercises.length, "exercise")} verified.`);
  return unsound > 0 || !answersSound || !placementSound ? 1 : 0;
}

function sizeProblems(exercise: Exercise): string[] {
  const posts = {
    post: lessonReply(exercise, [FOOTER]),
    solution: solutionReply(exercise),
    "list of other ways": otherWaysReply(exercise),
  };
  return Object.entries(posts).flatMap(([name, reply]) =>
    tooLongFor(reply).map(
      (platform) => `the ${name} is too long for one ${platform} message. Shorten the text or the code`,
    ),
  );
}

function mutationSummary(reports: MutationReport[]): string {
  const compiled = reports.reduce((sum, report) => sum + report.compiled, 0);
  const killed = compiled - reports.reduce((sum, report) => sum + report.survivors.length, 0);
  const share = compiled > 0 ? ` (${((100 * killed) / compiled).toFixed(1)}%)` : "";
  return `The tests killed ${killed} of ${count(compiled, "mutant")} that compiled${share}.`;
}
