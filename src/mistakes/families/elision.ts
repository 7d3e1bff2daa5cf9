import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import { type Evidence, quotedIn } from "../evidence.js";
import { COST, type Family, propose, type Repair, redefining } from "../mistake.js";
import { ownFields, returnOwned } from "../repairs/owning.js";
import { declareGeneric, insert, replace } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  asMethodCall,
  calledName,
  contains,
  FUNCTIONS,
  isInTraitImpl,
  lifetimesOf,
  lineOfNode,
  type Maybe,
  nameOf,
  parametersOf,
  resultsOf,
  selfOf,
} from "../tree/nodes.js";
import { namesIn } from "../tree/uses.js";
import { listOf, type Sentence, say } from "../wording/sentence.js";

function returnsLocal(error: Evidence): SyntaxNode | undefined {
  return resultsOf(error.fn).flatMap((result) => {
    const borrowed =
      result.type === "reference_expression"
        ? field(result, "value")
        : calledName(result) === "as_str"
          ? asMethodCall(result)?.receiver
          : undefined;
    const value = field(declarationOf(borrowed?.text, result), "value") ?? borrowed;
    return value && /^(?:format\W|String::|vec!|Vec::)|\.(?:to_string|collect|to_\w+case)\(\)$/.test(value.text)
      ? [value]
      : [];
  })[0];
}

/** Ties the result only to the inputs that the body takes it from. */
export const tieResult: Repair = (error) => {
  const { fn } = error;
  const bare = (within: Maybe): SyntaxNode[] =>
    all(within, "reference_type").filter(
      (type) => /^&[^']/.test(type.text) && !enclosing(type.parent, "function_type"),
    );
  const lent = parametersOf(fn).filter((parameter) => bare(parameter).length > 0);
  const lifetime = lifetimesOf(fn)[0] ?? (lifetimesOf(enclosing(fn, "impl_item")).includes("'a") ? "'b" : "'a");
  if (!contains(field(fn, "return_type"), error.node) && error.is("E0106")) return [];
  const choices = lent.length > 1 && lent.length < 4 ? [...lent.map((parameter) => [parameter]), lent] : [lent];
  const mentioned = new Set(resultsOf(fn).flatMap((result) => [...namesIn(result)]));
  return choices.flatMap((inputs) => {
    const names = inputs.flatMap((parameter) => field(parameter, "pattern")?.text ?? []);
    const returned = lent.filter((parameter) =>
      resultsOf(fn).some((result) => result.text === field(parameter, "pattern")?.text),
    );
    if (!returned.every((parameter) => inputs.includes(parameter))) return [];
    return propose(
      COST.idiomatic + inputs.length / 10 + (names.some((name) => mentioned.has(name)) ? 0 : 0.05),
      field(fn, "return_type")
        ? say`Give the result the same named lifetime as ${listOf(names)}, which it borrows from.`
        : say`Give the references in ${listOf(names)} one named lifetime.`,
      lifetimesOf(fn).length > 0 ? [] : declareGeneric(fn, lifetime),
      [...inputs.flatMap((parameter) => bare(parameter).slice(-1)), ...bare(field(fn, "return_type"))].map((type) =>
        insert(type.startIndex + 1, `${lifetime} `),
      ),
    );
  });
};

/** What has the result that lacks a lifetime: a function, or a function type such as the bound `Fn() -> &str`. */
function returner(error: Evidence): Sentence {
  const type = enclosing(error.node, "function_type");
  return say`‹${type?.text ?? nameOf(enclosing(error.node, ...FUNCTIONS))}› (line ${error.line}) returns ${error.text === "&" ? "a reference" : "a value that holds a borrow"}`;
}

function takesSelf(error: Evidence): boolean {
  return (
    selfOf(error.fn)?.text === "self" &&
    !isInTraitImpl(error.node) &&
    resultsOf(error.fn).some((result) => namesIn(result).has("self"))
  );
}

/** References whose lifetime is left out where Rust cannot fill it in. */
export const elision: Family = {
  "new text returned as a reference": {
    on: ["E0106"],
    when: returnsLocal,
    read: "dangling",
    describe: (error) => [
      say`‹${error.functionName}› builds a new value on line ${lineOfNode(returnsLocal(error))} and returns a reference to it, but that value is dropped when the function returns. So the lifetime that rustc asks for would not help.`,
    ],
    repairs: [returnOwned],
    ownRepairsOnly: true,
    options: (error) => [
      redefining(error.functionName, say`Return the value itself, so that the caller becomes its owner.`),
    ],
  },
  "result borrowed from which input": {
    on: ["E0106"],
    when: /does not say wh/,
    read: "lifetimes",
    describe: (error) => [
      say`${returner(error)}, and callers see only its signature. It does not say which of ${(!error.says(/'s \d+ lifetimes/) && listOf(quotedIn(error.find(/does not say (wh.*)/)))) || "the borrows in its inputs"} must stay alive while the result is in use.`,
    ],
    repairs: [tieResult],
    options: (error) => [
      enclosing(error.node, "function_type")
        ? say`Declare a lifetime on the bound with ‹for<'a>›, and give it to the result and to the input that it comes from.`
        : say`Give one named lifetime to the result and to each input that it can come from.`,
    ],
  },
  "result borrowed from nothing": {
    on: ["E0106"],
    when: /no value for it to be borrowed from/,
    read: "dangling",
    describe: (error) => [
      say`${returner(error)} but takes no reference, so there is no input for the result to borrow from.`,
      enclosing(error.node, "function_type")
        ? say`A closure's result cannot borrow from the closure itself.`
        : takesSelf(error)
          ? say`It takes ‹self› by value, and drops it when it returns.`
          : say`Whatever the function owns is dropped when it returns.`,
    ],
    repairs: [
      (error) =>
        takesSelf(error)
          ? propose(
              COST.certain,
              say`Take ‹&self›, so that the value outlives the call and the result can borrow from it.`,
              replace(selfOf(error.fn), "&self"),
            )
          : [],
      returnOwned,
      follow(
        /`'static` lifetime/,
        () => say`The result lasts for the whole program, so say so with ‹&'static›.`,
        COST.idiomatic + 0.2,
      ),
    ],
    options: (error) => {
      const results = resultsOf(error.fn);
      if (takesSelf(error)) return [redefining(error.functionName, say`To lend a part of the value, take ‹&self›.`)];
      return [
        results.length > 0 && results.every(({ type }) => type === "string_literal")
          ? say`Literals last for the whole program, so say so with ‹&'static›.`
          : /&(?:str|String)\b/.test(field(error.fn, "return_type")?.text ?? "") &&
            say`Return a ‹String› in place of the reference, unless the text is always a literal.`,
      ];
    },
  },
  "type that holds a reference": {
    on: ["E0106"],
    when: (error) => enclosing(error.node, "struct_item", "enum_item"),
    read: "structLifetimes",
    describe: (error) => [
      say`‹${nameOf(enclosing(error.node, "struct_item", "enum_item"))}› holds a reference on line ${error.line}. A type that does so needs a lifetime parameter, which keeps it from outliving what it points at.`,
    ],
    repairs: [
      follow(
        /introducing a named lifetime|using the `'\w+` lifetime/,
        () => say`Declare a lifetime parameter on the type, and use it on the reference.`,
      ),
      ownFields,
    ],
    options: (error) => [
      error.text === "&" && say`Let the type own its data: ‹String› in place of ‹&str›, or ‹Vec› in place of a slice.`,
      say`Declare a lifetime parameter on the type, and use it on the reference.`,
    ],
  },
  "reference in an associated type": {
    on: [null, "E0637", "E0106"],
    when: (error) =>
      error.says(/missing lifetime|without an explicit lifetime|declared without lifetime parameters/) &&
      enclosing(error.node, "type_item"),
    read: "lifetimes",
    describe: (error) => [
      say`The type on line ${error.line} holds a reference, and outside a function's signature Rust does not fill in its lifetime.`,
    ],
    options: (error) =>
      lifetimesOf(enclosing(error.node, "impl_item")).length > 0
        ? [say`Write the lifetime that the ‹impl› declares after the ‹&›.`]
        : [
            say`Declare a lifetime on the ‹impl› or the alias, and use it here. On an ‹impl›, it has to appear in the header too.`,
          ],
  },
  "lifetime not declared": {
    on: ["E0261"],
    read: "lifetimes",
    describe: (error) => [
      say`‹${error.name}› on line ${error.line} is a generic parameter, like ‹T›, so it has to be declared before it is used.`,
    ],
    repairs: [follow(/introducing lifetime/, (error) => say`Declare ‹${error.name}› in angle brackets.`)],
    options: () => [say`Declare it in angle brackets, after the name of the function or type, or after ‹impl›.`],
  },
  "lifetime left out of an impl": {
    on: ["E0726"],
    read: "structLifetimes",
    describe: (error) => [say`‹${error.text}› has a lifetime parameter, and line ${error.line} has to mention it too.`],
    repairs: [
      follow(/indicate the anonymous lifetime/, (error) => say`Write ‹${error.text}<'_>›.`),
      (error) =>
        propose(
          COST.idiomatic + 0.1,
          say`Declare the lifetime after ‹impl›, and write ‹${error.text}<'a>›.`,
          declareGeneric(enclosing(error.node, "impl_item"), "'a"),
          insert(error.end, "<'a>"),
        ),
    ],
    options: (error) => [say`Write ‹${error.text}<'_>›, or name the lifetime if the methods need to refer to it.`],
  },
};
