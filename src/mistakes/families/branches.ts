import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, timeline, unwrapping } from "../mistake.js";
import { CONFLICTS, clash, firstBorrow } from "../ownership.js";
import { between, insertBefore, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  calledName,
  callsTo,
  chainOf,
  contains,
  isMut,
  LOOPS,
  lineOfNode,
  parentIf,
  partsOf,
  statementOf,
  unborrowed,
} from "../tree/nodes.js";
import { isWrite, leavesEarly, namesIn, usesOf } from "../tree/uses.js";
import { whyTemporaryLasts } from "../wording/borrow-causes.js";
import { say } from "../wording/sentence.js";
import { loopOverIndexes } from "./loops.js";

/** The `if let`, `while let` or `match` that takes the first borrow apart. */
function unpacking(
  error: Evidence,
): { value: SyntaxNode; pattern: SyntaxNode; name: string; body: SyntaxNode; whole: SyntaxNode } | undefined {
  const condition = enclosing(error.nodeOf(firstBorrow(error)), "let_condition", "block");
  const [value, pattern, whole] = [field(condition, "value"), field(condition, "pattern"), condition?.parent];
  const name = /^Some\((?:ref )?(?:mut )?(\w+)\)$/.exec(pattern?.text ?? "")?.[1];
  const body = field(whole, "consequence") ?? field(whole, "body");
  return value && pattern && name && body && whole ? { value, pattern, name, body, whole } : undefined;
}

const LOOKUP = /^(?:get|get_mut|first|last|first_mut|last_mut|as_ref|as_mut|as_deref|as_deref_mut|iter|iter_mut|find)$/;

const testBeforeBorrowing: Repair = (error) => {
  const parts = unpacking(error);
  const chain = chainOf(parts?.value);
  if (parts?.whole.type !== "if_expression" || !chain.every(({ method }) => LOOKUP.test(method.text))) return [];
  const { value, name, body, pattern } = parts;
  const [last] = chain;
  const place = unborrowed(value)?.text;
  const view = last ? value.text : `${place}.${isMut(value) || pattern.text.includes("mut") ? "as_mut" : "as_ref"}()`;
  const key = argumentsOf(last?.call)[0]?.text;
  const tests = !last
    ? [`${place}.is_some()`]
    : last.method.text.startsWith("get")
      ? [`${last.receiver.text}.contains_key(${key})`, `${value.text}.is_some()`]
      : last.method.text.startsWith("as_")
        ? [`${last.receiver.text}.is_some()`]
        : [`${value.text}.is_some()`];
  const returned =
    /^\{\s*(?:return )?(?:\w+\()?(\w+)\)?;?\s*\}$/.exec(body.text)?.[1] === name ? usesOf(name, body)[0] : undefined;
  return unwrapping(
    tests.flatMap((test, index) =>
      propose(
        COST.idiomatic + index / 5,
        say`Test first without keeping a borrow, and borrow only inside the branch that returns it.`,
        replace(pattern.parent, test),
        returned
          ? replace(returned, `${view}.unwrap()`)
          : insertBefore(error.code, body.firstNamedChild, `let ${name} = ${view}.unwrap();`),
      ),
    ),
  );
};

/** `if let Some(v) = map.get(k) { return v } map.insert(k, new); …`, and the same as a `match`. */
const useEntry: Repair = (error) => {
  const insertion = error.call;
  const [key, value] = argumentsOf(insertion?.call);
  const lookup = error.nodeOf(firstBorrow(error));
  const body = field(error.fn, "body");
  if (
    !lookup ||
    !insertion ||
    insertion.method.text !== "insert" ||
    !key ||
    !value ||
    !field(error.fn, "return_type")?.text.startsWith("&")
  )
    return [];
  const first = partsOf(body).find((part) => contains(part, lookup));
  const rest = partsOf(body).filter((part) => first && part.startIndex >= first.startIndex);
  const made = declarationOf(value.text, value);
  const isInline = contains(rest[0], made) || rest.some((part) => part.id === made?.id);
  const extras =
    rest.flatMap((part) => all(part, "let_declaration", "assignment_expression", "compound_assignment_expr")).length -
    Number(isInline);
  const strays = rest
    .flatMap((part) => all(part, "call_expression"))
    .filter(
      (call) =>
        !contains(value, call) &&
        !contains(key, call) &&
        !contains(made, call) &&
        !/^(?:get|get_mut|insert|unwrap|expect|clone)$/.test(calledName(call) ?? ""),
    );
  const fresh = isInline ? field(made, "value") : value;
  if (extras > 0 || strays.length > 0 || leavesEarly(fresh)) return [];
  return propose(
    COST.certain,
    say`Use ‹entry›, which looks the key up and inserts a missing value under one borrow.`,
    between(
      first?.startIndex,
      rest.at(-1)?.endIndex,
      `${insertion.receiver.text}.entry(${key.text}).or_insert_with(|| ${fresh?.text})`,
    ),
  );
};

/** The assignment that moves a cursor on to what the loop has just unpacked. */
function advance(error: Evidence): SyntaxNode | undefined {
  const loop = enclosing(error.nodeOf(firstBorrow(error)), ...LOOPS);
  // The clash is with something behind the cursor, and the step leads on from what the loop has unpacked.
  if (/^\w+$/.test(error.names[0] ?? "")) return undefined;
  const unpacked = all(loop, "let_condition", "let_declaration", "match_arm").flatMap((binder) => [
    ...namesIn(field(binder, "pattern")),
  ]);
  return all(loop, "assignment_expression").find((assignment) => {
    const next = field(assignment, "right");
    return (
      field(assignment, "left")?.text === error.variable &&
      /^(?:&mut |\w+(?:\.unwrap\(\))?$|\w+\.as_)/.test(next?.text ?? "") &&
      [...namesIn(next)].some((name) => name === error.variable || unpacked.includes(name))
    );
  });
}

/** Whether the borrow is returned right after the clash, on the same path. Then the conflict is a real one. */
function isReturnedAfterClash(error: Evidence): boolean {
  const returned = error.nodeOf(/returning this value/);
  if (!returned || !error.node) return false;
  if (error.says(/previous iteration/)) {
    const loop = enclosing(error.node, ...LOOPS);
    return !!loop && !contains(loop, returned) && all(loop, "break_expression").length === 0;
  }
  const statement = statementOf(error.node);
  return (
    contains(statement.parent, returned) &&
    returned.endIndex >= error.end &&
    !contains(statement, enclosing(error.node, "match_arm"))
  );
}

const advanceWithFreshBorrow: Repair = (error) => {
  const [parts, step] = [unpacking(error), advance(error)];
  if (!parts || !step || !contains(parts.body, step)) return [];
  const { value, pattern, name, body } = parts;
  const place = (chainOf(value).at(-1)?.receiver ?? unborrowed(value))?.text.replace(/^\*/, "");
  const fresh = `${place}.as_mut().unwrap()`;
  const uses = usesOf(name, body);
  const moving = uses.filter((use) => contains(step, use) || isWrite(use));
  const onlyAdvances = moving.length === uses.length;
  const prescription = say`Only look at the next node in the condition, and take a new mutable borrow at the moment that you advance.`;
  return unwrapping(
    propose(
      COST.idiomatic,
      prescription,
      replace(pattern.parent, onlyAdvances ? `${place}.is_some()` : `let Some(${name}) = ${place}.as_ref()`),
      moving.map((use) => replace(use, fresh)),
    ),
  );
};

/** `while let Some(next) = &node.borrow().next`, whose guard lasts through the body. */
const endGuardBeforeBody: Repair = (error) => {
  const parts = unpacking(error);
  const link = /^&?(\w+\.borrow\(\)\.\w+)(?:\.(?:clone|as_ref)\(\))?$/.exec(parts?.value.text ?? "")?.[1];
  if (!link || parts?.whole.type !== "while_expression") return [];
  const { whole, body, name } = parts;
  const [step] = callsTo(body, "clone").filter(
    (call) =>
      [`${name}.clone()`, `Rc::clone(${name})`, `Rc::clone(&${name})`].includes(call.text) &&
      parentIf(call, "assignment_expression"),
  );
  return propose(
    COST.idiomatic,
    say`Clone the link in a ‹let› statement inside a ‹loop›. The guard then ends with that statement.`,
    between(whole.startIndex, body.startIndex, "loop "),
    insertBefore(error.code, body.firstNamedChild, `let Some(${name}) = ${link}.clone() else { break };`),
    step ? replace(step, name) : [],
  );
};

/** Borrows that the compiler keeps alive on a path that does not need them. */
export const branches: Family = {
  "cursor held by its own guard": {
    on: ["E0506"],
    when: (error) => error.says(/destructor for type `Ref(?:Mut)?</) && whyTemporaryLasts(error),
    read: "refCell",
    describe: (error) => [
      say`Line ${error.line} replaces ‹${error.name}› while the guard from line ${error.lineOf(firstBorrow(error))} still borrows it.`,
      whyTemporaryLasts(error),
    ],
    repairs: [endGuardBeforeBody],
    options: () => [
      say`Clone the ‹Rc› that you need in a ‹let› statement of its own, so that the guard ends at that ‹;›.`,
    ],
  },
  "cursor keeps its borrow": {
    on: ["E0499", "E0502", "E0503", "E0506"],
    when: advance,
    read: "mutableReferences",
    describe: (error) => [
      say`Line ${lineOfNode(advance(error))} moves the cursor to a node that was borrowed on line ${error.lineOf(firstBorrow(error))}. The compiler then treats that borrow as lasting as long as the cursor, even on the path where the cursor did not move, so line ${error.line} clashes with it. This is a known limit of the borrow checker.`,
    ],
    repairs: [advanceWithFreshBorrow],
    options: () => [
      say`Decide whether to advance with a shared borrow, and take the mutable one only when you do advance.`,
    ],
  },
  "borrow that may be returned": {
    on: CONFLICTS,
    when: (error) => error.says(/returning this value requires that/) && !isReturnedAfterClash(error),
    read: "mutableReferences",
    describe: (error) => [
      timeline(
        say`‹${error.name}› is borrowed on line ${error.lineOf(firstBorrow(error))}.`,
        say`Line ${error.lineOf(/returning this value/)} can return that borrow, so the compiler counts it as in use for the rest of the function, even on paths that do not return it.`,
        error.says(/previous iteration/) ? say`The next pass of the loop borrows ‹${error.name}› again.` : clash(error),
      ),
    ],
    repairs: [useEntry, testBeforeBorrowing, loopOverIndexes],
    options: (error) => [
      error.call?.method.text === "insert" &&
        /Map\b/.test(error.code) &&
        say`For a map, use ‹entry›, which looks up and inserts under one borrow.`,
      say`Find out first which case you are in, keeping only a ‹bool› or an index, and take the borrow that you return last.`,
    ],
  },
};
