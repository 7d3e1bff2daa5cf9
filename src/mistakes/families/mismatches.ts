import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import type { Edit } from "../repairs/edits.js";
import { append, between, indentOf, insert, recast, replace, wrap } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import { all, asMethodCall, calledName, nameOf, parentIf, resultsOf, unborrowed } from "../tree/nodes.js";
import { isIterator, isText, wrapperOf } from "../tree/types.js";
import { demandedType, misfit, mismatch, mismatchOrigin } from "../wording/mismatch.js";
import { aValueOf, type Sentence, say } from "../wording/sentence.js";
import { mismatchRule } from "../wording/type-rules.js";
import { boxResults, commonTraits } from "./branch-types.js";
import { insertIntoMap } from "./mutability.js";
import { takeReference } from "./references.js";
import { declareString } from "./text.js";

/** Values of different types share a collection as boxed trait objects. */
const boxElements: Repair = (error) => {
  const declaration = enclosing(error.node, "let_declaration");
  const [pattern, type, value] = ["pattern", "type", "value"].map((name) => field(declaration, name));
  const traits = all(error.root, "trait_item").flatMap((item) => nameOf(item) ?? []);
  const shared = traits.find((name) => type?.text.includes(`${name}>`)) ?? (type ? undefined : commonTraits(error)[0]);
  const list = field(value, "macro")?.text === "vec" ? value?.lastNamedChild : undefined;
  if (!list || !shared) return [];
  const inner = list.children.slice(1, -1);
  const isBorrowed = inner[0]?.text === "&";
  const boxes =
    list.text.includes("Box::new") || isBorrowed
      ? []
      : inner.flatMap((token, index) => {
          if (token.text === ",") return [];
          const opens = (inner[index - 1]?.text ?? ",") === "," ? [insert(token.startIndex, "Box::new(")] : [];
          return (inner[index + 1]?.text ?? ",") === "," ? [...opens, insert(token.endIndex, ")")] : opens;
        });
  return propose(
    COST.idiomatic,
    say`Store them as trait objects (‹dyn ${shared}›), which can be of different types.`,
    between(
      pattern?.endIndex,
      (type ?? pattern)?.endIndex,
      isBorrowed ? `: Vec<&dyn ${shared}>` : `: Vec<Box<dyn ${shared}>>`,
    ),
    boxes,
  );
};

const convertValue: Repair = (error) => {
  const { expected = "", found = "" } = error;
  const node = misfit(error);
  const method = asMethodCall(parentIf(node, "arguments")?.parent)?.method;
  const listed = declarationOf(unborrowed(node)?.text, node);
  const offers: [boolean, number, Sentence, Edit | undefined][] = [
    [
      /^&(?:\w+::)*Path$/.test(expected) && isText(found),
      COST.idiomatic,
      say`Make a path of the text with ‹Path::new›.`,
      wrap(node, error.code.includes("use std::path::Path;") ? "Path::new" : "std::path::Path::new"),
    ],
    [
      /Box<dyn /.test(expected) && /Vec<Box</.test(found) && !field(listed, "type"),
      COST.idiomatic,
      say`Give the vector its type where you declare it, so that each box becomes a trait object.`,
      insert(field(listed, "pattern")?.endIndex, `: Vec<${/Box<dyn [^>]+>/.exec(expected)?.[0]}>`),
    ],
    [
      method?.text === "contains" && expected === "&String",
      COST.idiomatic,
      say`Use ‹iter().any(…)›, which can compare a ‹String› with a ‹&str›; ‹contains› needs the item's own type.`,
      between(method?.startIndex, node?.parent?.endIndex, `iter().any(|item| item == ${node?.text})`),
    ],
    [
      expected.startsWith("Vec<") && node?.type === "array_expression",
      COST.certain,
      say`Write ‹vec![…]› to make a vector; square brackets alone make an array.`,
      insert(node?.startIndex, "vec!"),
    ],
    [
      expected.startsWith("Vec<") && /^&?(?:mut )?\[/.test(found),
      COST.plausible,
      say`Copy the items into a vector with ‹to_vec›.`,
      recast(node, `${unborrowed(node)?.text}.to_vec()`),
    ],
    [
      expected.startsWith("Box<") && !found.startsWith("Box<"),
      COST.idiomatic + 0.2,
      say`Put it in a box with ‹Box::new›.`,
      wrap(node, "Box::new"),
    ],
    [
      found.startsWith("Option<Option<") && calledName(node) === "map",
      COST.idiomatic - 0.1,
      say`Use ‹and_then› in place of ‹map›.`,
      replace(asMethodCall(node)?.method, "and_then"),
    ],
    [
      method?.text === "append" && !/^&?Vec/.test(found),
      COST.idiomatic,
      say`Use ‹push› to add one item; ‹append› empties another collection into this one.`,
      replace(method, "push"),
    ],
    [
      method?.text === "append" && /^&?Vec/.test(found),
      COST.idiomatic,
      say`Use ‹extend›, which takes the other collection's items.`,
      replace(method, "extend"),
    ],
    [
      demandedType(error)?.text === "str",
      COST.certain,
      say`Write the type as ‹&str›.`,
      replace(demandedType(error), "&str"),
    ],
    [
      found === "()" &&
        expected.startsWith("Result<()") &&
        node?.type === "call_expression" &&
        resultsOf(error.fn).at(-1)?.id === node.id,
      COST.idiomatic,
      say`End with ‹Ok(())›.`,
      node && insert(node.endIndex, `;\n${indentOf(error.code, node.startIndex)}Ok(())`),
    ],
    [
      expected === "()" &&
        !wrapperOf(found) &&
        node?.parent?.type === "block" &&
        /^(?:call|try)_expression$/.test(node.type),
      COST.plausible,
      say`End the statement with ‹;›, since its value is not used.`,
      insert(node?.endIndex, ";"),
    ],
    [
      expected === "()" && /^(?:insert|remove|pop\w*)$/.test(calledName(node) ?? ""),
      COST.idiomatic,
      say`End the statement with ‹;›, since its value is not used.`,
      parentIf(node, "match_arm") ? replace(node, `{ ${node?.text}; }`) : insert(node?.endIndex, ";"),
    ],
  ];
  return offers.flatMap(([applies, cost, prescription, edit]) => (applies ? propose(cost, prescription, edit) : []));
};

function isWrittenOut({ text }: Evidence): boolean {
  return /^(?:Some|None|Ok|Err)\b/.test(text ?? "");
}

/** The remaining type mismatches, by their place or their pair of types. */
export const mismatches: Family = {
  "function named but not called": {
    on: ["E0308"],
    when: (error) => error.found === "fn item" && error.says(/use parentheses to call/),
    read: "functions",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is the function itself, not its result. A call needs parentheses, with any arguments inside.`,
    ],
  },
  "iterator not collected": {
    on: ["E0308"],
    when: (error) => isIterator(error.found) && /^(Vec<|String$|Hash|BTree)/.test(error.expected ?? ""),
    read: "iterators",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is an iterator, which produces its items only when asked, and ${aValueOf(error.expected)} is needed there.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.idiomatic,
          say`Add ‹collect›, which runs the iterator and builds the collection.`,
          append(misfit(error), ".collect()"),
        ),
    ],
    options: () => [say`Add ‹collect›.`],
  },
  "other mismatch": {
    on: ["E0308"],
    describe: (error) => [mismatch(error), mismatchOrigin(error) ?? mismatchRule(error)],
    repairs: [
      (error) =>
        /&str/.test(error.expected ?? "") && error.expected?.replace("&str", "String") === error.found
          ? declareString(error)
          : [],
      convertValue,
      boxElements,
      boxResults,
      insertIntoMap,
      takeReference,
    ],
    options: (error) => [
      wrapperOf(error.found) === "Result" &&
        wrapperOf(error.expected) === "Option" &&
        !isWrittenOut(error) &&
        say`Turn the ‹Result› into an ‹Option› with ‹ok›, if the error does not matter.`,
      wrapperOf(error.found) === "Option" &&
        wrapperOf(error.expected) === "Result" &&
        !isWrittenOut(error) &&
        say`Turn the ‹Option› into a ‹Result› with ‹ok_or›.`,
      /^Result<[^,]+,/.test(error.found ?? "") &&
        error.found?.split(",")[0] === error.expected?.split(",")[0] &&
        say`Convert the error with ‹map_err›.`,
    ],
  },
};
