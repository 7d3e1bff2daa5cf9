import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { plainText } from "../../src/chat/plain-text.js";
import { loadCatalogue } from "../../src/curriculum/catalogue.js";
import { loadAnswers } from "../../src/mentor/answers/load.js";
import { verifyAnswer } from "../../src/mentor/answers/verify.js";
import { Mentor } from "../../src/mentor/index.js";
import { isAboutAnotherLanguage, isOfficeTalk } from "../../src/mentor/search/subject.js";
import { compiler } from "../support/compiler.js";
import { exerciseFiles, folderWith } from "../support/files.js";
import { BUILT_IN, catalogue, docsFolder, mentorWith } from "./support.js";

const mentor = mentorWith();
const { answers } = await loadAnswers([BUILT_IN]);
const hasExample = ({ reply }) => reply.blocks.some(({ kind }) => kind === "code");

describe("finding the answer", () => {
  test("each question of the sample gets an answer that it lists, or none", async () => {
    const lines = readFileSync(new URL("questions.txt", import.meta.url), "utf8").match(/^[^#\n].*/gm);
    const missed = [];
    for (const [expected, question] of lines.map((line) => line.split("\t"))) {
      const { id } = await mentor.ask(question);
      if (!expected.split(" ").includes(id ?? "-")) missed.push(`${question} → ${id}`);
    }
    expect(lines.length).toBeGreaterThan(200);
    expect(missed).toEqual([]);
  });

  test("every answer is found by its own title", async () => {
    const missed = [];
    for (const { id, title } of answers) if ((await mentor.ask(title)).id !== id) missed.push(id);
    expect(missed).toEqual([]);
  });

  test("no built-in phrasing reads as office talk or another language, which would let those through", () => {
    const phrasings = answers.flatMap(({ title, asks }) => [title, ...asks]);
    expect(phrasings.filter((words) => isOfficeTalk(words) || isAboutAnotherLanguage(words))).toEqual([]);
  });

  test("a close second is offered, and its id finds it", async () => {
    const { id, alternatives, sources, reply } = await mentor.ask("read or write a text file");
    expect([id, alternatives[0].id].sort()).toEqual(["files/read-a-file", "files/write-a-file"]);
    expect(sources).toHaveLength(2);
    expect(plainText(reply)).toContain(`Or did you mean: ${alternatives[0].title}`);
    expect(await mentor.answer(alternatives[0].id)).toMatchObject({ answered: true, id: alternatives[0].id });
    expect(await mentor.answer("constructor")).toBeNull();
  });

  test.each(["who wants lunch?", "how do I sort a list in Python?"])("%s gets nothing about Rust", async (question) => {
    const result = await mentor.ask(question);
    expect(result).toMatchObject({ answered: false, sources: [], alternatives: [], exercise: null });
    expect(plainText(result.reply)).toContain("I don't know");
  });

  test.skipIf(!docsFolder)("without an answer it says so, and links to the Book", async () => {
    const { answered, sources, reply } = await mentor.ask("what is refutability");
    expect(answered).toBe(false);
    expect(sources[0].url).toContain("/book/ch19-02-refutability.html#");
    expect(plainText(reply)).toContain("I don't know");
  });

  test.skipIf(!docsFolder)("a question about one item gets its documentation", async () => {
    const { answered, sources } = await mentor.ask("what does Vec::dedup_by_key do?");
    expect(answered).toBe(true);
    expect(sources[0].url).toMatch(/struct\.Vec\.html#method\.dedup_by_key$/);
  });

  test("other work goes on while the first question waits for the index", async () => {
    const order = [];
    setImmediate(() => order.push("other work"));
    await mentorWith({}).ask("How do I trim a string?");
    expect([...order, "answer"]).toEqual(["other work", "answer"]);
  });

  test("any text gets a reply", async () => {
    const pieces = fc.constantFrom(
      "&",
      "'a",
      "?",
      "::<",
      "`",
      '"',
      " ",
      "vec",
      "__proto__",
      "constructor",
      "\ud800",
      "[",
    );
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(pieces, { size: "medium" }).map((all) => all.join("")),
    );
    const property = fc.asyncProperty(text, async (typed) => {
      expect(plainText((await mentor.ask(typed)).reply)).not.toBe("");
      expect((await mentor.doc(typed)).url).toMatch(/^https:\/\/doc\.rust-lang\.org\/std\/[^\s()]*$/);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe("an open exercise", () => {
  test("no answer shows its example while the exercise that practises it is open", async () => {
    const practised = answers.filter(({ exercise }) => exercise);
    expect(practised.length).toBeGreaterThan(100);
    for (const { id, exercise } of practised) {
      expect(hasExample(await mentor.answer(id)), id).toBe(true);
      const held = await mentor.answer(id, { unsolved: [exercise] });
      expect([hasExample(held), held.exercise], id).toEqual([false, null]);
    }
  });

  test("words that would solve it are held back too, and only for it", async () => {
    const ask = async (open) => plainText((await mentor.ask("how to match on a String", { unsolved: [open] })).reply);
    expect(await ask("basics/string-or-str")).not.toContain("as_str");
    expect(await ask("basics/string-or-str")).toContain("would give away");
    expect(await ask("basics/three-loops")).toContain("unit.as_str()");
  });

  test("an example is held back for a team's exercise that no answer names", async () => {
    const solution = "fn tidy(v: &mut Vec<u8>) { v.retain(|n| *n > 0) }";
    const pack = folderWith(
      exerciseFiles("ours/tidy", { starter: "fn tidy(v: &mut Vec<u8>) {}", solution, tests: "" }),
    );
    const ours = loadCatalogue([pack]);
    const own = new Mentor({ packFolders: [BUILT_IN], catalogue: () => ours });
    expect(hasExample(await own.answer("collections/change-while-looping", { unsolved: ["ours/tidy"] }))).toBe(false);
    expect(hasExample(await own.answer("strings/trim", { unsolved: ["ours/tidy"] }))).toBe(true);
  });
});

describe("a team's answers", () => {
  const file = (title, body) => `---\ntitle: ${title}\n---\n${body}\n`;

  test("may be on any subject, replace a built-in one, and outlast a broken file", async () => {
    const pack = folderWith({
      "_questions/deploy.md": file("How do we deploy to staging?", "Push a tag."),
      "_questions/ours/db.md": file("How do I connect to Postgres?", "Use our pool."),
      "_questions/strings/trim.md": file("How do I trim a string?", "Use our helper."),
      "_questions/ours/broken.md": "no front matter",
    });
    const ours = mentorWith({ packs: [pack] });
    expect((await ours.ask("how do i deploy to staging")).id).toBe("team/deploy");
    expect((await ours.ask("connecting to postgres?")).id).toBe("ours/db");
    expect(plainText((await ours.ask("trim a string")).reply)).toContain("Use our helper.");
  });

  test("are read on first use, and again when the catalogue is", async () => {
    const pack = folderWith({ "_questions/money.md": "" });
    const write = (body) => writeFileSync(join(pack, "_questions/money.md"), file("How do we store money?", body));
    let current = catalogue;
    const ours = new Mentor({ packFolders: [pack], catalogue: () => current });
    write("In euros.");
    expect(plainText((await ours.answer("team/money")).reply)).toContain("In euros.");
    write("In cents.");
    current = { ...catalogue };
    expect(plainText((await ours.answer("team/money")).reply)).toContain("In cents.");
  });
});

test("an example's test is run, also when its attribute has arguments", async () => {
  const markdown = '```rust\n#[tokio::test(flavor = "current_thread")]\nasync fn adds() { assert_eq!(1 + 1, 3); }\n```';
  const answer = { markdown, exercise: null, givesAway: [] };
  expect(await verifyAnswer(compiler, answer, catalogue, false)).toEqual(["example 1 fails its tests: adds"]);
});
