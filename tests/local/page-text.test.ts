import fc from "fast-check";
import { expect, test } from "vitest";
import { blocksOf, fence, looksLikeCode } from "../../runtime/web/code/fences.js";
import { newLine, shift } from "../../runtime/web/code/indentation.js";

test.each([
  ["fn main()", true],
  ["#[derive(Debug)]", true],
  ["let mut total = 0", true],
  ["total += 1;", true],
  ["B", false],
  ["let me try again", false],
  ["use a closure here?", false],
  ["why does `let x = y;` move?", false],
])("%j is taken for code: %s", (draft, isCode) => expect(looksLikeCode(draft)).toBe(isCode));

test("fenced code comes back unchanged, doc comments with fences included", () => {
  const line = fc.constantFrom("fn f() {", "}", "", "    x;", "/// ```", "//! ````", 'let s = "```";', "// `a`");
  const source = fc.array(line).map((lines) => ["use a::b;", ...lines, "}"].join("\n"));
  fc.assert(
    fc.property(source, (code) => {
      expect(blocksOf(fence(code, "@rust-tutor"))).toEqual([{ kind: "code", language: "rust", code }]);
    }),
    { seed: 1 },
  );
});

test("a mention stays outside the fence, and a typed fence is not doubled", () => {
  expect(fence("@rust-tutor fn f() {}", "@rust-tutor")).toBe("@rust-tutor\n```rust\nfn f() {}\n```");
  expect(fence("Mine: ```fn f() {}```", "@rust-tutor")).toBe("Mine: ```fn f() {}```");
});

test("Enter between brackets opens an indented line and moves the closer down", () => {
  const change = newLine({ value: "    f()", selectionStart: 6, selectionEnd: 6 });
  expect(change).toEqual({ from: 6, to: 6, text: "\n        \n    ", select: [15, 15] });
});

test("Tab reaches the next stop, and leaves alone a line that the selection only touches", () => {
  expect(shift({ value: "a", selectionStart: 1, selectionEnd: 1 }, "in").text).toBe("   ");
  expect(shift({ value: "a\nb", selectionStart: 0, selectionEnd: 2 }, "in")).toMatchObject({ to: 1, text: "    a" });
});
