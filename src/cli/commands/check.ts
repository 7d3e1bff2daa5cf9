import { openCompiler } from "../../rust/sandboxed/index.js";
import { loadSettings } from "../settings.js";

/** The rest is imported in stages, so that Rust is found and the sandbox starts meanwhile. */
export async function check(id: string, files: string[], { json = false }: { json?: boolean }): Promise<number> {
  const { limits, lessonFolders, concurrency } = loadSettings();
  const [compiler, exercise] = await Promise.all([
    openCompiler(limits, 1),
    import("../../curriculum/catalogue.js").then(({ loadExerciseById }) => loadExerciseById(lessonFolders, id)),
  ]);
  const { reportOnFiles, requireFiles } = await import("../answer-files.js");
  const { checkFile } = await import("../check-answer.js");
  requireFiles(files);
  const options = { json, concurrency, codeBytes: limits.codeBytes };
  return reportOnFiles(files, options, (bytes) => checkFile(compiler, exercise, bytes)).finally(() => compiler.close());
}
