import { enclosing, field } from "../../rust/syntax.js";
import { COST, type Family, propose, type Repair, redefining } from "../mistake.js";
import { append, between, concatenation, operand, ownedType, prefix, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  asMethodCall,
  calleeOf,
  contains,
  itemNamed,
  methodCallOn,
  parentIf,
  resultsOf,
  unborrowed,
} from "../tree/nodes.js";
import { isNumber, isText } from "../tree/types.js";
import { comparedWith, demandedType, misfit, mismatch, mismatchOrigin } from "../wording/mismatch.js";
import { whyType } from "../wording/origins.js";
import { say } from "../wording/sentence.js";

const matchOnStr: Repair = (error) => {
  const subject = field(enclosing(error.node, "match_expression", "let_condition"), "value");
  const type = error.find(/this expression has type `(.+)`/) ?? "";
  const view = type === "Option<&String>" ? "map(String::as_str)" : /^&?Option</.test(type) ? "as_deref()" : "as_str()";
  const calls = all(subject?.parent, "match_pattern").flatMap((pattern) => {
    const end = error.code.indexOf("=>", pattern.startIndex);
    const literal = /^(?:String::from\((".*")\)|(".*")\.to_\w+\(\))\s*$/.exec(
      error.code.slice(pattern.startIndex, end),
    );
    return literal ? [between(pattern.startIndex, end, `${literal[1] ?? literal[2]} `)] : [];
  });
  return propose(
    COST.certain,
    say`Convert the value that you match, with ‹${view.replace("()", "")}›, and keep plain literals as the patterns.`,
    replace(subject, `${operand(unborrowed(subject) ?? error.node)}.${view}`),
    calls,
  );
};

/** The same for code whose patterns do not parse. */
const matchOnStrByText: Repair = ({ code, start }) => {
  const head = [...code.slice(0, start).matchAll(/\bmatch &?([\w.]+) \{/g)].at(-1);
  const patterns = [...code.matchAll(/(?:String::from\(("[^"]*")\)|("[^"]*")\.to_\w+\(\))(?= *(?:=>|\|))/g)];
  return head && patterns.length > 0
    ? propose(
        COST.certain,
        say`Convert the value that you match, with ‹as_str›, and keep plain literals as the patterns.`,
        between(head.index, head.index + head[0].length, `match ${head[1]}.as_str() {`),
        patterns.map((match) => between(match.index, match.index + match[0].length, match[1] ?? match[2] ?? "")),
      )
    : [];
};

/** Text that is made on the spot has to be kept as a `String`. */
export const declareString: Repair = (error) => {
  const holder = methodCallOn(parentIf(misfit(error), "arguments")?.previousNamedSibling?.firstNamedChild)?.receiver;
  const declared =
    demandedType(error) ??
    field(declarationOf(holder?.text, holder), "type") ??
    (resultsOf(error.fn).some((result) => contains(result, error.node)) ? field(error.fn, "return_type") : undefined);
  return all(declared, "reference_type")
    .filter((type) => ownedType(type) === "String")
    .flatMap((type) =>
      propose(
        COST.idiomatic,
        say`Declare it as ‹String› instead of ‹&str›, so that it owns the text.`,
        replace(type, "String"),
      ),
    );
};

const borrowText: Repair = (error) =>
  error.says(/because of return type/)
    ? []
    : propose(
        COST.idiomatic - 0.1,
        say`Lend it with ‹&›. A borrowed ‹String› works as a ‹&str›, and nothing is copied.`,
        prefix(misfit(error), "&"),
      );

const fitPush: Repair = (error) => {
  const node = misfit(error);
  const method = asMethodCall(parentIf(node, "arguments")?.parent)?.method;
  if (method?.text === "push" && error.expected === "char" && !/^"."$/.test(node?.text ?? ""))
    return propose(
      COST.idiomatic,
      say`Use ‹push_str› to add a string; ‹push› adds one ‹char›.`,
      replace(method, "push_str"),
    );
  if (method?.text === "push_str" && error.found === "char")
    return propose(COST.certain, say`Use ‹push› to add one ‹char›.`, replace(method, "push"));
  if (node?.type === "char_literal")
    return propose(COST.idiomatic, say`Write it in double quotes.`, replace(node, `"${node.text.slice(1, -1)}"`));
  if (/^"(?:.|\\.)"$/u.test(node?.text ?? ""))
    return propose(COST.idiomatic, say`Write it in single quotes.`, replace(node, `'${node?.text.slice(1, -1)}'`));
  return error.expected === "String"
    ? propose(COST.idiomatic, say`Make a ‹String› of it with ‹to_string›.`, append(node, ".to_string()"))
    : [];
};

/** `String`, `&str`, `char` and numbers written as text. */
export const text: Family = {
  "call in a pattern": {
    on: [null, "E0164"],
    when: (error) =>
      error.says(/expected a pattern, found an expression|found associated function `String::from`/) &&
      !!error.text?.match(/String::from|\.to_(?:string|owned)/),
    read: "patterns",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is a call, and a pattern cannot run code. A string literal is a valid pattern, and it matches a ‹&str›.`,
    ],
    repairs: [matchOnStrByText],
    ownRepairsOnly: true,
    options: () => [say`Convert the value that you match, with ‹as_str›, and keep plain literals as the patterns.`],
  },
  "String matched against literals": {
    on: ["E0308"],
    when: (error) => isText(error.expected) && error.found === "&str" && error.says(/this expression has type/),
    read: "stringSlices",
    describe: (error) => [
      say`The pattern ‹${error.text}› on line ${error.line} is a ‹&str›, but it is matched against a ‹${error.expected}› from ‹${error.span(/this expression has type/)?.text}›, and patterns convert nothing.`,
      whyType(error.nodeOf(/this expression has type/), error.expected),
    ],
    repairs: [matchOnStr],
    options: () => [say`Match on a ‹&str›, which ‹as_str› gives without copying.`],
  },
  "str where String is needed": {
    on: ["E0308"],
    when: (error) => error.expected === "String" && /^&+str$/.test(error.found ?? ""),
    read: "strings",
    describe: (error) => [
      mismatch(error),
      mismatchOrigin(error),
      say`A ‹&str› borrows text and a ‹String› owns it, and Rust does not convert one to the other by itself.`,
    ],
    repairs: [
      (error) =>
        /^(?:block|else_clause)$/.test(misfit(error)?.type ?? "")
          ? []
          : propose(COST.idiomatic, say`Make a ‹String› with ‹to_string›.`, append(misfit(error), ".to_string()")),
      (error) => {
        const call = asMethodCall(misfit(error)?.parent?.parent);
        return call?.method.text === "unwrap_or"
          ? propose(
              COST.certain,
              say`Call ‹as_deref› before ‹unwrap_or›, so that both the contents and the fallback are a ‹&str›.`,
              append(call.receiver, ".as_deref()"),
            )
          : [];
      },
    ],
    options: (error) => [!comparedWith(misfit(error)) && say`Make a ‹String› with ‹to_string›.`],
  },
  "String where str is needed": {
    on: ["E0308"],
    when: (error) => error.expected === "&str" && error.found === "String",
    read: "stringSlices",
    describe: (error) => [
      mismatch(error),
      mismatchOrigin(error),
      !!parentIf(error.node, "binary_expression") &&
        field(error.node?.parent, "operator")?.text === "+" &&
        say`‹+› extends the ‹String› on its left with borrowed text.`,
    ],
    repairs: [borrowText, declareString],
    options: (error) => [
      error.says(/because of return type/)
        ? redefining(error.functionName, say`Return a ‹String›, if the text is made inside the function.`)
        : !!parentIf(misfit(error), "arguments") &&
          !!itemNamed(error.root, calleeOf(misfit(error))) &&
          say`Lend it with ‹&›.`,
    ],
  },
  "char or string": {
    on: ["E0308"],
    when: ({ expected, found }) => (expected === "char" && isText(found)) || (found === "char" && isText(expected)),
    read: "characters",
    describe: (error) => [
      mismatch(error),
      say`A ‹char› (single quotes) and a string (double quotes) are different types, even when the string has one letter.`,
    ],
    repairs: [fitPush],
    options: (error) => [
      error.found === "char" && !comparedWith(misfit(error)) && say`Make a string of it with ‹to_string›.`,
      /^"(?:.|\\.)"$/u.test(error.text ?? "") && say`Write it in single quotes.`,
    ],
  },
  "text or number": {
    on: ["E0308"],
    when: ({ expected, found }) => (isNumber(expected) && isText(found)) || (isNumber(found) && isText(expected)),
    read: "dataTypes",
    describe: (error) => [mismatch(error), say`Rust never converts between text and numbers by itself.`],
    repairs: [
      (error) =>
        isText(error.expected)
          ? propose(
              COST.idiomatic,
              say`Build the text with ‹format!›, which accepts numbers too.`,
              concatenation(error.node),
            )
          : [],
    ],
    options: (error) => [
      isText(error.found) &&
        error.node?.type !== "string_literal" &&
        say`If the text holds a number, read it with ‹parse›, and handle the case that it fails.`,
    ],
  },
  "string indexed by position": {
    on: ["E0277"],
    when: (error) =>
      error.says(/type `(str|String)` cannot be indexed by `(?!\S*Range)/) && error.node?.type !== "range_expression",
    read: "stringIndexing",
    describe: (error) => [
      say`Strings are UTF-8, where a character takes one to four bytes, so position ‹${error.text}› on line ${error.line} could be the middle of one. Rust therefore has no indexing by a single number.`,
    ],
    options: () => [
      say`Use ‹chars›, with ‹next› or ‹nth› for a single character.`,
      say`To index often, collect the characters into a ‹Vec<char>›.`,
      say`For ASCII text, index ‹as_bytes()›.`,
    ],
  },
};
