import fc from "fast-check";
import { expect, test } from "vitest";
import { bullets, codeBlock, paragraph } from "../../src/chat/compose.js";
import { fitReply, shorten } from "../../src/chat/fit.js";
import { plainText } from "../../src/chat/plain-text.js";

const measure = (reply) => plainText(reply).length;
const lines = (amount) => Array.from({ length: amount }, (_, index) => `let value_${index} = ${index};`).join("\n");
const verdict = paragraph("❌ It does not compile.");
const LONE_SURROGATE = /\p{Surrogate}/u;

test("a reply that fits is left alone", () => {
  const reply = { blocks: [verdict, codeBlock("rust", lines(3))] };
  expect(fitReply(reply, 500, measure)).toEqual({ reply, cut: false });
});

test("the longest code is cut first, at a line end, with a count of what went", () => {
  const [short, note] = [codeBlock("rust", lines(5)), paragraph("Borrow it instead.")];
  const { reply, cut } = fitReply({ blocks: [verdict, codeBlock("rust", lines(200)), short, note] }, 600, measure);
  const kept = reply.blocks[1].code.split("\n").length;
  expect(cut).toBe(true);
  expect(reply.blocks).toEqual([
    verdict,
    codeBlock("rust", lines(kept)),
    { kind: "aside", text: [`… ${200 - kept} more lines left out`] },
    short,
    note,
  ]);
  expect(measure(reply)).toBeGreaterThan(570);
});

test("one endless line is cut between characters", () => {
  const { reply } = fitReply({ blocks: [codeBlock("text", "🦀".repeat(5000))] }, 301, measure);
  expect(plainText(reply)).toMatch(/^🦀+\n\n… \d+ more characters left out$/u);
});

test("a long list loses its last items", () => {
  const items = Array.from({ length: 300 }, (_, index) => [`test ${index}`]);
  const { reply } = fitReply({ blocks: [verdict, bullets(items)] }, 300, measure);
  expect(plainText(reply)).toMatch(/• test 0\n[^…]+… \d+ more items left out$/);
});

test("a limit on the number of blocks is kept by dropping the last ones", () => {
  const blocks = Array.from({ length: 80 }, () => verdict);
  const { reply } = fitReply({ blocks }, 9000, (tried) => (tried.blocks.length > 50 ? Infinity : measure(tried)));
  expect(reply.blocks).toHaveLength(50);
  expect(plainText(reply)).toMatch(/31 more parts left out$/);
});

test("the number of measurements does not grow with the reply", () => {
  let measured = 0;
  const blocks = Array.from({ length: 20_000 }, () => codeBlock("rust", "let a = 1;"));
  fitReply({ blocks }, 2000, (reply) => ++measured && measure(reply));
  expect(measured).toBeLessThan(20);
});

test("any reply ends within budget, with its first line, its buttons and whole characters", () => {
  const words = fc
    .tuple(fc.string({ unit: fc.constantFrom("a", " ", "\n", "🦀", "`") }), fc.nat(300))
    .map(([piece, times]) => piece.repeat(times));
  const block = fc.oneof(
    words.map((text) => codeBlock("rust", text)),
    words.map((text) => paragraph(text, { kind: "strong", text })),
    fc.array(words).map((items) => bullets(items.map((item) => [item]))),
    words.map((text) => ({ kind: "fields", fields: [{ label: text, value: [text] }] })),
  );
  const buttons = [{ label: "Hint", action: "hint" }];
  fc.assert(
    fc.property(fc.array(block), fc.integer({ min: 300, max: 4000 }), (blocks, budget) => {
      const { reply } = fitReply({ blocks: [verdict, ...blocks], buttons }, budget, measure);
      expect(measure(reply)).toBeLessThanOrEqual(budget);
      expect(reply.blocks[0]).toEqual(verdict);
      expect(reply.buttons).toEqual(buttons);
      expect(plainText(reply)).not.toMatch(LONE_SURROGATE);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a shortened label keeps its limit and whole characters", () => {
  expect([shorten("crab", 4), shorten("crabs", 4), shorten("🦀🦀🦀", 4)]).toEqual(["crab", "cra…", "🦀…"]);
});
