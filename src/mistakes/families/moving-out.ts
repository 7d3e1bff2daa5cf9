import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, redefining, timeline } from "../mistake.js";
import {
  borrowContents,
  borrowInPlace,
  borrowParameter,
  borrowSelf,
  boundByCopy,
  cloneForSecondOwner,
  clonePointer,
  formatInsteadOfAdd,
  makeCopy,
} from "../repairs/lending.js";
import { drainItems, iterateByValue, loopByValue } from "../repairs/owning.js";
import { between, prefix, recast, replace } from "../repairs/rewrites.js";
import { borrowIt, cloneRange, replaceInOneStep, replaceState, returnReference, take } from "../repairs/taking.js";
import { declarationOf } from "../tree/bindings.js";
import { parentIf, selfOf, tailsOf } from "../tree/nodes.js";
import { baseName, isTypeParameter, wrapperOf } from "../tree/types.js";
import { isUsedAfter } from "../tree/uses.js";
import { loopedCollection, whyReference } from "../wording/borrow-causes.js";
import { whyConsumed, whyNotCopied, whyTaken } from "../wording/move-causes.js";
import { aValueOf, type Sentence, say } from "../wording/sentence.js";

const MOVE_OUT = [
  replaceInOneStep,
  replaceState,
  take,
  drainItems,
  borrowParameter,
  borrowSelf,
  borrowContents,
  borrowInPlace,
  makeCopy,
  boundByCopy,
  clonePointer,
  formatInsteadOfAdd,
  returnReference,
  borrowIt,
  loopByValue,
  iterateByValue,
  cloneRange,
  cloneForSecondOwner,
];

function isUsedUp(error: Evidence): boolean {
  return error.says(/takes ownership of the receiver/) && !wrapperOf(error.movedType);
}

function borrowedOption(error: Evidence): Sentence | false {
  const loop = loopedCollection(error.node);
  const owner = declarationOf(loop?.list, error.node);
  const isMutable = error.says(/mutable reference/);
  if (error.says(/moved due to this call/))
    return say`To call it once, take it out of where it is kept. To call it many times, store an ‹FnMut› or ‹Fn›.`;
  if (/^Vec</.test(field(owner, "type")?.text ?? "") && !isUsedAfter(loop?.list, loop?.source?.parent ?? error.root))
    return say`This function owns ‹${loop?.list}›, so loop over it by value, which hands over each item.`;
  if (loop?.isMutable && isUsedUp(error))
    return say`If the items may leave ‹${loop.list}›, loop over its ‹drain›, which hands each one over.`;
  if (wrapperOf(error.movedType) === "Option" && isMutable)
    return say`Use ‹take› to move the contents out and leave ‹None›, or ‹as_mut› to work on them in place.`;
  return (
    !!wrapperOf(error.movedType) &&
    /^(?:unwrap|expect|map|and_then)$/.test(error.call?.method.text ?? "") &&
    say`If you only need to read the contents, call ‹as_ref› first.`
  );
}

/** The `&match …` or `&if …` that has the moved place as one of its results. */
function borrowedBranching(error: Evidence): SyntaxNode | undefined {
  const borrow = enclosing(error.node?.parent, "reference_expression");
  return /^&(?:match|if)\b/.test(borrow?.text ?? "") &&
    tailsOf(field(borrow, "value")).some(({ id }) => id === error.node?.id)
    ? borrow
    : undefined;
}

/** Values taken from a place that cannot be left empty, and places that were never filled. */
export const movingOut: Family = {
  "moved before it is borrowed": {
    on: ["E0507", "E0508"],
    when: borrowedBranching,
    read: "borrowing",
    describe: (error) => [
      say`A ‹match› or ‹if› gives a value, not a place. So ‹${error.text}› on line ${error.line} would be moved out first, and the ‹&› in front would borrow only that result.`,
    ],
    repairs: [
      (error) => {
        const borrow = borrowedBranching(error);
        const branching = field(borrow, "value");
        return propose(
          COST.idiomatic,
          say`Drop the ‹&› in front, and let each branch give a reference.`,
          between(borrow?.startIndex, branching?.startIndex, ""),
          tailsOf(branching).map((tail) =>
            tail.text.startsWith("*") && error.says(/behind a shared reference/)
              ? replace(tail, tail.text.slice(1))
              : prefix(tail, "&"),
          ),
        );
      },
    ],
    ownRepairsOnly: true,
    options: () => [say`Drop the ‹&› in front, and let each branch give a reference.`],
  },
  "moved out of a static": {
    on: ["E0507"],
    when: /^cannot move out of (?:static item|`.+` as `\w+` is a static item)/,
    read: "staticLifetime",
    describe: (error) => [
      say`Line ${error.line} tries to move ‹${error.text}›, but a ‹static› is one value that lasts for the whole program. Any code may use it later, so nothing can be moved out of it.`,
      whyConsumed(error),
    ],
    repairs: [borrowParameter, borrowContents, borrowInPlace, borrowIt],
    options: () => [say`Borrow it with ‹&›, or ‹clone› it if you need a value of your own.`],
  },
  "moved out of a collection": {
    on: ["E0507", "E0508"],
    when: /out of index of|non-copy (slice|array)/,
    read: "vectorElements",
    describe: (error) => [
      say`Line ${error.line} tries to move ‹${error.text}› out of its collection. Indexing cannot do that, because the collection would be left with a gap.`,
      whyConsumed(error) ?? whyTaken(error, error.node) ?? whyNotCopied(error),
    ],
    repairs: MOVE_OUT,
    options: (error) => [
      !!parentIf(error.node, "let_declaration") && say`If you only need to read the item, borrow it with ‹&›.`,
      isTypeParameter(error.root, error.movedType) &&
        redefining(
          error.functionName,
          say`If ‹${error.movedType}› is meant for numbers and other plain values, add the bound ‹Copy›.`,
        ),
      error.says(/index of `Vec</) &&
        isUsedUp(error) &&
        say`To take it out of the vector, use ‹remove›, ‹swap_remove› or ‹pop›.`,
    ],
  },
  "moved out of a shared owner": {
    on: ["E0507"],
    when: /out of an `(Rc|Arc)`|dereference of `\w*(Ref|Guard)/,
    read: "refCell",
    describe: (error) => [
      say`Line ${error.line} tries to move ‹${error.text}› out of a value that is reached through ${aValueOf(baseName(error.name))}, which only lends what it points to.`,
      whyConsumed(error) ?? say`The value stays there for whoever uses it next, so it cannot be left with a hole.`,
    ],
    repairs: MOVE_OUT,
    options: (error) => {
      const isWritable = error.says(/dereference of `(?:RefMut|MutexGuard|RwLockWriteGuard)/);
      const isOption =
        wrapperOf(error.movedType) === "Option" ||
        error.says(/as enum variant `Some`/) ||
        !!field(parentIf(error.node, "let_condition"), "pattern")?.text.startsWith("Some(");
      return [
        isWritable && isOption && say`To move the contents out, use ‹take›, which leaves ‹None› in their place.`,
        isWritable &&
          /^(?:String$|Vec<|HashMap<)/.test(error.movedType ?? "") &&
          say`Use ‹std::mem::take› to move it out and leave an empty one, or ‹clone› it to leave it as it is.`,
        error.says(/out of an `/) &&
          error.call?.method.text === "into_inner" &&
          say`Once the other handles are gone, ‹${error.name}::into_inner› gives you the value itself.`,
      ];
    },
  },
  "moved out of a borrow": {
    on: ["E0507"],
    when: /behind a (shared|mutable) reference|out of a (shared|mutable) reference/,
    read: "borrowing",
    describe: (error) => [
      say`Line ${error.line} tries to move ${error.says(/as enum variant|data moved here/) ? "a part of " : []}‹${error.text}›, but this code has only borrowed it. A borrowed value has to stay whole, even for a moment, because its owner will use it again.`,
      whyReference(error.node),
      error.says(/moved due to this call/)
        ? say`Calling an ‹FnOnce› uses it up.`
        : (whyTaken(error, error.node) ??
          whyConsumed(error) ??
          (error.says(/data moved here/)
            ? say`A pattern that binds a part by value moves it.`
            : /^Range/.test(error.movedType ?? "") && whyNotCopied(error))),
    ],
    repairs: MOVE_OUT,
    options: (error) => [borrowedOption(error)],
  },
  "moved out of a type with Drop": {
    on: ["E0509"],
    read: "drop",
    describe: (error) => [
      say`Line ${error.line} moves ‹${error.text}› out, but the ‹drop› of ‹${error.name}› will still run and may use every field.`,
    ],
    repairs: [
      borrowInPlace,
      (error) =>
        selfOf(error.fn)?.text.endsWith("self") && error.node.text.startsWith("self.")
          ? propose(
              COST.plausible,
              say`Use ‹std::mem::take›, which leaves an empty value in the field for ‹drop› to find.`,
              recast(error.node, `std::mem::take(&mut ${error.node.text})`),
            )
          : [],
    ],
    options: (error) => [
      wrapperOf(error.movedType) === "Option"
        ? say`Use ‹take›, which leaves ‹None› for ‹drop› to find.`
        : !!error.text?.includes(".") &&
          redefining(
            error.name,
            say`To move the field out, keep it in an ‹Option› and ‹take› it, so that ‹drop› finds ‹None›.`,
          ),
    ],
  },
  "used before it has a value": {
    on: ["E0381"],
    read: "variables",
    describe: (error) => [
      timeline(
        say`‹${error.name}› is declared without a value on line ${error.lineOf(/declared here/)}.`,
        say`When the condition on line ${error.lineOf(/condition is `false`/)} is false, nothing sets it.`,
        say`It is used on line ${error.line}.`,
      ),
      say`A variable has no default value, so it must be set on every path before it is used.`,
      error.says(/`else` arm might be missing/) &&
        say`The compiler does not evaluate conditions, so only a final ‹else› shows it that every case is covered.`,
      error.says(/loop runs 0 times/) && say`The compiler allows for a loop that runs no times at all.`,
    ],
    options: (error) => [
      error.says(/`else` arm might be missing/) &&
        say`Make the ‹if› the value of the ‹let›, with a final ‹else›, so that every branch has to give one.`,
    ],
  },
};
