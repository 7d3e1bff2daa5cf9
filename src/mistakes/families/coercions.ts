import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import { insert, operand, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import { all, resultsOf } from "../tree/nodes.js";
import { say } from "../wording/sentence.js";

/** The `Box<dyn …>` inside a type, to its closing bracket. */
function boxedObject(type: string | undefined): string | undefined {
  const start = type?.search(/\b(?:Box|Rc|Arc)<\(?dyn /) ?? -1;
  if (!type || start < 0) return undefined;
  let depth = 0;
  for (const { 0: bracket, index } of type.slice(start).matchAll(/<|(?<!-)>/g)) {
    depth += bracket === "<" ? 1 : -1;
    if (depth === 0) return type.slice(start, start + index + 1);
  }
  return undefined;
}

/** The trait object that is wanted inside another type, where a pointer to a concrete type is found. */
function wantedInside(error: Evidence): string | undefined {
  const isConversion = error.is("E0605") || error.says(/cannot be built from/);
  const [wanted, found] = error.is("E0605")
    ? error.names.toReversed()
    : isConversion
      ? error.names
      : [error.expected, error.found].map((type) => type?.replace(/^&(?:mut )?(?:\[|Vec<)/, "Vec<"));
  const object = boxedObject(wanted);
  const at = object ? (wanted?.indexOf(object) ?? 0) : 0;
  const pointer = object?.slice(0, object.indexOf("<") + 1) ?? "";
  const lines = error.is("E0277") ? found?.startsWith(pointer) : found?.startsWith(wanted?.slice(0, at) + pointer);
  return at > 0 && lines && !found?.includes("dyn ") ? object : undefined;
}

const castWhereMade: Repair = (error) => {
  const object = wantedInside(error);
  const source = field(declarationOf(error.node.text, error.node), "value") ?? enclosing(error.node, "call_expression");
  const isNew = (node: SyntaxNode): boolean => /^(?:Box|Rc|Arc)::new$/.test(field(node, "function")?.text ?? "");
  const made = [error.node, source]
    .map((within) => all(within, "closure_expression").flatMap(resultsOf).filter(isNew))
    .find((found) => found.length > 0);
  return [object, "_"].flatMap((type, index) =>
    propose(
      COST.idiomatic + index / 10,
      say`Convert it inside the closure, where the pointer is made, with ‹as ${type}›.`,
      made?.map((node) => insert(node.endIndex, ` as ${type}`)),
    ),
  );
};

const convertEachItem: Repair = (error) => {
  const value = error.is("E0605") ? field(error.node, "value") : undefined;
  return value && error.name?.startsWith("Vec<")
    ? propose(
        COST.idiomatic,
        say`Convert the items one by one, into a new vector.`,
        replace(
          error.node,
          `${operand(value)}.into_iter().map(|item| item as ${wantedInside(error)}).collect::<Vec<_>>()`,
        ),
      )
    : [];
};

const viewEachString: Repair = (error) => {
  const collect = error.call;
  return collect?.method.text === "collect"
    ? propose(
        COST.idiomatic - 0.2,
        say`View each item as a ‹&str› with ‹map(String::as_str)›.`,
        insert(collect.receiver.endIndex, ".map(String::as_str)"),
      )
    : [];
};

/** Conversions that Rust makes by itself in some places and not in others. */
export const coercions: Family = {
  "borrowed Strings collected as slices": {
    on: ["E0277"],
    when: /<&str>` cannot be built from an iterator over elements of type `&String`/,
    read: "deref",
    describe: (error) => [
      say`The items on line ${error.line} are each a ‹&String›. Rust turns that into a ‹&str› where the type is asked for directly, as in an argument, but not to make a trait fit, as ‹collect› needs.`,
    ],
    repairs: [viewEachString],
    options: () => [say`Convert each item with ‹map(String::as_str)›.`],
  },
  "trait object wanted inside another type": {
    on: ["E0308", "E0277", "E0605"],
    when: wantedInside,
    read: "traitObjects",
    describe: (error) => [
      say`Line ${error.line} has pointers to a concrete type where ‹${wantedInside(error)}› is wanted, inside another type. Rust converts a single pointer where it already knows that a trait object is needed. That adds a table of methods to the pointer, so it cannot be done to a finished ‹Option›, ‹Vec› or iterator.`,
      all(error.node, "closure_expression").length > 0 &&
        say`A closure's result type comes from its body, whereas a ‹fn› declares the type to convert to.`,
    ],
    repairs: [castWhereMade, convertEachItem],
    options: (error) => [say`Convert each pointer where it is made, with ‹as ${wantedInside(error)}›.`],
  },
};
