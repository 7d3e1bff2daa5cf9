import { text } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import { errorIndexReply } from "../../feedback/error-index.js";
import { exerciseButton } from "../actions.js";
import type { Visit } from "../visit.js";
import { command, refusalReply, say } from "../wording.js";

export async function explain({ context, learner }: Visit, typed: string): Promise<Reply> {
  // As people type or paste it: E0502, e502, 502, error[E0502]: …
  const digits = (/\bE(\d{1,4})\b/i.exec(typed) ?? /^(\d{1,4})$/.exec(typed))?.[1];
  if (!digits) return say(text`Give me the code from the compiler's message, as in ${command("explain E0502")}.`);
  const errorCode = `E${digits.padStart(4, "0")}`;
  const refusal = context.queue.admit(learner.id);
  if (refusal) return refusalReply(refusal);
  const reply = errorIndexReply(
    errorCode,
    await context.queue.submit(learner.id, { kind: "explain", errorCode }).result,
  );
  const exercise = context.catalogue().exercises.find(({ errors }) => errors.includes(errorCode));
  return exercise ? { ...reply, buttons: [exerciseButton("Practise it", "open", exercise)] } : reply;
}
