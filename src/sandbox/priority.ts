import { writeFileSync } from "node:fs";

/** At 5, a process gets a third of the processor time of one at 0, when both want it. */
export const NICENESS = { normal: 0, low: 5 };

export type Priority = keyof typeof NICENESS;

/** Where Linux shares time among sessions first (sched(7), "autogroup"), only the session's niceness counts. */
export function lowerSession(leader: number): void {
  try {
    writeFileSync(`/proc/${leader}/autogroup`, String(NICENESS.low));
  } catch {
    // The kernel lacks the feature, or has had the ten changes a second that it allows ordinary users.
  }
}
