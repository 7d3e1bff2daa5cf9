import type { Button } from "../../chat/reply.js";

const PLAIN = "b:";
const OPENS_FORM = "f:";

/** A click brings back nothing but this id, so it has to say whether the click may be deferred. */
export function customIdOf(button: Button): string {
  return (button.opensForm ? OPENS_FORM : PLAIN) + button.action;
}

export function readCustomId(customId: string): { action: string; opensForm: boolean } {
  return { action: customId.slice(PLAIN.length), opensForm: customId.startsWith(OPENS_FORM) };
}
