import { createHash } from "node:crypto";

/** A short name that is the same in every process, and fit for an outbox key. */
export function keyOf(...parts: (string | number)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 24);
}
