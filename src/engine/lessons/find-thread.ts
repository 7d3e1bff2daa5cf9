import type { Origin } from "../../chat/events.js";
import { roomOf } from "../../store/schema.js";
import type { OpenThread } from "../../store/threads.js";
import type { Context } from "../context.js";

/** Short of Slack's deadline for an acknowledgement. After a slower post, the thread's history is read instead. */
export const POST_IN_FLIGHT_MS = 2000;
const LOOK_EVERY_MS = 50;

/** The lesson thread at this place. An answer can overtake the platform's word that the lesson was posted. */
export async function findThread(context: Context, { platform, place }: Origin): Promise<OpenThread | undefined> {
  if (!place.thread) return undefined;
  const { threads } = context.store;
  const known = await threads.at(platform, place);
  if (known) return known;
  for (let waited = 0; waited < POST_IN_FLIGHT_MS; waited += LOOK_EVERY_MS) {
    if (!(await threads.isPosting(roomOf(platform, place.channel)))) break;
    await context.background.sleep(LOOK_EVERY_MS);
  }
  return threads.at(platform, place);
}
