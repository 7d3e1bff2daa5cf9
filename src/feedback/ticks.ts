import type { Reply } from "../chat/reply.js";

/** A tick means a pass, so one that the learner's code holds or prints must not show up in any other reply. */
export function withoutTicks(reply: Reply): Reply {
  return JSON.parse(JSON.stringify(reply).replaceAll("✅", "✓")) as Reply;
}
