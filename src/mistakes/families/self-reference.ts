import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import type { Family } from "../mistake.js";
import { firstBorrow } from "../ownership.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  assignedName,
  contains,
  itemNamed,
  lineOfNode,
  nameOf,
  partsOf,
  scopeOf,
  statementOf,
  unborrowed,
} from "../tree/nodes.js";
import { baseName, typeOfVariable } from "../tree/types.js";
import { namesIn } from "../tree/uses.js";
import { say } from "../wording/sentence.js";

/** The struct that is given both a value and a borrow of that value. */
function selfReference(error: Evidence): SyntaxNode | undefined {
  const owner = error.variable;
  return all(scopeOf(error.node), "struct_expression").find((literal) => {
    const name = nameOf(literal) === "Self" ? field(enclosing(literal, "impl_item"), "type")?.text : nameOf(literal);
    const lending = all(itemNamed(error.root, baseName(name)), "field_declaration")
      .filter((declared) => all(declared, "lifetime").length > 0)
      .map(nameOf);
    const parts = partsOf(field(literal, "body")).map((part) => ({
      name: (field(part, "field") ?? part).text,
      value: field(part, "value") ?? part,
    }));
    const borrows = (value: SyntaxNode): boolean =>
      value.text !== owner &&
      [value, field(declarationOf(value.text, value), "value")].some((source) => namesIn(source).has(owner ?? ""));
    return (
      parts.some(({ name, value }) => value.text === owner && !lending.includes(name)) &&
      parts.some(({ name, value }) => lending.includes(name) && borrows(value))
    );
  });
}

function storesOwnBorrow(error: Evidence): boolean {
  const statement = error.node && statementOf(error.node);
  const target = /^self\.(\w+)(?: =|\.(?:push|insert))/.exec(statement?.text ?? "")?.[1];
  const borrows = all(error.fn, "reference_expression").some(
    (borrow) =>
      (/^&(?:mut )?self\.(\w+)/.exec(borrow.text)?.[1] ?? target) !== target &&
      (contains(statement, borrow) || namesIn(statement).has(assignedName(borrow) ?? "")),
  );
  return borrows && target !== undefined;
}

/** The struct of the variable in the error, if it has references to its own type. */
function linkedType(error: Evidence): SyntaxNode | undefined {
  const item = itemNamed(error.root, baseName(typeOfVariable(declarationOf(error.variable, error.node))));
  return all(field(item, "body"), "reference_type").some((type) => baseName(field(type, "type")?.text) === nameOf(item))
    ? item
    : undefined;
}

/** Values that would hold references into themselves or one another. */
export const selfReferences: Family = {
  "struct that borrows from itself": {
    on: ["E0515", "E0505", "E0597", "E0382"],
    when: selfReference,
    read: "structLifetimes",
    describe: (error) => [
      say`The struct on line ${lineOfNode(selfReference(error))} would hold both ‹${error.name}› and a reference into it. That is a self-referential struct, and safe Rust cannot express it: moving the struct moves the owner while it is borrowed. No lifetime annotation changes that.`,
    ],
    ownRepairsOnly: true,
    options: () => [
      say`Store a range or an index, and make the reference in a method when it is needed.`,
      say`Keep the owner outside, and let the struct only borrow from it.`,
    ],
  },
  "field that borrows from another field": {
    on: [null],
    when: (error) => error.says(/^lifetime may not live long enough/) && storesOwnBorrow(error),
    read: "structLifetimes",
    describe: (error) => [
      say`Line ${error.line} stores a borrow of one part of ‹self› in another part. That makes a self-referential struct, which could then never be moved or changed again. Writing the struct's lifetime on ‹&mut self› only moves the error to the caller.`,
    ],
    ownRepairsOnly: true,
    options: () => [
      say`Store an index or a key, and look the item up when it is needed.`,
      say`Share the item through an ‹Rc›.`,
    ],
  },
  "values that refer to each other": {
    on: ["E0499", "E0502", "E0506", "E0597"],
    when: (error) =>
      linkedType(error) &&
      unborrowed(error.is("E0597") ? error.node : error.nodeOf(firstBorrow(error)))?.text === error.variable,
    read: "refCell",
    describe: (error) => [
      say`A ‹${nameOf(linkedType(error))}› holds plain references to others of its type. Once one is borrowed in that way, it can be neither changed nor dropped while the borrower lives, and line ${error.line} needs that.`,
    ],
    options: () => [
      say`Keep all the values in one ‹Vec›, and link them by index.`,
      say`Link them with ‹Rc<RefCell<…>>›, and use ‹Weak› for links that point back.`,
    ],
  },
};
