import type { Program } from "../program.js";
import { SOURCE_FILE } from "./commands.js";
import { TESTS_MODULE } from "./glue.js";
import { originOf, renumberLocations } from "./locate.js";

const FILE_HEADER = /^\s*(?:-->|:::) (.*):\d+:\d+$/;
const SOURCE_LINE = /^( *\d+)( [|+~-].*)$/;
const UNAMBIGUOUS_PATH =
  /\bstd::(string|vec|option|result|boxed|marker|ops|cmp|clone|convert|default|iter|collections|rc|cell|sync|borrow|future|pin|num)::(?!Ordering|Weak|IntoIter|Range\b)(?=[A-Z])/g;
const ANNOTATION = /^ +(\| .*\S|\|_.*)/;

/** rustc's rendering with the learner's line numbers: starter lines lose theirs, and the tutor's are left out. */
export function renumberRendering(program: Program, rendered: string): string {
  const lines: string[] = [];
  let primaryFile: string | undefined;
  let file: string | undefined;
  let hiding = false;
  for (const line of hideInternals(rendered).trimEnd().split("\n")) {
    if (hiding && ANNOTATION.test(line)) continue;
    hiding = false;
    const header = FILE_HEADER.exec(line)?.[1];
    primaryFile ??= header;
    // A suggestion names its file only when that is not the error's own.
    file = header ?? (/^(help|note)/.test(line) ? primaryFile : file);
    const [, number, rest] = SOURCE_LINE.exec(line) ?? [];
    if (number === undefined || file !== SOURCE_FILE) {
      const isLibraryPath = header !== undefined && originOf(program, header, 1).owner === "library";
      if (!isLibraryPath) lines.push(number === undefined ? renumberLocations(program, shortenPaths(line)) : line);
      continue;
    }
    const origin = originOf(program, file, Number(number));
    // A suggested new line, such as an import, carries the number of whatever it goes before.
    hiding = origin.owner === "tutor" && !rest?.startsWith(" +");
    if (!hiding)
      lines.push(`${(origin.owner === "learner" ? String(origin.line) : "").padStart(number.length)}${rest}`);
  }
  return lines.join("\n");
}

/** rustc writes `Vec<String>` where clippy's driver spells out both paths. Advice on what to write keeps them. */
export function shortenPaths(message: string): string {
  return /\bhelp: /.test(message) ? message : message.replace(UNAMBIGUOUS_PATH, "");
}

export function hideInternals(text: string): string {
  return text
    .replace(/^ *= note: this (error|warning) originates in .*\n?/gm, "")
    .replace(/^ *= note: (the full (type )?name|consider using `--verbose`).*\n?/gm, "")
    .replace(/^ *= (note: `-W clippy::.* implied by|help: to override `-W clippy::all`).*\n?/gm, "")
    .replaceAll(TESTS_MODULE, "tests");
}
