import type { Reply } from "../../chat/reply.js";
import { resumeSchedule } from "../timed/schedules.js";
import { queueNextLesson } from "../timed/slots.js";
import { failureOf } from "../verbs/show.js";
import type { Response, Visit } from "../visit.js";
import { panel, scheduleReferredTo, schedulesHere } from "./panel.js";
import { editSchedule } from "./schedule-form.js";

/** The form for a channel without lessons; otherwise what it has, with the form a click away. */
export async function schedule(visit: Visit): Promise<Response> {
  return (await schedulesHere(visit)).length === 0 ? editSchedule(visit) : panel(visit);
}

export async function pause(visit: Visit, reference: string): Promise<Reply> {
  const { id } = await scheduleReferredTo(visit, reference);
  await visit.context.store.schedules.update(id, { pausedBy: "admin", pauseCause: null });
  return panel(visit, "No lessons will be posted until you resume, and no exercise is skipped.");
}

export async function resume(visit: Visit, reference: string): Promise<Reply> {
  const { context } = visit;
  const found = await scheduleReferredTo(visit, reference);
  if (found.pausedBy) await resumeSchedule(context.store, found, context.now());
  return panel(visit, "Resumed.");
}

export async function postNow(visit: Visit, reference: string): Promise<Reply> {
  const { context, key } = visit;
  const found = await scheduleReferredTo(visit, reference);
  const letter = await context.store.transaction((records) =>
    queueNextLesson(context, records, found, key, context.now()),
  );
  const failure = await failureOf(visit, letter);
  if (failure) return panel(visit, `I could not post. ${failure.message}`);
  return panel(visit, letter?.destination.lesson ? "Posted." : "There is nothing left to post.");
}

export async function removeSchedule(visit: Visit, reference: string): Promise<Reply> {
  const { id, source } = await scheduleReferredTo(visit, reference);
  if (source === "file") return panel(visit, "This schedule comes from a file. Delete the file and restart the tutor.");
  await visit.context.store.schedules.remove(id);
  return panel(visit, "Removed. Open threads keep working, and a new schedule carries on where this one stopped.");
}
