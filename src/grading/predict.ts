import type { PredictExercise } from "../curriculum/exercise.js";
import { blankGrade, type Grade } from "./verdict.js";

const CHOICE = /^(?:(?:my )?answer(?: is)?|option|i think(?: it'?s)?|it'?s)?[\s:`*_|("']*([a-e])[\s`*_|)"'.!?]*$/i;

/** The option's letter, if the text is just a choice: "B", "b)", "answer: B". */
export function readChoice(exercise: PredictExercise, text: string): string | null {
  const letter = text.length > 80 ? undefined : CHOICE.exec(text.trim())?.[1]?.toUpperCase();
  return exercise.options.find((option) => option.letter === letter)?.letter ?? null;
}

export function gradePrediction(exercise: PredictExercise, letter: string): Grade {
  return blankGrade(letter, letter === exercise.answer ? "passed" : "failed");
}
