import { describe, expect, test } from "vitest";
import { loadExercise } from "../../src/curriculum/load-exercise.js";
import { packagePath } from "../../src/host/package-root.js";
import { graded } from "../support/grading.js";

const template = (kind) => loadExercise("t", kind, packagePath("runtime", "templates", kind));

describe("a test exercise", () => {
  const exercise = template("test");
  const strong = "#[test] fn leftover() { assert_eq!(boxes_needed(13), 2); }";

  test.each([
    ["bare tests", strong],
    ["a tests module", `#[cfg(test)] mod tests { use super::*; ${strong} }`],
    ["the inside of a tests module", `use super::*;\n${strong}`],
    ["tests beside a copy of the code", `fn boxes_needed(items: u32) -> u32 { items.div_ceil(12) }\n${strong}`],
  ])("passes %s", async (_, code) => {
    const { verdict, reply } = await graded(exercise, code);
    expect(verdict, reply).toBe("passed");
  });

  test.each([
    [
      "weak tests, naming the bug that survived",
      "#[test] fn none() { assert_eq!(boxes_needed(0), 0); }",
      "forgets the items left over",
    ],
    ["a test that always fails", "#[test] fn never() { assert!(false); }", "must pass on the correct code"],
    ["no tests", "fn helper() {}", "no test to run"],
    ["tests of a private copy", `mod tests { fn boxes_needed(_: u32) -> u32 { 2 } ${strong} }`, "catch 0 of 1"],
  ])("fails %s", async (_, code, words) => {
    const { verdict, reply } = await graded(exercise, code);
    expect(verdict).toBe("failed");
    expect(reply).toContain(words);
  });
});

describe("each of several bugs is judged by itself", () => {
  const version = (name, body, type = "u32") => ({
    name,
    description: name,
    code: `fn boxes_needed(items: u32) -> ${type} { ${body} }`,
  });
  const bugs = [
    version("rounds down", "items / 12"),
    version("adds a spare", "items / 12 + 1"),
    version("aborts on none", "if items == 0 { std::process::abort() } items.div_ceil(12)"),
  ];
  const caughtBy = async (body, planted = bugs) => {
    const grade = await graded({ ...template("test"), bugs: planted }, `#[test] fn mine() { ${body} }`);
    expect(grade.bugs, grade.reply).toHaveLength(planted.length);
    return grade.bugs.filter(({ caught }) => caught).map(({ name }) => name);
  };

  test.each([
    ["plain tests", "assert_eq!(boxes_needed(24), 2);", ["adds a spare"]],
    ["a crash", "boxes_needed(0);", ["aborts on none"]],
    ["a path from the crate's root", "assert_eq!(crate::boxes_needed(13), 2);", ["rounds down"]],
    [
      "a file that is left behind",
      'std::fs::create_dir("mine").unwrap(); assert!(boxes_needed(1) > 0);',
      ["rounds down"],
    ],
    ["a test that removes its program", 'std::fs::remove_file("main").unwrap();', []],
    ["a test of its own module's name", 'assert_eq!(module_path!(), "main");', []],
  ])("with %s", async (_, body, caught) => {
    expect(await caughtBy(body)).toEqual(caught);
  });

  test("tests that do not compile against one bug miss only that one", async () => {
    const planted = [version("widens", "0", "u64"), ...bugs];
    expect(await caughtBy("assert_eq!(boxes_needed(13), 2u32);", planted)).toEqual(["rounds down"]);
  });
});

test.each([
  ["B", "passed", "drops the remainder"],
  ["answer: b)", "passed", "drops the remainder"],
  ["A", "failed", "Both operands are integers"],
  ["E", "no-code", "one of A, B"],
  ["fn main() {}", "no-code", "takes a letter"],
])("the prediction %j is %s", async (choice, verdict, words) => {
  const grade = await graded(template("predict"), choice);
  expect(grade.verdict).toBe(verdict);
  expect(grade.reply).toContain(words);
});

test("the starter of a fix leads with the error in the learner's own lines", async () => {
  const exercise = template("fix");
  expect((await graded(exercise, exercise.starter)).diagnostics.map(({ code }) => code)).toEqual(["E0382", "E0308"]);
});
