import { isUtf8 } from "node:buffer";
import { loadCatalogue } from "../../curriculum/catalogue.js";
import { explanations } from "../../feedback/diagnostics.js";
import { noCodeReply } from "../../feedback/grade.js";
import { withFileNames } from "../../feedback/review/places.js";
import { reviewReply } from "../../feedback/review.js";
import { SetupError } from "../../host/errors.js";
import { FIX_BUDGET } from "../../review/fix.js";
import { reviewCode } from "../../review/index.js";
import type { Review } from "../../review/review.js";
import { primarySpan } from "../../rust/diagnostic.js";
import { placeOf, splitSources } from "../../rust/project.js";
import { recallToolchain } from "../../rust/sandboxed/recall-toolchain.js";
import type { Extraction } from "../../submission/extraction.js";
import { WRAPPING_ALLOWANCE } from "../../submission/extraction.js";
import { extractFromFile } from "../../submission/index.js";
import { withInput } from "../../submission/project.js";
import { diagnosticJson, type FileResult, isFolder, readFile, reportOn, requireFiles } from "../answer-files.js";
import { openConfiguredCompiler } from "../compiler.js";
import { readProjectFolder } from "../project-folder.js";
import { loadSettings } from "../settings.js";

const NOTHING_REVIEWED = { compiles: false, diagnostics: [], explanations: [], fix: null, run: null };

interface Options {
  json?: boolean;
  stdin?: string;
  arg?: string[];
}

export async function review(paths: string[], { json = false, stdin: inputFile, arg: args }: Options): Promise<number> {
  const settings = loadSettings();
  const { limits, lessonFolders, concurrency } = settings;
  const maxBytes = limits.codeBytes;
  requireFiles(paths.filter((path) => !isFolder(path)));
  if (inputFile === "-" && paths.includes("-")) throw new SetupError("--stdin: standard input already holds the code.");
  const stdin = inputFile === undefined ? undefined : await readInput(inputFile, maxBytes);
  const compiler = await openConfiguredCompiler(settings, await recallToolchain());
  const { exercises } = loadCatalogue(lessonFolders);

  async function read(path: string): Promise<Extraction> {
    if (isFolder(path)) return readProjectFolder(path, args ?? [], maxBytes);
    const bytes = await readFile(path, maxBytes * WRAPPING_ALLOWANCE);
    return bytes ? extractFromFile(bytes, maxBytes) : { kind: "too-large", maxBytes };
  }

  return reportOn(paths, { json, concurrency }, async (path): Promise<FileResult> => {
    const code = await read(path);
    const found = code.kind === "code" ? withInput(code, { stdin, args }, maxBytes) : code;
    if (found.kind !== "code") return { succeeded: false, reply: noCodeReply(found), json: NOTHING_REVIEWED };
    const result = await reviewCode(compiler, found.code, "review", FIX_BUDGET, found.project);
    const reply = reviewReply(result, { limits, notes: found.notes, exercises, surface: "terminal" });
    return { succeeded: result.compiles, reply, json: reviewJson(result) };
  });
}

async function readInput(file: string, maxBytes: number): Promise<string> {
  requireFiles([file]);
  const bytes = await readFile(file, maxBytes);
  if (!bytes) throw new SetupError(`--stdin: ${file} is larger than the limit of ${maxBytes / 1024} KiB.`);
  if (!isUtf8(bytes)) throw new SetupError(`--stdin: ${file} is not UTF-8. Save it as UTF-8.`);
  return Buffer.from(bytes).toString();
}

function reviewJson(review: Review): Record<string, unknown> {
  const { compiles, diagnostics, code, project, fix, run } = review;
  const files = splitSources(code, project);
  return {
    compiles,
    diagnostics: diagnostics.map((diagnostic) => {
      const span = primarySpan(diagnostic);
      const place = span?.owner === "learner" ? placeOf(files, span.line) : null;
      return { ...diagnosticJson(diagnostic), ...(place && { file: place.path, line: place.line }) };
    }),
    explanations: explanations(diagnostics, code, { advice: fix?.advice, crates: review.crates }, (blocks) =>
      withFileNames(blocks, review),
    ),
    fix: fix && { code: fix.code, diff: fix.diff },
    run: run && { outcome: run.outcome, stdout: run.stdout, stderr: run.stderr },
  };
}
