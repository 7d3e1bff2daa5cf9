import { aside } from "../../chat/compose.js";
import type { Reply } from "../../chat/reply.js";
import type { Visit } from "../visit.js";
import { SILENCE, say } from "../wording.js";
import { accept } from "../work/accept.js";
import type { Task } from "../work/work.js";

/** Puts work on record whose result goes to the visitor's DM, where it lasts. Gives the words that say so. */
export async function replyPrivately(visit: Visit, task: Task, result: string): Promise<Reply> {
  const { context, interaction, learner, room, key } = visit;
  await accept(context, {
    id: key,
    revision: 0,
    learner,
    work: { task, room, destination: { person: learner.person } },
    onUndelivered: (reply, failure) =>
      interaction.respond({
        ...reply,
        blocks: [...reply.blocks, aside(`This will not last, because I cannot send you a DM. ${failure.message}`)],
      }),
  });
  return interaction.direct ? SILENCE : say(`${result} is on its way to your DM with me.`);
}
