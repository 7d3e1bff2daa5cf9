import { recallToolchain } from "../../rust/sandboxed/recall-toolchain.js";
import { openConfiguredCompiler } from "../compiler.js";
import { takeHeadStart } from "../head-start.js";
import { loadSettings } from "../settings.js";

export async function check(id: string, files: string[], { json = false }: { json?: boolean }): Promise<number> {
  const settings = loadSettings();
  const compiler = await openConfiguredCompiler(settings, await recallToolchain());
  try {
    const read = await takeHeadStart(compiler, settings.lessonFolders, id, files);
    // The rest loads while the compiler works.
    const { loadExerciseById } = await import("../../curriculum/catalogue.js");
    const exercise = loadExerciseById(settings.lessonFolders, id);
    const { checkFiles } = await import("../check-answer.js");
    return await checkFiles(compiler, exercise, files, { json, concurrency: settings.concurrency, read });
  } finally {
    await compiler.close();
  }
}
