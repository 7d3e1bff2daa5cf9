/** @import { Place } from "../types.js" */
import { post } from "../api.js";
import { hasFence } from "../code/fences.js";
import { ask, interact } from "../requests.js";
import { state } from "../state.js";

/** @type {{ content: string, id: string } | undefined} Sent again under the same id, so it cannot appear twice. */
let unconfirmed;

/** @param {string} text Not a Rust comment, which also starts with a slash. */
export function isCommand(text) {
  return /^\/(?![/*])/.test(text);
}

/**
 * Sends a draft as a command, an edit or a new message.
 * @param {{ place: Place, text: string, files: object[], editing?: string }} draft
 */
export async function submit({ place, text, files, editing }) {
  const { command, mention, direct } = state.workspace;
  if (isCommand(text) && !editing) {
    if (text.split(/\s/, 1)[0] !== command) throw new Error(`The one command here is ${command}. Try ${command} help.`);
    return interact(place, { kind: "command", line: text.slice(command.length) });
  }
  // The tutor lets talk pass, so talk shows no sign of work.
  const isAnswer = place.thread && (hasFence(text) || files.length > 0 || text.trim().length === 1);
  const expectsReply = isAnswer || place.channel === direct || text.includes(mention);
  /** @type {typeof post} */
  const send = expectsReply ? (...request) => ask(place, ...request) : post;
  if (editing) return send("edits", { id: editing, text });

  const content = JSON.stringify([place, text, files]);
  if (unconfirmed?.content !== content) unconfirmed = { content, id: crypto.randomUUID() };
  await send("messages", { id: unconfirmed.id, place, text, files });
  unconfirmed = undefined;
}
