import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";

/** Questions about the syntax tree. Each takes a missing node, and then has no answer. */
export type Maybe = SyntaxNode | null | undefined;

export const LOOPS = ["for_expression", "while_expression", "loop_expression"];
export const FUNCTIONS = ["function_item", "function_signature_item"];

export function nodeAt(root: SyntaxNode, { start, end }: { start: number; end: number }): SyntaxNode {
  return root.namedDescendantForIndex(start, end) ?? root;
}

export function all(within: Maybe, ...types: string[]): SyntaxNode[] {
  return within?.descendantsOfType(types) ?? [];
}

/** A node's named children, without comments. */
export function partsOf(node: Maybe): SyntaxNode[] {
  return node?.namedChildren.filter((child) => !child.isExtra) ?? [];
}

export function contains(outer: Maybe, inner: Maybe): boolean {
  return !!outer && !!inner && outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

export function lineOfNode(node: Maybe): number | undefined {
  return node ? node.startPosition.row + 1 : undefined;
}

export function nameOf(item: Maybe): string | undefined {
  return field(item, "name")?.text;
}

export function parentIf(node: Maybe, type: string): SyntaxNode | undefined {
  return node?.parent?.type === type ? node.parent : undefined;
}

export function isMut(node: Maybe): boolean {
  return node?.children.some((child) => child.type === "mutable_specifier") ?? false;
}

export function isMove(captor: Maybe): boolean {
  return /^(?:async )?move\b/.test(captor?.text ?? "");
}

/** There, the trait has fixed the signatures. */
export function isInTraitImpl(node: Maybe): boolean {
  return !!field(enclosing(node, "impl_item"), "trait");
}

export function clauseOf(item: Maybe): SyntaxNode | undefined {
  return partsOf(item).find(({ type }) => type === "where_clause");
}

/** What `&` or `&mut` is applied to, or the node itself. */
export function unborrowed(node: Maybe): SyntaxNode | undefined {
  return node?.type === "reference_expression" ? field(node, "value") : (node ?? undefined);
}

/** The last name in what a call calls: `push`, `greet`, `spawn`. */
export function calledName(call: Maybe): string | undefined {
  const written = field(call, "function");
  const callee = written?.type === "generic_function" ? field(written, "function") : written;
  return (field(callee, "field") ?? field(callee, "name") ?? callee)?.text;
}

export function argumentsOf(call: Maybe): SyntaxNode[] {
  return partsOf(field(call, "arguments"));
}

export function callsTo(within: Maybe, name: string | RegExp | undefined): SyntaxNode[] {
  return all(within, "call_expression").filter((call) =>
    name instanceof RegExp ? name.test(calledName(call) ?? "") : calledName(call) === name,
  );
}

/** For an argument, the name of what it is passed to: `push`, `greet`, `thread::spawn`. */
export function calleeOf(argument: Maybe): string | undefined {
  const callee = field(parentIf(argument, "arguments")?.parent, "function");
  return (callee?.type === "field_expression" ? field(callee, "field") : callee)?.text;
}

export interface MethodCall {
  call: SyntaxNode;
  receiver: SyntaxNode;
  method: SyntaxNode;
}

/** The node as a method call. */
export function asMethodCall(call: Maybe): MethodCall | undefined {
  const written = call?.type === "call_expression" ? field(call, "function") : undefined;
  const access = written?.type === "generic_function" ? field(written, "function") : written;
  const [receiver, method] = [field(access, "value"), field(access, "field")];
  return call && receiver && method ? { call, receiver, method } : undefined;
}

/** The method call whose receiver or name the node is. */
export function methodCallOn(node: Maybe): MethodCall | undefined {
  const access = parentIf(node, "field_expression");
  return asMethodCall((parentIf(access, "generic_function") ?? access)?.parent);
}

/** The calls of a chain such as `a.iter().map(f)`, the last one first. */
export function chainOf(node: Maybe): MethodCall[] {
  const link = asMethodCall(node?.type === "try_expression" ? node.firstNamedChild : node);
  return link ? [link, ...chainOf(link.receiver)] : [];
}

/** The variable that the surrounding `let` or assignment gives a value to. */
export function assignedName(node: Maybe): string | undefined {
  const statement = enclosing(node, "let_declaration", "assignment_expression", "block");
  const target = field(statement, "pattern") ?? field(statement, "left");
  return target?.type === "identifier" ? target.text : undefined;
}

/** The `for` loop that goes over this node, as opposed to holding it in its body. */
export function loopOver(node: Maybe): SyntaxNode | undefined {
  const loop = enclosing(node, "for_expression", "block");
  return loop?.type === "for_expression" ? loop : undefined;
}

/** The statement, or a block's final expression, that holds the node. */
export function statementOf(node: SyntaxNode): SyntaxNode {
  let current = node;
  while (current.parent && !["block", "source_file"].includes(current.parent.type)) current = current.parent;
  return current;
}

/** The function around the node, or the whole snippet. */
export function scopeOf(node: Maybe): SyntaxNode | undefined {
  return enclosing(node, "function_item", "source_file");
}

/** Every `let`, `for` and parameter that declares the name, in source order. */
export function declarationsOf(within: Maybe, name: string | undefined): SyntaxNode[] {
  return all(within, "let_declaration", "for_expression", "parameter").filter(
    (node) => name !== undefined && field(node, "pattern")?.text === name,
  );
}

export function itemsNamed(root: SyntaxNode, name: string | undefined, ...types: string[]): SyntaxNode[] {
  return all(root, ...types).filter((node) => name !== undefined && nameOf(node) === name);
}

/** The definition of the function, type or trait with this name, if there is just one. */
export function itemNamed(root: SyntaxNode, name: string | undefined): SyntaxNode | undefined {
  const items = itemsNamed(root, name, "function_item", "struct_item", "enum_item", "trait_item");
  return items.length === 1 ? items[0] : undefined;
}

export function selfOf(fn: Maybe): SyntaxNode | undefined {
  return partsOf(field(fn, "parameters")).find((part) => part.type === "self_parameter");
}

export function parametersOf(fn: Maybe): SyntaxNode[] {
  return partsOf(field(fn, "parameters")).filter((part) => part.type === "parameter");
}

/** The names of the lifetimes that an item declares. */
export function lifetimesOf(item: Maybe): string[] {
  return partsOf(field(item, "type_parameters")).flatMap((part) => /^'\w+/.exec(part.text)?.[0] ?? []);
}

/** The values that an expression can end in, through blocks, `if` and `match`. */
export function tailsOf(node: Maybe): SyntaxNode[] {
  if (!node || /^(return|break|continue)_expression$/.test(node.type) || node.text.endsWith(";")) return [];
  if (["block", "else_clause", "expression_statement"].includes(node.type)) return tailsOf(partsOf(node).at(-1));
  if (node.type === "if_expression") return [field(node, "consequence"), field(node, "alternative")].flatMap(tailsOf);
  if (node.type === "match_expression")
    return partsOf(field(node, "body")).flatMap((arm) => tailsOf(field(arm, "value")));
  return /^(panic|todo|unreachable|unimplemented)\W/.test(node.text) ? [] : [node];
}

/** What a function or closure gives back: its final expression and its `return`s. */
export function resultsOf(fn: Maybe): SyntaxNode[] {
  const returns = all(fn, "return_expression").filter(
    (node) => enclosing(node, "function_item", "closure_expression")?.id === fn?.id,
  );
  return [...returns.flatMap((node) => tailsOf(node.firstNamedChild)), ...tailsOf(field(fn, "body"))];
}

/** The words and symbols that start on a line. They survive the parser's error recovery. */
export function tokensOn(root: SyntaxNode, line: number): SyntaxNode[] {
  const tokens: SyntaxNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.startPosition.row >= line || node.endPosition.row < line - 1) continue;
    if (node.childCount > 0 && node.type !== "string_literal") pending.push(...node.children);
    else if (!node.isMissing && node.startPosition.row === line - 1) tokens.push(node);
  }
  return tokens.reverse();
}
