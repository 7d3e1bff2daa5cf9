import { field } from "../../rust/syntax.js";
import { COST, propose, type Repair } from "../mistake.js";
import { all, itemsNamed, type Maybe, nameOf, partsOf } from "../tree/nodes.js";
import { baseName } from "../tree/types.js";
import { listOf, say } from "../wording/sentence.js";
import { derive, deriveListOf } from "./rewrites.js";

/** Each derivable trait with those that it cannot do without. */
const DERIVABLE = new Map([
  ["Debug", ["Debug"]],
  ["Clone", ["Clone"]],
  ["Serialize", ["Serialize"]],
  ["Deserialize", ["Deserialize"]],
  ["Copy", ["Clone", "Copy"]],
  ["PartialEq", ["PartialEq"]],
  ["Eq", ["PartialEq", "Eq"]],
  ["Hash", ["PartialEq", "Eq", "Hash"]],
  ["PartialOrd", ["PartialEq", "PartialOrd"]],
  ["Ord", ["PartialEq", "Eq", "PartialOrd", "Ord"]],
]);

/** The traits that the type derives or implements. */
export function traitsOf(item: Maybe): (string | undefined)[] {
  const blocks = all(item?.tree.rootNode, "impl_item").filter((block) => field(block, "type")?.text === nameOf(item));
  return [...partsOf(deriveListOf(item)), ...blocks.map((block) => field(block, "trait"))].map((trait) =>
    trait?.text.split("::").at(-1),
  );
}

export const deriveTrait: Repair = (error) => {
  const pairs = [
    ...error.diagnostic.rendered.matchAll(
      /`(\w+): (?:[a-z_]+::)*(\w+)(?:<[^`]*)?`|`(\w+)` (?:doesn't implement|must implement) `(?:[a-z]+::)*(\w+)/g,
    ),
  ];
  const wanted = pairs.map((match) => [match[1] ?? match[3], match[2] ?? match[4]]);
  const annotated = baseName(error.find(/consider annotating `(.+?)`/));
  for (const trait of error.find(/with `#\[derive\((.+?)\)\]`/)?.split(", ") ?? []) wanted.push([annotated, trait]);
  if (error.message.startsWith("no method named `clone`")) wanted.push([baseName(error.names[1]), "Clone"]);
  const item = wanted.flatMap(([type]) => itemsNamed(error.root, type, "struct_item", "enum_item"))[0];
  if (error.says(/bound in `Hash(?:Map|Set)/) && wanted.some(([, trait]) => trait === "Eq"))
    wanted.push([nameOf(item), "Hash"]);

  const present = traitsOf(item);
  const needed = [
    ...new Set(wanted.flatMap(([type, trait]) => (type === nameOf(item) ? (DERIVABLE.get(trait ?? "") ?? []) : []))),
  ].filter((trait) => !present.includes(trait));
  // How values are ordered or duplicated is the author's choice. The other derives have one meaning.
  const isSure = !needed.some((trait) => /Ord|Clone|Copy/.test(trait)) || error.says(/bound in `Copy`/);
  return propose(
    isSure ? COST.certain : COST.idiomatic,
    say`Derive ${listOf(needed)} for ‹${nameOf(item)}›.`,
    derive(error.code, item, needed),
  );
};
