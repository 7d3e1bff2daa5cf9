import type { Handler } from "../visit.js";
import { say } from "../wording.js";

/** Asks the platform every time: a button or form may have been shown before its owner lost the role. */
export function adminOnly(handler: Handler): Handler {
  return async (visit, ...values) => {
    if (visit.room === null)
      return say("That is for admins, in the channel that it is about. It does not work in a DM.");
    if (await visit.interaction.isAdmin()) return handler(visit, ...values);
    const who =
      visit.interaction.platform === "discord" ? "It needs the Manage Server permission" : "Ask a workspace admin";
    return say(`Only admins can do that. ${who}.`);
  };
}
