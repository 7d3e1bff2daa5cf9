import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, redefining, timeline } from "../mistake.js";
import { addMove, captorOf, escapingName, isStaticByDefault, moveCaptures } from "../ownership.js";
import { ownFields } from "../repairs/owning.js";
import { declareGeneric, dropLifetime, insert, insertBefore, replace } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  calledName,
  callsTo,
  contains,
  isInTraitImpl,
  lifetimesOf,
  nameOf,
  parentIf,
  statementOf,
} from "../tree/nodes.js";
import { namesIn } from "../tree/uses.js";
import { type Sentence, say } from "../wording/sentence.js";
import { captureFields } from "./threads.js";

export const dropStatic: Repair = (error) =>
  all(error.root, "parameter", "let_declaration").flatMap((declaration) => {
    const lifetime = all(field(declaration, "type"), "lifetime").find(
      (node) => node.text === "'static" && parentIf(node, "reference_type"),
    );
    return propose(
      COST.idiomatic + 0.2,
      say`Leave ‹'static› off ‹${field(declaration, "pattern")?.text}›: it does not need to last for the whole program.`,
      dropLifetime(lifetime),
    );
  });

/** Says how long a boxed trait object may borrow for, where the default is `'static`. */
export const limitTraitObject: Repair = (error) => {
  const objects = all(error.root, "dynamic_type").filter(
    (type) =>
      parentIf(parentIf(type, "bounded_type") ?? type, "type_arguments") &&
      !/'|\bAny\b/.test((parentIf(type, "bounded_type") ?? type).text),
  );
  const prescription = say`Give the trait object a lifetime, so that it may hold a borrow. Without one, a boxed trait object must be ‹'static›.`;
  return objects.slice(0, 4).flatMap((type) => {
    const end = (parentIf(type, "bounded_type") ?? type).endIndex;
    const item = enclosing(type, "struct_item", "function_item", "function_signature_item");
    if (item?.type !== "struct_item") {
      const known = [...lifetimesOf(item), ...lifetimesOf(enclosing(item, "impl_item"))].slice(0, 1);
      return item
        ? [...known, "'_"].flatMap((lifetime, index) =>
            propose(
              COST.idiomatic + (contains(item, error.node) ? 0 : 0.3) + index / 10,
              prescription,
              insert(end, ` + ${lifetime}`),
            ),
          )
        : [];
    }
    if (lifetimesOf(item).length > 0)
      return propose(COST.idiomatic + 0.2, prescription, insert(end, ` + ${lifetimesOf(item)[0]}`));
    const blocks = all(error.root, "impl_item").filter((block) => field(block, "type")?.text === nameOf(item));
    const inBlocks = blocks.flatMap((block) =>
      objects.filter((other) => contains(block, other) && other.text === type.text),
    );
    const bounds = blocks.flatMap((block) =>
      all(block, "lifetime").filter((lifetime) => lifetime.text === "'static" && !parentIf(lifetime, "reference_type")),
    );
    return propose(
      COST.plausible + 0.2,
      prescription,
      declareGeneric(item, "'a"),
      [type, ...inBlocks].map((object) => insert((parentIf(object, "bounded_type") ?? object).endIndex, " + 'a")),
      blocks.flatMap((block) => [declareGeneric(block, "'a"), insert(field(block, "type")?.endIndex, "<'a>")]),
      bounds.map((bound) => replace(bound, "'a")),
    );
  });
};

function whyStatic(error: Evidence): Sentence {
  const source = all(error.root, "function_item").find(
    (fn) =>
      /<'static>/.test(field(fn, "return_type")?.text ?? "") && namesIn(field(error.fn, "body")).has(nameOf(fn) ?? ""),
  );
  if (/^spawn/.test(calledName(error.node) ?? ""))
    return say`A spawned task may still run after this function returns, so it must be ‹'static›: it may hold no short-lived borrow. ‹move› does not help, as it moves the reference and not the value.`;
  return isStaticByDefault(error)
    ? say`A boxed trait object is ‹'static› unless its type names another lifetime, so it may hold no short-lived borrow.`
    : say`‹'static› there means that the value may hold no short-lived borrow.${say` ‹${nameOf(source)}›, which this function uses, has that lifetime in its return type.` ?? []}`;
}

/** Where `'static` is asked for, by a bound or by a trait object. */
export const statics: Family = {
  "borrowed parameter escapes": {
    on: ["E0521"],
    read: "staticLifetime",
    describe: (error) => [
      say`‹${escapingName(error)}› is only borrowed for the length of this call, but line ${error.line} hands it to something that can last longer.`,
      error.says(/must outlive `'static`/) && whyStatic(error),
      !!parentIf(error.nodeOf(/only valid in the closure body/), "parameter") &&
        say`A closure's parameter that is annotated with ‹&› accepts a borrow of any length, so the body cannot keep it.`,
    ],
    repairs: [
      limitTraitObject,
      dropStatic,
      captureFields,
      (error) => {
        const parameter = parentIf(error.nodeOf(/is a reference that is only valid in the closure/), "parameter");
        return propose(
          COST.idiomatic,
          say`Leave the type off the closure's parameter. With ‹&› written out, the reference is valid for only one call.`,
          replace(parameter, field(parameter, "pattern")?.text ?? ""),
        );
      },
      (error) => {
        const [name, captor] = [escapingName(error) ?? "", captorOf(error)];
        return captor && /^&(?:str|\[\w+\]|String|Path)$/.test(field(declarationOf(name, captor), "type")?.text ?? "")
          ? propose(
              COST.plausible,
              say`Make an owned copy of ‹${name}› and move that in.`,
              insertBefore(error.code, statementOf(captor), `let ${name} = ${name}.to_owned();`),
              addMove(captor),
            )
          : [];
      },
    ],
    options: (error) => [
      callsTo(error.node, /^spawn/).length > 0 && say`Hand over owned data, or a clone of an ‹Arc› that holds it.`,
      error.says(/`self` escapes/) &&
        callsTo(error.node, /^spawn/).length > 0 &&
        !isInTraitImpl(error.node) &&
        redefining(error.functionName, say`Let the method take ‹self: Arc<Self>›, and move a clone of that in.`),
    ],
  },
  "local lent for ever": {
    on: ["E0597", "E0716"],
    when: /(borrowed for|borrow lasts for) `'static`/,
    read: "staticLifetime",
    describe: (error) => [
      timeline(
        say`‹${error.name ?? error.text}› is borrowed on line ${error.line}.`,
        say`Line ${error.lineOf(/for `'static`/)} needs something ‹'static›, which may be kept for any length of time.`,
        say`‹${error.name ?? error.text}› is dropped on line ${error.lineOf(/dropped here|freed at the end/)}.`,
      ),
      isStaticByDefault(error) && say`A boxed trait object is ‹'static› unless its type names another lifetime.`,
      say`A borrow of a local value is never ‹'static›, even in ‹main›. A value that owns its data is.`,
    ],
    repairs: [moveCaptures, dropStatic, limitTraitObject, ownFields],
    options: (error) => [
      /spawn/.test(error.span(/for `'static`/)?.text ?? "") &&
        say`Move the value itself into the task, or a clone of an ‹Arc› that holds it, and borrow from it there.`,
    ],
  },
  "type parameter may hold a borrow": {
    on: ["E0309", "E0310", "E0311"],
    read: "staticLifetime",
    describe: (error) => [
      say`‹${error.name}› could be a type that holds a short-lived borrow, and line ${error.line} needs it to stay valid for longer than its bounds promise.`,
      error.is("E0310") &&
        say`‹'static› as a bound does not mean that the value lives for ever: any type that owns its data meets it.`,
    ],
    repairs: [
      follow(
        /explicit lifetime bound/,
        (error) =>
          say`Add the bound ‹${error.find(/valid for the lifetime `('\w+)`/) ?? (error.is("E0310") ? "'static" : "'a")}› to ‹${error.name}›.`,
      ),
    ],
    options: (error) => [error.is("E0310") && say`Add the bound ‹'static› to ‹${error.name}›.`],
  },
};
