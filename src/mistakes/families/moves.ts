import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { type Family, redefining, timeline } from "../mistake.js";
import { borrowHolder, clash, firstBorrow, MOVED, movedAt, moveStory, stillHeld } from "../ownership.js";
import {
  keepGuard,
  keepResult,
  lendArgument,
  lendFuture,
  lendIterator,
  readFirst,
  restartIterator,
  takePipe,
} from "../repairs/keeping.js";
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
import { useEarlier } from "../repairs/reordering.js";
import { follow } from "../repairs/suggestions.js";
import { tryOnce } from "../repairs/trying.js";
import {
  all,
  assignedName,
  calleeOf,
  contains,
  isInTraitImpl,
  isMut,
  itemNamed,
  loopOver,
  type Maybe,
  methodCallOn,
  parentIf,
} from "../tree/nodes.js";
import { baseName, definitionOf, isIterator, isTypeParameter, wrapperOf } from "../tree/types.js";
import { usesOf } from "../tree/uses.js";
import { whyBorrowed, whyTemporaryLasts } from "../wording/borrow-causes.js";
import { isSelectedOn, parameterFor, whyAnyPath, whyConsumed, whyNotCopied, whyTaken } from "../wording/move-causes.js";
import { type Sentence, say } from "../wording/sentence.js";
import { reorderOption } from "./borrows.js";

function destination(error: Evidence): Sentence {
  const moved = error.nodeOf(MOVED);
  const isWholeValue = parentIf(moved, "let_declaration") ?? parentIf(moved, "assignment_expression");
  return (
    say`moves into ‹${calleeOf(moved)}›` ?? (isWholeValue && say`moves to ‹${assignedName(moved)}›`) ?? say`is moved`
  );
}

function iteratorOption(error: Evidence): Sentence {
  const moved = movedAt(error);
  const stopsEarly =
    /^take/.test(methodCallOn(moved)?.method.text ?? "") || all(loopOver(moved), "break_expression").length > 0;
  return stopsEarly
    ? say`To carry on later with the items that are left, lend the iterator with ‹by_ref›.`
    : say`For a second full pass, make a new iterator, or collect the items into a ‹Vec› first.`;
}

/** Whether the function only ever looks at the parameter that gets this argument. */
function isOnlyRead(argument: Maybe): boolean {
  const parameter = parameterFor(argument);
  const uses = usesOf(field(parameter, "pattern")?.text, field(parameter?.parent?.parent, "body"));
  const looks = (use: SyntaxNode): boolean =>
    /^(?:len|is_empty|iter|chars|contains\w*|get)$/.test(methodCallOn(use)?.method.text ?? "") ||
    /^(?:e?print|format)/.test(calleeOf(use) ?? "");
  return !!parameter && !isMut(parameter) && !isInTraitImpl(parameter) && uses.every(looks);
}

/** The variable of `while let Some(item) = variable`, when the error is at the pattern. */
function emptiedByPattern(error: Evidence): SyntaxNode | undefined {
  const condition = enclosing(error.node, "let_condition");
  const value = field(condition, "value");
  return parentIf(condition, "while_expression") &&
    contains(field(condition, "pattern"), error.node) &&
    value?.type === "identifier"
    ? value
    : undefined;
}

/** A value that is used after it moved. */
export const moves: Family = {
  "consumed by a loop": {
    on: ["E0382"],
    when: /implicit call to `.into_iter/,
    read: "borrowing",
    describe: (error) => [
      moveStory(
        error,
        say`The ‹for› loop on line ${error.lineOf(MOVED)} takes ‹${error.name}› by value and uses it up.`,
      ),
      /^&mut /.test(error.movedType ?? "")
        ? say`A ‹&mut› reference is not ‹Copy›, and ‹for› does not reborrow it, so the reference itself moves.`
        : say`‹for› calls ‹into_iter› on what it is given, and that takes ownership.`,
    ],
    repairs: [lendIterator, restartIterator],
    options: (error) =>
      isIterator(error.movedType)
        ? [iteratorOption(error)]
        : [
            error.movedType?.startsWith("&mut ")
              ? say`Loop over ‹&mut *${error.name}›, which lends the reference for this one loop.`
              : say`Loop over a borrow (‹&›, or ‹&mut› to change the items), so that ‹${error.name}› is still there afterwards.`,
          ],
  },
  "emptied by the last pass": {
    on: ["E0382"],
    when: (error) => error.says(/previous iteration/) && emptiedByPattern(error),
    read: "moves",
    describe: (error) => [
      say`The pattern on line ${error.line} moves the contents out of ‹${emptiedByPattern(error)?.text}›. On some path through the loop, nothing puts a new value there before the next pass looks again.`,
    ],
  },
  "partly moved": {
    on: ["E0382"],
    when: /partially moved/,
    read: "moves",
    describe: (error) => [
      timeline(
        say`Line ${error.lineOf(MOVED)} moves a part out of ‹${error.name}›.`,
        say`‹${error.name}› is used on line ${error.line}, when that part is gone.`,
      ),
      whyConsumed(error) ??
        (all(error.nodeOf(MOVED), "base_field_initializer").length > 0
          ? say`‹..› moves every field that you do not list, unless it is ‹Copy›.`
          : say`A pattern or field access that takes a part by value moves it, unless it is ‹Copy›.`),
      say`The other parts stay usable, but not the whole.`,
    ],
    repairs: [takePipe],
    options: (error) => [
      /pattern$/.test(error.nodeOf(MOVED)?.parent?.type ?? "") &&
        say`If the pattern only needs to look at that part, match on a borrow, with ‹&›.`,
      error.movedType === "Option<String>" &&
        error.says(/due to this method call/) &&
        say`Read the text through ‹as_deref›, or ‹clone› the field if you need a ‹String› of your own.`,
    ],
  },
  "consumed by a question mark": {
    on: ["E0382"],
    when: /`(?:\w+::)*branch` takes ownership of the receiver/,
    read: "questionMark",
    describe: (error) => [
      !!error.span(MOVED)?.text.endsWith("?") &&
        moveStory(
          error,
          say`The ‹?› on line ${error.lineOf(MOVED)} takes the value out of ‹${error.name}›, which uses ‹${error.name}› up.`,
        ),
    ],
    repairs: [tryOnce],
    options: () => [say`Apply ‹?› once, keep what it gives in a variable, and use that.`],
  },
  "consumed by a method": {
    on: ["E0382"],
    when: /moved due to this method call/,
    read: "methods",
    describe: (error) => [
      moveStory(
        error,
        say`‹${error.find(/`(?:.*::)?(\w+)` takes ownership of the receiver/)}› takes ‹self› by value, so the call on line ${error.lineOf(MOVED)} uses up ‹${error.name}›.`,
      ),
      whyConsumed(error) ??
        say`The signature decides this, whatever the body does: only ‹&self› and ‹&mut self› leave a value with its owner.`,
    ],
    repairs: [lendIterator, restartIterator],
    options: (error) => {
      const method = error.find(/`(?:.*::)?(\w+)` takes ownership of the receiver/);
      if (isIterator(error.movedType)) return [iteratorOption(error)];
      if (error.movedType?.startsWith("Pin<")) return [say`Call ‹as_mut› first, which lends the ‹Pin› for one call.`];
      const own = definitionOf(methodCallOn(movedAt(error))?.call);
      return [
        method === "into_iter" && !own && say`Use ‹iter›, which only borrows the items.`,
        !!own &&
          !isInTraitImpl(own) &&
          !field(own, "return_type") &&
          redefining(
            method,
            say`If ‹${method}› is not meant to use the value up, let it take ‹&self›, or ‹&mut self› to change it.`,
          ),
        !!wrapperOf(error.movedType) && say`If that call only needs to look at the contents, call ‹as_ref› before it.`,
      ];
    },
  },
  "consumed by an operator": {
    on: ["E0382"],
    when: /usage in operator/,
    read: "moves",
    describe: (error) => [
      moveStory(
        error,
        say`‹${field(error.nodeOf(MOVED), "operator")?.text}› on line ${error.lineOf(MOVED)} takes ‹${error.name}› by value.`,
      ),
      error.movedType === "String"
        ? say`It appends to the left side's buffer and returns that as the result.`
        : (isTypeParameter(error.root, error.movedType) && whyNotCopied(error)) ||
          say`An operator is a call to a trait's method, and that method takes its operands by value.`,
    ],
    options: (error) => [
      error.movedType === "String"
        ? say`Build the text with ‹format!›, which only borrows its pieces.`
        : isTypeParameter(error.root, error.movedType)
          ? redefining(error.functionName, say`Add the bound ‹Copy› to ‹${error.movedType}›, which numbers meet.`)
          : !!itemNamed(error.root, baseName(error.movedType)) &&
            say`Implement the operator for references too, or make the type ‹Copy› if it is small and plain.`,
    ],
  },
  "used after a move": {
    on: ["E0382"],
    read: "moves",
    describe: (error) => [
      moveStory(error, say`‹${error.name}› ${destination(error)} on line ${error.lineOf(MOVED)}.`),
      /^&mut /.test(error.movedType ?? "")
        ? say`A ‹&mut› reference cannot be copied, so it moves like any other value. Rust reborrows it for you only where the receiving type is already known to be a ‹&mut›, which a type parameter or a plain ‹let› is not.`
        : (whyTaken(error, movedAt(error)) ??
          whyNotCopied(error) ??
          say`A value has one owner, and after a move only the new owner may use it.`),
      !error.says(/previous iteration/) && whyAnyPath(movedAt(error), error.node),
    ],
    repairs: [
      keepGuard,
      lendFuture,
      borrowParameter,
      borrowSelf,
      keepResult,
      borrowContents,
      borrowInPlace,
      makeCopy,
      boundByCopy,
      clonePointer,
      formatInsteadOfAdd,
      readFirst,
      lendArgument,
      useEarlier,
      cloneForSecondOwner,
      follow(
        /fresh reborrow|reborrow/,
        () => say`Reborrow it with ‹&mut *›, which lends the reference for this one use.`,
      ),
    ],
    options: (error) => {
      if (error.movedType === "TcpStream" && /Buf\w+::new$/.test(calleeOf(movedAt(error)) ?? ""))
        return [say`To both read and write, make a second handle to the stream with ‹try_clone›.`];
      if (error.movedType?.startsWith("&mut "))
        return [
          !/^(?:push|insert)/.test(calleeOf(movedAt(error)) ?? "") &&
            say`Write ‹&mut *${error.name}› where it moves, which lends the reference for that one use.`,
        ];
      if (
        /^impl Fn(?:Mut)?\(|^\{closure/.test(error.movedType ?? "") ||
        error.says(/^consider (?:mutably )?borrowing `\w+`$/)
      )
        return [say`If ‹${error.name}› only has to be used there, lend it with ‹&›, or with ‹&mut› if it changes.`];
      const moved = movedAt(error);
      if (isSelectedOn(moved))
        return [say`Select on ‹&mut ${error.name}›. The future of an ‹async fn› has to be pinned first, with ‹pin!›.`];
      if (/^(?:Rc|Arc)</.test(error.movedType ?? ""))
        return [say`Clone the handle where it moves. That copies no data.`];
      const callee = calleeOf(moved);
      return [
        isOnlyRead(moved) &&
          redefining(callee, say`‹${callee}› only reads it, so let it take a reference, and lend the value with ‹&›.`),
      ];
    },
  },
  "moved while borrowed": {
    on: ["E0505"],
    read: "borrowing",
    describe: (error) => [
      timeline(
        say`‹${error.name}› is borrowed${say` by ‹${borrowHolder(error)}›` ?? []} on line ${error.lineOf(firstBorrow(error))}.`,
        clash(error),
        stillHeld(error, "borrow"),
      ),
      whyTemporaryLasts(error) ?? whyBorrowed(error.nodeOf(firstBorrow(error))),
      say`A value cannot move while it is borrowed, because the reference would still point at the old place.`,
    ],
    repairs: [
      borrowParameter,
      borrowSelf,
      borrowInPlace,
      // Where only a destructor keeps the borrow, nothing needs a second value.
      (error) => (error.says(/might be used here, when/) ? [] : cloneForSecondOwner(error)),
    ],
    options: (error) => [reorderOption(error)],
  },
};
