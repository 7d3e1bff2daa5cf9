import type { PoorAnswer, WrongAnswer } from "../../curriculum/exercise.js";
import type { Compiler } from "../../rust/compiler.js";
import { isError } from "../../rust/diagnostic.js";
import { describeFailure, failsAs, failsAtLeastAs, failureOf } from "../failure.js";
import { type Examined, examine } from "../grade.js";
import { hasEvidence, notedMistakes } from "../notes.js";
import { holdsOf } from "../rules/index.js";
import type { Answerable, Grade } from "../verdict.js";

/** An answer that is completed to the whole starter. */
const CHANGES_NOTHING = "const _: () = ();";

/** Grades every answer that the exercise ships, and says where one does not do what it should. */
export async function verifyAnswers(compiler: Compiler, exercise: Answerable, strict: boolean): Promise<string[]> {
  const sent = (code: string): Promise<Examined> => examine(compiler, exercise, code);
  const reference = await sent(exercise.solution);
  const problems = [
    ...rightAnswerProblems(exercise, "solution", reference, strict),
    ...starterProblems(exercise, await sent(exercise.starter)),
  ];
  if (exercise.kind === "refactor" && (await sent(CHANGES_NOTHING)).grade.verdict === "passed")
    problems.push("an answer that changes nothing passes. Make a rule fail on code that the tests reach");
  if (strict) problems.push(...(await untidiness(compiler, reference.grade)));
  for (const { name, code } of exercise.right)
    problems.push(...rightAnswerProblems(exercise, name, await sent(code), strict));
  for (const wrong of exercise.wrong) problems.push(...wrongAnswerProblems(exercise, wrong, await sent(wrong.code)));
  for (const poor of exercise.kind === "test" ? [] : exercise.poor)
    problems.push(...poorAnswerProblems(poor, (await sent(poor.code)).grade));
  return problems;
}

function mustPass(file: string, grade: Grade): string[] {
  if (grade.verdict === "passed") return [];
  if (grade.ending?.outcome === "exited" && grade.tests.length === 0) return [`${file}: no #[test] function ran`];
  const broken = grade.rules
    .filter(({ held }) => !held)
    .map(({ name, fault }) => `${file} must pass, but breaks the rule ${name}: ${fault}`);
  return broken.length > 0 && grade.ending ? broken : [`${file} must pass, but ${account(grade)}`];
}

function rightAnswerProblems(
  exercise: Answerable,
  name: string,
  { grade, answer }: Examined,
  strict: boolean,
): string[] {
  const file = name === "solution" ? "solution.rs" : `right/${name}.rs`;
  const problems = mustPass(file, grade);
  if (problems.length > 0) return problems;
  for (const wrong of exercise.wrong.filter(({ when }) => when && holdsOf(answer, when)))
    problems.push(`the "when" of wrong/${wrong.name}.rs holds of ${file} too, so it is no evidence of a mistake`);
  if (exercise.kind === "test") return problems;
  const isOwn = (remark: { name: string }): boolean => exercise.remarks.some((own) => own.name === remark.name);
  // A general remark is no fault in a pack that does not offer the answer as a model.
  const approach = exercise.approaches.find((one) => one.file === name);
  for (const remark of grade.remarks.filter((one) => isOwn(one) || (strict && approach)))
    problems.push(
      `${file} draws the remark ${remark.name}${remark.lines.length > 0 ? ` on line ${remark.lines[0]}` : ""}`,
    );
  if (approach?.when && grade.approach !== name)
    problems.push(`${file} must match its own approach first, but matches ${grade.approach ?? "none"}`);
  return problems;
}

function poorAnswerProblems({ name, remarks }: PoorAnswer, grade: Grade): string[] {
  const file = `poor/${name}.rs`;
  if (grade.verdict !== "passed") return mustPass(file, grade);
  const drawn = grade.remarks.map((remark) => remark.name);
  return remarks
    .filter((remark) => !drawn.includes(remark))
    .map((remark) => `${file} must draw the remark ${remark}, but draws ${drawn.join(", ") || "none"}`);
}

function starterProblems(exercise: Answerable, { grade, answer }: Examined): string[] {
  if (exercise.kind === "refactor") return refactorStarterProblems(grade);
  if (grade.verdict === "passed") return ["starter.rs must fail, but passes"];
  if (exercise.kind === "test") return [];
  const problems = notedMistakes(exercise.wrong, grade, answer).map(
    ({ name }) => `starter.rs fails just as wrong/${name}.rs does, so sending it unchanged would draw that note`,
  );
  if (exercise.kind !== "fix") return problems;
  const codes = grade.diagnostics.filter(isError).map(({ code }) => code ?? "none");
  const absent = exercise.starterErrors.filter((code) => !codes.includes(code));
  if (grade.verdict !== "compile-error") problems.push("starter.rs of a fix must not compile, but does");
  else if (absent.length > 0) problems.push(`starter.rs must give ${absent.join(", ")}, but gives ${codes.join(", ")}`);
  return problems;
}

function refactorStarterProblems(grade: Grade): string[] {
  if (failureOf(grade) !== null) return [`starter.rs of a refactor must pass the tests, but ${account(grade)}`];
  return grade.verdict === "passed" ? ["starter.rs of a refactor must break a rule, but keeps them all"] : [];
}

function wrongAnswerProblems(exercise: Answerable, wrong: WrongAnswer, { grade, answer }: Examined): string[] {
  const file = `wrong/${wrong.name}.rs`;
  if (grade.verdict === "passed") return [`${file} must fail, but passes`];
  if (wrong.failure && !(hasEvidence(wrong) ? failsAtLeastAs : failsAs)(grade, wrong.failure))
    return [`${file} records "${describeFailure(wrong.failure)}", but ${account(grade)}`];
  if (!wrong.failure && !hasEvidence(wrong)) return [];
  if (!wrong.failure && !grade.ending) return [`${file} must compile or record its error, but ${account(grade)}`];
  const kept = wrong.breaks.filter((name) => grade.rules.every((rule) => rule.name !== name || rule.held));
  if (kept.length > 0) return [`${file} must break the rule ${kept.join(", ")}, but does not`];
  if (wrong.when && !holdsOf(answer, wrong.when)) return [`${file}: its "when" does not hold of its own code`];
  const others = notedMistakes(exercise.wrong, grade, answer).filter(({ note }) => note !== wrong.note);
  return others.flatMap((other) => {
    if (hasEvidence(other))
      return other.when ? [`${file} also draws the note of wrong/${other.name}.rs. Narrow that file's "when"`] : [];
    return [`${file} fails just as wrong/${other.name}.rs does. Give both one note, or a test that tells them apart`];
  });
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
