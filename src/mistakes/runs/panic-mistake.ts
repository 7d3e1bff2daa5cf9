import { field, type SyntaxNode } from "../../rust/syntax.js";
import type { NotePart, Option } from "../mistake.js";
import { declarationOf } from "../tree/bindings.js";
import type { Maybe } from "../tree/nodes.js";
import { namesIn } from "../tree/uses.js";
import type { Reading } from "../wording/book.js";

/** A mistake that shows as a panic. `facts` are the groups of `when`; `node` is the learner's code where it was raised. */
export interface PanicMistake {
  /** Tried on the panic's message. */
  when: RegExp;
  read?: Reading;
  describe(facts: (string | undefined)[], node: SyntaxNode | undefined, root: SyntaxNode): NotePart[];
  options?(facts: (string | undefined)[], node: SyntaxNode | undefined, root: SyntaxNode): Option[];
}

export type Panics = Record<string, PanicMistake>;

/** What `unwrap` or `expect` was called on. */
export function unwrapped(node: Maybe): SyntaxNode | undefined {
  return node?.type === "field_identifier" ? field(node.parent, "value") : undefined;
}

/** The expression's text, with the values of the variables in it, a few steps back. */
export function textWithValues(node: Maybe, steps = 3): string {
  if (!node || steps === 0) return node?.text ?? "";
  const values = [...namesIn(node)].map((name) => textWithValues(field(declarationOf(name, node), "value"), steps - 1));
  return [node.text, ...values].join("\n");
}
