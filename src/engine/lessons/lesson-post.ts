import { aside, count, prose, text } from "../../chat/compose.js";
import type { Button, Reply, Text } from "../../chat/reply.js";
import type { Exercise } from "../../curriculum/exercise.js";
import { lessonReply } from "../../feedback/lesson.js";
import { exerciseButton } from "../actions.js";

/** An exercise as it is posted, with its buttons. `solvers` is null in a DM. */
export function lessonPost(exercise: Exercise, solvers: number | null): Reply {
  const direct = solvers === null;
  const lesson = lessonReply(exercise, howToAnswer(exercise, direct));
  const tally = solvers ? [aside(text`Solved by ${count(solvers, "person", "people")} so far.`)] : [];
  return {
    ...lesson,
    blocks: [...lesson.blocks, ...tally],
    buttons: [
      ...answerButtons(exercise, direct ? "Answer in a form" : "Answer privately"),
      ...hintButton(exercise, "Hint"),
      exerciseButton("Solution", "solution", exercise),
    ],
  };
}

export function answerButtons(exercise: Exercise, label: string): Button[] {
  if (exercise.kind !== "predict") return [{ ...exerciseButton(label, "answer", exercise), style: "primary" }];
  return exercise.options.map(({ letter }) => exerciseButton(letter, "choose", exercise, letter));
}

export function hintButton(exercise: Exercise, label: string): Button[] {
  return exercise.hints.length > 0 ? [exerciseButton(label, "hint", exercise)] : [];
}

function howToAnswer(exercise: Exercise, direct: boolean): Text {
  if (exercise.kind === "predict") return prose(`Pick a letter below.${direct ? "" : " Only you see the result."}`);
  return prose(
    direct
      ? "Send your answer here in a code block. Edit the message to have it graded again."
      : "Answer in the thread with a code block, or privately with the button. An edited answer is graded again.",
  );
}
