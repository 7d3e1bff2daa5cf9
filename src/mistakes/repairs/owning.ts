import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, propose, type Repair } from "../mistake.js";
import { firstBorrow } from "../ownership.js";
import { bindingAt } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  calledName,
  callsTo,
  chainOf,
  contains,
  FUNCTIONS,
  isInTraitImpl,
  isMut,
  itemsNamed,
  lifetimesOf,
  type Maybe,
  nameOf,
  parentIf,
  partsOf,
  resultsOf,
  scopeOf,
  statementOf,
  unborrowed,
} from "../tree/nodes.js";
import { lenderOf, sourceOf } from "../tree/origins.js";
import { isWrittenIn } from "../tree/uses.js";
import { loopedCollection } from "../wording/borrow-causes.js";
import { say } from "../wording/sentence.js";
import { append, dropFromList, dropLifetime, insert, owned, ownedType, prefix, replace } from "./rewrites.js";

/** Repairs that put an owned value in the place of a reference, for the families that share them. */

/** Keeps the value instead of a reference to it, so that the borrow ends at once. */
export const keepValue: Repair = (error) => {
  const borrow = error.is("E0597") ? error.node : error.nodeOf(firstBorrow(error));
  const binding = enclosing(
    borrow,
    "let_declaration",
    "assignment_expression",
    "let_condition",
    "match_expression",
    "block",
  );
  const value = field(binding, "value") ?? field(binding, "right");
  const names = all(field(binding, "pattern"), "identifier");
  if (
    !value ||
    value.type === "closure_expression" ||
    /^&mut|_mut\(/.test(value.text) ||
    names.some(({ text }) => isWrittenIn(text, binding?.parent))
  )
    return [];
  const copy = say`Copy the value out instead of keeping a reference to it, so that the borrow ends at once.`;
  const clone = say`You still need the old value after the original changes, so keep an owned copy of it.`;
  const inner = value.type === "reference_expression" ? field(value, "value") : undefined;
  // A copy of the whole variable would no longer be a view of it.
  if (inner?.type === "identifier" && !error.is("E0597")) return [];
  if (inner && all(inner, "range_expression").length > 0)
    return propose(COST.clone, clone, replace(value, `${inner.text}.to_owned()`));
  if (inner)
    return [
      ...propose(COST.idiomatic + 0.2, copy, replace(value, inner.text)),
      ...(error.is("E0597") ? [] : propose(COST.clone, clone, replace(value, `${inner.text}.clone()`))),
    ];
  const isUnwrapped = /^(?:unwrap|expect)$/.test(calledName(value) ?? "") || value.type === "try_expression";
  return [
    ...propose(COST.plausible, copy, isUnwrapped ? prefix(value, "*") : append(value, ".copied()")),
    ...propose(COST.clone, clone, append(value, isUnwrapped ? ".to_owned()" : ".cloned()")),
    ...propose(COST.clone + 0.1, clone, append(value, ".to_owned()")),
  ];
};

/** The whole argument, field value or right-hand side that holds the borrow. */
function storedValue(node: Maybe): SyntaxNode | undefined {
  let current = node;
  while (
    current?.parent &&
    /^(?:field|call|reference|index|try|unary)_expression$|^generic_function$/.test(current.parent.type)
  )
    current = current.parent;
  return current ?? undefined;
}

/** Stores a value of its own where a reference would dangle. */
export const storeOwned: Repair = (error) => {
  const prescription = say`Store an owned value instead of a reference, so that it no longer depends on where it came from.`;
  const borrow = error.is("E0499", "E0502", "E0506")
    ? error.nodeOf(firstBorrow(error))
    : (error.nodeOf(/is borrowed here|temporary value created/) ?? error.node);
  const origin = storedValue(borrow);
  const binder = enclosing(origin, "let_declaration", "for_expression", "block");
  const names = all(field(binder, "pattern"), "identifier").map(({ text }) => text);
  const kept = [
    ...callsTo(binder?.parent, /^(?:push\w*|insert|entry)$/).flatMap(argumentsOf),
    ...all(binder?.parent, "assignment_expression").flatMap((node) => field(node, "right") ?? []),
  ].filter((value) => names.includes(/^&?(\w+)(?:\[.*\])?$/.exec(value.text)?.[1] ?? ""));
  const collected = chainOf(origin).find(({ method }) => method.text === "collect");
  const isView =
    !!origin &&
    (origin.type === "reference_expression" ||
      /^(?:trim\w*|as_str|unwrap|expect|as_ref)$/.test(calledName(origin) ?? ""));
  return [
    ...(collected
      ? propose(COST.plausible, prescription, insert(collected.receiver.endIndex, ".map(String::from)"))
      : []),
    ...(origin && isView && binder?.type !== "for_expression"
      ? propose(
          origin.type === "reference_expression" ? COST.plausible : COST.plausible + 0.1,
          prescription,
          owned(origin, origin.type !== "reference_expression"),
        )
      : []),
    ...propose(
      COST.plausible + 0.2,
      prescription,
      kept.map((value) => append(value, ".to_string()")),
    ),
  ];
};

/** A function cannot lend what it made itself, so it gives it away. */
export const returnOwned: Repair = (error) => {
  const returned = field(error.fn, "return_type");
  const references = all(returned, "reference_type");
  const [reference] = references;
  const results = resultsOf(error.fn);
  if (
    !reference ||
    contains(error.fn, enclosing(error.node, "closure_expression")) ||
    results.every((result) => result.type === "string_literal")
  )
    return [];
  // A caller would write to a copy.
  if (
    isMut(reference) &&
    results.some((result) => unborrowed(result)?.type !== "identifier" || result.type === "identifier")
  )
    return [];
  const isText = ownedType(reference) === "String";
  const values = results.flatMap((result) => {
    if (returned?.id === reference.id)
      return [
        ownedType(reference).startsWith("Box<")
          ? replace(result, `Box::new(${unborrowed(result)?.text})`)
          : owned(result, isText),
      ];
    const inner =
      /^(?:Some|Ok)$/.test(calledName(result) ?? "") && !returned?.text.includes("Vec<")
        ? argumentsOf(result)[0]
        : undefined;
    return inner && /^(?:reference|call)_expression$/.test(inner.type) ? [owned(inner, isText)] : [];
  });
  const [lifetime, ...others] = lifetimesOf(error.fn);
  const uses = all(field(error.fn, "parameters"), "lifetime").filter(({ text }) => text === lifetime);
  const isNeedless =
    lifetime &&
    others.length === 0 &&
    uses.every((use) => parentIf(use, "reference_type") ?? parentIf(use, "self_parameter"));
  return propose(
    COST.idiomatic - 0.2,
    say`Return an owned ‹${ownedType(reference)}› instead of a reference, so that the caller becomes its owner.`,
    references
      .filter((one) => !enclosing(one.parent, "reference_type"))
      .slice(0, /^Result/.test(returned?.text ?? "") ? 1 : undefined)
      .map((one) => replace(one, ownedType(one))),
    values,
    itemsNamed(error.root, error.functionName, ...FUNCTIONS)
      .filter(
        (fn) =>
          fn.id !== error.fn?.id && isInTraitImpl(error.node) && field(fn, "return_type")?.text === reference.text,
      )
      .map((fn) => replace(field(fn, "return_type"), ownedType(reference))),
    isNeedless ? [dropFromList(partsOf(field(error.fn, "type_parameters"))[0]), ...uses.map(dropLifetime)] : [],
  );
};

/** Every mention of a type by name, outside its own heading. */
function mentionsOf(error: Evidence, item: SyntaxNode): SyntaxNode[] {
  return all(error.root, "type_identifier").filter(
    (name) => name.text === nameOf(item) && name.id !== field(item, "name")?.id && !parentIf(name, "struct_expression"),
  );
}

/** The struct owns its text and lists, and needs no lifetime. */
export const ownFields: Repair = (error) =>
  all(error.root, "struct_item", "enum_item").flatMap((item) => {
    const references = all(field(item, "body"), "reference_type");
    const [lifetime, ...more] = lifetimesOf(item);
    const isNear =
      [error.fn, enclosing(error.node, "impl_item"), statementOf(error.node)].some((scope) =>
        scope?.text.includes(nameOf(item) ?? ""),
      ) || contains(item, error.node);
    if (
      !isNear ||
      more.length > 0 ||
      references.length === 0 ||
      references.some((type) => isMut(type) || (!error.is("E0515") && !/^(?:String|Vec<)/.test(ownedType(type))))
    )
      return [];
    const named = mentionsOf(error, item).flatMap((name) =>
      partsOf(field(name.parent, "type_arguments")).filter((argument) => argument.type === "lifetime"),
    );
    const blocks = all(error.root, "impl_item").filter(
      (block) => named.some((argument) => contains(field(block, "type"), argument)) && lifetimesOf(block).length === 1,
    );
    const inBlocks = blocks.flatMap((block) =>
      all(field(block, "body"), "lifetime").filter(
        (use) => use.text === lifetimesOf(block)[0] && use.parent?.type !== "type_arguments",
      ),
    );
    const spare = all(error.root, "function_item").filter(
      (fn) =>
        lifetimesOf(fn).length === 1 &&
        all(fn, "lifetime")
          .slice(1)
          .every((use) => named.some(({ id }) => id === use.id)),
    );
    return propose(
      error.is("E0106") ? COST.plausible + 0.4 : COST.plausible + 0.3,
      say`Let ‹${nameOf(item)}› own its data (‹${ownedType(references[0] ?? item)}›), so that it does not depend on anything else staying alive.`,
      references.map((type) => replace(type, ownedType(type))),
      [...(lifetime ? [item] : []), ...blocks].map((owner) =>
        dropFromList(partsOf(field(owner, "type_parameters"))[0]),
      ),
      named.map(dropFromList),
      spare.map((fn) => dropFromList(partsOf(field(fn, "type_parameters"))[0])),
      inBlocks.map(dropLifetime),
    );
  });

/** A loop whose body uses up each item has to own them. */
export const loopByValue: Repair = ({ node }) => {
  const loop = all(scopeOf(node), "for_expression").findLast(
    (one) => contains(one, node) && field(one, "pattern")?.text === /^\*?(\w+)[\w.]*$/.exec(node.text)?.[1],
  );
  const source = field(loop, "value");
  const owner = /^(?:&(?:mut )?(\w+)|(\w+)\.iter(?:_mut)?\(\))$/.exec(source?.text ?? "");
  const name = owner?.[1] ?? owner?.[2];
  return propose(
    COST.idiomatic + 0.2,
    say`Loop over ‹${name}› itself, which hands over each item and uses up the collection.`,
    replace(source, name ?? ""),
    node.text.startsWith("*") ? replace(node, node.text.slice(1)) : [],
  );
};

/** Code that is finishing with a collection may empty it to own the items. */
export const drainItems: Repair = (error) => {
  const loop = loopedCollection(error.node);
  const isFinal = error.functionName === "drop" || /^JoinHandle</.test(error.movedType ?? "");
  return loop && isFinal && error.node.type === "identifier" && loop.list.startsWith("self.")
    ? propose(
        COST.idiomatic,
        say`Loop over ‹${loop.list}.drain(..)›, which moves each item out and leaves the collection empty.`,
        replace(loop.source, `${loop.list}.drain(..)`),
      )
    : [];
};

/** The same for a chain of adapters. The compiler refuses it if the collection is still needed. */
export const iterateByValue: Repair = ({ node }) => {
  const binding = bindingAt(/\w+/.exec(node.text)?.[0], node);
  const lender = binding?.by === "closure" ? lenderOf(sourceOf(binding)) : undefined;
  return lender?.method.text === "iter" && lender.receiver.type === "identifier" && !node.text.startsWith("*")
    ? propose(
        COST.idiomatic + 0.2,
        say`Use ‹into_iter› in place of ‹iter›. It hands over each item and uses up ‹${lender.receiver.text}›.`,
        replace(lender.method, "into_iter"),
      )
    : [];
};
