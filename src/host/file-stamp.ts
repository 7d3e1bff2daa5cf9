import { statSync } from "node:fs";

/** Changes when the file or folder is changed, replaced or removed. A link has its target's. */
export function fileStamp(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return "missing";
  }
}
