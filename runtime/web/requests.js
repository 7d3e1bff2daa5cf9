/** @import { Place, Request } from "./types.js" */
import { post } from "./api.js";
import { state, update } from "./state.js";
import { showError } from "./views/notices.js";

/** Longer than a compile and a run may take together. */
const PATIENCE_MS = 30_000;
/** One request may bring several messages, such as a private note, a post and its thread. */
const FOLLOW_UP_MS = 5000;

/** @type {Set<string>} */
const interactionsFromThisPage = new Set();
/** @type {ReturnType<typeof setTimeout> | undefined} */
let patience;
let lastAnswer = { channel: "", at: 0 };

export function stopWaiting() {
  clearTimeout(patience);
  if (!state.waitingIn) return;
  lastAnswer = { channel: state.waitingIn.channel, at: Date.now() };
  update({ waitingIn: undefined });
}

/** @param {string} channel Whether what the tutor writes there now answers this page. */
export function justAskedIn(channel) {
  if (state.waitingIn?.channel === channel) return true;
  return lastAnswer.channel === channel && Date.now() - lastAnswer.at < FOLLOW_UP_MS;
}

/**
 * Posts something that the tutor will answer, and shows it working until it does.
 * @param {Place} place
 * @param {Parameters<typeof post>} request
 */
export async function ask(place, ...request) {
  clearTimeout(patience);
  patience = setTimeout(stopWaiting, PATIENCE_MS);
  update({ waitingIn: place });
  try {
    await post(...request);
  } catch (error) {
    stopWaiting();
    throw error;
  }
}

/**
 * @param {Place} place
 * @param {Request} request
 */
export function interact(place, request) {
  const id = crypto.randomUUID();
  interactionsFromThisPage.add(id);
  return ask(place, "interactions", { id, place, request });
}

/**
 * For clicks, which have no draft to keep when they fail.
 * @param {Parameters<typeof interact>} interaction
 */
export function interactOrComplain(...interaction) {
  interact(...interaction).catch(showError);
}

/** @param {string} interactionId */
export function askedHere(interactionId) {
  return interactionsFromThisPage.has(interactionId);
}
