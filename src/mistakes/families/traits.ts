import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, redefining } from "../mistake.js";
import { deriveTrait, traitsOf } from "../repairs/deriving.js";
import { rangeOf } from "../repairs/edits.js";
import { ownFields } from "../repairs/owning.js";
import { append, deriveListOf, insert, prefix, replace } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { all, itemNamed, lineOfNode, methodCallOn, parentIf, partsOf } from "../tree/nodes.js";
import { baseName, isIterator, isLikelyTrait, isTypeParameter, wrapperOf } from "../tree/types.js";
import { whyNeeded } from "../wording/needs.js";
import { whyType } from "../wording/origins.js";
import { aValueOf, listOf, say } from "../wording/sentence.js";
import { lackRule, sizeRule } from "../wording/type-rules.js";

const UNMET = ["E0277", "E0599", "E0369", "E0368"];

/** Collections and most other types print with `{:?}`, not `{}`. */
const printWithDebug: Repair = (error) => {
  if (/^(?:\(\)|impl |fn\()/.test(error.name ?? "") || isTypeParameter(error.root, error.name)) return [];
  if (/^&?Path/.test(error.name ?? "") && !error.text?.startsWith("{"))
    return propose(COST.idiomatic, say`Call ‹display› on the path.`, append(error.node, ".display()"));
  return error.diagnostic.spans.flatMap((span) => {
    const placeholder = span.owner === "learner" ? /^\{(\w*)\}$/.exec(span.text) : null;
    return placeholder
      ? propose(COST.plausible, say`Print it with ‹{:?}›, which shows its ‹Debug› form.`, {
          ...rangeOf(error.code, span),
          text: `{${placeholder[1]}:?}`,
        })
      : [];
  });
};

function missingBound(error: Evidence): string | undefined {
  const suggested = error.span(/restrict(ing)? type parameter/)?.replacement?.replace(/^\s*[:+]\s*/, "");
  if (error.says(/^the following traits define an item/)) return undefined;
  const trait = error.find(/with trait `(.+?)`/) ?? baseName(suggested);
  return error.says(/^the following trait defines an item/) && !isLikelyTrait(error.root, trait) ? undefined : trait;
}

/** Whether the error is about a field, and comes from deriving the trait for the type that has it. */
function isDerived(error: Evidence, trait: string | undefined): boolean {
  return partsOf(deriveListOf(enclosing(error.node, "struct_item", "enum_item"))).some(
    ({ text }) => text === baseName(trait),
  );
}

const referToUnsized: Repair = (error) => {
  const type =
    field(enclosing(error.node, "parameter", "field_declaration"), "type") ?? all(error.node, "dynamic_type")[0];
  if (parentIf(type, "parameter"))
    return propose(COST.idiomatic, say`Take it by reference.`, insert(type?.startIndex, "&"));
  if (error.name?.includes("dyn "))
    return propose(
      COST.idiomatic,
      say`Put the trait object in a ‹Box›.`,
      all(error.root, "dynamic_type")
        .filter(
          (object) =>
            object.parent?.type === "field_declaration" || field(object.parent?.parent, "type")?.text === "Vec",
        )
        .map((object) => replace(object, `Box<${object.text}>`)),
    );
  const slice =
    error.node.type === "index_expression" ? error.node : field(parentIf(error.node, "let_declaration"), "value");
  return slice?.type === "index_expression"
    ? propose(COST.idiomatic, say`Borrow the slice with ‹&›.`, prefix(slice, "&"))
    : [];
};

/** An associated or hidden type, of which only the bounds are known. */
function isOnlyBounds(type: string | undefined): boolean {
  return /^(?:<|impl )/.test(type ?? "");
}

/** A type lacks a trait. */
export const traits: Family = {
  "drop called by hand": {
    on: ["E0040", "E0599"],
    when: (error) => error.is("E0040") || (error.text === "drop" && error.receiver),
    read: "drop",
    describe: (error) => [
      say`Line ${error.line} calls the method ‹drop›. Only Rust itself may do that, when a value's life ends, and a ‹Drop› bound does not change it.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.certain,
          say`Pass the value to the function instead: ‹drop(${error.receiver})›.`,
          replace(methodCallOn(error.node)?.call, `drop(${error.receiver})`),
        ),
    ],
    ownRepairsOnly: true,
    options: () => [say`To end its life early, pass the value to the function ‹drop›.`],
  },
  "record borrows from its reader": {
    on: [null],
    when: /implementation of `\S*Deserialize` is not general enough/,
    read: "structLifetimes",
    describe: (error) => [
      say`Line ${error.line} deserializes from a buffer that does not outlive the call, so the type has to implement ‹Deserialize› without borrowing from its input.`,
    ],
    repairs: [ownFields],
    options: (error) => [
      /&(?:'\w+ )?str\b/.test(
        all(error.root, "field_declaration")
          .map(({ text }) => text)
          .join(),
      ) && say`Let the type own its text: ‹String› in place of ‹&str›.`,
      /: *(?:\w+::)*Deserialize</.test(error.code) && say`For a type parameter, use the bound ‹DeserializeOwned›.`,
    ],
  },
  "type parameter without a bound": {
    on: UNMET,
    when: /restrict(ing)? (this )?type parameter/,
    read: "bounds",
    describe: (error) => [
      say`‹${error.find(/restrict(?:ing)? type parameter `(.+?)`/)}› stands for any type that meets its bounds, so the code may use only what those bounds promise. Line ${error.line} needs ‹${missingBound(error)}›, which is not among them.` ??
        say`‹${error.find(/restrict(?:ing)? type parameter `(.+?)`/)}› stands for any type that meets its bounds, so the code may use only what those bounds promise. None of them has the ‹${error.text}› that line ${error.line} needs.`,
      whyNeeded(error, missingBound(error)),
    ],
    repairs: [
      follow(
        /restrict(ing)? type parameter/,
        (error) =>
          say`Add ${say`the bound ‹${missingBound(error)}›` ?? say`a bound that has ‹${error.text}›`} to ‹${error.find(/restrict(?:ing)? type parameter `(.+?)`/)}›.`,
      ),
    ],
    options: (error) => [
      redefining(
        error.functionName,
        say`Add ‹${missingBound(error)}› as a bound.` ??
          say`Add a bound on a trait that has ‹${error.text}›, or use a concrete type that has it.`,
      ),
    ],
  },
  "cannot be displayed": {
    on: ["E0277", "E0599"],
    when: /^`.+` doesn't implement `Display`/,
    read: "derive",
    describe: (error) => [
      error.name === "()"
        ? say`What line ${error.line} prints is ‹()›, the value of something that returns nothing, such as a method that works in place or a block that ends in ‹;›.`
        : say`Line ${error.line} asks for text meant for users (‹Display›), and ${aValueOf(error.name)} ${isOnlyBounds(error.name) ? "is not known to have such a form" : "has no such form"}.`,
      /^&?Path(?:Buf)?$/.test(error.name ?? "")
        ? say`A path may not be valid UTF-8, so it is printed through its ‹display› method.`
        : whyType(error.node, error.name),
    ],
    repairs: [
      (error) =>
        isIterator(error.name)
          ? propose(
              COST.idiomatic,
              say`Collect the items into a ‹String›. An iterator only produces them when asked.`,
              error.code[error.start - 1] === "{" || error.code[error.start] === "{"
                ? undefined
                : append(error.node, ".collect::<String>()"),
            )
          : printWithDebug(error),
    ],
    options: (error) =>
      error.name === "()"
        ? []
        : isOnlyBounds(error.name) && !isIterator(error.name)
          ? [redefining(error.functionName, say`Add ‹Display› to its bounds.`)]
          : [
              !!wrapperOf(error.name) && say`Get the value out first, with ‹match› or ‹if let›.`,
              !!itemNamed(error.root, baseName(error.name)) && say`Implement ‹Display› for it.`,
              isIterator(error.name)
                ? say`Loop over the items, or ‹collect› them first.`
                : !error.says(/ToString|required by a bound in/) &&
                  !/^&?Path/.test(error.name ?? "") &&
                  say`For a quick look, print its ‹Debug› form with ‹{:?}›.`,
            ],
  },
  "trait not derived": {
    on: UNMET,
    when: /consider annotating `.+` with `#\[derive/,
    read: "derivable",
    describe: (error) => {
      const type = error.find(/consider annotating `(.+?)`/);
      return [
        say`Line ${error.line} needs ‹${type}›${say` (line ${lineOfNode(itemNamed(error.root, baseName(type)))})` ?? []} to implement ${listOf(
          error
            .find(/with `#\[derive\((.+?)\)\]`/)
            ?.split(", ")
            .filter((trait) => !traitsOf(itemNamed(error.root, baseName(type))).includes(trait)) ?? [],
        )}.`,
        whyNeeded(error, error.find(/with `#\[derive\((.+?)\)\]`/)) ??
          say`Your own types get such traits only when you derive or implement them.`,
      ];
    },
    repairs: [deriveTrait],
    options: (error) => [
      !/\bf(?:32|64)\b|\bdyn |String|Vec</.test(
        itemNamed(error.root, baseName(error.find(/consider annotating `(.+?)`/)))?.text ?? "",
      ) || error.says(/derive\((?:Debug|Clone)\)/)
        ? say`Add it to a ‹#[derive(…)]› above the definition.`
        : undefined,
    ],
  },
  "size not known": {
    on: ["E0277"],
    when: /size for values of type/,
    read: "sized",
    describe: (error) => [
      say`Values of type ‹${error.name}› come in different sizes, and line ${error.line} needs a size that is known while compiling.`,
      sizeRule(error),
    ],
    repairs: [referToUnsized],
    options: (error) => [
      error.says(/relaxing the implicit `Sized`/) && !enclosing(error.node, "field_declaration")
        ? say`Allow such types with the bound ‹?Sized›.`
        : error.name === "Self"
          ? say`Add ‹where Self: Sized› to the method. It then cannot be called on a trait object.`
          : !!enclosing(error.node, "parameter", "field_declaration") &&
            say`Keep it behind a pointer, such as ‹&› or ‹Box›, whose own size is fixed.`,
    ],
  },
  "trait not implemented": {
    on: ["E0277"],
    when: /^the trait bound `.+` is not satisfied|doesn't implement `/,
    read: "implementingTraits",
    describe: (error) => {
      const type = error.find(/^the trait bound `(.+?): /) ?? error.name;
      const trait = error.find(/^the trait bound `.+?: (.+)` is not/) ?? error.names[1];
      const asker = error.find(/required by a bound in `(?:.*::)?(\w+)`/);
      // A derive's own helper functions are nowhere in the learner's code.
      const named =
        asker && new RegExp(`\\b${asker}\\b`).test(error.code) ? say`‹${asker}› on line ${error.line}` : undefined;
      return [
        say`${named ?? (isDerived(error, trait) ? say`The derive for the field on line ${error.line}` : say`Line ${error.line}`)} needs ‹${type}› to implement ‹${trait}›, and it does not.`,
        whyNeeded(error, trait) ?? lackRule(error, type, trait) ?? whyType(error.node, type),
      ];
    },
    repairs: [deriveTrait],
    options: (error) => {
      const [type, trait] = (error.name ?? "").split(": ");
      const isOwn = [type, trait].some((name) => itemNamed(error.root, baseName(name)));
      const isLent = error.says(/^consider (?:mutably )?borrowing/);
      return [
        isLent && say`A reference to it does have the trait, so lend the value.`,

        error.says(/^consider (?:dereferencing|removing the leading `&`)/) &&
          say`The value behind the pointer does have the trait, so pass that.`,
        isOwn &&
          !!itemNamed(error.root, baseName(type)) &&
          !/^(?:Copy|Fn|Future|Try)/.test(trait ?? "") &&
          !isLent &&
          !error.says(/^unsatisfied trait bound introduced here/) &&
          !/^(?:[&<{]|\(\)|impl |fn\(|(?:Box|Rc|Arc|Option|Result)<)/.test(type ?? "") &&
          say`Implement the trait for the type, with an ‹impl … for …› block. Having the right methods is not enough.`,
        /^(?:From|Into)</.test(trait ?? "") &&
          /\b[iu](?:\d+|size)\b.*\b[iu](?:\d+|size)\b/.test(error.name ?? "") &&
          say`Use ‹try_from›, which checks that the value fits.`,
      ];
    },
  },
};
