import { field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { type Candidate, COST, type Family, propose, type Repair, redefining } from "../mistake.js";
import { deriveTrait } from "../repairs/deriving.js";
import { importTrait } from "../repairs/importing.js";
import { insert, replace, wrap } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import { itemNamed, itemsNamed, type Maybe } from "../tree/nodes.js";
import { baseName, cellOf, isIterator, isLikelyTrait, withoutReference, wrapperOf } from "../tree/types.js";
import { foreignMember } from "../wording/foreign-words.js";
import { whyNeeded } from "../wording/needs.js";
import { whyType } from "../wording/origins.js";
import { aValueOf, type Sentence, say } from "../wording/sentence.js";
import { lackRule, methodRule } from "../wording/type-rules.js";
import { passOn, unwrapOptions } from "./wrappers.js";

/** What other languages call Rust's methods. */
const METHODS = new Map(
  Object.entries({
    length: ["len"],
    size: ["len"],
    count: ["len"],
    append: ["push", "push_str"],
    add: ["push", "insert"],
    push_back: ["push"],
    put: ["insert"],
    set: ["insert"],
    includes: ["contains"],
    has: ["contains", "contains_key"],
    contains: ["contains_key"],
    upper: ["to_uppercase"],
    toUpperCase: ["to_uppercase"],
    to_upper: ["to_uppercase"],
    lower: ["to_lowercase"],
    toLowerCase: ["to_lowercase"],
    to_lower: ["to_lowercase"],
    strip: ["trim"],
    items: ["iter"],
    entries: ["iter"],
    startswith: ["starts_with"],
    endswith: ["ends_with"],
    empty: ["is_empty"],
    equals: ["eq"],
    to_str: ["to_string"],
  }),
);

function receiverType(error: Evidence): string | undefined {
  return error.find(/not found in `(.+)`/) ?? error.names[1];
}

/** What the method is called on. In `write!`, rustc points at that value itself. */
function receiverOf(error: Evidence): Maybe {
  return error.says(/^cannot write into/) ? error.node : field(error.node?.parent, "value");
}

const renameMethod: Repair = (error) => {
  const name = error.node.text;
  if (error.node.type !== "field_identifier") return [];
  if (!error.is("E0599"))
    return /^(?:length|size)$/.test(name)
      ? propose(COST.certain, say`Call ‹len()›.`, replace(error.node, "len()"))
      : [];
  const snakeCase = name.replace(/(?<=.)[A-Z]/g, "_$&").toLowerCase();
  return (METHODS.get(name) ?? (snakeCase === name ? [] : [snakeCase])).flatMap((method) =>
    propose(COST.idiomatic, say`Use ‹${method}›.`, replace(error.node, method)),
  );
};

/** An array that grows, or whose length is known only at run time, is a `Vec`. */
export function arrayToVec(array: Maybe): Candidate[] {
  if (array?.type !== "array_expression") return [];
  const type = field(array.parent, "type");
  return propose(
    COST.idiomatic,
    say`Make it a ‹Vec›, with ‹vec![…]›.`,
    insert(array.startIndex, "vec!"),
    type ? replace(type, `Vec<${field(type, "element")?.text}>`) : [],
  );
}

const passOnReceiver: Repair = (error) => passOn(receiverOf(error), wrapperOf(receiverType(error)), error.fn);

/** The learner's own type has whatever members they gave it. */
function foreignAdvice(error: Evidence, type: string | undefined): Sentence {
  return itemNamed(error.root, baseName(type)) ? undefined : foreignMember(error.text)?.advice;
}

function unlockOption(type: string): Sentence {
  const cell = cellOf(type);
  return say`Reach the value inside first, with ‹${{ RefCell: "borrow", Mutex: "lock", RwLock: "read" }[cell ?? ""]}›.`;
}

function likelyTrait(error: Evidence): string | undefined {
  const trait = error.find(/defines an item `\w+`, perhaps you need to implement it:\s+candidate #1: `(.+?)`/);
  return isLikelyTrait(error.root, baseName(trait)) ? trait : undefined;
}

function whyMissing(error: Evidence, type: string | undefined): Sentence {
  return (
    methodRule(error, type) ?? whyType(receiverOf(error), type) ?? foreignAdvice(error, type) ?? lackRule(error, type)
  );
}

/** Methods, associated items and fields that are not there. */
export const methods: Family = {
  "method of the wrapped value": {
    on: ["E0599"],
    when: (error) => wrapperOf(receiverType(error)) && error.says(/exists on the type/),
    read: (error) => (wrapperOf(receiverType(error)) === "Option" ? "option" : "result"),
    describe: (error) => [
      say`‹${error.find(/the method `(\w+)` exists on the type/)}› belongs to the ‹${error.find(/exists on the type `(.+)`/)}› inside, but line ${error.line} calls it on the ‹${wrapperOf(receiverType(error))}› around it, which may not hold one.`,
      whyType(receiverOf(error), receiverType(error)),
    ],
    repairs: [passOnReceiver],
    options: (error) => unwrapOptions(wrapperOf(receiverType(error)), error.node),
  },
  "trait not in scope": {
    on: ["E0599"],
    when: /implemented but not in scope/,
    read: "use",
    describe: (error) => [
      say`‹${error.says(/^cannot write into/) ? "write_fmt" : error.name}› on line ${error.line} comes from ${say`the trait ‹${error.find(/trait `(\w+)` which provides/)}›` ?? "a trait"}, and a trait's methods can be called only where the trait is in scope.`,
      new RegExp(`use [^;]*\\b${error.find(/trait `(\w+)Ext` which provides/)}\\b`).test(error.code) &&
        say`‹${error.find(/trait `(\w+)Ext` which provides/)}›, which you import, has only the low-level methods.`,
    ],
    repairs: [importTrait],
    options: () => [say`Import the trait with ‹use›.`],
  },
  "associated function called as a method": {
    on: ["E0599"],
    when: /this is an associated function, not a method/,
    read: "associatedFunctions",
    describe: (error) => [
      say`‹${error.name}› has no ‹self› parameter, so it belongs to the type and is called with ‹::›, not with a dot as on line ${error.line}.`,
    ],
    options: (error) => [
      itemsNamed(error.root, error.name, "function_item").length > 0 &&
        redefining(error.name, say`If it should work on a value, give it ‹&self› as its first parameter.`),
      say`Call it through the type's name.`,
    ],
  },
  "field called as a method": {
    on: ["E0599"],
    when: /field, not a method/,
    read: "structs",
    describe: (error) => [
      say`‹${error.name}› on line ${error.line} is a field, and the parentheses after it look for a method.`,
    ],
    options: (error) => [
      error.says(/surround the field access with parentheses/)
        ? say`To call what the field holds, write ‹(${error.receiver}.${error.name})(…)›.`
        : say`Read the field without parentheses.`,
    ],
  },
  "no constructor": {
    on: ["E0599"],
    when: (error) =>
      error.name === "new" &&
      !error.says(/bounds were not satisfied|was found for/) &&
      itemNamed(error.root, baseName(error.names[1])),
    read: "associatedFunctions",
    describe: (error) => [
      say`Rust makes no constructors: ‹new› (line ${error.line}) is only a customary name, and ‹${error.names[1]}› has no such function.`,
    ],
    options: () => [say`Write ‹new› in an ‹impl› block.`, say`Build the value directly, naming its fields.`],
  },
  "no such variant": {
    on: ["E0599"],
    when: /^no variant/,
    read: "enums",
    describe: (error) => [
      say`‹${error.name}› (line ${error.line}) is not among the variants and functions of ‹${error.names[1]}›.`,
    ],
  },
  "cannot grow": {
    on: ["E0599"],
    when: /named `(push|push_str|pop|insert|remove|extend)` found for (array|(mutable )?reference `&(mut )?(str|\[))/,
    read: "vectors",
    describe: (error) => [
      say`${say`‹${error.receiver}›` ?? "The value"} is ${aValueOf(error.names[1])}, whose length is fixed, so it has no ‹${error.name}› (line ${error.line}).`,
    ],
    repairs: [
      (error) => {
        const value = field(declarationOf(error.receiver, error.node), "value");
        return value?.type === "string_literal"
          ? propose(COST.idiomatic, say`Make it a ‹String›, which can grow.`, wrap(value, "String::from"))
          : arrayToVec(value);
      },
    ],
    options: (error) => [
      redefining(
        error.functionName,
        say`Use a ‹${error.names[1]?.includes("[") ? "Vec" : "String"}›, which can grow and shrink.`,
      ),
    ],
  },
  "method whose bounds are not met": {
    on: ["E0599"],
    // rustc names `Iterator` whenever it has a method of that name, as it does `cmp` and `max`.
    when: (error) =>
      error.says(/trait bounds were not satisfied/) &&
      !(error.says(/not satisfied:\s+`[^`]+: Iterator`/) && !isIterator(error.names[1])),
    read: "bounds",
    describe: (error) => [
      /^\w+$/.test(error.text ?? "") &&
        say`‹${error.text}› on line ${error.line} exists only when ‹${error.find(/not satisfied:\s+`(.+?): /)}› implements ‹${error.find(/not satisfied:\s+`.+?: (.+?)`/)}›, and it does not.`,
      whyNeeded(error, error.find(/not satisfied:\s+`.+?: (.+?)`/)),
    ],
    repairs: [deriveTrait],
    options: (error) => [
      error.says(/`Box<\(?dyn [^`]*: Clone`/) &&
        say`A boxed trait object cannot be cloned. Give the trait a method that returns a boxed copy, or share the values through ‹Rc›.`,
    ],
  },
  "no such method": {
    on: ["E0599"],
    when: /^no (method|function|associated)/,
    read: "methods",
    describe: (error) => [
      say`‹${error.receiver}› on line ${error.line} is ${aValueOf(receiverType(error))}, and that type has no ‹${error.name}›.` ??
        say`Line ${error.line} looks for ‹${error.name}› on the type ‹${receiverType(error)}›, which has none.`,
      whyMissing(error, receiverType(error)),
      /\bdyn /.test(receiverType(error) ?? "") &&
        say`A trait object has only the methods of its trait, whatever type is behind it.`,
    ],
    repairs: [renameMethod, deriveTrait, passOnReceiver],
    options: (error) => {
      const type = receiverType(error) ?? "";
      if (unlockOption(type)) return [unlockOption(type)];
      if (wrapperOf(withoutReference(type)))
        return [
          !methodRule(error, type) && say`If you meant the value inside, get it out first, with ‹match› or ‹if let›.`,
        ];
      return [
        /^Sender</.test(type) && error.name === "close" && say`Pass this sender to ‹drop›.`,
        error.says(/consider pinning/) && say`Pin it first: ‹Pin::new› does that for a value that is ‹Unpin›.`,
        isIterator(type) && error.name === "len" && say`Count the items with ‹count›.`,
        isIterator(type) &&
          /^(?:sort\w*|join|concat|reverse|dedup|windows|push)$/.test(error.name ?? "") &&
          say`Gather the items into a ‹Vec› with ‹collect› first.`,
        !!itemNamed(error.root, /\bdyn (\w+)/.exec(type)?.[1]) &&
          itemsNamed(error.root, error.name, "function_item").length > 0 &&
          say`Add ‹${error.name}› to the trait, or use an enum of the concrete types.`,
        !!itemNamed(error.root, baseName(type)) &&
          say`Implement or derive ‹${likelyTrait(error)}›, which has such a method.`,
      ];
    },
  },
  "method not called": {
    on: ["E0615", "E0616"],
    when: /method, not a field|call it with parentheses/,
    read: "methods",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is a method, and a call needs its parentheses even when there is nothing to put in them.`,
    ],
  },
  "no such field": {
    on: ["E0609", "E0610"],
    read: "structs",
    describe: (error) => [
      say`${say`‹${error.receiver}›` ?? "The value"} on line ${error.line} is ${aValueOf(error.names.at(-1))}, and that type has no field ‹${error.text}›.`,
      whyType(field(error.node?.parent, "value"), error.names.at(-1)) ??
        foreignAdvice(error, error.names.at(-1)) ??
        methodRule(error, error.names.at(-1)),
    ],
    repairs: [renameMethod, passOnReceiver],
    options: (error) => {
      const type = withoutReference(error.names.at(-1)) ?? "";
      if (wrapperOf(type)) return [say`Get the value out first, with ‹match› or ‹if let›.`];
      if (unlockOption(type)) return [unlockOption(type)];
      if (/^(?:Self|[A-Z])$|\bdyn /.test(type) && !itemNamed(error.root, type))
        return [say`A trait has no fields, so add a method to the trait that returns the value.`];
      return [
        itemNamed(error.root, baseName(type))?.type === "enum_item" &&
          say`An enum's fields belong to its variants, so reach them with ‹match› or ‹if let›.`,
      ];
    },
  },
};
