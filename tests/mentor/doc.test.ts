import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { plainText } from "../../src/chat/plain-text.js";
import { loadAnswers } from "../../src/mentor/answers/load.js";
import { BUILT_IN, docsFolder, mentorWith } from "./support.js";

const SITE = "https://doc.rust-lang.org/";
const mentor = mentorWith();
const shown = async (item) => plainText((await mentor.doc(item)).reply);

test("without the documentation, it gives a search link", async () => {
  const bare = mentorWith({ docs: null });
  expect(await bare.doc("Vec::retain")).toMatchObject({ found: false, url: `${SITE}std/?search=Vec%3A%3Aretain` });
  expect(await bare.completions("Vec::")).toEqual([]);
  expect((await bare.ask("what is refutability")).sources).toEqual([]);
});

describe.skipIf(!docsFolder)("with the documentation", () => {
  test("it gives the signature, summary, example and link", async () => {
    const { blocks } = (await mentor.doc("Vec::retain")).reply;
    const [signature, example] = blocks.filter(({ kind }) => kind === "code").map(({ code }) => code);
    expect(signature).toBe("pub fn retain<F>(&mut self, f: F)\nwhere\n    F: FnMut(&T) -> bool,");
    expect(example).toContain("vec.retain(|&x| x % 2 == 0);");
    expect(await shown("Vec::retain")).toContain("Retains only the elements");
  });

  test.each([
    ["vec::SORT", "vec/struct.Vec.html#method.sort"],
    ["`Vec::<i32>::new()`", "vec/struct.Vec.html#method.new"],
    ["iter.map", "iter/trait.Iterator.html#method.map"],
    ["names.iter().rev()", "iter/trait.Iterator.html#method.rev"],
    ["Iterator::next", "iter/trait.Iterator.html#tymethod.next"],
    ["array::sort", "primitive.slice.html#method.sort"],
    ["unwrap_or", "option/enum.Option.html#method.unwrap_or"],
    ["hashmap", "collections/struct.HashMap.html"],
    ["HashMap::entry", "collections/struct.HashMap.html#method.entry"],
    ["Result", "result/enum.Result.html"],
    ["io::Result", "io/type.Result.html"],
    ["core::mem::swap", "mem/fn.swap.html"],
    ["Some", "option/enum.Option.html#variant.Some"],
    ["vec", "vec/struct.Vec.html"],
    ["vec!", "macro.vec.html"],
    ["std::vec", "vec/index.html"],
    ["match", "keyword.match.html"],
    ["fn", "keyword.fn.html"],
    ["Fn", "ops/trait.Fn.html"],
    ["&str", "primitive.str.html"],
    ["i32::MAX", "primitive.i32.html#associatedconstant.MAX"],
  ])("%s is %s", async (item, page) => {
    expect(await mentor.doc(item)).toMatchObject({ found: true, url: `${SITE}std/${page}` });
  });

  test("it reads what the page says around the item", async () => {
    expect(await shown("i32::MAX")).toContain("2^31");
    expect(await shown("str::trim_left")).toContain("Deprecated since");
    expect(await shown("Vec::clone")).toContain(".clone()");
    expect(await shown("String::from")).toContain("fn from(value: T) -> Self");
  });

  test("a near miss is offered, and an alternative's id finds it", async () => {
    const { found, alternatives } = await mentor.doc("Vec::retian");
    expect([found, alternatives[0].id]).toEqual([false, "std::vec::Vec::retain"]);
    for (const { id } of [...alternatives, ...(await mentor.doc("map")).alternatives]) {
      expect((await mentor.doc(id)).reply.blocks[0].text).toBe(id);
    }
  });

  test.each(["../book/index", "/etc/passwd", "std::..::..::index", "tokio::spawn", "__proto__"])(
    "%s is not found",
    async (item) => {
      const { found, url } = await mentor.doc(item);
      expect([found, url.startsWith(`${SITE}std/?search=`)]).toEqual([false, true]);
    },
  );

  test("it completes paths", async () => {
    expect(await mentor.completions("Vec::ret")).toEqual(["std::vec::Vec::retain", "std::vec::Vec::retain_mut"]);
    expect((await mentor.completions("hashm"))[0]).toBe("std::collections::HashMap");
    expect(await mentor.completions("")).toHaveLength(25);
  });

  test("every written answer's link to it names a page and an anchor that exist", async () => {
    const links = new Set((await loadAnswers([BUILT_IN])).answers.map(({ reading }) => reading));
    const own = [...links].filter((link) => link.startsWith(SITE));
    const dead = own.filter((link) => {
      const [page, anchor] = link.slice(SITE.length).split("#");
      const html = readFileSync(join(docsFolder, page), "utf8");
      return html.includes('http-equiv="refresh"') || (anchor && !html.includes(`id="${anchor}"`));
    });
    expect(own.length).toBeGreaterThan(150);
    expect(dead).toEqual([]);
  });
});
