import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { bindingAt } from "../tree/bindings.js";
import {
  asMethodCall,
  chainOf,
  contains,
  isMut,
  type Maybe,
  nameOf,
  parentIf,
  selfOf,
  unborrowed,
} from "../tree/nodes.js";
import { callsFrom, lenderOf, ofLibrary, PASSES_ON, sourceOf } from "../tree/origins.js";
import { type Sentence, say } from "./sentence.js";

/** Where a borrow that no `&` shows came from, and what could go wrong with it. */

const VIEW =
  /^(?:trim\w*|r?split(?!_off)\w*|lines|chunks|windows|chars|char_indices|strip_\w+|as_(?:str|bytes|slice|ref|deref))$/;
const LOOKUP = /^(?:get|first|last|front|back|peek)(?:_mut)?$/;
const PICKS_ONE = /^(?:find|next|nth|last|(?:max|min)(?:_by\w*)?)$/;
const LAZY = /^(?:map|filter|filter_map|flat_map|cloned|copied)$/;

/** Why the result of the calls on this place still borrows it. */
export function whyBorrowed(place: Maybe): Sentence {
  const chain = callsFrom(place);
  const [first, ...rest] = chain.map(({ method }) => method.text);
  const owner = place?.text;
  if (!first || !ofLibrary(chain[0])) return undefined;
  if (VIEW.test(first)) return say`‹${first}› copies nothing: its result points into ‹${owner}›.`;
  if (LOOKUP.test(first)) return say`‹${first}› gives a reference into ‹${owner}›, not a copy of the item.`;
  if (first === "entry")
    return say`‹entry› borrows the whole map, not just one key, and ${say`the ‹&mut› that ‹${rest.find((name) => name.startsWith("or_"))}› returns` ?? "its result"} keeps that borrow alive.`;
  if (!/^(?:iter|iter_mut|values|values_mut|keys)$/.test(first)) return undefined;
  const end = rest.findIndex((name) => PICKS_ONE.test(name) || name === "collect");
  if (end >= 0 && rest.slice(0, end).every((name) => PASSES_ON.test(name)))
    return say`‹${first}› yields references, so the result of ‹${rest[end]}› still points into ‹${owner}›.`;
  return LAZY.test(rest.at(-1) ?? "")
    ? say`Iterators are lazy: ‹${rest.at(-1)}› only reads ‹${owner}› as its items are asked for, so the borrow lasts as long as the iterator.`
    : undefined;
}

/** What the clashing call could do to a reference that points into the collection. */
export function whatCouldBreak(error: Evidence, borrow: Maybe): Sentence {
  const method = ofLibrary(error.call)?.method.text ?? "";
  if (!error.is("E0502", "E0499") || !(whyBorrowed(borrow) || parentIf(borrow, "index_expression"))) return undefined;
  if (/^(?:push(?:_str|_back|_front)?|insert|extend\w*|append|resize|entry|read_line)$/.test(method))
    return say`‹${method}› may move the contents in memory to make room, which would leave the reference dangling.`;
  return /^(?:clear|remove|swap_remove|pop\w*|truncate|retain|drain)$/.test(method)
    ? say`‹${method}› could remove the very data that the reference points at.`
    : undefined;
}

/** Why the expression, or the variable that it starts from, is a reference. */
export function whyReference(place: Maybe): Sentence {
  const start = place?.type === "unary_expression" ? place.firstNamedChild : place;
  const direct = lenderOf(start) ?? lenderOf(field(start, "value"));
  if (direct) return say`‹${direct.method.text}› only lends what is in ‹${direct.receiver.text}›.`;
  const name = /^[(*]*(\w+)/.exec(place?.text ?? "")?.[1];
  const binding = bindingAt(name, place);
  const source = sourceOf(binding);
  const lender = lenderOf(source);
  if (lender)
    return say`‹${name}› is a reference because ‹${lender.method.text}› only lends what is in ‹${lender.receiver.text}›.`;
  const fn = enclosing(place, "function_item");
  if (name === "self" && selfOf(fn)?.text.startsWith("&") && /^self\.\w+$/.test(start?.text ?? ""))
    return say`‹${nameOf(fn)}› takes ‹${selfOf(fn)?.text}›, so the fields still belong to its caller.`;
  return binding?.by === "for" && source?.type === "reference_expression"
    ? say`‹${name}› is a reference because a loop over ‹${source.text}› only lends each item.`
    : undefined;
}

/** The collection whose items a `for` loop lends to the variable that the place starts from. */
export function loopedCollection(place: Maybe): { list: string; source: Maybe; isMutable: boolean } | undefined {
  const binding = bindingAt(/\w+/.exec(place?.text ?? "")?.[0], place);
  const source = binding?.by === "for" ? binding.source : undefined;
  const call = asMethodCall(source);
  if (source?.type === "reference_expression")
    return { list: unborrowed(source)?.text ?? "", source, isMutable: isMut(source) };
  return call && /^iter(?:_mut)?$/.test(call.method.text)
    ? { list: call.receiver.text, source, isMutable: call.method.text === "iter_mut" }
    : undefined;
}

/** Why a temporary that holds a borrow outlasts the expression that made it. */
export function whyTemporaryLasts(error: Evidence): Sentence {
  const temporary = error.nodeOf(/a temporary with access to the borrow/);
  const head = enclosing(temporary, "let_condition", "match_expression", "for_expression", "block");
  if (!contains(field(head, "value"), temporary)) return undefined;
  const keyword = head?.type === "let_condition" ? `${head.parent?.child(0)?.text} let` : head?.child(0)?.text;
  return say`‹${temporary?.text}› makes a temporary, and one in the head of ‹${keyword}› lives through the whole body.`;
}

/** What sort of value a temporary is, where its last call shows that. */
export function whatTemporaryIs(temporary: Maybe): Sentence {
  const method = ofLibrary(chainOf(temporary).find((link) => !/^(?:unwrap|expect)$/.test(link.method.text)))?.method
    .text;
  if (/^(?:to_(?:ascii_)?(?:lower|upper)case|to_string|replace|repeat|to_owned|to_vec)$/.test(method ?? ""))
    return say`‹${method}› builds a new value, and the borrow points into that, not into the original.`;
  if (/^(?:borrow|borrow_mut|lock)$/.test(method ?? ""))
    return say`‹${method}› returns a guard, and a reference that is taken through a guard is valid only while the guard lives.`;
  const next = callsFrom(temporary)[0]?.method.text;
  return /\bCommand::new\(/.test(temporary?.text ?? "")
    ? say`‹${next}› returns a ‹&mut› to the ‹Command›, not the ‹Command› itself.`
    : whyBorrowed(temporary);
}
