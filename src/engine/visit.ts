import type { Interaction } from "../chat/events.js";
import type { Form, Reply } from "../chat/reply.js";
import type { Learner } from "../store/schema.js";
import type { Context } from "./context.js";

/** One command, click or form, with who it is from. */
export interface Visit {
  context: Context;
  interaction: Interaction;
  learner: Learner;
  /** Null in a DM. */
  room: string | null;
  /** The same for a repeated delivery; the key of whatever lasting message follows. */
  key: string;
  /** What a form holds, by input. */
  values: Record<string, string[]>;
}

/** A reply is shown to the visitor alone. */
export type Response = Reply | { form: Form };

/** Gets a verb's argument, or the values in an action. */
export type Handler = (visit: Visit, ...values: string[]) => Promise<Response>;

/** Ends a handler with this reply: the request cannot be met, and the reply says why. */
export class Declined extends Error {
  constructor(readonly reply: Reply) {
    super("Declined");
  }
}

export function formValue(visit: Visit, input: string): string {
  return visit.values[input]?.[0] ?? "";
}
