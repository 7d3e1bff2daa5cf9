import type { Edition } from "../../rust/compiler.js";
import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import { bindingOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  asMethodCall,
  calledName,
  callsTo,
  contains,
  itemsNamed,
  type Maybe,
  methodCallOn,
  parametersOf,
  parentIf,
  partsOf,
  selfOf,
} from "../tree/nodes.js";
import { usesOf } from "../tree/uses.js";
import { runsWithin } from "./misbehaviour.js";

/** How long the guard of a lock or a `RefCell` lives, and what else is taken meanwhile. */

export const LOCKS = /^(?:lock|read|write)$/;
export const BORROWS = /^borrow(?:_mut)?$/;
const DEEPEST_CALL = 3;
/** Following calls costs a walk for each, so a program with more guards than this is left alone. */
const MOST_GUARDS = 60;

export interface Taking {
  call: SyntaxNode;
  /** Equal for two handles to one lock. */
  place: string;
  /** The call of the learner's function through which it is reached. */
  via?: SyntaxNode;
}

export interface Hold extends Taking {
  /** The expression whose value is the guard. */
  guard: SyntaxNode;
  /** The variable that keeps it, unless it is a temporary. */
  name?: string;
  /** It is dropped at the end of this. */
  scope: SyntaxNode;
  covers(node: SyntaxNode): boolean;
}

export interface Overlap {
  first: Hold;
  second: Taking;
}

/** The place of a variable that stands for no other. */
function variableAt(declaration: SyntaxNode, name: string | undefined): string {
  return `<${declaration.startIndex} ${name}>`;
}

/** What an expression refers to, through borrows, clones of a handle and `let`s. */
function placeOf(node: Maybe): string {
  if (!node) return "";
  if (/^(?:reference|unary|parenthesized)_expression$/.test(node.type)) return placeOf(partsOf(node).at(-1));
  if (node.type === "field_expression") return `${placeOf(field(node, "value"))}.${field(node, "field")?.text}`;
  if (node.type === "index_expression") return `${placeOf(node.firstNamedChild)}[${placeOf(node.lastNamedChild)}]`;
  if (node.type === "self") return `<${field(enclosing(node, "impl_item"), "type")?.text}>`;
  if (calledName(node) === "clone") return placeOf(asMethodCall(node)?.receiver ?? argumentsOf(node)[0]);
  if (node.type !== "identifier")
    return node.type === "integer_literal" ? node.text : `<${node.startIndex}-${node.endIndex}>`;
  const binding = bindingOf(node);
  if (!binding) return `<${node.text}>`;
  const { by, pattern, source: value } = binding;
  const itself = variableAt(binding.node, node.text);
  if (by !== "let" || !value) return itself;
  if (pattern.type === "identifier") return placeOf(value);
  const position = partsOf(pattern).findIndex(({ text }) => text === node.text);
  if (position < 0) return itself;
  return value.type === "tuple_expression" ? placeOf(partsOf(value)[position]) : `${placeOf(value)}.${position}`;
}

export function takingsIn(within: Maybe, methods: RegExp): Taking[] {
  return callsTo(within, methods).flatMap((call) => {
    const receiver = asMethodCall(call)?.receiver;
    // The locks of the output streams can be taken twice.
    const counts = receiver && argumentsOf(call).length === 0 && !/std(?:out|err)/.test(receiver.text);
    return counts ? { call, place: placeOf(receiver) } : [];
  });
}

export function excludes(one: Taking, other: Taking): boolean {
  return [one, other].some(({ call }) => !/^(?:read|borrow)$/.test(calledName(call) ?? ""));
}

function guardFrom(node: SyntaxNode): SyntaxNode {
  const next = methodCallOn(node);
  if (next && /^(?:unwrap|expect|unwrap_or_else)$/.test(next.method.text)) return guardFrom(next.call);
  const outer = parentIf(node, "await_expression") ?? parentIf(node, "try_expression");
  if (outer) return guardFrom(outer);
  // The `Result` may be kept in a variable, and unwrapped later.
  const declaration = parentIf(node, "let_declaration");
  const [use] = usesOf(field(declaration, "pattern")?.text, declaration?.parent).filter(
    ({ startIndex }) => startIndex > node.endIndex,
  );
  return use && LOCKS.test(calledName(node) ?? "") && methodCallOn(use)?.method.text === "unwrap"
    ? guardFrom(use)
    : node;
}

/** What a temporary lives to the end of. */
function temporaryScope(node: SyntaxNode, edition: Edition): SyntaxNode {
  const { parent } = node;
  if (!parent) return node;
  if (parent.type === "let_condition") return enclosing(parent, "if_expression", "while_expression") ?? parent;
  if (/^(?:match|for)_expression$|^let_declaration$/.test(parent.type)) return parent;
  const isTail = parent.type === "block" && partsOf(parent).at(-1)?.id === node.id && !node.text.endsWith(";");
  if (
    isTail &&
    edition !== "2024" &&
    !/^(?:function_item|(?:if|while|for|loop)_expression|else_clause)$/.test(parent.parent?.type ?? "")
  )
    return temporaryScope(parent, edition);
  const endsHere =
    /^(?:block|source_file|expression_statement|match_arm|match_pattern|(?:if|while|closure)_expression)$/.test(
      parent.type,
    ) || /^(?:&&|\|\|)$/.test(field(parent, "operator")?.text ?? "");
  return endsHere ? node : temporaryScope(parent, edition);
}

/** The variable that keeps a guard, by `let` or as the `g` of `Ok(g)`, and the code in which it lives. */
function holderOf(guard: SyntaxNode): { variable?: SyntaxNode; scope?: Maybe } {
  const { parent } = guard;
  const arm = parent?.type === "match_expression" ? partsOf(field(parent, "body"))[0] : undefined;
  const pattern = field(arm ?? parent, "pattern");
  const variable = /^(?:Ok\((?:mut )?\w+\)|\w+)$/.test(pattern?.text ?? "")
    ? all(pattern, "identifier").at(-1)
    : undefined;
  if (!variable || variable.text === "Ok") return {};
  if (parent?.type === "let_condition")
    return { variable, scope: field(parent.parent, "consequence") ?? field(parent.parent, "body") };
  return { variable, scope: arm ? field(arm, "value") : parentIf(guard, "let_declaration")?.parent };
}

export function holdOf(taking: Taking, edition: Edition = "2024"): Hold {
  const guard = guardFrom(taking.call);
  const { variable, scope: block } = holderOf(guard);
  if (variable && block) {
    const scope = block;
    const releases = usesOf(variable.text, scope).filter(
      (use) =>
        use.startIndex > guard.endIndex &&
        (parentIf(use, "let_declaration") ??
          (parentIf(use, "arguments") && /^\w+$/.test(calledName(use.parent?.parent) ?? ""))),
    );
    const covers = (node: SyntaxNode): boolean =>
      node.startIndex >= guard.endIndex &&
      runsWithin(scope, node) &&
      !releases.some((use) => use.startIndex < node.endIndex && field(use.parent, "pattern")?.id !== use.id);
    return { ...taking, guard, name: variable.text, scope, covers };
  }
  const scope = temporaryScope(guard, edition);
  const [left, right] = /assignment/.test(scope.type) ? [field(scope, "left"), field(scope, "right")] : [];
  // The right side of an assignment is worked out first.
  const isLater = (node: SyntaxNode): boolean =>
    contains(left, guard) !== contains(left, node) && right ? contains(left, node) : node.endIndex > guard.endIndex;
  const covers = (node: SyntaxNode): boolean =>
    isLater(node) && runsWithin(scope, node) && (edition !== "2024" || !contains(field(scope, "alternative"), node));
  return { ...taking, guard, scope, covers };
}

/** The learner's function that a call runs, if the name leaves no doubt. */
export function functionOf(call: SyntaxNode): SyntaxNode | undefined {
  const found = itemsNamed(call.tree.rootNode, calledName(call), "function_item").filter(
    (fn) => !!selfOf(fn) === !!asMethodCall(call) && parametersOf(fn).length === argumentsOf(call).length,
  );
  // In `fn get(&self)`, a `get` on what some call returned is another type's.
  const isNamesake = contains(found[0], call) && asMethodCall(call)?.receiver.type === "call_expression";
  return found.length === 1 && !isNamesake ? found[0] : undefined;
}

/** Something that a function takes, in the terms of the code that calls it. */
function seenFrom<T extends Taking>(call: SyntaxNode, fn: SyntaxNode, taking: T): T {
  const given = new Map(
    parametersOf(fn).map((part, at) => [variableAt(part, field(part, "pattern")?.text), argumentsOf(call)[at]]),
  );
  if (selfOf(fn)) given.set(placeOf(all(selfOf(fn), "self")[0]), asMethodCall(call)?.receiver);
  const place = taking.place.replace(/<(?:[^<>]|<[^<>]*>)*>/g, (root) => placeOf(given.get(root)) || root);
  return { ...taking, place, via: call };
}

/** Each pair of a guard and something that is taken while it lives, directly or in the learner's functions. */
export function overlapsIn(root: SyntaxNode, methods: RegExp, edition?: Edition): Overlap[] {
  const takings = takingsIn(root, methods);
  if (takings.length === 0 || takings.length > MOST_GUARDS) return [];
  const calls = all(root, "call_expression").flatMap((call) => {
    const fn = functionOf(call);
    return fn ? { call, fn } : [];
  });
  let reached = takings;
  for (let depth = 0, last = takings; depth < DEEPEST_CALL; depth++) {
    last = calls
      .flatMap(({ call, fn }) =>
        last.filter((taking) => runsWithin(fn, taking.via ?? taking.call)).map((taking) => seenFrom(call, fn, taking)),
      )
      .slice(0, MOST_GUARDS);
    reached = [...reached, ...last];
  }
  const direct = takings
    .map((taking) => holdOf(taking, edition))
    .flatMap((first) =>
      reached.filter((second) => first.covers(second.via ?? second.call)).map((second) => ({ first, second })),
    );
  const called = calls.flatMap(({ call, fn }) =>
    direct
      .filter(({ first }) => runsWithin(fn, first.call))
      .map(({ first, second }) => ({
        first: seenFrom(call, fn, first),
        second: { ...seenFrom(call, fn, second), via: second.via },
      })),
  );
  return [...direct, ...called];
}

export function clashesIn(root: SyntaxNode, methods: RegExp, edition?: Edition): Overlap[] {
  return overlapsIn(root, methods, edition).filter(
    ({ first, second }) => first.place === second.place && excludes(first, second),
  );
}
