import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, type Option, propose, type Repair, redefining, unwrapping } from "../mistake.js";
import { insert, replace } from "../repairs/rewrites.js";
import { bindingAt, declarationOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  asMethodCall,
  callsTo,
  chainOf,
  FUNCTIONS,
  isInTraitImpl,
  isMut,
  itemNamed,
  itemsNamed,
  lineOfNode,
  parametersOf,
  parentIf,
  partsOf,
  selfOf,
  unborrowed,
} from "../tree/nodes.js";
import { lenderOf, sourceOf } from "../tree/origins.js";
import { baseName, typeOfVariable } from "../tree/types.js";
import { whyReference } from "../wording/borrow-causes.js";
import { say } from "../wording/sentence.js";
import { changeBound } from "./closures.js";

const CHANGES = ["E0594", "E0596"];
const MUTABLE_TWINS = new Map(
  Object.entries({
    iter: "iter_mut",
    get: "get_mut",
    values: "values_mut",
    first: "first_mut",
    last: "last_mut",
    borrow: "borrow_mut",
    as_ref: "as_mut",
    as_deref: "as_deref_mut",
    read: "write",
    chunks: "chunks_mut",
    front: "front_mut",
    back: "back_mut",
    peek: "peek_mut",
  }),
);

/** Goes back to where the shared borrow was made. */
const borrowMutably: Repair = (error) => {
  const binding = bindingAt(/\w+/.exec(error.node.text)?.[0], error.node);
  const chain = parentIf(enclosing(error.node, "closure_expression"), "arguments")?.parent;
  return [sourceOf(binding), error.node, asMethodCall(chain)?.receiver].flatMap((source) => {
    if (source?.type === "reference_expression" && !isMut(source))
      return propose(
        COST.idiomatic,
        say`Borrow ‹${unborrowed(source)?.text}› with ‹&mut› instead of ‹&›.`,
        insert(source.startIndex + 1, "mut "),
      );
    return all(source, "field_identifier").flatMap((method) => {
      const twin =
        MUTABLE_TWINS.get(method.text) ?? (itemNamed(error.root, `${method.text}_mut`) && `${method.text}_mut`);
      return twin
        ? propose(
            COST.idiomatic,
            say`Use ‹${twin}› instead of ‹${method.text}›, to get mutable access.`,
            replace(method, twin),
          )
        : [];
    });
  });
};

/** In the trait and in every `impl` of it alike. */
export const takeSelfMutably: Repair = (error) => {
  const receiver = selfOf(error.fn)?.text;
  if (
    !/^\*?self\b/.test(error.name ?? "") ||
    !(receiver === "&self" || (receiver === "self" && !field(error.fn, "return_type")))
  )
    return [];
  const methods =
    isInTraitImpl(error.node) || enclosing(error.node, "trait_item")
      ? itemsNamed(error.root, error.functionName, ...FUNCTIONS)
      : [error.fn];
  return propose(
    COST.certain + 0.2,
    say`Let ‹${error.functionName}› take ‹&mut self›.`,
    methods.map((fn) => replace(selfOf(fn), "&mut self")),
  );
};

const takeParameterMutably: Repair = (error) => {
  const parameter = declarationOf(/\w+/.exec(error.name ?? "")?.[0], error.node);
  const type = field(parameter, "type");
  if (parameter?.type !== "parameter" || type?.type !== "reference_type" || isMut(type)) return [];
  const position = parametersOf(error.fn).findIndex((other) => other.id === parameter.id);
  const lent = callsTo(error.root, error.functionName)
    .flatMap((call) => argumentsOf(call)[position] ?? [])
    .filter((argument) => argument.type === "reference_expression" && !isMut(argument));
  return propose(
    COST.idiomatic,
    say`Let ‹${error.functionName}› take ‹${field(parameter, "pattern")?.text}› as ‹&mut›, and lend it with ‹&mut› where you call it.`,
    insert(field(type, "type")?.startIndex, "mut "),
    lent.map((argument) => insert(argument.startIndex + 1, "mut ")),
  );
};

export const insertIntoMap: Repair = (error) => {
  const target = enclosing(field(error.node, "left") ?? error.node, "index_expression");
  const [map, key] = partsOf(target);
  if (!key || !(error.says(/Map</) || declarationOf(map?.text, target)?.text.includes("Map"))) return [];
  const assignment = parentIf(target, "assignment_expression");
  if (assignment)
    return propose(
      COST.idiomatic,
      say`Set the value with ‹insert›.`,
      replace(assignment, `${map?.text}.insert(${unborrowed(key)?.text}, ${field(assignment, "right")?.text})`),
    );
  const star = parentIf(target, "compound_assignment_expr") ? "*" : "";
  return [
    ...propose(
      COST.idiomatic,
      say`Use ‹entry›, which gives mutable access and starts a missing key at its default value.`,
      replace(target, `${star}${map?.text}.entry(${unborrowed(key)?.text}).or_default()`),
    ),
    ...unwrapping(
      propose(
        COST.plausible,
        say`Use ‹get_mut›. Like the square brackets, this version panics if the key is missing.`,
        replace(target, `${star}${map?.text}.get_mut(${key.text}).unwrap()`),
      ),
    ),
  ];
};

function goesOverKeys(error: Evidence): boolean {
  const source = error.nodeOf(/this iterator yields/);
  const collection = declarationOf(/\w+/.exec(source?.text ?? "")?.[0], source);
  return !!source?.text.endsWith(".keys()") || /^(?:Hash|BTree)Set$/.test(baseName(typeOfVariable(collection)) ?? "");
}

function isParallel(error: Evidence): boolean {
  const call = parentIf(enclosing(error.node, "closure_expression"), "arguments")?.parent;
  return chainOf(call).some(({ method }) => /^(?:into_)?par_/.test(method.text));
}

/** The trait whose signature the method follows, if the learner cannot change it. */
function foreignTrait(error: Evidence): string | undefined {
  const trait = baseName(field(enclosing(error.node, "impl_item"), "trait")?.text);
  return error.variable === "self" && selfOf(error.fn)?.text === "&self" && !itemNamed(error.root, trait)
    ? trait
    : undefined;
}

function mutableAccess(error: Evidence): Option {
  const binding = bindingAt(error.variable, error.node);
  const source = lenderOf(error.node) ?? lenderOf(sourceOf(binding));
  const lender = source?.method.text ?? "";
  if (error.says(/dereference of `\w*ReadGuard</)) return say`Take the lock with ‹write› in place of ‹read›.`;
  if (error.says(/dereference of `Ref</)) return say`Use ‹borrow_mut› in place of ‹borrow›.`;
  if (goesOverKeys(error))
    return say`The items of a set and the keys of a map cannot be changed in place. Build a new collection from the changed ones.`;
  if (MUTABLE_TWINS.has(lender))
    return say`Use ‹${MUTABLE_TWINS.get(lender)}› in place of ‹${lender}› on line ${lineOfNode(source?.method)}.`;
  if (error.says(/this iterator yields `&`/))
    return say`Use ‹iter_mut› in the loop on line ${error.lineOf(/this iterator yields/)}, to get items that you can change.`;
  if (foreignTrait(error))
    return say`Keep the part that changes in a ‹Cell› or ‹RefCell›, or in a ‹Mutex› if threads share it.`;
  if (error.variable === "self" && selfOf(error.fn)?.text === "&self")
    return redefining(
      error.functionName,
      say`Let ‹${error.functionName}› take ‹&mut self›${isInTraitImpl(error.node) ? ", in the trait too" : []}.`,
    );
  return (
    binding?.node.type === "parameter" &&
    /^&(?!(?:'\w+ )?mut )/.test(field(binding.node, "type")?.text ?? "") &&
    redefining(error.functionName, say`Make ‹${error.variable}› a ‹&mut›, both in its type and where it is lent.`)
  );
}

export const mutability: Family = {
  "changed inside an Fn closure": {
    on: CHANGES,
    when: /captured variable in a `Fn` closure|`Fn` closures cannot mutate/,
    read: "fnTraits",
    describe: (error) => [
      say`The closure changes ‹${error.name}› on line ${error.line}, but ${say`‹${error.span(/expects `Fn` instead/)?.text}›` ?? "its bound"} asks for ‹Fn›: a closure that only needs shared access to what it captures.`,
      isParallel(error) &&
        say`A parallel iterator runs the closure on several threads at once, so this change would be a data race.`,
    ],
    repairs: [changeBound(/^Fn$/, "FnMut")],
    options: (error) =>
      isParallel(error)
        ? [
            say`Let the iterator produce the result, with ‹count›, ‹sum› or ‹collect› after a ‹filter› or ‹map›.`,
            say`If the state must be shared, use an atomic or a ‹Mutex›.`,
          ]
        : [
            all(error.root, "function_type").some((type) => field(type, "trait")?.text === "Fn") &&
              redefining(
                error.span(/expects `Fn` instead/)?.text ?? error.functionName,
                say`If the bound is yours to change, ask for ‹FnMut›.`,
              ),
            /spawn|Sync/.test(error.code)
              ? say`Keep the state in a ‹Mutex› or an atomic, which can change behind a shared reference.`
              : say`Keep the state in a ‹Cell› or ‹RefCell›, which can change behind a shared reference.`,
          ],
  },
  "changed through a Pin": {
    on: CHANGES,
    when: /in dereference of `Pin</,
    read: "pin",
    describe: (error) => [
      say`Line ${error.line} needs mutable access through a ‹Pin›, which gives it only when the type inside is ‹Unpin›.`,
      error.says(/Pin<&mut [A-Z]>|<[A-Z](?:, [A-Z])*>/) && say`A type parameter is not known to be.`,
    ],
    options: (error) => [
      error.says(/Pin<&mut [A-Z]>|<[A-Z](?:, [A-Z])*>/) &&
        redefining(error.functionName, say`Add the bound ‹Unpin› to the type parameters.`),
    ],
  },
  "map changed by index": {
    on: CHANGES,
    when: /data in an index of `(Hash|BTree)Map/,
    read: "hashMaps",
    describe: (error) => [say`Square brackets on a map can only read, and line ${error.line} writes through them.`],
    repairs: [insertIntoMap],
    options: () => [say`Use ‹insert› to set a value, ‹get_mut› to edit one, or ‹entry› when the key may be new.`],
  },
  "changed through a shared reference": {
    on: CHANGES,
    when: /behind a `&` reference|data in a `&` reference|in dereference of `\w*(Ref|ReadGuard)</,
    read: "mutableReferences",
    describe: (error) => [
      say`Line ${error.line} changes something through ${say`‹${error.find(/^`(.+?)` is a `&` reference/)}›, which is ` ?? []}a shared borrow, and a shared borrow can only read.`,
      say`‹${foreignTrait(error)}› fixes this method's signature, so it cannot take ‹&mut self›.` ??
        say`That holds for everything reached through it, even a ‹&mut› or a variable declared ‹mut›.`,
      error.says(/dereference of `\w*ReadGuard</) &&
        say`‹read› lets many readers in at once, so its guard cannot write.`,
      error.variable !== "self" && whyReference(error.node),
    ],
    repairs: [borrowMutably, takeSelfMutably, takeParameterMutably],
    options: (error) => [mutableAccess(error)],
  },
  "unsafe operation": {
    on: ["E0133"],
    read: "unsafe",
    describe: (error) => [
      say`The compiler cannot check that ‹${error.text}› on line ${error.line} is sound, so it is allowed only inside ‹unsafe›.`,
    ],
  },
};
