import { enclosing, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { type Family, timeline } from "../mistake.js";
import {
  borrowHolder,
  CONFLICTS,
  captorOf,
  clash,
  firstBorrow,
  isExclusive,
  kindOf,
  LATER,
  MOVED,
  moveCaptures,
  moveStory,
} from "../ownership.js";
import {
  borrowCaptures,
  cloneEarlier,
  cloneForCaptor,
  lateClone,
  moveReference,
  passInsteadOfCapture,
  SHARED_HANDLE,
  shareHandle,
  shareValue,
} from "../repairs/capturing.js";
import {
  borrowContents,
  borrowInPlace,
  borrowParameter,
  cloneForSecondOwner,
  clonePointer,
} from "../repairs/lending.js";
import { readsLaterWrites, sharedWrites } from "../repairs/meaning.js";
import { useEarlier } from "../repairs/reordering.js";
import {
  all,
  asMethodCall,
  calleeOf,
  chainOf,
  contains,
  isMove,
  lineOfNode,
  type Maybe,
  parentIf,
} from "../tree/nodes.js";
import { isIterator } from "../tree/types.js";
import { isWrittenIn } from "../tree/uses.js";
import { whyConsumed, whyTaken } from "../wording/move-causes.js";
import { say } from "../wording/sentence.js";
import { changeBound } from "./closures.js";
import { passFieldsTo } from "./split-borrows.js";
import { lockShared, scopeThreads } from "./threads.js";

/** The closure that is passed to the very call whose receiver it clashes with. */
function closureArgument(error: Evidence): SyntaxNode | undefined {
  const places = [error.node, error.nodeOf(firstBorrow(error))];
  const closure = places
    .map((place) => parentIf(place, "closure_expression"))
    .find((found) => parentIf(found, "arguments"));
  const { call, receiver } = asMethodCall(closure?.parent?.parent) ?? {};
  const isReceiver = (place: Maybe): boolean =>
    place?.id === call?.id ||
    (contains(receiver, place) && !contains(receiver, enclosing(place, "closure_expression")));
  return call && places.some(isReceiver) ? closure : undefined;
}

/** What closures and `async` blocks take from around them. */
export const captures: Family = {
  "moved out of a capture": {
    on: ["E0507"],
    when: /a captured variable in an/,
    read: "fnTraits",
    describe: (error) => [
      say`The closure gives ‹${error.name}› away on line ${error.line}, which it could do only once. Here it has to be ‹${error.names.at(-1)}›, so it may be called again, with nothing left to give.`,
      error.says(/due to use in (?:closure|coroutine)/)
        ? say`The inner closure or ‹async› block takes the value with it each time that one is made.`
        : (whyConsumed(error) ?? whyTaken(error, error.node)),
    ],
    repairs: [
      shareHandle,
      moveReference,
      clonePointer,
      borrowParameter,
      borrowContents,
      borrowInPlace,
      changeBound(/^Fn(?:Mut)?$/, "FnOnce"),
      cloneForSecondOwner,
    ],
    options: (error) => [
      isIterator(error.movedType)
        ? say`Work out what you need from the iterator once, before the closure, and capture that result.`
        : (SHARED_HANDLE.test(error.movedType ?? "") || error.movedType === "String") &&
          say`Give each call a value of its own: ‹clone› it inside the closure, before it is given away.`,
    ],
  },
  "moved into a closure": {
    on: ["E0382"],
    when: (error) =>
      error.says(/moved into closure/) ||
      error.nodeOf(MOVED)?.type === "async_block" ||
      error.says(/due to use in coroutine/),
    read: "captures",
    describe: (error) => {
      const why = isMove(captorOf(error)) ? say`because of ‹move›` : say`because its body uses the value up`;
      return [
        moveStory(
          error,
          say`The ${kindOf(error)} on line ${error.lineOf(MOVED)} takes ‹${error.name}› with it, ${why}.`,
        ),
        lateClone(error)
          ? say`The clone inside comes too late: the original has already moved in by the time that it runs.`
          : isMove(captorOf(error)) &&
            say`‹move› takes what the body uses as soon as the ${kindOf(error)} is made, even if the body only reads it.`,
      ];
    },
    repairs: [
      cloneEarlier,
      shareHandle,
      borrowCaptures,
      moveReference,
      shareValue,
      scopeThreads,
      lockShared,
      useEarlier,
      cloneForCaptor,
    ],
    ownRepairsOnly: true,
    options: (error) => {
      if (SHARED_HANDLE.test(error.movedType ?? ""))
        return [say`Clone the handle before each move. That copies no data.`];
      if (!/spawn$/.test(calleeOf(captorOf(error)) ?? "")) return [];
      if (/Receiver</.test(error.movedType ?? ""))
        return [
          !/broadcast|watch|oneshot/.test(error.code) &&
            say`This channel has one receiver. To let several workers take from it, put it in an ‹Arc<Mutex<…>>›.`,
        ];
      return [
        !/Tcp|File|Guard|^&/.test(error.movedType ?? "") &&
          say`Share the value through an ‹Arc›${isWrittenIn(error.name, error.fn) ? say` with a ‹Mutex› inside` : []}, and give each thread or task its own handle.`,
      ];
    },
  },
  "closure outlives a borrow": {
    on: ["E0373"],
    read: "captures",
    describe: (error) => [
      timeline(
        say`The ${kindOf(error)} on line ${error.line} captures ‹${error.name}› by reference.`,
        say`It is returned on line ${error.lineOf(/is returned here/)}.` ??
          say`It is handed to something that may keep it for ${error.says(/`'static`/) ? "any length of time" : say`longer than ‹${error.name}› exists`}.`,
        say`‹${error.name}› is dropped when its scope ends, and the reference would dangle.`,
      ),
      !isMove(captorOf(error)) &&
        say`Without ‹move›, whatever the body does not use up is only borrowed, even a number that could be copied.`,
    ],
    repairs: [moveCaptures],
    options: (error) =>
      sharedWrites(captorOf(error)).length > 0 || readsLaterWrites(captorOf(error))
        ? [
            say`Share ‹${error.name}› through an ‹Rc<RefCell<…>>›, or an ‹Arc<Mutex<…>>› between tasks. With ‹move› alone, one side would not see the changes of the other.`,
          ]
        : [say`Add ‹move›, so that it owns what it captures.`],
  },
  "closure borrows what the call changes": {
    on: ["E0499", "E0500", "E0501", "E0502"],
    when: closureArgument,
    read: "captures",
    describe: (error) => {
      const call = asMethodCall(closureArgument(error)?.parent?.parent);
      return [
        say`‹${call?.method.text}› on line ${lineOfNode(call?.method)} keeps ‹${(chainOf(call?.call).at(-1) ?? call)?.receiver.text}› borrowed while it runs the closure, and the closure uses ‹${error.find(/due to use of `\*?(.+?)` in closure/)}›. The two borrows overlap, and one of them is mutable.`,
      ];
    },
    repairs: [(error) => passFieldsTo(error, all(closureArgument(error), "call_expression"))],
    options: (error) => [
      !!calleeOf(closureArgument(error))?.startsWith("or_insert") &&
        say`Look the key up first. If it is missing, work the value out, and then insert it.`,
      error.find(/due to use of `\*?(.+?)` in closure/) === "self" &&
        say`A method call borrows all of ‹self›. If the closure needs only other fields, let it use them directly.`,
    ],
  },
  "held by a closure": {
    on: CONFLICTS,
    when: (error) =>
      error.says(/^(first )?borrow occurs due to use.* in closure/) &&
      !!enclosing(error.nodeOf(firstBorrow(error)), "closure_expression") &&
      error.lineOf(LATER) !== undefined,
    read: "captures",
    describe: (error) => [
      timeline(
        say`${say`The closure ‹${borrowHolder(error)}›` ?? "A closure"} captures ‹${error.find(/due to use of `\*?(.+?)` in closure/) ?? error.name}› by ${isExclusive(error) ? say`‹&mut›` : "reference"} on line ${error.lineOf(firstBorrow(error))}.`,
        clash(error),
        say`The closure, or what holds it, is still alive on line ${error.lineOf(LATER)}, and it keeps its borrow until then.`,
      ),
    ],
    repairs: [passInsteadOfCapture],
    options: (error) => [
      !!parentIf(enclosing(error.nodeOf(firstBorrow(error)), "closure_expression"), "let_declaration") &&
        say`Pass ‹${error.name}› to the closure as a parameter, so that it is borrowed only during each call.`,
      !!enclosing(error.node, "closure_expression") &&
        !/spawn|par_|rayon/.test(error.fn?.text ?? "") &&
        say`If both closures must hold it, keep it in a ‹Cell› or ‹RefCell›.`,
    ],
  },
  "capture escapes its closure": {
    on: [null],
    when: /captured variable cannot escape `FnMut`/,
    read: "fnTraits",
    describe: (error) => [
      say`The closure's result on line ${error.line} borrows something that the closure captured. An ‹FnMut› closure has its captures only for the length of each call, because the next call may change them while that result is still alive.`,
    ],
    options: (error) => [
      error.says(/^returns (?:an `async` block|a closure)/) &&
        (all(error.node, "closure_expression", "async_block").some(isMove) ||
        isWrittenIn(error.span(/variable captured here/)?.text, error.node)
          ? say`Give each result its own handle: clone one inside the closure and ‹move› it into the result. State that changes needs an ‹Arc<Mutex<…>>›.`
          : say`Add ‹move› to the inner one. Clone first what is not ‹Copy›, so that each result owns what it uses.`),
      /^(?:map|flat_map|filter_map|for_each)$/.test(
        calleeOf(enclosing(error.node?.parent, "closure_expression")) ?? "",
      ) && say`Write a ‹for› loop in place of the closure, so that each borrow ends before the next begins.`,
    ],
  },
};
