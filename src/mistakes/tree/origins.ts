import type { SyntaxNode } from "../../rust/syntax.js";
import type { Binding } from "./bindings.js";
import { asMethodCall, chainOf, itemsNamed, type Maybe, type MethodCall, methodCallOn, selfOf } from "./nodes.js";

/** Where a variable's value came from, and what the library's well-known methods do with a borrow. */

/** They hand on the items or the contents that they get, so a reference stays a reference. */
export const PASSES_ON =
  /^(?:unwrap|expect|rev|enumerate|peekable|filter|find|skip\w*|take\w*|step_by|next|nth|last|(?:max|min)(?:_by\w*)?)$/;

const LENDS = /^(?:iter|values|keys|get|first|last|front|back|peek|as_ref)(?:_mut)?$/;

/** The call, unless the learner has a method of that name, which could do anything. */
export function ofLibrary(call: MethodCall | undefined): MethodCall | undefined {
  return call && !itemsNamed(call.call.tree.rootNode, call.method.text, "function_item").some(selfOf)
    ? call
    : undefined;
}

/** The chain of method calls that starts at this receiver, the first one first. */
export function callsFrom(receiver: Maybe): MethodCall[] {
  const link = methodCallOn(receiver);
  return link && link.receiver.id === receiver?.id ? [link, ...callsFrom(link.call)] : [];
}

/** What a variable takes its value or its items from. */
export function sourceOf(binding: Binding | undefined): SyntaxNode | undefined {
  if (binding?.by !== "closure") return (binding?.by !== "parameter" && binding?.source) || undefined;
  const adapter = ofLibrary(asMethodCall(binding.source));
  return /^(?:map|for_each|filter_map|flat_map|and_then)$/.test(adapter?.method.text ?? "")
    ? adapter?.receiver
    : undefined;
}

/** The call that makes the expression a reference, or an iterator over references. */
export function lenderOf(value: Maybe): MethodCall | undefined {
  const chain = chainOf(value);
  const link = chain.find(({ method }, index) => !PASSES_ON.test(method.text) || index === chain.length - 1);
  return LENDS.test(link?.method.text ?? "") ? ofLibrary(link) : undefined;
}
