import { field, type SyntaxNode } from "../../rust/syntax.js";
import { declarationOf } from "../tree/bindings.js";
import { isMacroName } from "../tree/macros.js";
import {
  all,
  calledName,
  callsTo,
  chainOf,
  lineOfNode,
  type Maybe,
  methodCallOn,
  parentIf,
  partsOf,
} from "../tree/nodes.js";
import { isWrite, namesIn, usesOf } from "../tree/uses.js";
import { listOf, say } from "../wording/sentence.js";
import type { Finding } from "./misbehaviour.js";

/** Calls that change nothing, and give the same answer each time. */
const PURE =
  /^(?:len|is_(?!finished)\w+|peek|first|last|front|back|get|contains\w*|(?:starts|ends)_with|find|chars|bytes|iter|trim\w*|to_\w+|as_(?:str|ref|bytes|slice|deref)|abs|pow|min|max|cmp|clone|unwrap|Some|Ok)$/;
const MOST_PATHS = 48;

/** One way through a loop's body. */
interface Path {
  /** The conditions and `let`s that decide it. */
  tests: SyntaxNode[];
  steps: SyntaxNode[];
  /** The last branch taken, or the `if` that was passed by. */
  branch?: SyntaxNode;
  /** The `continue` that ends it. */
  jump?: SyntaxNode;
}

export function canLeave(node: Maybe): boolean {
  return (
    all(node, "break_expression", "return_expression", "try_expression", "macro_invocation").length > 0 ||
    callsTo(node, /^(?:exit|panic.)$/).length > 0
  );
}

/** The ways through the node that stay in the loop. */
function pathsThrough(node: Maybe, from: Path): Path[] {
  if (!node || from.jump) return [from];
  const tested = (test: Maybe, branch: Maybe): Path => ({
    ...from,
    tests: test ? [...from.tests, test] : from.tests,
    branch: branch ?? undefined,
  });
  switch (node.type) {
    case "block":
    case "else_clause":
    case "expression_statement":
      return partsOf(node).reduce(
        (paths, part) => paths.flatMap((path) => pathsThrough(part, path)).slice(0, MOST_PATHS),
        [from],
      );
    case "if_expression":
      return [field(node, "consequence"), field(node, "alternative")].flatMap((side) =>
        // After a chain of `else if`, the case that is left may well be impossible.
        !side && parentIf(node, "else_clause")
          ? []
          : pathsThrough(side, tested(field(node, "condition"), side ?? node)),
      );
    case "match_expression":
      return partsOf(field(node, "body")).flatMap((arm) =>
        pathsThrough(field(arm, "value"), tested(field(node, "value"), arm)),
      );
    case "continue_expression":
      return node.namedChildCount > 0 ? [] : [{ ...from, jump: node }];
    default:
      if (canLeave(node)) return [];
      return [node.type === "let_declaration" ? tested(node, from.branch) : { ...from, steps: [...from.steps, node] }];
  }
}

function isPure(node: SyntaxNode): boolean {
  const isFreshIterator = (call: SyntaxNode): boolean =>
    calledName(call) === "next" && /^(?:iter|chars|bytes|lines)$/.test(chainOf(call)[1]?.method.text ?? "");
  return (
    all(
      node,
      "await_expression",
      "macro_invocation",
      "unsafe_block",
      "assignment_expression",
      "compound_assignment_expr",
    ).length === 0 &&
    all(node, "call_expression").every((call) => PURE.test(calledName(call) ?? "") || isFreshIterator(call))
  );
}

/** Anything but a plain read counts, since the syntax does not show what a method or function does. */
export function mayChange(use: SyntaxNode): boolean {
  const call = methodCallOn(use);
  if (call) return !PURE.test(call.method.text) || (call.method.text === "unwrap" && mayChange(call.call));
  if (isWrite(use)) return true;
  const whole = parentIf(use, "field_expression") ?? parentIf(use, "index_expression");
  if (whole?.firstNamedChild?.id === use.id) return mayChange(whole);
  const callee = field(parentIf(use, "arguments")?.parent, "function");
  const isPlain = /^[^&]*(?:: [iuf]\w+|= -?\d[\w.]*;)$/.test(declarationOf(use.text, use)?.text ?? "");
  return !!callee && !isMacroName(callee) && !PURE.test(callee.text) && !isPlain;
}

/** Whether a pass along this path leaves everything that chose it as it was. */
function isStuck({ tests, steps }: Path): boolean {
  const names = [...new Set(tests.flatMap((test) => [...namesIn(test)]))];
  return (
    tests.every(isPure) &&
    !tests.some((test) => /\.get\(\)|&mut /.test(test.text)) &&
    !steps.some((step) => names.some((name) => usesOf(name, step).some(mayChange)))
  );
}

function variablesOf(condition: Maybe): string[] {
  const tested = condition?.type === "let_condition" ? field(condition, "value") : condition;
  return [...namesIn(tested)].filter((name) => /^[a-z]/.test(name));
}

/** A way round the loop that changes nothing which the loop tests. */
export function stuckLoop(loop: SyntaxNode): Finding[] {
  const [condition, body] = [field(loop, "condition"), field(loop, "body")];
  const paths = pathsThrough(body, { tests: condition ? [condition] : [], steps: [] });
  const path = paths.find((one) => one.tests.length > 0 && isStuck(one));
  const names = variablesOf(condition ?? path?.tests.find(({ type }) => type !== "let_declaration"));
  if (!path || names.length === 0 || (!condition && !canLeave(body))) return [];
  const isEverChanged = names.some((name) => usesOf(name, body).some(mayChange));
  const shadow = all(body, "let_declaration").find((inner) => names.includes(field(inner, "pattern")?.text ?? ""));
  const { branch, jump } = path;
  const where = say`the loop on line ${lineOfNode(loop)}`;
  const way = jump
    ? say`The ‹continue› on line ${lineOfNode(jump)} skips the rest of the body, so it goes back to`
    : branch?.type === "if_expression"
      ? say`When the test on line ${lineOfNode(branch)} fails, the program goes round`
      : say`The branch on line ${lineOfNode(branch)} goes back to`;
  const peeks = callsTo(condition, /^(?:peek|first|last|front|back)$/)[0];
  const restarts = callsTo(condition, "next")[0];
  if (shadow && !condition) return [];
  return [
    {
      description: [
        isEverChanged && !shadow
          ? say`${way} ${where} without changing anything that it tests. Once that happens, every later pass does the same.`
          : say`Nothing in ${where} changes the ${listOf(names)} that it tests, so every pass gets the same answer.`,
        say`The ‹let› on line ${lineOfNode(shadow)} makes a new variable of the same name, which lasts for one pass.`,
        say`‹${calledName(peeks)}› only looks at an item, and leaves it there.`,
        say`‹${restarts?.text}› makes a new iterator each time, and so always gives the first item.`,
      ],
      options: [
        shadow && say`Assign to the outer variable: declare it with ‹mut›, and leave out the inner ‹let›.`,
        calledName(peeks) === "peek" && say`Call ‹next› on every path through the body.`,
        restarts && say`Use a ‹for› loop, which makes the iterator once.`,
        jump && isEverChanged && !peeks && say`Take the step before the ‹continue› too.`,
      ],
      read: "loops",
    },
  ];
}
