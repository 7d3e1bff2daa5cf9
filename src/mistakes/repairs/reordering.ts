import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import { COST, propose, type Repair } from "../mistake.js";
import { firstBorrow, isExclusive, LATER } from "../ownership.js";
import {
  all,
  contains,
  isMut,
  type Maybe,
  parametersOf,
  parentIf,
  partsOf,
  selfOf,
  statementOf,
} from "../tree/nodes.js";
import { freshName, isObservable, isWrittenIn, namesIn, reachedFrom } from "../tree/uses.js";
import { say } from "../wording/sentence.js";
import { insertBefore, lift, replace } from "./rewrites.js";

/** Uses the value or the borrow before the statement that ends it, where nothing can tell the difference. */
export const useEarlier: Repair = (error) => {
  const moved = error.is("E0382");
  const [conflict, use] = moved ? [error.nodeOf(/moved/), error.node] : [error.node, error.nodeOf(/later used/)];
  if (!conflict || !use) return [];
  const [first, later] = [statementOf(conflict), statementOf(use)];
  if (first.parent?.id !== later.parent?.id || first.startIndex >= later.startIndex || !later.text.endsWith(";"))
    return [];
  const passed = partsOf(later.parent).filter(
    (node) => node.startIndex >= first.startIndex && node.startIndex < later.startIndex,
  );
  const subject = error.variable;
  const needs = namesIn(later);
  const onlyBinds = (node: SyntaxNode): boolean =>
    node.type === "let_declaration" && all(node, "call_expression").length === 0;
  const onlyMoves = (node: SyntaxNode): boolean =>
    moved &&
    node.id === first.id &&
    !isWrittenIn(subject, later) &&
    !isWrittenIn(subject, node) &&
    all(node, "closure_expression", "async_block").length === 0 &&
    reachedFrom(node).every((fn) => !parametersOf(fn).some(isMut) && !isMut(selfOf(fn)));
  const interferes = (node: SyntaxNode): boolean =>
    isObservable(node) ||
    [...namesIn(node)].some(
      (name) => needs.has(name) && !(name === subject && (moved ? onlyMoves(node) : onlyBinds(node))),
    );
  // Two writes through different borrows of one value would swap places.
  const swapsWrites = !moved && !onlyBinds(first) && [...needs].some((name) => isWrittenIn(name, later));
  const readsStale = !moved && error.is("E0506") && passed.some((node) => !onlyBinds(node)) && isExclusive(error);
  if (passed.some(interferes) || swapsWrites || readsStale) return [];
  return propose(
    COST.idiomatic + 0.15,
    moved
      ? say`Use ‹${subject}› before the line that moves it.`
      : say`Finish with the first borrow before the line that clashes with it. A borrow ends at its last use.`,
    insertBefore(error.code, first, later.text),
    lift(error.code, later),
  );
};

/** Takes a reference only where it is first needed. */
export const borrowLater: Repair = (error) => {
  const binding = enclosing(error.nodeOf(firstBorrow(error)), "let_declaration", "block");
  const [name, value] = [field(binding, "pattern")?.text ?? "", field(binding, "value")];
  const use = partsOf(binding?.parent).find(
    (node) => node.startIndex > (binding?.startIndex ?? 0) && namesIn(node).has(name),
  );
  if (
    !binding ||
    value?.type !== "reference_expression" ||
    all(value, "call_expression").length > 0 ||
    !use ||
    use.startIndex <= error.start
  )
    return [];
  if (all(value, "index_expression").length > 0 && !/\.push\(/.test(statementOf(error.node).text)) return [];
  return propose(
    COST.idiomatic + 0.3,
    say`Take the borrow ‹${name}› later, just before it is used.`,
    lift(error.code, binding),
    insertBefore(error.code, use, binding.text),
  );
};

/** Works an argument out before the call that borrows its source mutably. */
export const hoistArgument: Repair = (error) => {
  const statement = statementOf(error.node);
  const use = error.nodeOf(LATER);
  let inner: Maybe = error.node;
  while (
    inner?.parent &&
    inner.parent.type !== "arguments" &&
    !(inner.parent.type === "index_expression" && inner.previousNamedSibling) &&
    inner.id !== statement.id
  )
    inner = inner.parent;
  const value = inner?.type === "reference_expression" && parentIf(inner, "arguments") ? inner.parent?.parent : inner;
  if (
    !value ||
    !use ||
    !contains(statement, use) ||
    value.id === statement.id ||
    contains(value, use) ||
    contains(statement, enclosing(value, "closure_expression", "match_arm"))
  )
    return [];
  if (!/^(?:call|binary|index|try|type_cast)_expression$/.test(value.type) || /^while/.test(statement.text)) return [];
  const name = freshName(value, value.parent?.type === "index_expression" ? "index" : "value");
  return propose(
    COST.idiomatic,
    say`Work out ‹${value.text}› in a ‹let› first, so that its borrow ends before the other begins.`,
    insertBefore(error.code, statement, `let ${name} = ${value.text};`),
    replace(value, name),
  );
};
