import { enclosing, field } from "../../rust/syntax.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import type { Edit } from "../repairs/edits.js";
import { between, insert, operand, prefix, recast, replace } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { declarationOf } from "../tree/bindings.js";
import { all, type Maybe, methodCallOn, parentIf, partsOf } from "../tree/nodes.js";
import { isFloat, isInteger, isNumber, isText, withoutReference } from "../tree/types.js";
import { demandedType, misfit, mismatch, mismatchOrigin } from "../wording/mismatch.js";
import { whyType } from "../wording/origins.js";
import { aValueOf, say } from "../wording/sentence.js";
import { castRule } from "../wording/type-rules.js";

/** Casts the operands of a division, since casting its result would keep the rounding. */
export function toFloat(node: Maybe, type: string): (Edit | undefined)[] {
  if (!node) return [undefined];
  if (node.type === "integer_literal") return /^[\d_]+$/.test(node.text) ? [replace(node, `${node.text}.0`)] : [];
  if (node.type === "parenthesized_expression" && node.text.includes("/")) return toFloat(node.firstNamedChild, type);
  if (node.type === "binary_expression" && node.text.includes("/"))
    return [field(node, "left"), field(node, "right")].flatMap((side) => toFloat(side, type));
  if (node.type === "type_cast_expression") return [replace(node, `${field(node, "value")?.text} as ${type}`)];
  return [cast(node, type === "f32" ? type : "f64")];
}

export function cast(node: Maybe, type: string | undefined): Edit | undefined {
  if (!node || !type) return undefined;
  const converted = `${node.type === "unary_expression" ? node.text : operand(node)} as ${type}`;
  // `a as usize < b` would be read as the start of generics.
  return recast(node, node.nextSibling?.text.startsWith("<") ? `(${converted})` : converted);
}

/** `usize` counts as 32 bits: casts between it and `i32` are everyday Rust, unlike those that drop bits. */
export function narrows(from: string | undefined, to: string | undefined): boolean {
  const bits = (type = ""): number => Number(/\d+/.exec(type)?.[0] ?? 32);
  return bits(to) < bits(from);
}

const convertNumber: Repair = (error) => {
  const { expected = "", found } = error;
  const node = misfit(error);
  if (isFloat(expected) && isInteger(found))
    return propose(
      COST.idiomatic,
      node?.type === "integer_literal"
        ? say`Write the literal with a decimal point.`
        : say`Convert to a float with ‹as›${node?.text.includes("/") ? ", before dividing, so that the fraction is kept" : []}.`,
      toFloat(node, expected),
    );
  const isWidening =
    (expected === "f64" && found === "f32") ||
    (/^[iu](?:\d|size)/.test(expected) && isInteger(found) && !narrows(found, expected));
  return isWidening ? propose(COST.plausible, say`Convert it with ‹as ${expected}›.`, cast(node, expected)) : [];
};

const correctAnnotation: Repair = (error) => {
  const type = demandedType(error);
  const meant = error.node.type === "float_literal" ? "f64" : error.found === "usize" ? "usize" : undefined;
  return parentIf(type, "let_declaration") && /^[iu]\d+$/.test(type?.text ?? "")
    ? propose(COST.idiomatic, say`Declare the variable as ‹${meant}›.`, replace(type, meant ?? ""))
    : [];
};

const settleNumberType: Repair = (error) => {
  const type = error.says(/\{float\}/) ? "f64" : "i32";
  return all(methodCallOn(error.node)?.receiver, "identifier").flatMap((name) => {
    const declaration = declarationOf(name.text, name);
    const edit =
      declaration?.type === "for_expression"
        ? insert(all(field(declaration, "value"), "integer_literal")[0]?.endIndex, `_${type}`)
        : insert(field(declaration, "pattern")?.endIndex, `: ${type}`);
    return propose(COST.idiomatic, say`Give ‹${name.text}› a type, such as ‹${type}›.`, edit);
  });
};

const orderFloats: Repair = (error) => {
  const call = methodCallOn(error.node);
  if (!call || !/^(?:sort|max|min)$/.test(call.method.text)) return [];
  const compare = `${error.says(/f32/) ? "f32" : "f64"}::total_cmp`;
  return propose(
    COST.idiomatic,
    say`Use ‹${call.method.text}_by› with ‹total_cmp›, which orders all floats.`,
    between(
      error.start,
      call.call.endIndex,
      call.method.text === "sort" ? `sort_by(${compare})` : `${call.method.text}_by(|a, b| ${compare}(a, b))`,
    ),
  );
};

export const numbers: Family = {
  "different kinds of number": {
    on: ["E0308"],
    when: (error) => isNumber(error.expected) && isNumber(error.found),
    read: "dataTypes",
    describe: (error) => [
      mismatch(error),
      mismatchOrigin(error),
      say`Rust never converts between number types by itself.`,
    ],
    repairs: [convertNumber, correctAnnotation],
    options: (error) => [
      isInteger(error.expected) &&
        isInteger(error.found) &&
        say`Convert it: ‹try_from› checks the range, and ‹as› cuts off what does not fit.`,
    ],
  },
  "number of unsettled type": {
    on: ["E0689"],
    read: "dataTypes",
    describe: (error) => [
      say`Each number type has its own ‹${error.name}›, and by line ${error.line} nothing has settled which type this is.`,
    ],
    repairs: [settleNumberType],
    options: (error) => [
      say`Give the number a type, such as ‹${error.says(/\{float\}/) ? "f64" : "i32"}›, where it is first written.`,
    ],
  },
  "floats have no total order": {
    on: ["E0277", "E0599"],
    when: (error) =>
      error.says(/`&?(f32|f64|\{float\}): (Ord|Eq|Hash)`/) ||
      (error.text === "cmp" && isFloat(withoutReference(error.name))),
    read: "derivable",
    describe: (error) => [
      say`Line ${error.line} needs values that can always be compared, and floats cannot: ‹NaN› is neither less than, equal to nor greater than anything.`,
    ],
    repairs: [orderFloats],
    options: (error) => [
      error.text === "cmp"
        ? say`Use ‹total_cmp›, which orders all floats.`
        : error.says(/: Ord`/) && !error.call
          ? say`Ask for ‹PartialOrd› instead, or implement ‹Ord› yourself with ‹total_cmp›.`
          : error.says(/: Ord`/)
            ? say`Use ‹sort_by›, ‹min_by› or ‹max_by› with ‹total_cmp›, which orders all floats.`
            : enclosing(error.node, "struct_item", "enum_item") &&
                !/Hash(?:Map|Set)|BTree|BinaryHeap|\bOrd\b/.test(error.code)
              ? say`Derive only ‹PartialEq›.`
              : say`Store the number as an integer, such as a count of cents, or compare its ‹to_bits›.`,
    ],
  },
  "index that is not usize": {
    on: ["E0277"],
    when: /slice indices are of type `usize`|`(?:str|String)` cannot be indexed by `\S*Range/,
    read: "vectorElements",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is ${aValueOf(error.names[1])}, and an index has to be a ‹usize›, or a range of them.`,
      whyType(error.node, error.names[1]),
    ],
    repairs: [
      (error) => {
        if (error.names[1] === "&usize")
          return propose(COST.idiomatic, say`Dereference it with ‹*›.`, prefix(error.node, "*"));
        const ends =
          error.node.type === "range_expression"
            ? partsOf(error.node).filter(({ type }) => type !== "integer_literal")
            : [error.node];
        return /[iu]\d+/.test(error.names[1] ?? "")
          ? propose(
              COST.plausible,
              say`Convert it with ‹as usize›.`,
              ends.map((end) => cast(end, "usize")),
            )
          : [];
      },
    ],
    options: (error) => [
      /^[iu]\d+$/.test(error.names[1] ?? "") && say`Convert it with ‹as usize›, once you know that it is in range.`,
    ],
  },
  "literal out of range": {
    on: ["overflowing_literals"],
    read: "integers",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} does not fit in ‹${error.name}›, which holds ‹${error.find(/whose range is `(.+?)`/)}›.`,
    ],
  },
  "cast that as cannot do": {
    on: ["E0054", "E0604", "E0605", "E0606"],
    read: "dataTypes",
    describe: (error) => [
      say`‹as› only does simple conversions between primitive types, and ‹${error.text}› on line ${error.line} is not one of them.`,
      castRule(error) ?? whyType(field(error.node, "value"), error.name),
    ],
    repairs: [
      (error) => {
        const value = field(error.node, "value");
        return value && error.names[1] === "String"
          ? propose(COST.certain, say`Use ‹to_string›.`, replace(error.node, `${operand(value)}.to_string()`))
          : [];
      },
      follow(/dereference the expression/, () => say`Dereference it with ‹*› before the cast.`),
    ],
    options: (error) => {
      const [from, to] = error.names;
      return [
        isText(from) && isNumber(to) && say`Read a number from text with ‹parse›.`,
        isText(to) && say`Write a value as text with ‹to_string›.`,
        to === "bool" && say`Compare with zero.`,
        error.is("E0604") && say`Use ‹char::from_u32›, or ‹char::from_digit› for a digit.`,
        error.says(/dereference the expression/) && say`Dereference it with ‹*› first.`,
      ];
    },
  },
};
