import { expect, test } from "vitest";
import { withTree } from "../../src/mistakes/evidence.js";
import { bindingOf, declarationOf } from "../../src/mistakes/tree/bindings.js";
import { all } from "../../src/mistakes/tree/nodes.js";

/** The code is the body of `fn f(x: u8)`, and the `x` asked about is the argument of `seen`. */
function resolve(body) {
  return withTree(`fn f(x: u8) { ${body} }`, (root) => {
    const use = all(root, "identifier").find((node) => node.parent?.previousSibling?.text === "seen");
    return [bindingOf(use)?.by, declarationOf("x", use)?.text];
  });
}

test.each([
  ["seen(x);", "parameter", "x: u8"],
  ["let mut x = 1; seen(x);", "let", "let mut x = 1;"],
  ["let x = seen(x);", "parameter", "x: u8"],
  ["{ let x = 1; } seen(x);", "parameter", "x: u8"],
  ["for x in xs { seen(x); }", "for", "for x in xs { seen(x); }"],
  ["for x in seen(x) {}", "parameter", "x: u8"],
  ["let g = |x: i8| seen(x);", "closure", "x: i8"],
  ["if let Some(x) = y {} else { seen(x); }", "parameter", "x: u8"],
  ["match y { Some(z) if x > z => seen(x), _ => {} }", "parameter", "x: u8"],
  ["fn g() { seen(x); }", undefined, undefined],
])("in `%s`, x is bound by: %s", (body, by, declaration) => {
  expect(resolve(body)).toEqual([by, declaration]);
});

test.each([
  ["let (x, y) = pair; seen(x);", "let"],
  ["let Point { x, .. } = point; seen(x);", "let"],
  ["xs.iter().map(|x| seen(x));", "closure"],
  ["if let Some(x) = y { seen(x); }", "match"],
  ["if let Some(x) = y && x > 1 { seen(x); }", "match"],
  ["while let Some(x) = y.pop() { seen(x); }", "match"],
  ["match y { x => seen(x) }", "match"],
])("in `%s`, the parameter is hidden and does not pass for the declaration", (body, by) => {
  expect(resolve(body)).toEqual([by, undefined]);
});
