import { enclosing, type SyntaxNode } from "../rust/syntax.js";
import type { Evidence } from "./evidence.js";
import { COST, type NotePart, propose, type Repair, timeline } from "./mistake.js";
import type { Edit } from "./repairs/edits.js";
import { readsLaterWrites, sharedWrites } from "./repairs/meaning.js";
import { between, indentOf, insertBefore, nest } from "./repairs/rewrites.js";
import { declarationOf } from "./tree/bindings.js";
import {
  all,
  asMethodCall,
  assignedName,
  contains,
  isMove,
  LOOPS,
  type Maybe,
  parentIf,
  partsOf,
  statementOf,
} from "./tree/nodes.js";
import { namesIn } from "./tree/uses.js";
import { type Sentence, say } from "./wording/sentence.js";

/** Reads the borrow checker's labels, for the families that share them. */

export const MOVED = /moved (here|due to th|due to usage|into closure)/;

/** Where the value was given away. */
export function movedAt(error: Evidence): SyntaxNode | undefined {
  if (!error.is("E0382")) return error.node;
  const place = error.nodeOf(MOVED);
  return error.says(/moved due to this method call/) ? (asMethodCall(place)?.receiver ?? place) : place;
}

/** The move, and then the use that comes too late. */
export function moveStory(error: Evidence, move: Sentence): NotePart {
  const loop = enclosing(error.nodeOf(MOVED), ...LOOPS);
  const again =
    error.says(/previous iteration/) && contains(loop, error.node)
      ? say`On the next pass of the loop, line ${error.line} needs ‹${error.name}› again, but it is gone.`
      : say`‹${error.name}› is used on line ${error.line}, when it no longer holds the value.`;
  return move && timeline(move, again);
}

/** The label of the use that keeps a borrow alive. */
export const LATER = /later (used|captured|stored)|might be used here|used here, in later iteration/;

export const CONFLICTS = ["E0499", "E0500", "E0501", "E0502", "E0503", "E0505", "E0506", "E0524"];

/** The label of the borrow that came first; the primary span is the one that clashes with it. */
export function firstBorrow(error: Evidence): RegExp {
  if (error.is("E0502"))
    return error.says(/also borrowed as mutable/) ? /^mutable borrow occurs here/ : /^immutable borrow occurs here/;
  if (error.is("E0500")) return /^borrow occurs here/;
  return /^first mutable borrow|is borrowed here|^borrow of .* occurs here|^closure construction|^first closure is|borrowed here in the previous/;
}

export function isExclusive(error: Evidence): boolean {
  return error.says(/also borrowed as mutable|more than once|mutably borrowed|previous closure|two closures/);
}

/** The variable that keeps the first borrow alive, when the later use shows that it is the one. */
export function borrowHolder(error: Evidence): string | undefined {
  const name = assignedName(error.nodeOf(firstBorrow(error)));
  const later = error.span(LATER);
  return name && later && later.line !== error.lineOf(firstBorrow(error)) && later.text.includes(name)
    ? name
    : undefined;
}

export function clash(error: Evidence): Sentence {
  const { name, line } = error;
  if (error.is("E0505")) return say`‹${name}› is moved on line ${line}.`;
  if (error.is("E0506")) return say`‹${name}› is assigned to on line ${line}.`;
  if (error.says(/^cannot use|^cannot borrow `.*` as immutable/)) return say`‹${name}› is read on line ${line}.`;
  return say`‹${name}› is borrowed ${isExclusive(error) ? "again" : "mutably"} on line ${line}.`;
}

const DEMANDED = /requires that .* is borrowed for `'/;

/** Whether a lifetime in a type or signature keeps the borrow alive, so that no order of statements would end it. */
export function isDemanded(error: Evidence): boolean {
  return error.says(DEMANDED);
}

/** What keeps the first borrow alive at the clash. */
export function stillHeld(error: Evidence, borrow = "first borrow"): Sentence {
  const line = error.lineOf(LATER);
  if (error.says(/might be used here, when/))
    return say`The ${borrow} lasts until its holder is dropped on line ${line}, because dropping may use it.`;
  if (!isDemanded(error)) return say`The ${borrow} is still in use on line ${line}.`;
  // When the clashing borrow is the one that is returned, the first may not be returned at all.
  if (error.says(/^returning this value/) && error.nodeOf(DEMANDED)?.id === error.node?.id)
    return say`The compiler needs the ${borrow} to last as long as the function's result, so it has not ended by then.`;
  return error.says(/^returning this value/)
    ? say`Line ${error.lineOf(DEMANDED)} returns the ${borrow}, so it has not ended by then.`
    : say`Line ${error.lineOf(DEMANDED)} needs the ${borrow} to last beyond this call, so it does not end at its last use.`;
}

/** The borrowed parameter that is handed to something longer-lived. */
export function escapingName(error: Evidence): string | undefined {
  return error.find(/^`(.+?)` (?:escapes|is a reference)/);
}

/** Whether `'static` is asked for only because a boxed trait object names no lifetime. `Any` always asks for it. */
export function isStaticByDefault(error: Evidence): boolean {
  return (
    error.says(/trait object|object lifetime defaults|^(?:cast|coercion) requires/) &&
    all(error.root, "dynamic_type").some(
      (type) => enclosing(type, "type_arguments") && !/\bAny\b|'/.test((parentIf(type, "bounded_type") ?? type).text),
    )
  );
}

/** Whether a `RefCell` guard that is kept was reached through another guard. */
export function chainsGuards(error: Evidence): boolean {
  const holdsGuards = /\bRef(?:Mut)?</.test(enclosing(error.node, "impl_item", "source_file")?.text ?? "");
  return holdsGuards && /\.borrow(?:_mut)?\(\)/.test(error.span(/is borrowed for `'/)?.text ?? "");
}

/** Why a local cannot be borrowed for as long as the code asks. */
export function outlivedRule(error: Evidence): Sentence {
  if (error.says(/dropped in the opposite order/))
    return say`Variables are dropped in the reverse order of their declarations.`;
  if (chainsGuards(error))
    return say`A guard from a ‹RefCell› borrows from whatever led to the cell, so it cannot outlive an earlier guard on that path.`;
  return error.says(/is borrowed for `'[a-z]/)
    ? say`A lifetime parameter is chosen by the caller and lasts beyond the call, so no local variable can be borrowed for it. Annotations never make a value live longer.`
    : undefined;
}

/** The closure or `async` block that the error is about. */
export function captorOf(error: Evidence): SyntaxNode | undefined {
  const place = error.is("E0382") ? error.nodeOf(MOVED) : error.node;
  return enclosing(place, "closure_expression", "async_block") ?? all(place, "closure_expression", "async_block")[0];
}

export function dropMove(captor: Maybe): Edit | undefined {
  const keyword = captor?.children.find((child) => child.type === "move");
  return between(keyword?.startIndex, keyword?.nextSibling?.startIndex, "");
}

export function kindOf(error: Evidence): string {
  return captorOf(error)?.type === "async_block" ? "async block" : "closure";
}

export function addMove(captor: Maybe): Edit[] {
  if (!captor || isMove(captor)) return [];
  const at = captor.startIndex + (captor.text.startsWith("async") ? "async ".length : 0);
  return [{ start: at, end: at, text: "move " }];
}

/** A `let` that only the closure sees. */
export function bindFor(error: Evidence, captor: SyntaxNode, binding: string, name: string): (Edit | undefined)[] {
  const statement = statementOf(captor);
  const isAlone =
    statement.parent?.type === "block" &&
    !contains(statement.parent, declarationOf(name, captor)) &&
    !partsOf(statement.parent).some((other) => other.startIndex > statement.startIndex && namesIn(other).has(name));
  const isDirect = !contains(statement, enclosing(captor.parent, "closure_expression"));
  return isAlone && isDirect
    ? [insertBefore(error.code, statement, binding)]
    : nest(error.code, captor, captor, `{\n${indentOf(error.code, captor.startIndex)}    ${binding}`, "}");
}

export const moveCaptures: Repair = (error) =>
  sharedWrites(captorOf(error)).length > 0 || readsLaterWrites(captorOf(error))
    ? []
    : propose(
        COST.idiomatic,
        say`Add ‹move›, so that the ${kindOf(error)} owns what it captures and takes it along.`,
        addMove(captorOf(error)),
      );
