import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, redefining } from "../mistake.js";
import { deriveTrait } from "../repairs/deriving.js";
import { deriveListOf, dropFromList, indentOf, insert } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { clauseOf, lineOfNode, nameOf, partsOf } from "../tree/nodes.js";
import { baseName } from "../tree/types.js";
import { say } from "../wording/sentence.js";

const IMPLICIT = /type parameter would need to implement/;

interface DerivedBound {
  item: SyntaxNode;
  parameter: string;
  trait: string;
}

function derivedBound(error: Evidence): DerivedBound | undefined {
  const place = error.nodeOf(IMPLICIT);
  const item = enclosing(place, "struct_item", "enum_item");
  const trait = baseName(error.find(/type parameter would need to implement `(.+?)`/));
  const parameter = /^\w+/.exec(place?.text ?? "")?.[0];
  return item && trait && parameter ? { item, parameter, trait } : undefined;
}

function fieldsOf(item: SyntaxNode): { name: string; type: string }[] {
  const body = field(item, "body");
  if (body?.type === "ordered_field_declaration_list")
    return body.childrenForFieldName("type").map((type, index) => ({ name: `${index}`, type: type.text }));
  return partsOf(body).flatMap((part) => {
    const [name, type] = [nameOf(part), field(part, "type")?.text];
    return name && type ? { name, type } : [];
  });
}

/** Whether the fields can be cloned without cloning a value of the parameter's type. */
function isNeedless({ item, parameter, trait }: DerivedBound): boolean {
  const holders = fieldsOf(item).filter(({ type }) => new RegExp(`\\b${parameter}\\b`).test(type));
  const shares = new RegExp(
    `^(?:(?:Option|Vec)<)*(?:(?:\\w+::)*(?:Rc|Arc|Weak|PhantomData|Sender)<|&(?!(?:'\\w+ )?mut )|fn\\(|\\*|${parameter}::|<${parameter} as )`,
  );
  return trait === "Clone" && holders.length > 0 && holders.every(({ type }) => shares.test(type));
}

/** Whether an `impl` by hand could do without the bound. */
function mayDoWithout(bound: DerivedBound | undefined): boolean {
  if (!bound) return false;
  return bound.trait === "Clone"
    ? isNeedless(bound)
    : fieldsOf(bound.item).every(({ type }) => type !== bound.parameter);
}

const cloneByHand: Repair = (error) => {
  const bound = derivedBound(error);
  if (!bound || !isNeedless(bound)) return [];
  const { item, parameter } = bound;
  const parameters = partsOf(field(item, "type_parameters"));
  const declared = parameters.map((part) => {
    const fallback = field(part, "default_type");
    return fallback ? part.text.slice(0, fallback.startIndex - part.startIndex).replace(/\s*=\s*$/, "") : part.text;
  });
  const used = parameters.map((part) => nameOf(part) ?? part.text);
  const clause = clauseOf(item);
  const isTuple = field(item, "body")?.type === "ordered_field_declaration_list";
  const values = fieldsOf(item).map(
    ({ name, type }) => `${isTuple ? "" : `${name}: `}self.${name}${/^(?:&|\*|fn\()/.test(type) ? "" : ".clone()"}`,
  );
  const lines = [
    `impl<${declared.join(", ")}> Clone for ${nameOf(item)}<${used.join(", ")}>${clause ? ` ${clause.text}` : ""} {`,
    "    fn clone(&self) -> Self {",
    `        Self${isTuple ? `(${values.join(", ")})` : ` { ${values.join(", ")} }`}`,
    "    }",
    "}",
  ];
  const list = deriveListOf(item);
  const attribute = enclosing(list, "attribute_item");
  const indent = indentOf(error.code, item.startIndex);
  return propose(
    COST.idiomatic - 0.2,
    say`Write ‹Clone› for ‹${nameOf(item)}› by hand, with no such bound on ‹${parameter}›.`,
    partsOf(list).length === 1 && attribute
      ? { start: attribute.startIndex, end: attribute.nextSibling?.startIndex ?? attribute.endIndex, text: "" }
      : dropFromList(partsOf(list).find(({ text }) => text === "Clone")),
    insert(item.endIndex, `\n${lines.map((line) => `\n${indent}${line}`).join("")}`),
  );
};

/** What a derive asks for without showing it. */
export const derives: Family = {
  "derive bounds every parameter": {
    on: ["E0277", "E0599", "E0369"],
    when: derivedBound,
    read: "derivable",
    describe: (error) => {
      const bound = derivedBound(error);
      const { item, parameter, trait } = bound ?? {};
      return [
        say`Deriving ‹${trait}› puts a ‹${trait}› bound on every type parameter, whatever the fields need. So ‹${nameOf(item)}› (line ${lineOfNode(item)}) has ‹${trait}› only when its ‹${parameter}› does, and on line ${error.line} that is not known to hold.`,
        !!bound &&
          isNeedless(bound) &&
          say`No field here has to clone a value of type ‹${parameter}›, so the derive asks for too much.`,
      ];
    },
    repairs: [
      cloneByHand,
      follow(
        /restricting the type parameter/,
        (error) => say`Ask for ‹${derivedBound(error)?.trait}› in the bounds of the code that uses it, too.`,
      ),
      deriveTrait,
    ],
    options: (error) => [
      mayDoWithout(derivedBound(error)) &&
        say`Implement ‹${derivedBound(error)?.trait}› by hand, with only the bounds that the fields need.`,
      redefining(error.functionName, say`Give the type argument that trait, with a derive or a bound.`),
    ],
  },
};
