import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import { append, insert, replace, wrap } from "../repairs/rewrites.js";
import { all, calleeOf, contains, type Maybe, resultsOf, tailsOf } from "../tree/nodes.js";
import { baseName, isIterator } from "../tree/types.js";
import { whyType } from "../wording/origins.js";
import { aValueOf, say } from "../wording/sentence.js";

function traitOf(type: Maybe): string | undefined {
  return /^(?:impl|dyn) (.+)/s.exec(type?.text ?? "")?.[1];
}

/** Results of different types behind one trait need a box. */
export const boxResults: Repair = (error) => {
  const returned = field(error.fn, "return_type");
  const results = resultsOf(error.fn);
  if (!traitOf(returned) || results.length < 2) return [];
  return propose(
    COST.idiomatic - 0.1,
    say`Return a ‹Box<dyn …>›, and box each result. A trait object can hold any of these types.`,
    replace(returned, `Box<dyn ${traitOf(returned)}>`),
    results.map((result) => wrap(result, "Box::new")),
  );
};

/** The learner's traits that both of the mismatched types implement. */
export function commonTraits(error: Evidence): string[] {
  const implementedBy = (type: string | undefined): string[] =>
    all(error.root, "impl_item").flatMap((block) =>
      baseName(field(block, "type")?.text) === baseName(type?.replace(/^Box<(.*)>$/, "$1"))
        ? (field(block, "trait")?.text ?? [])
        : [],
    );
  return implementedBy(error.expected).filter((trait) => implementedBy(error.found).includes(trait));
}

const boxBranches: Repair = (error) => {
  const binding = enclosing(error.node, "let_declaration");
  const tails = tailsOf(field(binding, "value"));
  const known = [error.expected, error.found].every(isIterator)
    ? ["Iterator<Item = _>"]
    : [error.expected, error.found].some((type) => /Std(?:out|err)/.test(type ?? ""))
      ? ["std::io::Write"]
      : [error.expected, error.found].some((type) => /Stdin/.test(type ?? ""))
        ? ["std::io::Read"]
        : [];
  if (!binding || tails.length < 2 || field(binding, "type")) return [];
  const areBorrows = tails.every(({ text }) => text.startsWith("&"));
  return [...commonTraits(error), ...known].flatMap((trait) =>
    propose(
      COST.idiomatic,
      say`Make the variable a trait object (‹dyn ${trait}›), which can hold either type.`,
      insert(field(binding, "pattern")?.endIndex, areBorrows ? `: &dyn ${trait}` : `: Box<dyn ${trait}>`),
      tails.filter(({ text }) => !areBorrows && !text.startsWith("Box::new")).map((tail) => wrap(tail, "Box::new")),
    ),
  );
};

/** Branches or results that give different types. */
export const branchTypes: Family = {
  "two types behind impl Trait": {
    on: ["E0308"],
    when: (error) =>
      (error.says(/different opaque type|distinct uses of `impl Trait`/) &&
        !error.says(/more general than the other|expected opaque type `impl for</)) ||
      (field(error.fn, "return_type")?.text.startsWith("impl ") &&
        resultsOf(error.fn).length > 1 &&
        resultsOf(error.fn).some((result) => contains(result, error.node) && result.endIndex === error.end)),
    read: "traitObjects",
    describe: (error) => [
      error.says(/different opaque type|distinct uses/)
        ? say`Each function that returns ‹impl Trait› has a hidden type of its own, even when the signatures look the same. Line ${error.line} needs two of them to be one type.`
        : say`‹impl Trait› stands for one type, which the function chooses, and line ${error.line} gives a second one.`,
    ],
    repairs: [boxResults, boxBranches],
    options: (error) => [
      /Box::new/.test(error.text ?? "") || calleeOf(error.node) === "Box::new"
        ? say`Convert each box where it is made, with ‹as Box<dyn …>›, before the first one fixes the type.`
        : !error.says(/Future/) && say`Box each value as a trait object (‹Box<dyn …>›).`,
    ],
  },
  "branches disagree": {
    on: ["E0308"],
    when: /have incompatible types/,
    read: "conditions",
    describe: (error) => [
      say`This ‹${error.name}› is an expression, so all its branches must have the same type.`,
      say`An earlier branch gives ${aValueOf(error.expected)}, and the one on line ${error.line} gives ${aValueOf(error.found)}.`,
      whyType(error.node, error.found) ??
        whyType(error.nodeOf(/expected because of this|this is found to be of type/), error.expected),
      [error.expected, error.found].every(isIterator) &&
        say`Each iterator adapter has a type of its own, even when the items are the same.`,
    ],
    repairs: [
      boxBranches,
      (error) => {
        const texts = tailsOf(enclosing(error.node.parent, "match_expression", "if_expression")).filter(
          ({ type }) => type === "string_literal",
        );
        return [error.expected, error.found].includes("String")
          ? propose(
              COST.idiomatic - 0.1,
              say`Make every branch a ‹String›, with ‹to_string› on the literals.`,
              texts.map((text) => append(text, ".to_string()")),
            )
          : [];
      },
    ],
    options: (error) =>
      error.expected === "()" || error.found === "()"
        ? [
            enclosing(error.node, "let_declaration")
              ? say`Give a value in every branch, or leave the one without a value by ‹return›, ‹continue› or ‹break›.`
              : say`If the value is wanted, give one in every branch. A branch that ends in ‹;› gives nothing.`,
            !enclosing(error.node, "let_declaration") && say`If it is not, end each branch with ‹;›.`,
          ]
        : [
            commonTraits(error).length > 0 &&
              say`Both are a ‹${commonTraits(error)[0]}›, so a ‹Box<dyn ${commonTraits(error)[0]}>› can hold either.`,
          ],
  },
};
