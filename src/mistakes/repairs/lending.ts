import { enclosing, field } from "../../rust/syntax.js";
import { COST, propose, type Repair } from "../mistake.js";
import { movedAt } from "../ownership.js";
import {
  all,
  argumentsOf,
  calledName,
  callsTo,
  FUNCTIONS,
  isMut,
  itemNamed,
  itemsNamed,
  methodCallOn,
  nameOf,
  parametersOf,
  parentIf,
  partsOf,
  resultsOf,
  selfOf,
} from "../tree/nodes.js";
import { isGuard } from "../tree/types.js";
import { isWrite, usesOf } from "../tree/uses.js";
import { say } from "../wording/sentence.js";
import { mayClone } from "./meaning.js";
import { append, between, borrowedType, concatenation, derive, insert, prefix, recast, replace } from "./rewrites.js";

/** Repairs that avoid a move, for the families that share them. */

/** The function takes a reference instead, and every call lends. */
export const borrowParameter: Repair = (error) => {
  const moved = movedAt(error);
  const call = parentIf(moved, "arguments")?.parent;
  const name = calledName(call);
  const position = argumentsOf(call).findIndex((argument) => argument.id === moved?.id);
  const functions = itemsNamed(error.root, name, ...FUNCTIONS);
  const parameters = functions.flatMap((fn) => parametersOf(fn)[position] ?? []);
  const changes = parameters.some(isMut);
  // Behind a `&`, such a closure could not be called.
  if (error.movedType?.includes("&mut ") || parameters.some(({ text }) => /\bFn(?:Mut|Once)\(/.test(text))) return [];
  if (parameters.length === 0 || parameters.some((parameter) => field(parameter, "type")?.type === "reference_type"))
    return [];
  if (
    changes &&
    functions.some((fn) =>
      resultsOf(fn).some((result) => result.text === field(parametersOf(fn)[position], "pattern")?.text),
    )
  )
    return [];
  const lend = changes ? "&mut " : "&";
  const lent = callsTo(error.root, name).flatMap((other) => argumentsOf(other)[position] ?? []);
  return propose(
    COST.certain + 0.2,
    say`‹${name}› does not need to own it: let its parameter be a reference (‹${lend.trim()}›), and lend the value where you call it.`,
    parameters.map((parameter) => {
      const type = field(parameter, "type") ?? parameter;
      return replace(
        parameter,
        `${field(parameter, "pattern")?.text}: ${changes ? lend + type.text : borrowedType(type)}`,
      );
    }),
    lent.map((argument) =>
      !changes && argument.text.startsWith("*") ? replace(argument, argument.text.slice(1)) : prefix(argument, lend),
    ),
  );
};

export const borrowSelf: Repair = (error) => {
  const name = error.find(/`(?:.*::)?(\w+)` takes ownership of the receiver/);
  const methods = itemsNamed(error.root, name, ...FUNCTIONS).filter((fn) =>
    /^(mut )?self$/.test(selfOf(fn)?.text ?? ""),
  );
  if (methods.some((fn) => resultsOf(fn).some((result) => result.text === "self"))) return [];
  const receiver = methods.some((fn) => isMut(selfOf(fn))) ? "&mut self" : "&self";
  return propose(
    COST.certain + 0.2,
    say`Let ‹${name}› take ‹${receiver}›, so that a call only borrows the value.`,
    methods.map((fn) => replace(selfOf(fn), receiver)),
  );
};

export const borrowContents: Repair = (error) => {
  if (error.movedType?.startsWith("Option<&mut ") && parentIf(movedAt(error), "arguments"))
    return propose(
      COST.idiomatic,
      say`Pass it with ‹as_deref_mut›, which borrows the reference inside for this one call.`,
      append(movedAt(error), ".as_deref_mut()"),
    );
  const call = methodCallOn(movedAt(error));
  if (call?.method.text === "into_iter")
    return propose(
      COST.idiomatic,
      say`Use ‹iter›, which borrows the items, in place of ‹into_iter›, which takes them.`,
      replace(call.method, "iter"),
    );
  const view = /^into_(bytes|keys|values)$/.exec(call?.method.text ?? "")?.[1]?.replace("bytes", "as_bytes");
  if (view)
    return propose(
      COST.idiomatic,
      say`Use ‹${view}›, which only borrows, in place of ‹${call?.method.text}›.`,
      replace(call?.method, view),
    );
  const fallback = /^(?:String::from\((".*")\)|(".*")\.(?:to_string|to_owned|into)\(\))$/.exec(
    argumentsOf(call?.call)[0]?.text ?? "",
  );
  if (fallback && call?.method.text === "unwrap_or" && error.movedType === "Option<String>")
    return propose(
      COST.idiomatic,
      say`Borrow the text with ‹as_deref›, choose between it and the literal, and make the ‹String› last.`,
      between(
        call.receiver.endIndex,
        call.call.endIndex,
        `.as_deref().unwrap_or(${fallback[1] ?? fallback[2]}).to_string()`,
      ),
    );
  if (!call || !/^(?:unwrap\w*|expect|map\w*|and_then|ok|err|ok_or\w*|is_some_and|filter)$/.test(call.method.text))
    return [];
  const isChanged = isWrite(call.call) || enclosing(call.call, "assignment_expression");
  const byNeed = isChanged ? ["as_mut", "as_ref", "as_deref"] : ["as_ref", "as_mut", "as_deref"];
  const views = /<&mut /.test(error.movedType ?? "") ? ["as_deref_mut"] : byNeed;
  return views.flatMap((view, index) =>
    propose(
      COST.idiomatic + index / 2,
      say`Call ‹${view}› before ‹${call.method.text}›, so that it works on a borrow of the contents and leaves them in place.`,
      insert(call.receiver.endIndex, `.${view}()`),
      /^(?:unwrap|expect)$/.test(call.method.text) && parentIf(call.call, "reference_expression")
        ? between(call.call.parent?.startIndex, call.call.startIndex, "")
        : [],
    ),
  );
};

export const borrowInPlace: Repair = (error) => {
  const moved = movedAt(error);
  const inPattern = /pattern$/.test(moved?.parent?.type ?? "");
  const holder = inPattern ? enclosing(moved, "let_condition", "match_expression", "let_declaration") : moved?.parent;
  const value =
    field(holder, "value") ?? (holder?.type === "assignment_expression" ? field(holder, "right") : undefined);
  const kind = /^(let|match|for|assignment)_/.exec(holder?.type ?? "")?.[1];
  if (!value || !kind || !(inPattern || value.id === moved?.id)) return [];
  if (kind === "for" && /^&mut /.test(error.movedType ?? ""))
    return propose(
      COST.idiomatic,
      say`Loop over ‹${value.text}.iter_mut()›, which borrows from the reference and does not use it up.`,
      append(value, ".iter_mut()"),
    );
  const patterns = holder?.type === "match_expression" ? all(holder, "match_pattern") : [field(holder, "pattern")];
  const reach = holder?.type.startsWith("let_") ? holder.parent : holder;
  const isChanged = patterns
    .flatMap((pattern) => all(pattern, "identifier"))
    .some(({ text }) => usesOf(text, reach).some((use) => isWrite(use) && !parentIf(use, "assignment_expression")));
  const lend = isChanged ? "&mut " : "&";
  const needlessMut = patterns
    .flatMap((pattern) => all(pattern, "mut_pattern"))
    .map((pattern) => replace(pattern, pattern.text.slice(4)));
  const isArmResult = field(parentIf(value, "match_arm"), "value")?.id === value.id;
  const isTaken = holder?.type === "let_declaration" || kind === "assignment";
  const action = isArmResult ? "Give" : kind === "for" ? "Loop over" : isTaken ? "Take" : "Match on";
  const isDeref = value.text.startsWith("*");
  // An annotation asks for the value itself.
  if (isDeref && field(holder, "type")) return [];
  // `&*` on what a call returns is that same reference again, unless it is a guard.
  const isNoChange = isDeref && value.firstNamedChild?.type === "call_expression" && !isGuard(value.text);
  return [
    ...(isDeref
      ? propose(
          COST.idiomatic,
          say`${action} the reference itself, without the ‹*›, so that nothing is moved.`,
          replace(value, value.text.slice(1)),
          needlessMut,
        )
      : []),
    ...propose(
      COST.idiomatic + 0.1,
      say`${action} a borrow, ‹${lend}${value.text}›, so that the value stays where it is.`,
      isNoChange ? undefined : prefix(value, lend),
      needlessMut,
    ),
  ];
};

/** An enum without fields is as cheap to copy as a number, and so is a struct of numbers. */
export const makeCopy: Repair = (error) => {
  const item = itemNamed(error.root, error.movedType);
  if (!item || all(field(item, "body"), "type_identifier").length > 0) return [];
  // A value that is changed anywhere would have its changes made to a copy.
  const holdsData = item.type === "struct_item" || all(item, "primitive_type").length > 0;
  const isChanged = holdsData
    ? all(error.root, "mutable_specifier").length > 0
    : isMut(parentIf(movedAt(error), "let_declaration"));
  if (isChanged) return [];
  return propose(
    item.type === "enum_item" ? COST.certain : COST.plausible,
    say`‹${nameOf(item)}› is small and owns no heap data, so derive ‹Clone› and ‹Copy› for it. It is then copied where it was moved.`,
    derive(error.code, item, ["Clone", "Copy"]),
  );
};

export const boundByCopy: Repair = (error) => {
  const parameter = [error.fn, enclosing(error.node, "impl_item")]
    .flatMap((item) => partsOf(field(item, "type_parameters")))
    .find((part) => part.firstNamedChild?.text === error.movedType);
  if (/\bFn(?:Mut|Once)?\(/.test(parameter?.text ?? "")) return [];
  // On an `impl`, the bound would shut other types out of every method, for the sake of one borrow.
  const isForOneBorrow = error.says(/behind a \w+ reference/) && !error.says(/in operator/);
  if (isForOneBorrow && parameter?.parent?.parent?.type === "impl_item") return [];
  const isArithmetic = error.says(/in operator/) || error.is("E0507", "E0508");
  return propose(
    isArithmetic ? COST.plausible : COST.doubtful,
    say`Add the bound ‹Copy› to ‹${error.movedType}›, which numbers and other plain values meet.`,
    insert(parameter?.endIndex, parameter?.text === error.movedType ? ": Copy" : " + Copy"),
  );
};

export const clonePointer: Repair = (error) => {
  const moved = movedAt(error);
  const pointer = /^(?:Option<)?(Arc|Rc)</.exec(error.movedType ?? "");
  if (!moved || !pointer || !/^(?:identifier|field_expression|index_expression)$/.test(moved.type)) return [];
  return propose(
    COST.idiomatic + 0.2,
    say`Clone the ‹${pointer[1]}›. That makes a second handle to the same value, and copies no data.`,
    pointer[0].startsWith("Option") ? append(moved, ".clone()") : recast(moved, `${pointer[1]}::clone(&${moved.text})`),
  );
};

export const formatInsteadOfAdd: Repair = (error) =>
  error.movedType === "String"
    ? propose(
        COST.idiomatic,
        say`Build the text with ‹format!›, which only borrows its pieces.`,
        concatenation(movedAt(error)),
      )
    : [];

export const cloneForSecondOwner: Repair = (error) => {
  const moved = movedAt(error);
  if (!moved || !/^(?:identifier|(?:field|index|unary)_expression)$/.test(moved.type) || !mayClone(error, moved))
    return [];
  const value = moved.type === "unary_expression" ? moved.firstNamedChild : moved;
  return propose(
    COST.clone,
    error.is("E0382", "E0505")
      ? say`Clone ‹${value?.text}› where it moves, as it is still needed afterwards.`
      : say`The original has to stay, and this place needs a value of its own, so clone it.`,
    recast(moved, `${value?.text}.clone()`),
  );
};
