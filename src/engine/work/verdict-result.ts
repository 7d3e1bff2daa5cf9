import { aside, code, text } from "../../chat/compose.js";
import type { Button, Reply } from "../../chat/reply.js";
import type { Exercise } from "../../curriculum/exercise.js";
import { gradeDetailsReply, gradeReply } from "../../feedback/grade.js";
import type { Grade } from "../../grading/verdict.js";
import type { Letter } from "../../store/outbox.js";
import type { Records } from "../../store/records.js";
import type { Learner } from "../../store/schema.js";
import { action, exerciseButton, verbButton } from "../actions.js";
import type { Context } from "../context.js";
import { keyOf } from "../keys.js";
import { recordAttempt } from "../learning/attempts.js";
import { answerButtons, hintButton } from "../lessons/lesson-post.js";
import { nameOf, say } from "../wording.js";
import type { Result } from "./conclude.js";
import type { AnswerTask, Assignment } from "./work.js";

export function verdictResult(
  context: Context,
  assignment: Assignment,
  task: AnswerTask,
  exercise: Exercise,
  grade: Grade,
): Result {
  const passed = grade.verdict === "passed";
  const feedback = gradeReply(exercise, grade, { limits: context.limits, notes: task.notes });
  const details = gradeDetailsReply(grade);
  const subject = task.via === "thread" ? [] : [aside(text`Graded as your answer to ${code(exercise.id)}.`)];
  const reply: Reply = {
    ...feedback,
    blocks: [...feedback.blocks, ...subject],
    buttons: [...nextSteps(exercise, task, passed), ...(details ? [detailsButton(assignment.id)] : [])],
  };
  return {
    reply,
    done: true,
    verdict: grade.verdict,
    ...(details && { keepsake: { details } }),
    async record(records) {
      const { learner, firstSolve } = await recordAttempt(records, assignment, exercise, grade);
      return firstSolve && task.via === "private" ? announceSolve(records, learner, exercise) : [];
    },
  };
}

export function detailsButton(id: string): Button {
  return { label: "Details", action: action("details", id) };
}

function nextSteps(exercise: Exercise, task: AnswerTask, passed: boolean): Button[] {
  if (passed) {
    return [
      exerciseButton("Solution", "solution", exercise),
      { ...verbButton("Next exercise", "next"), style: "primary" },
    ];
  }
  return [...(task.via === "private" ? answerButtons(exercise, "Try again") : []), ...hintButton(exercise, "Hint")];
}

/** All that the thread learns of a private answer. */
async function announceSolve(records: Records, learner: Learner, exercise: Exercise): Promise<Letter[]> {
  const thread = await records.threads.nearest(learner.id, exercise.id);
  if (!thread) return [];
  return [
    {
      key: keyOf("solved", thread.id, learner.id),
      platform: learner.platform,
      learner: learner.id,
      destination: { place: { channel: thread.channel, thread: thread.messageId } },
      reply: say(text`🎉 ${learner.onLeaderboard ? nameOf(learner) : "Someone"} solved this privately.`),
    },
  ];
}
