import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import { insert, prefix, replace } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  calleeOf,
  callsTo,
  contains,
  isMut,
  loopOver,
  methodCallOn,
  parametersOf,
  parentIf,
  scopeOf,
  selfOf,
} from "../tree/nodes.js";
import { ofLibrary } from "../tree/origins.js";
import { definitionOf, isGuard } from "../tree/types.js";
import { namesIn, usesOf } from "../tree/uses.js";
import { type Sentence, say } from "../wording/sentence.js";
import { takeSelfMutably } from "./mutability.js";

const ADD_MUT = /consider (changing this to be|making this binding) mutable/;

/** With several changes to one variable, rustc points at the declaration and only labels the changes. */
function changeLine(error: Evidence): number | undefined {
  return error.lineOf(/^cannot borrow as mutable/) ?? error.line;
}

function changedVariable(error: Evidence): string | undefined {
  return error.find(/as `(.+?)` is not declared/) ?? error.name;
}

function isBorrowOfMutableReference(error: Evidence): boolean {
  return (
    error.says(/try removing `&mut` here/) ||
    (!!error.text?.startsWith("&mut ") &&
      !!field(declarationOf(error.name, error.node), "type")?.text.startsWith("&mut")) ||
    (!!field(declarationOf(error.name, error.nodeOf(/^cannot borrow as mutable/)), "type")?.text.startsWith("&mut") &&
      !!error.span(/^cannot borrow as mutable/)?.text.startsWith("&mut "))
  );
}

/** Where the variable got its value from, if that is a copy of something that lives on. */
function copiedFrom(error: Evidence): SyntaxNode | undefined {
  const binder = enclosing(
    error.nodeOf(ADD_MUT),
    "parameter",
    "for_expression",
    "let_condition",
    "match_expression",
    "let_declaration",
  );
  const origin = binder?.type === "parameter" ? binder : field(binder, "value");
  return /^(?:parameter|identifier|(?:field|index|unary)_expression)$/.test(origin?.type ?? "") ? origin : undefined;
}

/** With `mut`, such a variable would be changed and then thrown away. */
function isOnlyAssigned(error: Evidence): boolean {
  const binding = error.nodeOf(ADD_MUT);
  const name = changedVariable(error) ?? "";
  const isTarget = (use: SyntaxNode): boolean =>
    contains(field(enclosing(use, "assignment_expression", "compound_assignment_expr"), "left"), use);
  const uses = all(scopeOf(binding), "identifier", "string_literal").filter(
    (use) => use.startIndex > (binding?.endIndex ?? 0) && !contains(copiedFrom(error), use) && namesIn(use).has(name),
  );
  return !!copiedFrom(error) && uses.every(isTarget);
}

const addMut: Repair = (error) =>
  isOnlyAssigned(error)
    ? []
    : follow(ADD_MUT, () => say`Declare ‹${changedVariable(error)}› with ‹mut›.`, COST.idiomatic - 0.1)(error);

const changeTheOriginal: Repair = (error) => {
  const origin = copiedFrom(error);
  const name = changedVariable(error);
  if (!origin || field(origin, "type")?.type === "reference_type" || !isOnlyAssigned(error)) return [];
  const stars = usesOf(name, scopeOf(origin))
    .filter((use) => use.startIndex > origin.endIndex && /assignment_expr/.test(use.parent?.type ?? ""))
    .map((use) => prefix(use, "*"));
  const prescription = say`‹${name}› is only a copy, so ‹mut› would change nothing that lasts. Borrow the original with ‹&mut›, and change it through that.`;
  if (origin.type !== "parameter") return propose(COST.idiomatic, prescription, prefix(origin, "&mut "), stars);
  const position = parametersOf(error.fn).findIndex(({ id }) => id === origin.id);
  const calls = callsTo(error.root, error.functionName).map((call) => prefix(argumentsOf(call)[position], "&mut "));
  return propose(COST.idiomatic, prescription, insert(field(origin, "type")?.startIndex, "&mut "), stars, calls);
};

/** Why a use that may not look like a change is one. */
function whyChanged(error: Evidence): Sentence | false {
  const place = error.nodeOf(/^cannot borrow as mutable/);
  const call = methodCallOn(place);
  const method = ofLibrary(call)?.method.text ?? "";
  const value = field(declarationOf(changedVariable(error), place ?? error.node), "value")?.text;
  if (/^read_(?:line|to_string|to_end)$/.test(calleeOf(place) ?? ""))
    return say`‹${calleeOf(place)}› appends what it reads to that buffer.`;
  if (isGuard(value) && !/std(?:in|out|err)/.test(value ?? ""))
    return say`It is a guard, not a plain ‹&mut›, and writing through a guard borrows the guard itself mutably.`;
  if (/^(?:next|next_back|nth|find|position|any|all|by_ref)$/.test(method))
    return say`An iterator keeps its position, and ‹${method}› moves that on.`;
  if (/^read(?:_\w+)?$/.test(method))
    return say`Reading moves the reader's position on, so ‹${method}› takes ‹&mut self›.`;
  if (/^(?:random\w*|gen_\w+)$/.test(method)) return say`Each number that a generator gives changes its state.`;
  return (isMut(selfOf(definitionOf(call?.call))) || method !== "") && say`‹${call?.method.text}› takes ‹&mut self›.`;
}

/** Why owning a value is not enough. */
function whyImmutable(error: Evidence): Sentence | false {
  const binder = enclosing(error.nodeOf(ADD_MUT), "parameter", "self_parameter", "let_declaration", "block");
  if (binder?.type === "parameter" || binder?.type === "self_parameter")
    return (
      !binder.text.includes("&") &&
      !isOnlyAssigned(error) &&
      say`A parameter is immutable by default, like any variable, even though the function owns it. Whether it is ‹mut› makes no difference to callers.`
    );
  return (
    error.is("E0594") &&
    !!error.name?.includes(".") &&
    say`Fields have no ‹mut› of their own: the variable decides for the whole value.`
  );
}

/** Variables that are changed without `mut`. */
export const bindings: Family = {
  "loop variable assigned": {
    on: ["E0384"],
    when: (error) => loopOver(error.nodeOf(/first assignment/)),
    read: "loops",
    describe: (error) => [
      say`The loop on line ${error.lineOf(/first assignment/)} makes a new ‹${error.name}› for each pass, so assigning to it on line ${error.line} would change neither the loop nor what it goes over.`,
    ],
    ownRepairsOnly: true,
    options: (error) => {
      const source = field(loopOver(error.nodeOf(/first assignment/)), "value");
      return [
        source?.type === "range_expression"
          ? say`To control the counter yourself, use a ‹while› loop.`
          : /^&?[\w.]+$|\.iter(?:_mut)?\(\)/.test(source?.text ?? "") &&
            say`To change the items, loop over ‹iter_mut› and assign through ‹*›.`,
        say`If you only need a changed copy during this pass, declare it with ‹let›.`,
      ];
    },
  },
  "assigned twice": {
    on: ["E0384"],
    read: "variables",
    describe: (error) => [
      say`‹${error.name}› is declared on line ${error.lineOf(ADD_MUT) ?? error.lineOf(/first assignment/)} without ‹mut›, so it can be given a value only once, and line ${error.line} would give it another.`,
      whyImmutable(error),
    ],
    repairs: [changeTheOriginal, addMut],
    options: (error) => [
      field(declarationOf(error.name, error.node), "type")?.text.startsWith("&mut ")
        ? say`To change the value that it points at, assign to ‹*${error.name}›. With ‹mut›, only the reference would change.`
        : say`Declare ‹${error.name}› with ‹mut›.`,
    ],
  },
  "mutable reference borrowed again": {
    on: ["E0596"],
    when: isBorrowOfMutableReference,
    read: "mutableReferences",
    describe: (error) => [
      say`‹${error.name}› is already a ‹&mut› reference, so ‹&mut ${error.name}› on line ${changeLine(error)} borrows the reference itself.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.certain,
          say`Pass ‹${error.name}› as it is, without another ‹&mut›.`,
          usesOf(error.name, scopeOf(error.node)).flatMap((use) =>
            isMut(parentIf(use, "reference_expression")) ? [replace(use.parent, use.text)] : [],
          ),
        ),
    ],
    options: (error) => [say`Pass ‹${error.name}› as it is.`],
  },
  "changing closure without mut": {
    on: ["E0596"],
    when: /requires mutable binding/,
    read: "captures",
    describe: (error) => [
      say`‹${error.name}› captures ‹${error.find(/requires mutable binding due to .* of `\*?(.+?)`/)}› and changes it on line ${error.lineOf(/requires mutable binding/)}, which makes it ‹FnMut›.`,
      say`Calling such a closure, as line ${changeLine(error)} does, counts as changing the variable that holds it.`,
    ],
    options: (error) => [say`Declare ‹${error.name}› with ‹mut›.`],
  },
  "FnMut parameter without mut": {
    on: ["E0596"],
    when: (error) =>
      error.says(/not declared as mutable/) && parentIf(error.nodeOf(/^cannot borrow as mutable/), "call_expression"),
    read: "fnTraits",
    describe: (error) => [
      say`‹${error.name}› is ‹FnMut›, so the call on line ${changeLine(error)} may change what it has captured, and ‹${error.name}› is not declared ‹mut›.`,
    ],
    options: (error) => [say`Declare ‹${error.name}› with ‹mut›.`],
  },
  "changed without mut": {
    on: ["E0594", "E0596"],
    when: /not declared as mutable/,
    read: "variables",
    describe: (error) => [
      say`Line ${changeLine(error)} needs to change ‹${changedVariable(error)}›, which is declared${say` on line ${error.lineOf(ADD_MUT)}` ?? []} without ‹mut›.`,
      whyChanged(error),
      whyImmutable(error),
    ],
    repairs: [takeSelfMutably, changeTheOriginal, addMut],
    options: (error) => [
      isOnlyAssigned(error)
        ? say`To change the original and not a copy, borrow it with ‹&mut›.`
        : say`Declare ‹${changedVariable(error)}› with ‹mut›.`,
    ],
  },
};
