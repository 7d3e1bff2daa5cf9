import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, redefining, timeline } from "../mistake.js";
import { chainsGuards, kindOf, LATER, moveCaptures, outlivedRule } from "../ownership.js";
import { keepValue, ownFields, returnOwned, storeOwned } from "../repairs/owning.js";
import { append, insert, insertBefore, lift, replace } from "../repairs/rewrites.js";
import { bindingAt, declarationOf } from "../tree/bindings.js";
import {
  all,
  asMethodCall,
  assignedName,
  chainOf,
  contains,
  declarationsOf,
  isInTraitImpl,
  itemNamed,
  LOOPS,
  lineOfNode,
  methodCallOn,
  nameOf,
  parentIf,
  statementOf,
} from "../tree/nodes.js";
import { sourceOf } from "../tree/origins.js";
import { isGuard } from "../tree/types.js";
import { freshName, isWrite } from "../tree/uses.js";
import { whatTemporaryIs, whyBorrowed, whyTemporaryLasts } from "../wording/borrow-causes.js";
import { say } from "../wording/sentence.js";
import { annotateClosure } from "./closure-lifetimes.js";
import { borrowFromCaller } from "./lifetimes.js";

const consumeParameter: Repair = (error) => {
  const call = methodCallOn(error.nodeOf(/is borrowed here|temporary value created/));
  const twin = { iter: "into_iter", keys: "into_keys", values: "into_values", bytes: "into_bytes().into_iter" }[
    call?.method.text ?? ""
  ];
  const [last] = chainOf(error.node);
  const isLazyText =
    enclosing(error.node, "closure_expression") && /^(?:chars|lines|split\w*)$/.test(last?.method.text ?? "");
  return [
    ...(twin
      ? propose(
          COST.idiomatic,
          say`Use ‹${twin}›, so that the iterator owns the items instead of borrowing them.`,
          replace(call?.method, twin),
        )
      : []),
    ...(isLazyText
      ? propose(
          COST.plausible,
          say`Collect owned items inside the closure, while the text is still there.`,
          append(error.node, `${last?.method.text === "chars" ? "" : ".map(String::from)"}.collect::<Vec<_>>()`),
        )
      : []),
  ];
};

/** `option.map(|value| &value.part)` has moved the value into the closure. */
const mapOverBorrow: Repair = (error) => {
  const call = asMethodCall(parentIf(enclosing(error.node, "closure_expression"), "arguments")?.parent);
  return /^(?:map|and_then|map_or)$/.test(call?.method.text ?? "") && call?.receiver.type !== "call_expression"
    ? propose(
        COST.idiomatic,
        say`Call ‹as_ref› first, so that the closure gets a borrow of the value and not the value itself.`,
        insert(call?.receiver.endIndex, ".as_ref()"),
      )
    : [];
};

/** Declares the value where its borrow is still needed. */
const declareEarlier: Repair = (error) => {
  const declaration = declarationOf(error.variable, error.node);
  const block = declaration?.parent;
  if (declaration?.type !== "let_declaration" || !block) return [];
  const prescription = say`Declare ‹${error.name}› earlier, so that it lives as long as the borrow is needed.`;
  const holder = declarationOf(error.find(/when `(\w+)` is dropped/), error.node);
  const isIndependent = all(field(declaration, "value"), "identifier").every(
    ({ text }) => (declarationOf(text, declaration)?.endIndex ?? 0) < (holder ?? block).startIndex,
  );
  if (holder?.parent?.id === block.id)
    return isIndependent
      ? propose(
          COST.idiomatic,
          prescription,
          insertBefore(error.code, holder, declaration.text),
          lift(error.code, declaration),
        )
      : [];
  const use = error.nodeOf(LATER);
  let outer = statementOf(block);
  while (outer.parent && !contains(outer.parent, use) && outer.parent.type === "block")
    outer = statementOf(outer.parent);
  if (!use || contains(outer, enclosing(declaration, ...LOOPS, "closure_expression")) || block.type !== "block")
    return [];
  if (isIndependent && statementOf(block).text === block.text)
    return propose(
      COST.idiomatic,
      prescription,
      insertBefore(error.code, outer, declaration.text),
      lift(error.code, declaration),
    );
  const head = error.code.slice(
    declaration.startIndex,
    (field(declaration, "type") ?? field(declaration, "pattern"))?.endIndex,
  );
  return propose(
    COST.idiomatic + 0.4,
    prescription,
    insertBefore(error.code, outer, `${head};`),
    replace(declaration, `${error.name} = ${field(declaration, "value")?.text};`),
  );
};

const nameTemporary: Repair = (error) => {
  const statement = statementOf(error.node);
  const isNeededOutside =
    !contains(statement.parent, error.nodeOf(LATER) ?? statement) ||
    (!statement.text.endsWith(";") && !!statement.parent?.parent?.type.match(/^(?:if|else)_/));
  if (isNeededOutside || contains(statement, enclosing(error.node, "closure_expression", "match_arm"))) return [];
  const origin = chainOf(error.node).findLast(({ method }) => /^(?:lock|borrow\w*|read|write)$/.test(method.text));
  const name = freshName(error.node, origin ? "guard" : "owner", "owned");
  const isChanged = isWrite(error.node) || /^(?:arg|args|env)$/.test(methodCallOn(error.node)?.method.text ?? "");
  return propose(
    COST.idiomatic,
    say`Give the value a ‹let› of its own, so that it lasts to the end of the block.`,
    insertBefore(error.code, statement, `let ${isChanged ? "mut " : ""}${name} = ${error.node.text};`),
    replace(error.node, name),
  );
};

/** What the variable was made from, through patterns and other variables. */
function madeFrom(name: string | undefined, at: SyntaxNode | undefined): SyntaxNode | undefined {
  const source = sourceOf(bindingAt(name, at));
  const inner = /^(\w+)(?:\.unwrap\(\)|\?)?$/.exec(source?.text ?? "")?.[1];
  return inner && source && at && source.startIndex < at.startIndex ? madeFrom(inner, source) : source;
}

function borrowsFromGuard(error: Evidence): boolean {
  const source =
    error.span(/temporary value created/)?.text ??
    madeFrom(error.name, error.nodeOf(/is borrowed here/) ?? error.node)?.text;
  return isGuard(source) && !source?.includes("stdin");
}

function isMadeEachPass(error: Evidence): boolean {
  const declaration = declarationOf(error.name, error.node);
  return !!enclosing(declaration, ...LOOPS) && error.says(LATER);
}

/** Borrows that would outlive what they point at. */
export const dangling: Family = {
  "reference out of a guard returned": {
    on: ["E0515"],
    when: borrowsFromGuard,
    read: "refCell",
    describe: (error) => [
      say`Line ${error.line} returns a reference that goes through a guard, and the guard is dropped when the function returns. The value may only be used while its guard is alive, so a plain reference cannot leave.`,
      /\.lock\(\)/.test(error.fn?.text ?? "") &&
        say`It would outlive the lock, and another thread could then change what it points to.`,
    ],
    ownRepairsOnly: true,
    options: (error) => [
      /\.borrow(?:_mut)?\(\)/.test(error.fn?.text ?? "")
        ? redefining(
            error.functionName,
            say`Return the guard itself. ‹Ref::map› or ‹RefMut::map› narrows it to one part.`,
          )
        : redefining(error.functionName, say`Take a closure, and call it while the guard is held.`),
      !field(error.fn, "return_type")?.text.includes("mut ") &&
        redefining(error.functionName, say`Return a clone of the value.`),
    ],
  },
  "reference to a local returned": {
    on: ["E0515"],
    read: "dangling",
    describe: (error) => {
      const body = enclosing(error.node, "closure_expression", "async_block", "function_item");
      const scope = say`‹${nameOf(body)}›` ?? say`the ${body ? kindOf(error) : "function"}`;
      const made = lineOfNode(declarationsOf(body, error.name).at(-1)) ?? error.lineOf(/temporary value created/);
      return [
        timeline(
          say`‹${error.name ?? error.span(/temporary value created/)?.text}› belongs to ${scope}${say` (line ${made})` ?? []}.`,
          say`Line ${error.line} returns something that borrows from it.`,
          say`It is dropped when ${scope} returns, so that borrow would dangle.`,
        ),
        say`No lifetime annotation can keep it alive.`,
        whatTemporaryIs(error.nodeOf(/temporary value created/)) ?? whyBorrowed(error.nodeOf(/is borrowed here/)),
      ];
    },
    repairs: [mapOverBorrow, consumeParameter, returnOwned, borrowFromCaller, ownFields, storeOwned],
    options: (error) => {
      if (enclosing(error.node, "closure_expression", "async_block")) return [];
      const returned = field(error.fn, "return_type")?.text ?? "";
      if (isInTraitImpl(error.node))
        return [
          returned.startsWith("&") &&
            (itemNamed(error.root, field(enclosing(error.node, "impl_item"), "trait")?.text)
              ? say`Let the trait's method return an owned value, or keep the value in a field and lend that.`
              : say`The trait can only lend what is already stored. For a value that is worked out, write a method of your own that returns it.`),
        ];
      const owned = /&(?:'\w+ )?(?:str|String)\b/.test(returned)
        ? "String"
        : /&(?:'\w+ )?(?:\[|Vec<)/.test(returned)
          ? "Vec"
          : undefined;
      return [
        redefining(
          error.functionName,
          say`Return a ‹${owned}› in place of the reference, so that the caller becomes its owner.`,
        ),
      ];
    },
  },
  "dropped while borrowed": {
    on: ["E0597"],
    read: "lifetimes",
    describe: (error) => [
      timeline(
        say`‹${error.name}› is borrowed on line ${error.line}.`,
        say`‹${error.name}› is dropped on line ${error.lineOf(/dropped here/)}, where its scope ends.`,
        say`The borrow is still needed on line ${error.lineOf(LATER)}.` ??
          say`Line ${error.lineOf(/is borrowed for `'/)} needs that borrow to last for ‹${error.find(/is borrowed for `('\w+)`/)}›, which is longer.`,
      ),
      whyTemporaryLasts(error) ?? whyBorrowed(error.node),
      outlivedRule(error),
      isMadeEachPass(error) && say`Each pass of the loop makes a new ‹${error.name}›, and drops it before the next.`,
      error.says(/^consider adding semicolon/) &&
        !whyTemporaryLasts(error) &&
        say`A temporary in a block's final expression can outlast the block's own variables.`,
    ],
    repairs: [declareEarlier, storeOwned, keepValue, moveCaptures, annotateClosure, ownFields],
    options: (error) => [
      isMadeEachPass(error) &&
        !!parentIf(error.node, "assignment_expression") &&
        say`Let ‹${assignedName(error.node)}› own the value: assign ‹${error.name}› itself, not a reference to it.`,
      chainsGuards(error) && say`Keep a clone of the ‹Rc› for each step instead of a reference.`,
      /^(?:trim\w*|split\w*|lines|as_str)$/.test(methodCallOn(error.node)?.method.text ?? "") &&
        say`Keep each piece as a ‹String› of its own, made with ‹to_string›, so that it does not depend on ‹${error.name}›.`,
    ],
  },
  "temporary dropped while borrowed": {
    on: ["E0716"],
    read: "lifetimes",
    describe: (error) => [
      timeline(
        say`‹${error.text}› makes a temporary value on line ${error.line}, which no variable owns.`,
        say`It is dropped on line ${error.lineOf(/freed at the end/)}, but something still borrows from it.`,
        say`That borrow is used on line ${error.lineOf(LATER)}.`,
      ),
      whatTemporaryIs(error.node) ??
        say`A temporary usually ends with its statement. A ‹let› keeps it longer when it borrows it directly, as in ‹let r = &make();›, but not when the borrow passes through a method or function call.`,
    ],
    repairs: [nameTemporary, storeOwned],
    options: (error) => [
      !!error.node &&
        contains(statementOf(error.node).parent, error.nodeOf(LATER)) &&
        !enclosing(error.node, ...LOOPS, "match_arm", "closure_expression") &&
        say`Give the value a ‹let› of its own, so that it lasts to the end of the block.`,
    ],
  },
};
