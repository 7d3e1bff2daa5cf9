/** @import { Place } from "./types.js" */
import { answerPlace, HOME, messagesIn, placeKey, state, update } from "./state.js";

/** @param {Place} place */
export function linkTo(place) {
  return `#/${placeKey(place)}`;
}

/** @param {Place} place */
export function go(place) {
  if (location.hash !== linkTo(place)) history.pushState(null, "", linkTo(place));
  followAddress();
}

/**
 * A channel with its newest lesson's thread open.
 * @param {string} channel
 * @returns {Place}
 */
export function newestLesson(channel) {
  const lesson = messagesIn({ channel }).findLast(({ from, threadTitle }) => from === "tutor" && threadTitle);
  return lesson ? answerPlace(lesson) : { channel };
}

/** With no address of its own the page shows today's lesson. */
export function followAddress() {
  const { channels, direct } = state.workspace;
  const [, channel = "", thread = ""] = location.hash.split("/");
  const known = [HOME, direct, ...channels].includes(channel);
  const asked = state.messages.get(thread)?.place.channel === channel ? { channel, thread } : { channel };
  const view = known ? asked : newestLesson(channels[0] ?? "");
  state.unread.delete(view.channel);
  update({ view });
}
