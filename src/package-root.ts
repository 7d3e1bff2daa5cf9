import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Holds for the source and for the build alike: this file lands directly in src/ or dist/.
const root = fileURLToPath(new URL("..", import.meta.url));

/** A file or folder that ships with the package. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}
