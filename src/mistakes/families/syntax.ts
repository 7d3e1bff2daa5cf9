import type { SyntaxNode } from "../../rust/syntax.js";
import { masked } from "../../rust/tokens.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose } from "../mistake.js";
import { between, insert } from "../repairs/rewrites.js";
import { all, partsOf } from "../tree/nodes.js";
import { freshName } from "../tree/uses.js";
import { say } from "../wording/sentence.js";

function isInClosure(error: Evidence): boolean {
  return (
    error.says(/^expected type, found `\|+`|closure body to be enclosed in braces/) ||
    (error.says(/^expected parameter name, found `:`/) && error.tokens.includes("|"))
  );
}

/** A parameter that is plainly a type and nothing else. */
function loneType(error: Evidence): SyntaxNode | undefined {
  return all(error.root, "parameters")
    .flatMap(partsOf)
    .find(
      (part) =>
        part.endIndex === error.start &&
        /^(?:&|[A-Z]\w*(?:<.*)?$|[iuf](?:\d+|size)$|bool$|char$)/.test(part.text) &&
        !part.type.endsWith("parameter"),
    );
}

function nameBeforeMut({ code, start }: Evidence): string | undefined {
  const before = code.slice(Math.max(0, start - 80), start);
  return (/(\w+): *$/.exec(before) ?? /\blet (\w+) *= *$/.exec(before))?.[1];
}

/** Rust's own syntax, misremembered. */
export const syntax: Family = {
  "parameter without a type": {
    on: [null],
    when: /if this is a parameter name, give it a type|if this is a type, explicitly ignore the parameter name/,
    read: "functions",
    describe: (error) => [
      loneType(error)
        ? say`‹${loneType(error)?.text}› on line ${error.line} is a type with no name before it. Every parameter is written ‹name: Type›, even in a trait or when it is unused.`
        : say`Every parameter on line ${error.line} needs a type, written ‹name: Type›. Rust infers types inside a function, but never in its signature.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.certain,
          say`Give it a name, or ‹_› if it is not used.`,
          insert(loneType(error)?.startIndex, "_: "),
        ),
    ],
  },
  "arrow after a closure's bars": {
    on: [null],
    when: (error) => error.text === "=>" && /\|\s*$/.test(error.code.slice(0, error.start)),
    read: "closures",
    describe: (error) => [
      say`A closure's body comes straight after its bars, so the ‹=>› on line ${error.line} has no place there.`,
    ],
    repairs: [(error) => propose(COST.certain, say`Remove the ‹=>›.`, between(error.start, error.end, ""))],
    ownRepairsOnly: true,
  },
  "mut after the name": {
    on: [null],
    when: (error) =>
      error.says(/^expected (?:type|expression), found keyword `mut`/) && nameBeforeMut(error) !== undefined,
    read: "variables",
    describe: (error) => [
      say`‹mut› belongs to a variable, not to its type or value, so on line ${error.line} it goes before the name: ‹mut ${nameBeforeMut(error)}›. A borrow that allows changes is written ‹&mut›.`,
    ],
  },
  "box as a name": {
    on: [null],
    when: (error) =>
      /^expected|box_syntax/.test(error.message) &&
      /(?:\b(?:for|let|mut) |[|(,] ?&?)box ?(?:in\b|[=:|,.)])/.test(
        masked(error.code).split("\n")[(error.line ?? 0) - 1] ?? "",
      ),
    read: "keywords",
    describe: (error) => [say`Rust reserves the word ‹box›, so the variable on line ${error.line} needs another name.`],
  },
  "field attribute on a type": {
    on: [null],
    when: /^unknown serde container attribute `(?:skip\w*|flatten|alias|with|(?:de)?serialize_with)`/,
    describe: (error) => [
      say`‹${error.name}› is about one field, so it goes directly above that field. Line ${error.line} puts it on the whole type.`,
    ],
  },
  "return type without an arrow": {
    on: [null],
    when: /return types are denoted using|^expected one of `->`, `where`, or `\{`, found `\w/,
    read: "returnValues",
    describe: (error) => [say`A return type follows ‹->›, between the parameters and the body (line ${error.line}).`],
  },
  "constant without a type": {
    on: [null],
    when: /^missing type for `(const|static)/,
    read: "constants",
    describe: (error) => [
      say`Unlike a ‹let›, the ‹${error.name}› on line ${error.line} must spell out its type. For an ordinary variable that does not change, ‹let› is enough.`,
    ],
  },
  "statement outside a function": {
    on: [null],
    when: /cannot be used for global variables|invalid in item context/,
    read: "functions",
    describe: (error) => [
      say`Line ${error.line ?? error.lineOf(/macro expansion here/)} is outside every function, where only definitions may stand.`,
    ],
    options: () => [say`Put it inside the function that it belongs to.`, say`For a fixed value, use a ‹const›.`],
  },
  "backslash in a string": {
    on: [null],
    when: /^unknown character escape/,
    describe: (error) => [
      say`Rust reads the backslashes in a string before anything else sees it, and ‹\\${error.name}› on line ${error.line} is not one of its escapes. In a raw string, ‹r"…"›, a backslash is just a backslash.`,
    ],
  },
  "try macro": {
    on: [null],
    when: /deprecated `try` macro/,
    read: "questionMark",
    describe: (error) => [
      say`‹try!› on line ${error.line} is from early Rust. A ‹?› after the expression has taken its place.`,
    ],
    repairs: [
      (error) => {
        const inner = /^try!\((.*)\)$/s.exec(error.text ?? "")?.[1];
        return inner
          ? propose(
              COST.certain,
              say`Write ‹?› after the expression instead.`,
              between(error.start, error.end, `${inner}?`),
            )
          : [];
      },
    ],
  },
  "keyword as a name": {
    on: [null],
    when: /^expected identifier, found (reserved )?keyword/,
    read: "keywords",
    describe: (error) => [
      error.says(/to use it as an identifier/) &&
        say`Rust reserves ‹${error.name}›, and line ${error.line} has it where a name belongs.`,
    ],
    repairs: [
      (error) => {
        // `gen` was an ordinary name before edition 2024. After a dot or a path, it may be another crate's.
        const uses = error.name === "gen" ? [...masked(error.code).matchAll(/(?<![\w#])gen\b/g)] : [];
        const name = freshName(error.root, "generator", "generated");
        return /(?:\.|::)gen\b/.test(error.code) && !/\bfn gen\b|\bgen:/.test(error.code)
          ? []
          : propose(
              COST.certain,
              say`Give it another name, such as ‹${name}›. ‹gen› has been reserved since edition 2024.`,
              uses.map(({ index }) => between(index, index + "gen".length, name)),
            );
      },
    ],
    options: () => [say`If it is meant as a name, choose another.`],
  },
  "closure syntax": {
    on: [null],
    when: isInClosure,
    read: "closureTypes",
    describe: (error) => [
      error.says(/enclosed in braces/)
        ? say`Once a closure has a return type, as on line ${error.line}, its body needs braces to show where the type ends.`
        : say`A closure's type has no name and its kind is inferred, so line ${error.line} cannot write either with bars.`,
    ],
    options: (error) => [
      !error.says(/enclosed in braces/) && say`Annotate the parameters, or use ‹fn(…)›, ‹dyn Fn(…)› or a bound.`,
    ],
  },
  "chained comparison or missing turbofish": {
    on: [null],
    when: /comparison operators cannot be chained/,
    read: "operators",
    describe: (error) => [
      error.says(/use `::<\.\.\.>`/) && !error.says(/split the comparison/)
        ? say`In an expression, the ‹<› on line ${error.line} reads as "less than". Type arguments there are written ‹::<…>›.`
        : say`A comparison gives a ‹bool›, which line ${error.line} would then compare again. Two comparisons are joined with ‹&&›.`,
    ],
  },
  "field set with =": {
    on: [null],
    when: /replace equals symbol with a colon/,
    read: "structs",
    describe: (error) => [
      say`Inside a struct's braces, as on line ${error.line}, a field gets its value with ‹:›. ‹=› is for changing it later.`,
    ],
  },
  "method inside a struct": {
    on: [null],
    when: /functions are not allowed in (struct|enum) definitions/,
    read: "methods",
    describe: (error) => [
      say`A type's definition holds only its data. The function on line ${error.line} goes in a separate ‹impl› block for the type.`,
    ],
  },
  "match arm without =>": {
    on: [null],
    when: /use a fat arrow/,
    read: "match",
    describe: (error) => [
      say`A ‹match› arm is written ‹pattern => value›, and line ${error.line} has ‹${error.text}› in place of the ‹=>›.`,
    ],
  },
  "for without in": {
    on: [null],
    when: /missing `in` in `for` loop/,
    read: "loops",
    describe: (error) => [
      say`The loop on line ${error.line} has to read ‹for item in items›, with no parentheses. That gives the items themselves, not their positions.`,
    ],
  },
};
