import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, redefining, timeline } from "../mistake.js";
import { MOVED, moveStory } from "../ownership.js";
import { mayClone } from "../repairs/meaning.js";
import { append, between, insert, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import { all, calleeOf, isMut, parentIf } from "../tree/nodes.js";
import { isTypeParameter } from "../tree/types.js";
import { whyTaken } from "../wording/move-causes.js";
import { aValueOf, say } from "../wording/sentence.js";

/** Changes one of the closure bounds that the learner wrote. */
export function changeBound(from: RegExp, to: string): Repair {
  return (error) =>
    all(error.root, "function_type")
      .flatMap((type) => field(type, "trait") ?? [])
      .filter((bound) => from.test(bound.text))
      .flatMap((bound) =>
        propose(COST.idiomatic, say`Ask for ‹${to}› instead of ‹${bound.text}›.`, replace(bound, to)),
      );
}

const acceptClosures: Repair = (error) =>
  all(error.root, "function_type")
    .filter(({ text }) => text.startsWith("fn"))
    .flatMap((type) => {
      const holder = type.parent;
      if (holder?.type === "let_declaration")
        return propose(
          COST.idiomatic,
          say`Leave the type off the ‹let›.`,
          between(field(holder, "pattern")?.endIndex, type.endIndex, ""),
        );
      const isSignature = holder?.type === "parameter" || holder?.type === "function_item";
      return propose(
        isSignature ? COST.idiomatic : COST.plausible,
        say`Use ‹${isSignature ? "impl Fn" : "Box<dyn Fn>"}› in place of the ‹fn› pointer, so that the closure's captures have somewhere to go.`,
        replace(type, isSignature ? `impl F${type.text.slice(1)}` : `Box<dyn F${type.text.slice(1)}>`),
      );
    });

/** `FnMut` is the loosest bound that allows a second call, and calling it needs a `mut`. */
const askForFnMut: Repair = (error) => {
  const parameter = declarationOf(error.name, error.node);
  const mut =
    parameter && !isMut(parameter) ? [{ start: parameter.startIndex, end: parameter.startIndex, text: "mut " }] : [];
  return changeBound(
    /^FnOnce$/,
    "FnMut",
  )(error).map((candidate) => ({
    ...candidate,
    cost: COST.certain,
    edits: [...candidate.edits, ...mut],
  }));
};

const GIVEN_AWAY = /closure is `FnOnce` because it moves/;

/** What is sent or stored on each call has to be a new value each time. */
const cloneOnEachCall: Repair = (error) => {
  const given = error.nodeOf(GIVEN_AWAY);
  return given && /^(?:send|push|insert)$/.test(calleeOf(given) ?? "") && mayClone(error, given)
    ? propose(
        COST.doubtful,
        say`Each call needs a value of its own, so clone ‹${given.text}› there.`,
        append(given, ".clone()"),
      )
    : [];
};

const CALLABLE = /\bFn|\bfn\(|closure/;

function isEarlyCall(error: Evidence): boolean {
  return error.node?.type === "call_expression" && !CALLABLE.test(error.names[1] ?? "");
}

export const closures: Family = {
  "closure called twice": {
    on: ["E0382"],
    when: /closure cannot be (invoked|moved) more than once/,
    read: "fnTraits",
    describe: (error) => [
      timeline(
        say`‹${error.name}› gives away ‹${error.find(/moves the variable `(.+?)`/)}› on line ${error.lineOf(/more than once/)}, so it is only ‹FnOnce›.`,
        say`The closure is used up on line ${error.lineOf(MOVED)}.`,
        say`It is needed again on line ${error.line}.`,
      ),
      say`What counts is what the body does, so ‹move› makes no difference.`,
    ],
    ownRepairsOnly: true,
  },
  "FnOnce parameter called twice": {
    on: ["E0382"],
    when: /`FnOnce` closures can only be called once|this value implements `FnOnce`/,
    read: "fnTraits",
    describe: (error) => [
      moveStory(
        error,
        say`‹${error.name}› is only known to be ‹FnOnce›, so the call on line ${error.lineOf(MOVED)} uses it up.`,
      ),
    ],
    repairs: [askForFnMut, changeBound(/^FnOnce$/, "Fn")],
    ownRepairsOnly: true,
    options: (error) => [redefining(error.functionName, say`To call it more than once, ask for ‹FnMut› or ‹Fn›.`)],
  },
  "closure of the wrong kind": {
    on: ["E0525"],
    read: "fnTraits",
    describe: (error) => {
      const [wanted, actual] = error.names;
      const [capture, line] = [error.find(/the variable `\*?(.+?)`/), error.lineOf(/closure is `\w+` because/)];
      return [
        actual?.endsWith("FnMut")
          ? say`The closure changes ‹${capture}› on line ${line}, so it needs exclusive access to run: it is ‹FnMut›.`
          : say`The closure gives ‹${capture}› away on line ${line}, so it can run only once: it is ‹FnOnce›.`,
        say`${say`‹${error.find(/required by a bound in `(.+?)`/)}›` ?? "The bound"} asks for ‹${wanted}›, ${actual?.endsWith("FnMut") ? "which may be called through a shared reference, even from several places at once" : "which may be called again and again"}.`,
        whyTaken(error, error.nodeOf(GIVEN_AWAY)),
      ];
    },
    repairs: [
      (error) => changeBound(error.names[1] === "FnMut" ? /^Fn$/ : /^Fn(?:Mut)?$/, error.names[1] ?? "")(error),
      cloneOnEachCall,
    ],
  },
  "bound too loose to pass on": {
    on: ["E0277"],
    when: /implements `Fn\w*`, but it must implement/,
    read: "fnTraits",
    describe: (error) => [
      say`‹${error.text}› is only known to be ‹${error.find(/implements `(Fn\w*)`, but/)}›, and line ${error.line} passes it on as ‹${error.find(/must implement `(Fn\w*)`/)}›, which promises more.`,
      say`Every ‹Fn› is ‹FnMut› and every ‹FnMut› is ‹FnOnce›, but not the other way round.`,
    ],
  },
  "inner fn captures": {
    on: ["E0434"],
    read: "closures",
    describe: (error) => [
      say`‹${error.functionName}› is a ‹fn›, and even a nested one sees only its parameters, constants and statics. So it cannot use ‹${error.text}› on line ${error.line}.`,
    ],
    repairs: [
      ({ fn, functionName }) => {
        const parameters = field(fn, "parameters");
        return propose(
          COST.idiomatic,
          say`Make ‹${functionName}› a closure, which can capture the variables around it.`,
          between(fn?.startIndex, parameters?.endIndex, `let ${functionName} = |${parameters?.text.slice(1, -1)}|`),
          insert(fn?.endIndex, ";"),
        );
      },
    ],
    options: (error) => [
      say`Pass ‹${error.text}› in as a parameter.`,
      // A closure cannot call itself.
      !enclosing(error.node, "impl_item") &&
        !field(error.fn, "body")?.text.includes(`${error.functionName}(`) &&
        say`Use a closure, which captures the variables around it.`,
    ],
  },
  "impl Trait in the wrong place": {
    on: ["E0562"],
    read: "closureTypes",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is not a type that you can write here, even if an editor shows it as a hint.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.idiomatic,
          say`Leave the type off the ‹let›.`,
          between(field(parentIf(error.node, "let_declaration"), "pattern")?.endIndex, error.end, ""),
        ),
    ],
    options: (error) => [
      error.says(/variable bindings/)
        ? say`Leave the type off the ‹let›.`
        : say`Use a type parameter with that bound, or a ‹Box<dyn …>›.`,
    ],
  },
  "not a closure": {
    on: ["E0277"],
    when: /^expected an? `Fn\w*\(.*` closure, found/,
    read: "closures",
    describe: (error) => [
      say`Line ${error.line} needs something that can be called as ‹${error.name}›, and gives ${aValueOf(error.names[1])}.`,
      isEarlyCall(error) && say`‹${error.text}› makes the call at once and passes its result.`,
    ],
    options: (error) => [
      isEarlyCall(error)
        ? say`Pass the function's name alone, or wrap the call in a closure.`
        : isTypeParameter(error.root, error.names[1])
          ? redefining(error.functionName, say`If ‹${error.names[1]}› is meant to be a closure, give it that bound.`)
          : CALLABLE.test(error.names[1] ?? "")
            ? say`Pass a closure that calls it.`
            : say`Pass a closure that works the value out.`,
    ],
  },
  "closure with the wrong number of parameters": {
    on: ["E0593"],
    read: "closures",
    describe: (error) => [
      say`${error.says(/^closure/) && error.node?.type.endsWith("identifier") && !parentIf(error.node, "arguments") ? say`‹${error.text}› on line ${error.line} calls what you give it` : say`What you pass on line ${error.line} will be called`} with ${error.find(/expected to take (.+?), but/)}, and yours takes ${error.find(/but it takes (.+)/)}.`,
    ],
    options: (error) => [
      error.says(/^function/)
        ? say`Pass a closure that takes those arguments and calls the function.`
        : say`Match that between the bars. ‹_› ignores a parameter, and a tuple counts as one, taken apart as ‹|(a, b)|›.`,
    ],
  },
  "callback with the wrong parameter type": {
    on: ["E0631"],
    read: "closureTypes",
    describe: (error) => [
      say`The parameter types of what you pass on line ${error.line} must be exactly those that ‹${error.find(/required by a bound in `(?:.*::)?(\w+)`/)}› supplies. Here Rust adds or removes no ‹&› for you.`,
    ],
    options: (error) => [
      error.says(/in function arguments/)
        ? say`Wrap the function in a closure that calls it.`
        : say`Leave the annotation off and let Rust infer it.`,
    ],
  },
  "capturing closure as fn pointer": {
    on: ["E0308"],
    when: /only be coerced to `fn` types/,
    read: "functionPointers",
    describe: (error) => [
      say`The closure on line ${error.line} captures ‹${error.find(/`(.+?)` captured here/)}›, and a ‹fn› pointer is only the address of code, with no room for captured values.`,
    ],
    repairs: [acceptClosures],
    options: (error) => [
      all(error.root, "function_type").some(({ text }) => text.startsWith("fn")) &&
        say`In place of the ‹fn› type, use ‹impl Fn› in a signature, or ‹Box<dyn Fn>› in a field or collection.`,
    ],
  },
  "two closures, two types": {
    on: ["E0308"],
    when: /no two closures, even if identical/,
    read: "returningClosures",
    describe: (error) => [
      say`Each closure has an unnamed type of its own, and line ${error.line} needs two of them to be the same type.`,
      error.says(/to have type `Vec<\{closure/) &&
        say`The first one that was pushed fixed the type of the vector's items.`,
    ],
    options: (error) => [
      error.says(/to have type `Vec</) || enclosing(error.node, "array_expression", "macro_invocation")
        ? say`Put each in a ‹Box›, and write the type out, as in ‹Vec<Box<dyn Fn(…) -> …>>›. The annotation is what turns them into one type.`
        : say`Put each in a ‹Box›, and write the shared type out as ‹Box<dyn Fn(…) -> …>›.`,
    ],
  },
  "closure types fixed by the first call": {
    on: ["E0308"],
    when: /closure was earlier called with/,
    read: "closureTypes",
    describe: (error) => [
      say`The call on line ${error.lineOf(/because this argument is of type/)} fixed the closure's parameter as ${aValueOf(error.expected)}, and line ${error.line} passes ${aValueOf(error.found)}. A closure's types are inferred only once.`,
    ],
    options: () => [say`For several types, write a generic function.`],
  },
  "break without a loop": {
    on: ["E0267", "E0268"],
    read: "loops",
    describe: (error) => [
      error.is("E0267")
        ? say`${error.says(/inside .*`async`/) ? say`An ‹async› block runs apart from the code around it` : "A closure is a function of its own"}, so ‹${error.name}› on line ${error.line} cannot reach a loop outside it.`
        : say`‹${error.name}› on line ${error.line} has no loop around it.`,
    ],
    options: (error) =>
      error.says(/inside .*`async`/)
        ? [say`Let the block give a value, and test that outside it.`]
        : error.is("E0267")
          ? [
              calleeOf(enclosing(error.node, "closure_expression")) === "for_each"
                ? say`Use a ‹for› loop in place of ‹for_each›.`
                : /^(?:unwrap_or_else|map_err|or_else)$/.test(
                    calleeOf(enclosing(error.node, "closure_expression")) ?? "",
                  ) && say`Use ‹match› or ‹let … else›, whose branches are not closures.`,
            ]
          : [say`To leave the function, use ‹return›. A ‹match› arm ends by itself.`],
  },
};
