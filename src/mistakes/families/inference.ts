import { enclosing, field } from "../../rust/syntax.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import { insert, insertBefore } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import { all, asMethodCall, callsTo, contains, statementOf, tailsOf } from "../tree/nodes.js";
import { leavesEarly } from "../tree/uses.js";
import { say } from "../wording/sentence.js";
import { inferenceRule } from "../wording/type-rules.js";
import { insertIntoMap } from "./mutability.js";

/** `collect`, `sum` and `parse` can each make many types, and must be told which. */
const chooseResultType: Repair = (error) => {
  const declaration = enclosing(error.node, "let_declaration") ?? declarationOf(error.node.text, error.node);
  const scope = declaration ?? statementOf(error.node);
  const numeric = [
    ...new Set([
      ...(error.fn?.text.match(/\b(?:[iu](?:8|16|32|64|128|size)|f32|f64)\b/g) ?? []),
      "i32",
      "f64",
      "usize",
    ]),
  ].slice(0, 4);
  return callsTo(scope, /^(?:collect|sum|product|parse)$/).flatMap((call) => {
    const method = asMethodCall(call)?.method;
    if (!method || error.code[method.endIndex] !== "(") return [];
    const types = method.text !== "collect" ? numeric : scope.text.includes(".chars().rev()") ? ["String"] : ["Vec<_>"];
    const isWholeValue =
      !field(declaration, "type") && field(declaration, "value")?.id === call.id && method.text !== "parse";
    return types.flatMap((type, index) =>
      propose(
        COST.idiomatic + index / 5,
        say`Tell ‹${method.text}› which type to make, such as ‹${type}›.`,
        isWholeValue
          ? insert(field(declaration, "pattern")?.endIndex, `: ${type}`)
          : insert(method.endIndex, `::<${type}>`),
      ),
    );
  });
};

/** A closure or `async` block has no signature that could tell `?` which error to make. */
const nameErrorType: Repair = (error) => {
  const block = all(statementOf(error.node).parent, "async_block", "closure_expression").find(
    (inner) => leavesEarly(inner) && (contains(inner, error.node) || contains(statementOf(error.node), inner)),
  );
  const last = tailsOf(field(block, "body") ?? block?.lastNamedChild).find(
    (tail) => field(tail, "function")?.text === "Ok",
  );
  return propose(
    COST.plausible,
    say`Name the error type on the final ‹Ok›, since a closure or ‹async› block has no signature to take it from.`,
    insert(field(last, "function")?.endIndex, "::<_, Box<dyn std::error::Error + Send + Sync>>"),
  );
};

const KNOWN_HERE = /type must be known at this point/;

/** Types that nothing settles. */
export const inference: Family = {
  "result type not chosen": {
    on: ["E0282", "E0283", "E0284"],
    when: (error) =>
      ["parse", "collect", "sum", "product", "into"].includes(error.span(KNOWN_HERE)?.text ?? error.text ?? ""),
    read: "dataTypes",
    describe: (error) => [
      say`‹${error.span(KNOWN_HERE)?.text ?? error.text}› on line ${error.lineOf(KNOWN_HERE) ?? error.line} can produce many types, and nothing here says which one you want.`,
    ],
    options: (error) => [
      error.text === "into"
        ? say`Name the target type with its ‹from›, in place of ‹into›.`
        : say`Name the type in the call, with ‹::<…>› before its parentheses.`,
    ],
  },
  "Deserialize bound given twice": {
    on: ["E0283"],
    when: (error) =>
      error.says(/^multiple `impl`s or `where` clauses satisfying `\w+: [\w:]*Deserialize</) &&
      enclosing(error.node, "struct_item", "enum_item"),
    describe: (error) => [
      say`The derive adds its own ‹Deserialize› bound to ‹${error.find(/clauses satisfying `(\w+):/)}›, and the bounds of the type on line ${error.line} already give it one. No type is unknown: the compiler cannot choose between the two bounds.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.idiomatic,
          say`Add ‹#[serde(bound = "")]›, so that the derive adds no bound of its own.`,
          insertBefore(error.code, enclosing(error.node, "struct_item", "enum_item"), '#[serde(bound = "")]'),
        ),
    ],
    ownRepairsOnly: true,
    options: () => [say`Take the bound off the type, and keep it on the ‹impl› blocks that need it.`],
  },
  "type cannot be inferred": {
    on: ["E0282", "E0283", "E0284", "E0790"],
    // There, every type is known, and two bounds compete.
    when: (error) => !error.says(/^multiple `impl`s or `where` clauses satisfying `[A-Z]\w*: /),
    read: "dataTypes",
    describe: (error) => [
      say`Rust works out types from how values are used, and nothing settles a type that ‹${error.text}› on line ${error.line} depends on.`,
      inferenceRule(error),
    ],
    repairs: [chooseResultType, insertIntoMap, nameErrorType],
    options: (error) => [
      enclosing(error.node, "closure_parameters")
        ? say`Annotate the closure's parameter.`
        : error.is("E0790")
          ? say`Call it on a type that implements the trait, not on the trait.`
          : error.says(/consider giving `\w+` an explicit type/) && say`Write the type where the value is declared.`,
    ],
  },
};
