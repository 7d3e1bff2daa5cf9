import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { type Candidate, COST, type Family, type Option, propose, type Repair, redefining } from "../mistake.js";
import { append, operand, prefix, recast, replace } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { declarationOf, producerOf } from "../tree/bindings.js";
import { all, asMethodCall, calledName, calleeOf, type Maybe, parentIf, partsOf, unborrowed } from "../tree/nodes.js";
import { baseName, isNumber, withoutReference, wrapperOf } from "../tree/types.js";
import { comparedWith, demandedType, misfit, mismatch, mismatchOrigin } from "../wording/mismatch.js";
import { whyLentInside, whyType } from "../wording/origins.js";
import { aValueOf, say } from "../wording/sentence.js";

/** A `Result` used as its value: the error is passed on, never unwrapped. */
export function passOn(subject: Maybe, wrapper: string | undefined, fn: Maybe): Candidate[] {
  const value =
    (subject?.type === "identifier" ? field(declarationOf(subject.text, subject), "value") : undefined) ?? subject;
  const returned = wrapperOf(`${baseName(field(fn, "return_type")?.text)}<`);
  if (!/^(?:call|await)_expression$/.test(value?.type ?? "") || (wrapper === "Option" && returned !== "Option"))
    return [];
  const suffix = wrapper === "Result" && returned === "Option" ? ".ok()?" : "?";
  return propose(
    COST.plausible,
    say`Add ‹${suffix}› after ‹${value?.text}›, which gives you the value or passes the failure on.`,
    append(value, suffix),
  );
}

export function unwrapOptions(wrapper: string | undefined, node?: Maybe): Option[] {
  const around = enclosing(node, "function_item", "closure_expression", "async_block");
  return [
    node
      ? baseName(field(around, "return_type")?.text) === wrapper && say`Pass the failure to the caller with ‹?›.`
      : say`If the function returns ${aValueOf(wrapper)} too, pass the failure to the caller with ‹?›.`,
    say`Use ‹match› or ‹if let›, and say what happens on ‹${wrapper === "Option" ? "None" : "Err"}›.`,
  ];
}

/** Between `Option<T>`, `Option<&T>`, `&Option<T>` and `Option<&str>`. */
const convertOption: Repair = (error) => {
  const { expected = "", found = "" } = error;
  const node = misfit(error);
  const views = /^Option<&mut/.test(expected)
    ? ["as_mut()", "as_deref_mut()"]
    : /^Option<&/.test(expected)
      ? found.startsWith("Option<&")
        ? ["map(String::as_str)", "map(|value| &**value)"]
        : ["as_ref()", "as_deref()"]
      : /^Option<&/.test(found)
        ? expected === "Option<String>"
          ? ["map(String::from)"]
          : isNumber(/&(.*)>/.exec(found)?.[1]) || /&(?:bool|char|&)/.test(found)
            ? ["copied()"]
            : ["cloned()"]
        : [];
  const subject = unborrowed(node);
  const base = calledName(subject) === "as_ref" ? asMethodCall(subject)?.receiver : subject;
  return base
    ? views.flatMap((view, index) =>
        propose(
          view === "cloned()" ? COST.doubtful : COST.idiomatic + index / 10,
          say`Convert the contents with ‹${view}›.`,
          recast(node, `${operand(base)}.${view}`),
        ),
      )
    : [];
};

/** A search lends what it found. */
const returnBorrowed: Repair = (error) => {
  const inner = partsOf(field(demandedType(error), "type_arguments"))[0];
  return inner &&
    inner.type !== "primitive_type" &&
    error.found === error.expected?.replace("<", "<&") &&
    parentIf(demandedType(error), "function_item")
    ? propose(
        COST.idiomatic,
        say`Let ‹${error.functionName}› return a reference to the item, which stays in its collection.`,
        prefix(inner, "&"),
      )
    : [];
};

function isWrappedByHand(error: Evidence): boolean {
  const node = misfit(error);
  return /^(?:Some|None|Ok|Err)$/.test((field(node, "function") ?? node)?.text ?? "");
}

/** What is left of a type when it does not matter who owns the data. */
function contents(type = ""): string {
  return type
    .replace(/&(?:'\w+ )?(?:mut )?|\b(?:Option|Box|Rc|Arc|Vec)<|[[\]>]|Buf\b/g, "")
    .replace(/\bString\b/g, "str")
    .replace(/\{integer\}|\b[iu](?:\d+|size)\b/g, "integer");
}

/** The `Some(…)` or `Ok(…)` around a value that has the whole wanted type already. */
function rewrapping(error: Evidence): Maybe {
  const wrapper = { Some: "Option", Ok: "Result" }[calleeOf(error.node) ?? ""];
  const isSame =
    wrapper && wrapperOf(error.found) === wrapper && error.found?.startsWith(`${wrapper}<${error.expected}`);
  return isSame ? error.node?.parent?.parent : undefined;
}

/** Whether the value is made from something that a `?` gave. */
function usesTried(node: Maybe): boolean {
  return [...all(node, "try_expression"), ...all(node, "identifier").map(producerOf)].some(
    (part) => part?.type === "try_expression",
  );
}

/** An `Option` or `Result` in the place of its value, or the other way round. */
export const wrappers: Family = {
  "wrapped twice": {
    on: ["E0308"],
    when: (error) => rewrapping(error),
    read: (error) => (wrapperOf(error.found) === "Option" ? "option" : "result"),
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is already ${aValueOf(wrapperOf(error.found))}, so ‹${calleeOf(error.node)}› around it makes one inside another.`,
      whyType(error.node, error.found),
    ],
    repairs: [
      (error) =>
        propose(
          COST.idiomatic - 0.1,
          say`Leave off the ‹${calleeOf(error.node)}›, and give the value as it is.`,
          replace(rewrapping(error), error.node.text),
        ),
    ],
  },
  "compared while still wrapped": {
    on: ["E0308"],
    when: (error) =>
      wrapperOf(error.expected) && !wrapperOf(withoutReference(error.found)) && comparedWith(misfit(error)),
    read: (error) => (wrapperOf(error.expected) === "Option" ? "option" : "result"),
    describe: (error) => [mismatch(error), mismatchOrigin(error)],
    repairs: [
      (error) => passOn(comparedWith(misfit(error)), wrapperOf(error.expected), error.fn),
      // `<` on an `Option` compiles too, and takes `None` for the smallest value.
      (error) =>
        /^[=!]=$/.test(error.node.previousSibling?.text ?? "") && wrapperOf(error.expected) === "Option"
          ? propose(
              COST.idiomatic,
              say`Compare it with a ‹Some›.`,
              replace(
                error.node,
                `Some(${error.expected?.startsWith("Option<&") && !error.found?.startsWith("&") ? "&" : ""}${error.node.text})`,
              ),
            )
          : [],
    ],
    ownRepairsOnly: true,
    options: (error) => unwrapOptions(wrapperOf(error.expected), error.node),
  },
  "value still wrapped": {
    on: ["E0308"],
    when: (error) => wrapperOf(error.found) && !wrapperOf(withoutReference(error.expected)) && error.expected !== "()",
    read: (error) => (wrapperOf(error.found) === "Option" ? "option" : "result"),
    describe: (error) => [
      mismatch(error),
      isWrappedByHand(error)
        ? say`‹Some›, ‹None›, ‹Ok› and ‹Err› fit only where the type is an ‹Option› or a ‹Result›.`
        : (whyType(misfit(error), error.found) ??
          say`It may be ${wrapperOf(error.found) === "Option" ? say`‹None›` : say`an ‹Err›`}, and the code has to say what happens then.`),
    ],
    repairs: [(error) => passOn(misfit(error), wrapperOf(error.found), error.fn)],
    options: (error) =>
      isWrappedByHand(error)
        ? [
            /^(?:Some|Ok)\(/.test(error.text ?? "") && say`If there is always a value, leave the wrapper off.`,
            error.says(/because of (?:this )?return type/) &&
              redefining(
                error.functionName,
                say`If there may be none, let ‹${error.functionName}› return ${aValueOf(wrapperOf(error.found))}.`,
              ),
          ]
        : unwrapOptions(wrapperOf(error.found), error.node),
  },
  "value not wrapped": {
    on: ["E0308"],
    when: (error) =>
      wrapperOf(error.expected) &&
      !wrapperOf(withoutReference(error.found)) &&
      !/^(?:\(\)|fn item)$/.test(error.found ?? ""),
    read: (error) => (wrapperOf(error.expected) === "Option" ? "option" : "result"),
    describe: (error) => [
      mismatch(error),
      usesTried(misfit(error)) && error.says(/wrapping the expression in `(?:Some|Ok)`/)
        ? say`‹?› takes a value out of its ‹${wrapperOf(error.expected)}›, so the result has to be wrapped again.`
        : say`A plain value does not turn into ${aValueOf(wrapperOf(error.expected))} by itself.`,
    ],
    repairs: [
      (error) =>
        error.expected === `Option<${withoutReference(error.found)}>` && error.found?.startsWith("&")
          ? propose(
              COST.idiomatic,
              say`Dereference it, and wrap it in ‹Some›.`,
              recast(misfit(error), `Some(*${misfit(error)?.text})`),
            )
          : [],
      follow(
        /try wrapping the expression in `(?:Some|Ok|Err)`/,
        (error) => say`Wrap it in ‹${error.find(/wrapping the expression in `(\w+)`/)}›.`,
      ),
    ],
    options: (error) => [
      error.says(/try wrapping/) &&
        !error.node?.type.endsWith("pattern") &&
        say`Wrap it in ‹${error.find(/wrapping the expression in `(\w+)`/)}›.`,
    ],
  },
  "Option of a reference": {
    on: ["E0308"],
    when: ({ expected, found }) =>
      [expected, found].every((type) => wrapperOf(withoutReference(type)) === "Option") &&
      `${expected}${found}`.includes("<&") &&
      withoutReference(expected) !== withoutReference(found) &&
      expected?.includes("(") === found?.includes("(") &&
      contents(expected) === contents(found),
    read: "option",
    describe: (error) => [
      mismatch(error),
      !!error.found?.startsWith("Option<&") && whyLentInside(misfit(error)),
      say`Rust does not add or remove a reference inside an ‹Option› by itself.`,
    ],
    repairs: [returnBorrowed, convertOption],
    options: (error) => [
      error.expected?.startsWith("Option<&")
        ? !error.found?.includes("<&") &&
          !error.expected.includes("&mut") &&
          misfit(error)?.type !== "call_expression" &&
          say`Borrow the contents with ‹as_ref›, or with ‹as_deref› for a ‹String›, ‹Vec› or ‹Box›.`
        : error.found === "Option<&str>"
          ? say`Make a ‹String› of the contents with ‹map(String::from)›.`
          : !!error.found?.startsWith("Option<&") && say`Get an owned value with ‹copied› or ‹cloned›.`,
    ],
  },
};
