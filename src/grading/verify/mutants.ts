import { outline } from "../../rust/items.js";
import { type SyntaxNode, withSyntax } from "../../rust/syntax.js";

export interface Mutant {
  line: number;
  from: string;
  to: string;
  code: string;
}

const SWAPS: Record<string, string[]> = {
  "+": ["-"],
  "-": ["+"],
  "*": ["+"],
  "/": ["*"],
  "%": ["/"],
  "+=": ["-="],
  "-=": ["+="],
  "*=": ["+="],
  "/=": ["*="],
  "<": ["<=", ">"],
  "<=": ["<", ">"],
  ">": [">=", "<"],
  ">=": [">", "<"],
  "==": ["!="],
  "!=": ["=="],
  "&&": ["||"],
  "||": ["&&"],
  "..": ["..="],
  "..=": [".."],
  min: ["max"],
  max: ["min"],
  any: ["all"],
  all: ["any"],
};

/** Small changes to the reference answer, in the items that the learner has to write or repair. */
export function mutantsOf(solution: string, starter: string): Mutant[] {
  const flatten = (source: string): { text: string; start: number; end: number; isTest: boolean; key: string }[] =>
    outline(source).items.flatMap((item) => (item.members.length > 0 ? item.members : [item]));
  const given = new Set(flatten(starter).map(({ text }) => text));
  const own = flatten(solution).filter((item) => !given.has(item.text) && !item.isTest && item.key !== "fn main");
  return withSyntax(solution, (root) =>
    [...descendants(root)]
      .filter((node) => own.some(({ start, end }) => start <= node.startIndex && node.endIndex <= end))
      .flatMap((node) =>
        replacementsFor(node).map((to) => ({
          line: node.startPosition.row + 1,
          from: node.type === "block" ? "the body" : node.text,
          to,
          code: solution.slice(0, node.startIndex) + to + solution.slice(node.endIndex),
        })),
      ),
  );
}

function* descendants(node: SyntaxNode): Generator<SyntaxNode> {
  if (node.type === "attribute_item") return;
  yield node;
  for (const child of node.children) yield* descendants(child);
}

function replacementsFor(node: SyntaxNode): string[] {
  const parent = node.parent;
  switch (node.type) {
    case "integer_literal":
      return isTupleIndex(node)
        ? []
        : [node.text.replace(/^[\d_]+(?![xob\d_])/, (digits) => `${BigInt(digits.replaceAll("_", "")) + 1n}`)].filter(
            (to) => to !== node.text,
          );
    case "float_literal":
      return isTupleIndex(node) ? [] : [`(${node.text} + 1.0)`];
    case "boolean_literal":
      return [node.text === "true" ? "false" : "true"];
    case "unary_expression":
      return ["!", "-"].includes(node.firstChild?.type ?? "") ? [node.text.slice(1)] : [];
    case "field_identifier":
      return parent?.parent?.type === "call_expression" && Object.hasOwn(SWAPS, node.text)
        ? (SWAPS[node.text] ?? [])
        : [];
    case "block":
      return parent?.type === "function_item" && node.namedChildCount > 0 ? constantBodies(parent) : [];
    default: {
      const isOperator = [
        "binary_expression",
        "compound_assignment_expr",
        "range_expression",
        "range_pattern",
      ].includes(parent?.type ?? "");
      return isOperator && !node.isNamed ? (SWAPS[node.text] ?? []) : [];
    }
  }
}

function isTupleIndex(node: SyntaxNode): boolean {
  return node.parent?.type === "field_expression" || node.previousSibling?.type === ".";
}

function constantBodies(fn: SyntaxNode): string[] {
  const returned = fn.childForFieldName("return_type")?.text;
  if (returned === undefined) return ["{}"];
  if (returned === "bool") return ["{ true }", "{ false }"];
  if (fn.childForFieldName("name")?.text === "default") return [];
  return [returned.includes("Result") ? "{ Ok(Default::default()) }" : "{ Default::default() }"];
}
