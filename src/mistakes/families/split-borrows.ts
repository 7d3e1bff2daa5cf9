import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { type Candidate, COST, type Family, propose, type Repair, redefining, timeline } from "../mistake.js";
import { CONFLICTS, clash, firstBorrow, stillHeld } from "../ownership.js";
import { between, borrowedType, dropFromList, insertAfter, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import { isMacroName } from "../tree/macros.js";
import {
  all,
  argumentsOf,
  asMethodCall,
  calledName,
  calleeOf,
  callsTo,
  contains,
  isInTraitImpl,
  isMut,
  itemNamed,
  lineOfNode,
  type Maybe,
  type MethodCall,
  methodCallOn,
  nameOf,
  parametersOf,
  parentIf,
  partsOf,
  selfOf,
  unborrowed,
} from "../tree/nodes.js";
import { baseName, definitionOf, isGuard } from "../tree/types.js";
import { isWrittenIn, namesIn, reachedFrom, usesOf } from "../tree/uses.js";
import { listOf, say } from "../wording/sentence.js";

/** The learner's methods that are called on the whole value, at either of the two borrows. */
function wholeValueCalls(error: Evidence): { call: MethodCall; fn: SyntaxNode }[] {
  return [error.node, error.nodeOf(firstBorrow(error))].flatMap((place) => {
    const call = methodCallOn(place) ?? asMethodCall(place);
    const fn = definitionOf(call?.call);
    return call && fn && selfOf(fn)?.text.startsWith("&") ? [{ call, fn }] : [];
  });
}

/** A method that changes nothing need not ask for `&mut self`. */
const narrowReceiver: Repair = (error) =>
  wholeValueCalls(error).flatMap(({ fn }) =>
    // A stub that never mentions `self` says nothing of what the finished method will do.
    isMut(selfOf(fn)) &&
    namesIn(field(fn, "body")).has("self") &&
    !isWrittenIn("self", field(fn, "body")) &&
    !isInTraitImpl(fn)
      ? propose(
          COST.certain + 0.2,
          say`‹${nameOf(fn)}› changes nothing, so let it take ‹&self›.`,
          replace(selfOf(fn), "&self"),
        )
      : [],
  );

/** The function takes the fields that it uses of one of its parameters, in the place of the whole value. */
function narrowToFields(error: Evidence, fn: SyntaxNode, parameter: SyntaxNode): Candidate[] {
  const isSelf = parameter.type === "self_parameter";
  const block = enclosing(fn, "impl_item");
  const whole = isSelf ? "self" : field(parameter, "pattern")?.text;
  const owner = baseName(field(isSelf ? block : parameter, "type")?.text);
  const accesses = usesOf(whole, field(fn, "body")).map((use) => use.parent);
  const used = all(itemNamed(error.root, owner), "field_declaration").filter((declared) =>
    accesses.some((access) => field(access, "field")?.text === nameOf(declared)),
  );
  const isPlain = accesses.every(
    (access) =>
      used.some((declared) => field(access, "field")?.text === nameOf(declared)) &&
      !parentIf(access, "call_expression"),
  );
  const isTaken = used.some((declared) => namesIn(fn).has(nameOf(declared) ?? ""));
  if (field(block, "trait") || !isPlain || isTaken || used.length > 3 || field(fn, "return_type")?.text.includes("&"))
    return [];
  const fields = used.map((declared) => {
    const type = field(declared, "type") ?? declared;
    const lend = isWrittenIn(`${whole}.${nameOf(declared)}`, fn) ? "&mut " : type.type === "primitive_type" ? "" : "&";
    return { name: nameOf(declared) ?? "", lend, type: lend === "&" ? borrowedType(type) : lend + type.text };
  });
  const body = accesses.map((access) => {
    const { name = "", lend } = fields.find((one) => one.name === field(access, "field")?.text) ?? {};
    if (access?.parent?.type === "reference_expression" && lend) return replace(access.parent, name);
    const isBase = /^(?:field|index)_expression$/.test(access?.parent?.type ?? "") && !access?.previousNamedSibling;
    return replace(access, `${isBase || !lend || isMacroName(access?.parent?.previousSibling) ? "" : "*"}${name}`);
  });
  const lent = (value: Maybe): string => fields.map(({ name, lend }) => `${lend}${value?.text}.${name}`).join(", ");
  const calls = callsTo(error.root, nameOf(fn)).map((call) => {
    const argument = argumentsOf(call)[parametersOf(fn).findIndex(({ id }) => id === parameter.id)];
    if (!isSelf) return fields.length > 0 ? replace(argument, lent(unborrowed(argument))) : dropFromList(argument);
    const comma = fields.length > 0 && argumentsOf(call).length > 0 ? ", " : "";
    return between(
      call.startIndex,
      (field(call, "arguments")?.startIndex ?? 0) + 1,
      `${contains(block, call) ? "Self" : owner}::${nameOf(fn)}(${lent(asMethodCall(call)?.receiver)}${comma}`,
    );
  });
  return propose(
    COST.idiomatic + 0.3,
    say`Pass ‹${nameOf(fn)}› only what it uses (${listOf(fields.map(({ name }) => name))}) in place of all of ‹${whole}›. Rust tracks separate fields as separate borrows.` ??
      say`‹${nameOf(fn)}› does not use ‹${whole}›, so take that parameter away.`,
    fields.length === 0
      ? between(parameter.startIndex, parameter.nextNamedSibling?.startIndex ?? parameter.endIndex, "")
      : replace(parameter, fields.map(({ name, type }) => `${name}: ${type}`).join(", ")),
    body,
    calls,
  );
}

export function passFieldsTo(error: Evidence, calls: Maybe[]): Candidate[] {
  return calls.flatMap((call) => {
    const fn = itemNamed(error.root, calledName(call));
    const receiver = selfOf(fn);
    return fn && receiver?.text.startsWith("&") ? narrowToFields(error, fn, receiver) : [];
  });
}

const passFields: Repair = (error) =>
  passFieldsTo(
    error,
    wholeValueCalls(error).map(({ call }) => call.call),
  );

function wholeBesidePart(error: Evidence): { whole: Maybe; part: Maybe } | undefined {
  const first = error.nodeOf(firstBorrow(error));
  const isReceiverOfSameCall = error.call?.call.id === first?.parent?.parent?.id;
  return [
    { whole: error.node, part: first },
    ...(isReceiverOfSameCall ? [{ whole: first, part: error.call?.receiver }] : []),
  ].find(
    ({ whole, part }) =>
      parentIf(whole, "arguments") && unborrowed(part)?.text.startsWith(`${unborrowed(whole)?.text}.`),
  );
}

/** Whether a method, or one that it calls, names the field that this place goes through. */
export function touches(fn: SyntaxNode, place: Maybe): boolean {
  const member = /\w+\.(\w+)/.exec(place?.text ?? "")?.[1];
  return [fn, ...reachedFrom(fn)].some((code) => all(code, "field_identifier").some(({ text }) => text === member));
}

/** `item.update(self)`, while `item` is a part of `self`. */
const passFieldsOfArgument: Repair = (error) => {
  const whole = wholeBesidePart(error)?.whole ?? error.node;
  const call = parentIf(whole, "arguments")?.parent;
  const fn = itemNamed(error.root, calledName(call));
  const parameter = parametersOf(fn)[argumentsOf(call).findIndex(({ id }) => id === whole.id)];
  return fn && parameter && field(parameter, "type")?.type === "reference_type"
    ? narrowToFields(error, fn, parameter)
    : [];
};

/** An accessor borrows the whole value; the field itself does not. */
const useFieldDirectly: Repair = (error) => {
  const edits = wholeValueCalls(error).flatMap(({ call, fn }) => {
    const [only, ...rest] = partsOf(field(fn, "body"));
    const access = /^(?:return )?(&(?:mut )?)?self\.(\w+);?$/.exec(only?.text ?? "");
    if (!access || rest.length > 0) return [];
    const isBase = call.call.parent?.type === "field_expression";
    return [replace(call.call, `${isBase ? "" : (access[1] ?? "")}${call.receiver.text}.${access[2]}`)];
  });
  return propose(
    COST.idiomatic,
    say`Use the field directly. The accessor borrows the whole value, but Rust tracks separate fields as separate borrows.`,
    edits,
  );
};

export function isBehindGuard(error: Evidence): boolean {
  const [first, second] = [error.nodeOf(firstBorrow(error)), error.node].map((place) =>
    methodCallOn(place) ? undefined : field(parentIf(place, "field_expression"), "field")?.text,
  );
  return (
    isGuard(field(declarationOf(error.name, error.node), "value")?.text) && !!first && !!second && first !== second
  );
}

/** A guard is one value to the borrow checker until it is dereferenced. */
const reborrowGuard: Repair = (error) => {
  const declaration = declarationOf(error.name, error.node);
  return isGuard(field(declaration, "value")?.text)
    ? propose(
        COST.idiomatic,
        say`Dereference the guard once, with ‹&mut *${error.name}›. Through a plain reference, Rust tracks the fields separately.`,
        insertAfter(error.code, declaration, `let ${error.name} = &mut *${error.name};`),
      )
    : [];
};

/** Borrows of different parts, which the compiler sees as borrows of the whole. */
export const splitBorrows: Family = {
  "whole value passed beside its part": {
    on: CONFLICTS,
    when: wholeBesidePart,
    read: "mutableReferences",
    describe: (error) => {
      const { whole, part } = wholeBesidePart(error) ?? {};
      return [
        say`Line ${lineOfNode(whole)} passes all of ‹${unborrowed(whole)?.text}› to ‹${calleeOf(whole)}›, while ‹${unborrowed(part)?.text}›, a part of it, is still borrowed from line ${lineOfNode(part)}. A signature does not say which parts a function uses, so the call counts as using them all.`,
      ];
    },
    repairs: [passFieldsOfArgument],
    options: (error) => [
      say`Pass ‹${calleeOf(wholeBesidePart(error)?.whole)}› only the other fields that it needs.`,
      say`Pass an index in place of the part, or take the part out for the length of the call.`,
    ],
  },
  "fields behind a guard": {
    on: ["E0499", "E0502"],
    when: isBehindGuard,
    read: "deref",
    describe: (error) => [
      say`‹${error.name}› is a guard, and each field access through it borrows the whole guard. So the access on line ${error.lineOf(firstBorrow(error))} clashes with the one on line ${error.line}, even for different fields.`,
    ],
    repairs: [reborrowGuard],
    options: (error) => [say`Take one plain reference with ‹&mut *${error.name}›, and reach the fields through that.`],
  },
  "method borrows the whole value": {
    on: CONFLICTS,
    when: (error) => wholeValueCalls(error).length > 0 && !error.says(/returning this value|previous iteration/),
    read: "mutableReferences",
    describe: (error) => {
      const [{ call } = { call: undefined }] = wholeValueCalls(error);
      const other = error.nodeOf(firstBorrow(error));
      const isPart = (place: Maybe): boolean =>
        !!place?.text.replace(/^&(?:mut )?/, "").startsWith(`${call?.receiver.text}.`);
      // Beside a plain borrow of the whole value, which fields the method uses is beside the point.
      if ((!isPart(other) && !isPart(error.node)) || (other?.type === "reference_expression" && !isPart(other)))
        return [];
      return [
        timeline(
          say`‹${unborrowed(other)?.text}› is borrowed on line ${lineOfNode(other)}.`,
          clash(error),
          stillHeld(error),
        ),
        say`The compiler goes by the signature of ‹${call?.method.text}›, not by its body, so that call borrows all of ‹${call?.receiver.text}›, whichever fields it uses.`,
        /&|'/.test(field(definitionOf(methodCallOn(other)?.call), "return_type")?.text ?? "") &&
          !contains(methodCallOn(other)?.call, error.node) &&
          say`The result of ‹${methodCallOn(other)?.method.text}› keeps its borrow alive for as long as that result is in use.`,
      ];
    },
    repairs: [narrowReceiver, useFieldDirectly, passFields],
    options: (error) => {
      const [{ call, fn } = {}, second] = wholeValueCalls(error);
      const part = [error.node, error.nodeOf(firstBorrow(error))].find(
        (place) => unborrowed(place)?.text.startsWith(`${call?.receiver.text}.`) && place?.id !== call?.call.id,
      );
      return [
        !!fn &&
          !!part &&
          !second &&
          !isInTraitImpl(fn) &&
          !touches(fn, part) &&
          redefining(
            nameOf(fn),
            say`‹${nameOf(fn)}› does not use that field, so pass it only the fields that it needs, or move those into a struct of their own and put the method there.`,
          ),
        error.says(/^immutable borrow later used here/) &&
          say`Copy or clone what you need from the first borrow, so that it ends before line ${error.line}.`,
      ];
    },
  },
};
