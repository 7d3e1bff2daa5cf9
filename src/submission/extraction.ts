import type { Project } from "../rust/project.js";

export interface UploadedFile {
  name: string;
  bytes: Uint8Array;
}

/** What a message or file turned out to hold. */
export type Extraction =
  /** `notes` are sentences for the learner about what was repaired or left out. */
  | { kind: "code"; code: string; notes: string[]; project?: Project }
  /** Talk, which gets no reply in a thread. */
  | { kind: "none" }
  | { kind: "too-large"; maxBytes: number }
  /** `reason` says what was unclear and how to send it instead. */
  | { kind: "unclear"; reason: string };

/** A block that only tries the code out belongs in a review, as do input and files, but is no part of an answer. */
export type Purpose = "answer" | "review";

/** How much larger than its code a message may be, with its talk, pasted output, escapes and encoding. */
export const WRAPPING_ALLOWANCE = 8;
