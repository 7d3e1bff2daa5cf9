import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, redefining, timeline } from "../mistake.js";
import {
  borrowHolder,
  CONFLICTS,
  clash,
  firstBorrow,
  isDemanded,
  isExclusive,
  LATER,
  stillHeld,
} from "../ownership.js";
import { keepValue, storeOwned } from "../repairs/owning.js";
import { borrowLater, hoistArgument, useEarlier } from "../repairs/reordering.js";
import { insertBefore, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  calleeOf,
  contains,
  isMut,
  LOOPS,
  methodCallOn,
  parentIf,
  partsOf,
  selfOf,
  statementOf,
  unborrowed,
} from "../tree/nodes.js";
import { callsFrom } from "../tree/origins.js";
import { definitionOf } from "../tree/types.js";
import { isUsedAfter, namesIn } from "../tree/uses.js";
import { whatCouldBreak, whyBorrowed, whyTemporaryLasts } from "../wording/borrow-causes.js";
import { type Sentence, say } from "../wording/sentence.js";

function brokenRule(error: Evidence): Sentence {
  if (isExclusive(error)) return say`While a ‹&mut› borrow is in use, nothing else may use the value.`;
  return say`While a value is borrowed, nothing may change it.`;
}

/** The variable of `let holder = &mut value`, when the clash is only a read of that same value. */
function mutableHolder(error: Evidence): string | undefined {
  const borrow = error.nodeOf(firstBorrow(error));
  const binding = parentIf(borrow, "let_declaration");
  const isRead =
    error.says(/^cannot use|^cannot borrow `.*` as immutable/) && unborrowed(error.node)?.text === error.name;
  const isWhole = borrow?.type === "reference_expression" && isMut(borrow) && unborrowed(borrow)?.text === error.name;
  const name = field(binding, "pattern");
  return isRead &&
    isWhole &&
    !isMut(binding) &&
    name?.type === "identifier" &&
    declarationOf(name.text, error.node)?.id === binding?.id
    ? name.text
    : undefined;
}

const readThroughHolder: Repair = (error) => {
  const holder = mutableHolder(error);
  const isDereferenced =
    error.node.parent?.type === "field_expression" || error.node.parent?.type === "index_expression";
  return propose(
    COST.idiomatic + 0.4,
    say`While ‹${holder}› is in use, read the value through ‹${holder}›.`,
    replace(
      unborrowed(error.node),
      isDereferenced || (error.is("E0502") && error.node.type !== "reference_expression") ? `${holder}` : `*${holder}`,
    ),
  );
};

/** Why an argument may sometimes read what its call changes, and here may not. */
function argumentRule(error: Evidence): Sentence | false {
  return (
    isExclusive(error) &&
    contains(field(methodCallOn(error.nodeOf(/borrow later used by call/))?.call, "arguments"), error.node) &&
    say`A call borrows its receiver before it works out its arguments. They may still read the receiver if the compiler itself adds that ‹&mut›, directly. That exception covers no second change, no ‹&mut› written out or made earlier, and no receiver reached through ‹DerefMut› or ‹IndexMut›.`
  );
}

/** The first borrow is the `&mut self` of a call, and the call's shared result is tied to it. */
function sharesResultOfMutableCall(error: Evidence): boolean {
  const call = methodCallOn(error.nodeOf(firstBorrow(error)))?.call;
  const fn = definitionOf(call);
  const own = all(selfOf(fn), "lifetime")[0]?.text;
  const isTied = (type: SyntaxNode): boolean =>
    !isMut(type) && partsOf(type).find((part) => part.type === "lifetime")?.text === own;
  return (
    isMut(selfOf(fn)) &&
    all(field(fn, "return_type"), "reference_type").some(isTied) &&
    !contains(field(call, "arguments"), error.node) &&
    !isDemanded(error)
  );
}

export function reorderOption(error: Evidence): Sentence | false {
  const first = error.nodeOf(firstBorrow(error));
  const call = (methodCallOn(first)?.call ?? parentIf(first, "arguments")?.parent)?.id;
  if (isDemanded(error) || (call !== undefined && parentIf(error.node, "arguments")?.parent?.id === call)) return false;
  if (whyTemporaryLasts(error))
    return say`Get what you need as a value of its own, in a ‹let› statement, so that the temporary ends at that ‹;›.`;
  const isNested = [enclosing(error.node, "arguments", "index_expression"), enclosing(first, "arguments")].some(
    (part) => part?.parent && contains(part.parent, first) && contains(part.parent, error.node),
  );
  if (isNested) return say`Work out the inner value in a ‹let› first, as a value of its own that keeps no borrow.`;
  // Two statements can change places only if the later use does not need the clashing one's result.
  const [clashing, use] = [error.node, error.nodeOf(/later used/)].map((node) => node && statementOf(node));
  return (
    !!clashing &&
    ![...namesIn(field(clashing, "pattern"))].some((name) => namesIn(use).has(name)) &&
    clashing.parent?.id === use?.parent?.id &&
    clashing.id !== use?.id &&
    say`If the order allows, finish with the first borrow before line ${error.line}. A borrow ends at its last use.`
  );
}

/** What makes the first borrow last, and what the clash could do to it. */
function causes(error: Evidence): Sentence[] {
  const first = error.nodeOf(firstBorrow(error));
  if (first?.parent?.type === "arguments" && first.parent.id === error.node?.parent?.id && first.id !== error.node.id)
    return [
      say`‹${calleeOf(first)}› would get both borrows at once, and could change the value through one while it uses the other.`,
    ];
  if (contains(callsFrom(first)[0]?.call, error.node) && first?.id !== error.node?.id) return [];
  return [whyTemporaryLasts(error) ?? whyBorrowed(first), whatCouldBreak(error, first)];
}

/** Two borrows of one value, or a borrow and a change. */
export const borrows: Family = {
  "shared result of a mutable call": {
    on: ["E0502", "E0499"],
    when: sharesResultOfMutableCall,
    read: "mutableReferences",
    describe: (error) => [
      timeline(
        say`‹${methodCallOn(error.nodeOf(firstBorrow(error)))?.method.text}› on line ${error.lineOf(firstBorrow(error))} takes ‹&mut self› and returns a reference.`,
        clash(error),
        say`The result is still in use on line ${error.lineOf(LATER)}.`,
      ),
      say`The mutable borrow lasts as long as the result does, even though the result is only a ‹&›.`,
    ],
    options: (error) => [
      redefining(
        methodCallOn(error.nodeOf(firstBorrow(error)))?.method.text,
        say`Split the method in two: one that makes the change, and one that takes ‹&self› and returns the reference.`,
      ),
    ],
  },
  "borrow kept from an earlier pass": {
    on: CONFLICTS,
    when: (error) =>
      enclosing(error.node, ...LOOPS) &&
      (error.says(/previous iteration/) || (error.lineOf(firstBorrow(error)) ?? 0) > (error.line ?? Infinity)),
    read: "mutableReferences",
    describe: (error) => [
      timeline(
        say`‹${error.name}› is borrowed on line ${error.lineOf(firstBorrow(error)) ?? error.line}, and that borrow is kept beyond one pass of the loop.`,
        say`On the next pass, line ${error.line} needs ‹${error.name}› again while the kept borrow is still alive.`,
      ),
      whyBorrowed(error.nodeOf(firstBorrow(error))) ??
        say`A borrow lasts as long as anything that holds it, or as long as a lifetime that a signature ties it to.`,
      (callsFrom(error.node)[0]?.method.text === "get_mut" || !!parentIf(error.node, "index_expression")) &&
        error.is("E0499") &&
        say`The compiler cannot tell that each pass picks a different item.`,
    ],
    repairs: [storeOwned],
    options: (error) => [
      /^(?:trim\w*|split\w*|lines|as_str)$/.test(callsFrom(error.nodeOf(firstBorrow(error)))[0]?.method.text ?? "") &&
        !isExclusive(error) &&
        say`Keep each piece as a ‹String› of its own, made with ‹to_string›, so that ‹${error.name}› can be used again.`,
    ],
  },
  "overlapping borrows": {
    on: CONFLICTS,
    read: "mutableReferences",
    describe: (error) => {
      const borrowed = say`‹${error.name}› is borrowed${isExclusive(error) ? " mutably" : []}${say` by ‹${borrowHolder(error)}›` ?? []} on line ${error.lineOf(firstBorrow(error))}.`;
      return [
        borrowed && timeline(borrowed, clash(error), stillHeld(error)),
        brokenRule(error),
        ...causes(error),
        argumentRule(error),
      ];
    },
    repairs: [
      useEarlier,
      borrowLater,
      hoistArgument,
      readThroughHolder,
      keepValue,
      (error) => {
        const holder = error.find(/when `(\w+)` is dropped/);
        return error.says(/destructor|`Drop` code/) && !isUsedAfter(holder, error.node)
          ? propose(
              COST.plausible,
              say`End the borrow first with ‹drop(${holder})›.`,
              insertBefore(error.code, statementOf(error.node), `drop(${holder});`),
            )
          : [];
      },
    ],
    options: (error) => [reorderOption(error)],
  },
};
