import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import { insert, insertBefore, replace } from "../repairs/rewrites.js";
import {
  all,
  contains,
  FUNCTIONS,
  isInTraitImpl,
  isMut,
  itemNamed,
  itemsNamed,
  nameOf,
  partsOf,
  selfOf,
} from "../tree/nodes.js";
import { baseName, isTypeParameter } from "../tree/types.js";
import { listOf, say } from "../wording/sentence.js";
import { boxResults } from "./branch-types.js";

const copyTraitSignature: Repair = (error) => {
  const trait = itemNamed(error.root, baseName(field(enclosing(error.node, "impl_item"), "trait")?.text));
  const declared = all(trait, ...FUNCTIONS).find((fn) => nameOf(fn) === error.functionName);
  const [ours, theirs] = [selfOf(error.fn), selfOf(declared)];
  if (!ours || !theirs || ours.text === theirs.text) return [];
  const everywhere = itemsNamed(error.root, error.functionName, ...FUNCTIONS).filter((fn) => fn.id !== error.fn?.id);
  return [
    ...propose(COST.idiomatic, say`Take ‹${theirs.text}›, as the trait does.`, replace(ours, theirs.text)),
    ...propose(
      COST.idiomatic + 0.3,
      say`Change the trait, so that ‹${error.functionName}› takes ‹${ours.text}›.`,
      everywhere.map((fn) => replace(selfOf(fn), ours.text)),
    ),
  ];
};

function isBehindPointer({ parent }: SyntaxNode): boolean {
  const holder = baseName(field(parent?.parent, "type")?.text) ?? "";
  return (
    /^(?:reference|pointer)_type$/.test(parent?.type ?? "") || /^(?:Box|Rc|Arc|Weak|RefCell|Mutex|RwLock)$/.test(holder)
  );
}

const addDyn: Repair = (error) => {
  const place = error.node.parent?.type;
  if (place === "parameter" || place === "function_item")
    return propose(
      COST.idiomatic,
      say`Write ‹impl ${error.text}›, for some one type that has the trait.`,
      insert(error.start, "impl "),
    );
  const isBare = place === "field_declaration" || field(error.node.parent?.parent, "type")?.text === "Vec";
  return isBare
    ? propose(
        COST.idiomatic,
        say`Write ‹Box<dyn ${error.text}>›, which can hold any type that has the trait.`,
        replace(error.node, `Box<dyn ${error.text}>`),
      )
    : propose(
        // Behind a pointer, this is what the bare name meant before edition 2021.
        isBehindPointer(error.node) ? COST.certain : COST.idiomatic,
        say`Write ‹dyn ${error.text}›, for a trait object.`,
        error.node.text.includes("+") && place === "reference_type"
          ? replace(error.node, `(dyn ${error.text})`)
          : insert(error.start, "dyn "),
      );
};

const keepOffTraitObjects: Repair = (error) => {
  const name = error.find(/because (?:method|associated function) `(\w+)`/);
  const declared = all(itemNamed(error.root, error.name), ...FUNCTIONS).find((fn) => nameOf(fn) === name);
  if (selfOf(declared) && !field(declared, "return_type")?.text.includes("Self")) return [];
  const end = (field(declared, "return_type") ?? field(declared, "parameters"))?.endIndex;
  return propose(
    COST.plausible,
    say`Add ‹where Self: Sized› to ‹${name}›. The other methods then work through ‹dyn›, and this one only on concrete types.`,
    insert(end, " where Self: Sized"),
  );
};

/** Whether one of two clashing `impl`s is for a bare type parameter. */
function isBlanket(error: Evidence): boolean {
  return [error.node, error.nodeOf(/first implementation/)].some((place) =>
    isTypeParameter(error.root, field(enclosing(place, "impl_item"), "type")?.text),
  );
}

function fromSource(error: Evidence): string | undefined {
  return /^From<(.+)>$/.exec(field(enclosing(error.node, "impl_item"), "trait")?.text ?? "")?.[1];
}

/** The type of an `impl From` that clashes with the library's conversion of every type to itself. */
function reflexiveFrom(error: Evidence): string | undefined {
  return error.says(/impl<T> From<T> for T/) ? field(enclosing(error.node, "impl_item"), "type")?.text : undefined;
}

/** Implementing traits, and using them as types. */
export const impls: Family = {
  "outdated Future": {
    on: ["E0437", "E0050"],
    when: /^type `(?:Item|Error)` is not a member of trait `(\w+::)*Future|^method `poll` has 1 parameter/,
    read: "futureTrait",
    describe: (error) => [
      say`Line ${error.line} follows an early version of ‹Future›. Today it has one associated type, ‹Output›, and ‹poll› takes a pinned ‹self› and a ‹Context›. A future that can fail has a ‹Result› as its output.`,
    ],
  },
  "trait items missing": {
    on: ["E0046"],
    read: "implementingTraits",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} has to provide everything in the trait, and ${listOf(error.names)} ${error.names.length === 1 ? "is" : "are"} missing. Only items with a default in the trait may be left out.`,
    ],
    repairs: [
      (error) => {
        const block = enclosing(error.node, "impl_item");
        const [method] = all(block, "function_item");
        const returned = field(method, "return_type");
        const type =
          error.name === "Output"
            ? returned
            : error.name === "Item"
              ? partsOf(field(returned, "type_arguments"))[0]
              : undefined;
        return type?.text.startsWith("Self::")
          ? []
          : propose(
              COST.idiomatic,
              say`Add ‹type ${error.name} = ${type?.text};› to the ‹impl›.`,
              insertBefore(error.code, method, `type ${error.name} = ${type?.text};\n`),
            );
      },
    ],
  },
  "item not in the trait": {
    on: ["E0407", "E0437", "E0438"],
    read: "implementingTraits",
    describe: (error) => [
      say`The ‹impl› of a trait may hold only what the trait declares, and ‹${error.names[1]}› has no ‹${error.name}› (line ${error.line}).`,
      /^Err(?:or)?$/.test(error.name ?? "") &&
        /(?:TryFrom|FromStr)$/.test(error.names[1] ?? "") &&
        say`‹TryFrom› calls its error type ‹Error›, and ‹FromStr› calls it ‹Err›.`,
    ],
    options: (error) => [
      error.is("E0407") &&
        !error.says(/similar name/) &&
        !!itemNamed(error.root, baseName(field(enclosing(error.node, "impl_item"), "type")?.text)) &&
        say`If it is an extra method, move it to the type's own ‹impl› block.`,
    ],
  },
  "signature differs from the trait": {
    on: ["E0050", "E0053", "E0185", "E0186", "E0195", "E0049", "E0276"],
    read: "implementingTraits",
    describe: (error) => [
      say`Callers know only the trait, so ‹${error.functionName ?? error.name}› on line ${error.line} needs the trait's signature${say` (line ${error.lineOf(/trait requires|type in trait|in trait$/)})` ?? []}: the same kind of ‹self›, the same parameters and return type, and no extra bounds.`,
      error.functionName === "next" &&
        error.says(/-> Option</) &&
        !field(error.fn, "return_type")?.text.startsWith("Option<") &&
        say`‹next› returns an ‹Option›, so that ‹None› can say that the items have run out.`,
    ],
    repairs: [copyTraitSignature],
    options: (error) => [
      say`Use the trait's signature${say`, ‹${error.find(/expected signature `(.+?)`/)}›` ?? []}.`,
      error.is("E0049", "E0276") &&
        say`If each implementor should choose the type, make it an associated type or a parameter of the trait.`,
      error.says(/types differ in mutability/) &&
        isMut(selfOf(error.fn)) &&
        contains(selfOf(error.fn), error.node) &&
        say`If the method must change something behind ‹&self›, keep that in a ‹Cell› or ‹RefCell›.`,
    ],
  },
  "impl for a foreign type": {
    on: ["E0116", "E0117", "E0390", "E0210"],
    read: "newtype",
    describe: (error) => [
      error.is("E0210")
        ? say`‹${error.name}› on line ${error.line} could be a type from any crate, and the trait is not yours either. Rust forbids that, because two crates could otherwise write clashing versions.`
        : say`The ‹impl› on line ${error.line} is for a type that is not yours. Rust allows that only with a trait that is your own or has a type of yours as an argument, because otherwise two crates could write clashing versions.`,
      itemsNamed(error.root, baseName(field(enclosing(error.node, "impl_item"), "type")?.text), "type_item").length >
        0 && say`A type alias does not make a type yours.`,
    ],
    options: (error) => [
      say`Wrap the type in a struct of your own, and write the ‹impl› for that.`,
      !isInTraitImpl(error.node) && say`Put the methods in a trait of your own.`,
    ],
  },
  "implemented twice": {
    on: ["E0119"],
    read: "implementingTraits",
    describe: (error) =>
      reflexiveFrom(error)
        ? [
            say`The standard library already has ‹impl<T> From<T> for T›, which turns every type into itself. The ‹impl› on line ${error.line} overlaps with it in the case where the source type is ‹${reflexiveFrom(error)}› too.`,
            isTypeParameter(error.root, fromSource(error)) &&
              say`‹${fromSource(error)}› can be that type, because nothing in its bounds rules it out.`,
          ]
        : [
            say`A type implements a trait at most once, and line ${error.line} overlaps with ${say`line ${error.lineOf(/first implementation/)}` ?? "an existing implementation"} for ‹${error.name}›. A derive counts as one, and so does a generic ‹impl› that could apply to the same type.`,
            isBlanket(error) &&
              say`Bounds do not keep two of them apart, since one type could meet both, now or in a later version of its crate.`,
          ],
    options: (error) =>
      reflexiveFrom(error)
        ? [
            [reflexiveFrom(error), "Self"].includes(fromSource(error))
              ? say`Delete this ‹impl›: the conversion exists without it.`
              : say`Implement ‹From› for each concrete source type, or write the generic conversion as an ordinary function.`,
          ]
        : [
            !isBlanket(error) && error.says(/derive/) && say`Keep either the derive or your own ‹impl›.`,
            isBlanket(error) &&
              say`Implement the trait for each concrete type, or for a wrapper type, instead of for every ‹T›.`,
          ],
  },
  "trait used as a type": {
    on: ["E0782"],
    read: "traitObjects",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is a trait, and a type is needed there.`,
      error.node?.parent?.type === "type_item" && enclosing(error.node, "impl_item")
        ? say`An associated type has to be one concrete type, by default of a known size. ‹dyn› alone has no such size, and ‹impl› is not allowed there on stable Rust.`
        : !!error.node &&
          isBehindPointer(error.node) &&
          say`Before edition 2021, a trait's bare name meant a trait object, so older code leaves out ‹dyn›.`,
    ],
    repairs: [addDyn],
    options: (error) => [
      say`For any type with the trait, chosen at run time, write ‹dyn› behind a ‹Box› or ‹&›.`,
      error.node?.parent?.type === "type_item"
        ? say`Name the concrete type that the code produces.`
        : say`For one type, use ‹impl› in a signature, or a type parameter.`,
    ],
  },
  "bare trait object returned": {
    on: ["E0746"],
    read: "traitObjects",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} could be of any size, and a caller must know how much room the result needs.`,
    ],
    repairs: [boxResults],
    options: () => [
      say`If the function always returns one type, write ‹impl› in place of ‹dyn›.`,
      say`If it chooses among several, return a ‹Box›.`,
    ],
  },
  "not dyn compatible": {
    on: ["E0038"],
    read: "traitObjects",
    describe: (error) => [
      say`The trait object on line ${error.line} hides the concrete type, and ‹${error.name}› cannot be used without knowing it${say`, because of ‹${error.find(/because (?:method|associated function) `(\w+)`/)}›` ?? []}.`,
      error.says(/has generic type parameters/)
        ? say`A trait object calls through a table with one entry for each method, and a generic method would need one for every type.`
        : error.says(/references the `Self` type|requires `Self: Sized`/)
          ? say`Behind ‹dyn›, the type and size of ‹Self› are unknown, so it cannot be passed, returned or required to be ‹Sized›.`
          : error.says(/has no `self` parameter/)
            ? say`The table of methods is reached through a value, and a function without ‹self› has none.`
            : error.says(/is `async`|`impl Trait` type/) &&
              say`Each implementor would return a different hidden type, and a call through ‹dyn› needs one.`,
    ],
    repairs: [keepOffTraitObjects],
    options: (error) => [
      error.says(/requires `Self: Sized`/) &&
        /Clone/.test(itemNamed(error.root, error.name)?.text.split("{")[0] ?? "") &&
        say`Drop the ‹Clone› supertrait, and add a method that returns a boxed copy.`,
      error.says(/has generic type parameters/) &&
        say`Let the method take a ‹&dyn› parameter in place of a generic one.`,
      error.says(/references the `Self` type/) && say`Let the method use a ‹Box<dyn …>› in place of ‹Self›.`,
      error.says(/is `async`/) && say`Let the method return a ‹Pin<Box<dyn Future<…>>>›.`,
      say`Use a type parameter with that bound, or an enum of the types that you need.`,
    ],
  },
};
