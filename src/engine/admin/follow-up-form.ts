import * as z from "zod";
import type { FormInput, Reply } from "../../chat/reply.js";
import { formatTime, revealField, timeField } from "../../schedule/fields.js";
import { readWeekly, weeklyCron } from "../../schedule/weekly.js";
import { action } from "../actions.js";
import { planOf } from "../timed/schedules.js";
import type { Response, Visit } from "../visit.js";
import { DAY_CHOICES, dayField, one, readForm } from "./form-fields.js";
import { scheduleReferredTo } from "./panel.js";
import { savePlan } from "./schedule-form.js";

/** What follows a lesson has a form of its own, because Discord's hold only five inputs. */
export async function editFollowUp(visit: Visit, reference: string): Promise<Response> {
  const plan = planOf(await scheduleReferredTo(visit, reference));
  const digest = plan.digest === null ? null : readWeekly(plan.digest);
  const days = [...DAY_CHOICES, { value: "never", label: "No digest" }];
  const inputs: FormInput[] = [
    {
      kind: "line",
      name: "reveal",
      label: "Post the solution",
      help: "A time such as 17:00, next-day or never",
      value: plan.reveal,
    },
    {
      kind: "choice",
      name: "day",
      label: "Day of the weekly digest",
      options: days,
      selected: [digest?.days[0] ?? "never"],
    },
    {
      kind: "line",
      name: "time",
      label: "Time of the weekly digest",
      value: formatTime(digest ?? { hour: 16, minute: 0 }),
    },
  ];
  return {
    form: { action: action("follow-up", reference), title: "Solutions and digest", submitLabel: "Save", inputs },
  };
}

export async function saveFollowUp(visit: Visit, reference: string): Promise<Reply> {
  const plan = planOf(await scheduleReferredTo(visit, reference));
  const schema = z.object({
    reveal: one(revealField),
    day: one(dayField.or(z.literal("never"))),
    time: one(timeField),
  });
  const { reveal, day, time } = readForm(visit, schema, action("edit-follow-up", reference));
  return savePlan(visit, { ...plan, reveal, digest: day === "never" ? null : weeklyCron({ days: [day], ...time }) });
}
