import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  asMethodCall,
  calledName,
  callsTo,
  contains,
  lineOfNode,
  type Maybe,
  methodCallOn,
  scopeOf,
} from "../tree/nodes.js";
import { namesIn } from "../tree/uses.js";
import { say } from "../wording/sentence.js";
import { type Panics, textWithValues, unwrapped } from "./panic-mistake.js";

/** A panic is placed at the start of an index expression, or at its bracket. */
function indexing(node: Maybe): SyntaxNode | undefined {
  return enclosing(node, "index_expression");
}

/** In `grid[y][x]`, the place of a panic may not tell which pair of brackets failed. */
function isAmbiguous(node: Maybe): boolean {
  const index = indexing(node);
  return index?.startIndex === node?.startIndex && indexing(index?.parent)?.startIndex === index?.startIndex;
}

function listAt(node: Maybe): string | undefined {
  return (methodCallOn(node)?.receiver ?? indexing(node)?.firstNamedChild)?.text;
}

/** The loops around the node whose variable is in its index. */
function loopsOverIndex(node: Maybe): SyntaxNode[] {
  const index = namesIn(indexing(node)?.lastNamedChild ?? field(methodCallOn(node)?.call, "arguments"));
  return all(scopeOf(node), "for_expression", "while_expression").filter(
    (loop) =>
      contains(loop, node) &&
      [...namesIn(field(loop, "pattern") ?? field(loop, "condition"))].some((name) => index.has(name)),
  );
}

function inclusiveLimit(node: Maybe): SyntaxNode | undefined {
  return loopsOverIndex(node).flatMap((loop) => all(field(loop, "value") ?? field(loop, "condition"), "..=", "<="))[0];
}

function removalInLoop(node: Maybe): { loop?: SyntaxNode; removal?: SyntaxNode } {
  const loop = loopsOverIndex(node).find((one) => field(one, "value")?.type === "range_expression");
  const removal = callsTo(loop, /^(?:remove|swap_remove|pop)$/).find(
    (call) => asMethodCall(call)?.receiver.text === listAt(node),
  );
  return { loop, removal };
}

function reservation(node: Maybe): SyntaxNode | undefined {
  const list = listAt(node);
  const made = list?.startsWith("self.")
    ? all(node?.tree.rootNode, "field_initializer").find((part) => field(part, "field")?.text === list.slice(5))
    : declarationOf(list, node);
  return calledName(field(made, "value")) === "with_capacity" ? made : undefined;
}

function isAssignedTo(node: Maybe): boolean {
  return contains(field(enclosing(node, "assignment_expression"), "left"), node);
}

/** Positions, ranges and keys that are not there. */
export const outOfRange: Panics = {
  "no arguments": {
    when: /^index out of bounds: the len is 1 |^called `Option::unwrap/,
    describe: (_, node) => [
      /\bargs\(\)/.test(textWithValues(indexing(node) ?? unwrapped(node), 1)) &&
        say`The program was run without command-line arguments, so ‹args› holds only the program's own name.`,
    ],
    options: () => [say`Check how many there are first, or use ‹get›, and print a usage message when one is missing.`],
  },
  "removed inside an index loop": {
    when: /^index out of bounds|^(?:removal|swap_remove) index/,
    read: "vectors",
    describe: (_, node) => {
      const { loop, removal } = removalInLoop(node);
      return [
        say`The range on line ${lineOfNode(loop)} is worked out once, before the loop starts, but ‹${calledName(removal)}› on line ${lineOfNode(removal)} makes ‹${listAt(node)}› shorter, so the last positions no longer exist.`,
        calledName(removal) === "remove" &&
          say`Each removal also moves the next item into the place just visited, where it is skipped.`,
      ];
    },
    options: (_, node) => [
      calledName(removalInLoop(node).removal) !== "pop" && say`Use ‹retain›, which keeps the items that pass a test.`,
    ],
  },
  "capacity taken for length": {
    when: /^index out of bounds: the len is 0 |out of range for slice of length 0/,
    read: "vectors",
    describe: (_, node) => [
      say`‹with_capacity› on line ${lineOfNode(reservation(node))} only reserves memory: ‹${listAt(node)}› still has a length of 0, and square brackets reach only items that exist.`,
    ],
    options: () => [say`Start with the items in place, as in ‹vec![value; n]›.`, say`Add each item with ‹push›.`],
  },
  "index out of bounds": {
    when: /^index out of bounds: the len is (\d+) but the index is (\d+)/,
    read: "vectorElements",
    describe: ([length, index], node) => {
      const list = (!isAmbiguous(node) && say`‹${listAt(node)}›`) || say`The collection`;
      const limit = length === index ? inclusiveLimit(node) : undefined;
      const written = isAmbiguous(node) ? undefined : indexing(node)?.lastNamedChild?.text;
      return [
        length === "0"
          ? say`${list} is empty, so it has no position ${index}.`
          : say`${list} has a length of ${length}, so its positions run from 0 to ${Number(length) - 1}, and ${index} is past the end.`,
        say`The ‹${limit?.text}› on line ${lineOfNode(limit)} includes its upper limit.`,
        length === index && /^\w+ \+ 1$/.test(written ?? "") && say`The last item has no neighbour at ‹${written}›.`,
        length === "0" && isAssignedTo(node) && say`Assigning to a position never makes a vector longer; ‹push› does.`,
        Number(index) > 2 ** 63 && say`A number this large is what a negative one becomes as a ‹usize›.`,
      ];
    },
    options: ([length, index], node) => {
      const isOneOver = length === index && length !== "0";
      const limit = isOneOver ? inclusiveLimit(node) : undefined;
      return [
        limit?.parent?.text.endsWith(".len()") && say`Stop before the length, with ‹${limit.text.replace("=", "")}›.`,
        isOneOver &&
          !limit &&
          /^\w+ \+ 1$/.test(indexing(node)?.lastNamedChild?.text ?? "") &&
          say`Stop one item earlier, or go over pairs with ‹windows(2)›.`,
        length === "0" && !isAssignedTo(node) && say`If it may be empty, deal with that case first.`,
      ];
    },
  },
  "position out of range": {
    when: /^(?:removal|insertion|swap_remove) index \(is (\d+)\) should be <=? len \(is (\d+)\)/,
    read: "vectors",
    describe: ([index, length]) => [
      say`Position ${index} is past the end of a vector of length ${length}. Positions start at 0.`,
    ],
  },
  "inside a character": {
    when: /byte index (\d+) is not a char boundary; it is inside '(.+?)'/u,
    read: "stringIndexing",
    describe: ([index, character]) => [
      say`String ranges count bytes, not letters, and byte ${index} falls in the middle of ‹${character}›.`,
    ],
    options: () => [say`Use ‹char_indices› to find the places where the text can be cut.`],
  },
  "slice out of range": {
    when: /^range (?:start|end) index \d+ out of range|byte index \d+ is out of bounds|^(slice index starts at|begin (?:<=|>) end|byte range starts at)/,
    read: "stringSlices",
    describe: ([isBackwards]) => [
      say`A slice needs start ≤ end ≤ length.`,
      isBackwards
        ? say`Here the start is after the end. The second number is a position, not a count.`
        : say`Rust does not trim a range to fit.`,
    ],
    options: ([isBackwards]) => [!isBackwards && say`If a shorter piece will do, limit the range with ‹min›.`],
  },
  "slices of different lengths": {
    when: /source slice length \((\d+)\) does not match destination slice length \((\d+)\)/,
    describe: ([source, target]) => [
      say`‹copy_from_slice› fills the whole of its destination, so the lengths must be equal. Here it copies ${source} items into ${target}.`,
    ],
    options: ([source, target]) => [
      Number(source) < Number(target)
        ? say`Slice the destination to the source's length, as in ‹[start..start + source.len()]›.`
        : say`Slice the source to the destination's length.`,
    ],
  },
  "size of zero": {
    when: /^(?:chunk|window) size must be non-zero|step != 0/,
    describe: (_, node) => [
      say`The size given to ${say`‹${methodCallOn(node)?.method.text}›` ?? "that method"} was 0, and with that it could never move on.`,
      /\/|div_ceil/.test(textWithValues(field(methodCallOn(node)?.call, "arguments"))) &&
        say`It comes from a division, which can give 0 when there is little or nothing to share out.`,
    ],
  },
  "empty random range": {
    when: /cannot sample empty range/,
    describe: () => [
      say`The range has no value to pick. ‹a..b› leaves ‹b› out, so it is empty unless ‹a› is less than ‹b›.`,
    ],
  },
  "missing key": {
    when: /^(no entry found for key|key not found)/,
    read: "hashMaps",
    describe: () => [say`Square brackets on a map panic when the key is not there.`],
    options: () => [say`If it may be missing, use ‹get›, which gives an ‹Option›.`],
  },
};
