import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { checkId } from "../../curriculum/catalogue.js";
import { wording } from "../../curriculum/front-matter.js";
import { messageOf, SetupError } from "../../host/errors.js";
import { forEachInSlices } from "../../host/turns.js";
import { readTextFile } from "../../text/read-text.js";
import { listOf, parseFrontMatter } from "../../text/yaml-file.js";

/** No track can have this name, because a folder that starts with `_` is never read as one. */
export const QUESTIONS_FOLDER = "_questions";

export interface WrittenAnswer {
  /** `topic/name`, short enough for a button to carry it. */
  id: string;
  /** The question, as it is shown. */
  title: string;
  /** Other ways of asking it. */
  asks: string[];
  keywords: string[];
  reading: string | null;
  /** The id of the exercise that practises it. */
  exercise: string | null;
  /** The exercises that its words alone would solve. */
  givesAway: string[];
  markdown: string;
}

export interface LoadedAnswers {
  answers: WrittenAnswer[];
  /** The files that were left out, each with its cause and mend. */
  faults: { id: string; message: string }[];
}

const schema = z.object({
  title: z.string("add a line such as `title: How do I round to whole cents?`").trim().min(1, "write the question"),
  asks: listOf(wording),
  keywords: listOf(wording),
  reading: z.url({ protocol: /^https?$/, error: "write a link that starts with https://" }).optional(),
  exercise: z.string("write one exercise's id").optional(),
  "gives-away": listOf(wording),
});

/** A later pack's answer replaces an earlier one with the same id. One faulty file does not silence the rest. */
export async function loadAnswers(packFolders: string[]): Promise<LoadedAnswers> {
  const answers = new Map<string, WrittenAnswer>();
  const faults: LoadedAnswers["faults"] = [];
  await forEachInSlices([...new Set(packFolders)].flatMap(filesOfPack), ({ id, file }) => {
    try {
      answers.set(id, readAnswer(id, file));
    } catch (error) {
      faults.push({ id, message: error instanceof SetupError ? error.message : `${file}: ${messageOf(error)}` });
    }
  });
  return { answers: [...answers.values()], faults };
}

function filesOfPack(pack: string): { id: string; file: string }[] {
  const folder = join(pack, QUESTIONS_FOLDER);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.md$/i.test(path) && !/(^|\/)([._]|readme\.md$)/i.test(path))
    .sort()
    .map((path) => ({ id: `${path.includes("/") ? "" : "team/"}${path.slice(0, -3)}`, file: join(folder, path) }));
}

function readAnswer(id: string, file: string): WrittenAnswer {
  checkId(id, file);
  const { frontMatter, body } = parseFrontMatter(file, readTextFile(file), schema, '"title:"');
  if (body.trim() === "") throw new SetupError(`${file}: write the answer below the front matter`);
  const { title, asks, keywords, reading = null, exercise = null, "gives-away": givesAway } = frontMatter;
  return { id, title, asks, keywords, reading, exercise, givesAway, markdown: body };
}
