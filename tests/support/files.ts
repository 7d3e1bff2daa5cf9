import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

const made = [];
afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder that anyone may read, holding these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "rust-tutor-test-"));
  made.push(folder);
  chmodSync(folder, 0o755);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The least that a team's `write` exercise needs, as files under `id`. */
export function exerciseFiles(id, { starter, solution, tests }) {
  return {
    [`${id}/exercise.md`]: "---\ntitle: A test exercise\nkind: write\n---\nDo it.\n",
    [`${id}/starter.rs`]: starter,
    [`${id}/solution.rs`]: solution,
    [`${id}/tests.rs`]: tests,
  };
}
