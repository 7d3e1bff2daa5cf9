/** @import { Message, Place, Workspace } from "./types.js" */

export const HOME = "home";

export const state = {
  /** @type {Workspace} */
  workspace: { me: "", channels: [], direct: "", command: "", mention: "", verbs: {} },
  /** @type {Map<string, Message>} Oldest first. */
  messages: new Map(),
  /** @type {Place} The channel on screen, or `HOME`, and the thread beside it. */
  view: { channel: "" },
  /** @type {Set<string>} Channels. */
  unread: new Set(),
  /** @type {Place | undefined} Where this person is waiting for the tutor. */
  waitingIn: undefined,
};

const changes = new EventTarget();

/** @param {() => void} render */
export function onChange(render) {
  changes.addEventListener("change", render);
}

/** @param {Partial<typeof state>} next */
export function update(next = {}) {
  Object.assign(state, next);
  changes.dispatchEvent(new Event("change"));
}

/** @param {Place} place */
export function placeKey({ channel, thread }) {
  return thread ? `${channel}/${thread}` : channel;
}

/** @param {Place} place */
export function messagesIn(place) {
  const key = placeKey(place);
  return [...state.messages.values()].filter((message) => placeKey(message.place) === key);
}

/**
 * Where an answer to the message belongs: its thread if it has one, or else beside it.
 * @param {Message} message
 * @returns {Place}
 */
export function answerPlace({ id, place, threadTitle }) {
  return threadTitle === undefined ? place : { channel: place.channel, thread: id };
}

/** @param {string} channel */
export function channelName(channel) {
  if (channel === HOME) return "Home";
  return channel === state.workspace.direct ? "Direct message" : `# ${channel}`;
}
