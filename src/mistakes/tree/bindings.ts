import { field, type SyntaxNode } from "../../rust/syntax.js";
import { all, asMethodCall, contains, type Maybe, parentIf, partsOf } from "./nodes.js";

/** Where a name gets its value. */
export interface Binding {
  by: "let" | "for" | "match" | "closure" | "parameter";
  /** The `let`, loop, `if let`, arm or parameter. */
  node: SyntaxNode;
  pattern: SyntaxNode;
  /** What is bound, looped over or matched. For a closure, the call that it is passed to; for a parameter, its type. */
  source: Maybe;
}

/** What brings the name into scope at this node. The nearest one hides all others. */
export function bindingAt(name: string | undefined, at: Maybe): Binding | undefined {
  if (name === undefined || !at) return undefined;
  const binds = ({ pattern }: Binding): boolean =>
    all(pattern, "identifier", "shorthand_field_identifier").some(({ text }) => text === name);
  for (let outer = at.parent; outer; outer = outer.parent) {
    const binding = bindingsIn(outer, at).findLast(binds);
    if (binding || outer.type === "function_item") return binding;
  }
  return undefined;
}

/** The same for a node that is itself the name. */
export function bindingOf(name: Maybe): Binding | undefined {
  return name?.type === "identifier" ? bindingAt(name.text, name) : undefined;
}

/** The name's `let`, `for` or parameter, if it declares that name alone: its type and value are then the name's. */
export function declarationOf(name: string | undefined, at: Maybe): SyntaxNode | undefined {
  const { by, node } = bindingAt(name, at) ?? {};
  return by !== "match" && field(node, "pattern")?.text === name ? node : undefined;
}

/** The bindings that `outer` makes for the part of it that holds `use`. */
function bindingsIn(outer: SyntaxNode, use: SyntaxNode): Binding[] {
  const of = (by: Binding["by"], node: SyntaxNode, pattern: Maybe, source: Maybe): Binding[] =>
    pattern ? [{ by, node, pattern, source }] : [];
  const declared = (by: Binding["by"], node: SyntaxNode): Binding[] =>
    of(by, node, field(node, "pattern"), field(node, "value"));
  switch (outer.type) {
    case "block":
    case "source_file":
    case "ERROR":
      return partsOf(outer)
        .filter(({ type, endIndex }) => type === "let_declaration" && endIndex <= use.startIndex)
        .flatMap((statement) => declared("let", statement));
    case "for_expression":
      return contains(field(outer, "body"), use) ? declared("for", outer) : [];
    case "if_expression":
    case "while_expression":
      return all(field(outer, "condition"), "let_condition")
        .filter(({ endIndex }) => endIndex <= use.startIndex && !contains(field(outer, "alternative"), use))
        .flatMap((test) => declared("match", test));
    case "match_arm":
      return of("match", outer, field(outer, "pattern")?.firstChild, field(outer.parent?.parent, "value"));
    case "closure_expression":
      return partsOf(field(outer, "parameters")).flatMap((part) =>
        of("closure", part, part, parentIf(outer, "arguments")?.parent),
      );
    case "function_item":
      return partsOf(field(outer, "parameters")).flatMap((part) =>
        of("parameter", part, field(part, "pattern"), field(part, "type")),
      );
    default:
      return [];
  }
}

/** The expression that made a value, traced through plain `let`s. */
export function producerOf(node: Maybe): SyntaxNode | undefined {
  if (node?.type === "parenthesized_expression") return producerOf(node.firstNamedChild);
  const binding = bindingOf(node);
  const isPlain = binding?.by === "let" && binding.pattern.type === "identifier" && binding.source;
  return isPlain ? producerOf(binding.source) : (node ?? undefined);
}

/** The `Option` or `Result` that a value was taken out of, by `unwrap`, `?` or a pattern. */
export function unwrappedFrom(node: Maybe): SyntaxNode | undefined {
  const call = asMethodCall(node);
  if (call) return /^(?:unwrap(?:_or\w*)?|expect)$/.test(call.method.text) ? producerOf(call.receiver) : undefined;
  if (node?.type === "try_expression") return producerOf(node.firstNamedChild);
  const binding = bindingOf(node);
  return binding?.pattern.text === `Some(${node?.text})` && /^(?:let|match)$/.test(binding.by)
    ? producerOf(binding.source)
    : undefined;
}
