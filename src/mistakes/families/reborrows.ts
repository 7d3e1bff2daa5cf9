import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import { replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import { all, contains, methodCallOn, parentIf, statementOf } from "../tree/nodes.js";
import { leavesEarly, usesOf } from "../tree/uses.js";
import { say } from "../wording/sentence.js";

interface Shortening {
  /** The parameter, of type `&mut &mut [T]`. */
  name: string;
  assignment: SyntaxNode;
  /** Where the part that is assigned is cut from the slice. */
  cut: SyntaxNode;
}

const SPLITS = /^split_(?:at|first|last)_mut$/;

/** `*slice = rest`, where `rest` is a part of `slice` itself. */
function shortening(error: Evidence): Shortening | undefined {
  const assignment = enclosing(error.node, "assignment_expression");
  const name = /^\*(\w+)$/.exec(field(assignment, "left")?.text ?? "")?.[1];
  const type = field(declarationOf(name, assignment), "type")?.text ?? "";
  if (!assignment || !name || !/^&mut &(?:'\w+ )?mut \[/.test(type)) return undefined;
  const isCut = (use: SyntaxNode): boolean =>
    SPLITS.test(methodCallOn(use)?.method.text ?? "") ||
    (parentIf(use, "index_expression")?.lastNamedChild?.type === "range_expression" && contains(assignment, use));
  const cut = usesOf(name, field(error.fn, "body")).findLast((use) => use.endIndex < assignment.endIndex && isCut(use));
  return cut && { name, assignment, cut };
}

/** The slice is empty from the `take` to the assignment, so nothing in between may read it or leave. */
const takeInner: Repair = (error) => {
  const found = shortening(error);
  if (!found) return [];
  const { name, assignment, cut } = found;
  const isBetween = (node: SyntaxNode): boolean =>
    node.startIndex >= cut.endIndex && node.endIndex <= assignment.endIndex;
  const isRead = usesOf(name, error.fn).some((use) => isBetween(use) && !contains(field(assignment, "left"), use));
  const leaves = all(error.fn, "expression_statement", "let_declaration").some(
    (statement) => isBetween(statement) && leavesEarly(statement),
  );
  // These two fail only on an empty slice, which is what `take` leaves.
  const isAlwaysRefilled =
    statementOf(cut).parent?.id === statementOf(assignment).parent?.id ||
    /^split_(?:first|last)_mut$/.test(methodCallOn(cut)?.method.text ?? "");
  return isRead || leaves || !isAlwaysRefilled
    ? []
    : propose(
        COST.idiomatic,
        say`Move the slice out with ‹std::mem::take› first. It then keeps its whole lifetime.`,
        replace(cut, `std::mem::take(${name})`),
      );
};

/** A `&mut` that is reached through another reference. */
export const reborrows: Family = {
  "mutable slice shortened through a reference": {
    on: [null, "E0621"],
    when: (error) => error.says(/^lifetime may not live long enough|^explicit lifetime required/) && shortening(error),
    read: "lifetimes",
    describe: (error) => [
      say`The inner ‹&mut› of ‹${shortening(error)?.name}› cannot be copied out, as a shared reference can. It is only reborrowed, for as long as the outer reference lasts, and that is too short to be stored back on line ${error.line}.`,
      say`Giving both references one lifetime would keep the caller's slice borrowed for good.`,
    ],
    repairs: [takeInner],
    ownRepairsOnly: true,
    options: () => [
      say`Work out any positions first. Then move the slice out with ‹std::mem::take›, cut it, and store the rest.`,
    ],
  },
};
