import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, redefining, timeline } from "../mistake.js";
import { isStaticByDefault } from "../ownership.js";
import { borrowedType, dropFromList, dropLifetime, insert, prefix, replace } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  callsTo,
  contains,
  isInTraitImpl,
  isMut,
  itemNamed,
  parametersOf,
  parentIf,
  partsOf,
  resultsOf,
  selfOf,
  statementOf,
} from "../tree/nodes.js";
import { baseName } from "../tree/types.js";
import { type Sentence, say } from "../wording/sentence.js";
import { tieResult } from "./elision.js";
import { dropStatic, limitTraitObject } from "./statics.js";

/** The parameter whose reference rustc gives a lifetime such as `'1` or `'a`. */
function parameterWith(error: Evidence, lifetime: string | undefined): SyntaxNode | undefined {
  const named = error.nodeOf(new RegExp(`lifetime of this reference \`${lifetime}\`|has type \`.*${lifetime}\\b`));
  const written = all(field(error.fn, "parameters"), "lifetime").filter((node) => node.text === lifetime);
  return enclosing(named ?? (written.length === 1 ? written[0] : undefined), "parameter", "self_parameter");
}

function parameterName(error: Evidence, lifetime: string | undefined): string | undefined {
  const parameter = parameterWith(error, lifetime);
  return parameter?.type === "self_parameter" ? "self" : field(parameter, "pattern")?.text;
}

/** Gives the short-lived parameter the lifetime of the place that it ends up in. */
const tieParameter: Repair = (error) => {
  const short = parameterWith(
    error,
    error.find(/requires that `('\w+)`/) ?? error.find(/is returning data with lifetime `('\w+)`/),
  );
  const long = error.find(/must outlive `('\w+)`/) ?? error.find(/supposed to return data with lifetime `('\w+)`/);
  const type = all(short, "reference_type").find((reference) => /^&[^']/.test(reference.text));
  if (!long || /^'(?:\d|static)/.test(long) || !type) return [];
  return propose(
    COST.idiomatic,
    say`Give ‹${field(short, "pattern")?.text}› the lifetime ‹${long}›, which tells callers that it must last that long.`,
    insert(type.startIndex + 1, `${long} `),
  );
};

/** The result promises the lifetime of the `impl`, but comes from data that `self` owns. */
const tieToSelf: Repair = (error) => {
  const promised =
    error.find(/supposed to return data with lifetime `('\w+)`/) ?? error.find(/must outlive `('static)`/);
  const uses = all(field(error.fn, "return_type"), "lifetime").filter(({ text }) => text === promised);
  return selfOf(error.fn) && !isInTraitImpl(error.node)
    ? propose(
        COST.idiomatic + 0.1,
        say`Leave ‹${promised}› off the return type, so that the result borrows from ‹self›.`,
        uses.map((use) => (parentIf(use, "reference_type") ? dropLifetime(use) : replace(use, "'_"))),
      )
    : [];
};

const mergeLifetimes: Repair = (error) => {
  const [first, second] = partsOf(field(error.fn, "type_parameters")).filter(({ text }) => text.startsWith("'"));
  const others = all(error.fn, "lifetime").filter((use) => use.text === second?.text && !contains(second, use));
  return first && second
    ? propose(
        COST.idiomatic + 0.2,
        say`The result can come from either input, so give both the one lifetime ‹${first.text}›.`,
        dropFromList(second),
        others.map((use) => replace(use, first.text)),
      )
    : [];
};

/** A function that returns a part of its argument has to borrow that argument. */
export const borrowFromCaller: Repair = (error) => {
  const parameter = declarationOf(error.variable, error.node);
  const type = field(parameter, "type");
  const position = parametersOf(error.fn).findIndex((other) => other.id === parameter?.id);
  if (!type || position < 0 || isMut(parameter)) return [];
  const lifetime = all(field(error.fn, "return_type"), "lifetime")[0]?.text;
  return propose(
    COST.idiomatic - 0.3,
    say`Let ‹${error.functionName}› borrow ‹${field(parameter, "pattern")?.text}›, so that the caller keeps the data that the result points into.`,
    replace(type, borrowedType(type).replace("&", lifetime && lifetime !== "'static" ? `&${lifetime} ` : "&")),
    callsTo(error.root, error.functionName).map((call) => prefix(argumentsOf(call)[position], "&")),
  );
};

const REBORROW = say`A ‹&'a mut› field cannot be copied out of ‹self› as a shared reference can. It is only reborrowed, for as long as this one call borrows ‹self›.`;

/** The `&'a mut` field of `self` that the error's expression goes through. */
function mutableField(error: Evidence): SyntaxNode | undefined {
  const owner = itemNamed(error.root, baseName(field(enclosing(error.node, "impl_item"), "type")?.text));
  return all(owner, "field_declaration")
    .filter((one) => error.text?.includes(`self.${field(one, "name")?.text}`))
    .map((one) => field(one, "type"))
    .find((type) => type?.type === "reference_type" && isMut(type));
}

const shareField: Repair = (error) => {
  const type = mutableField(error);
  return propose(
    COST.idiomatic,
    say`The items are only read, so hold a shared reference, which can be copied out with its whole lifetime.`,
    replace(type, type?.text.replace("mut ", "") ?? ""),
  );
};

/** `self.rest = &mut self.rest[n..]` */
const takeSlice: Repair = (error) => {
  const assignment = enclosing(error.node, "assignment_expression");
  const slice = field(field(assignment, "right"), "value");
  const place = slice?.type === "index_expression" ? slice.firstNamedChild : undefined;
  return mutableField(error) &&
    place &&
    place.text === field(assignment, "left")?.text &&
    !slice?.lastNamedChild?.text.includes(place.text)
    ? propose(
        COST.idiomatic,
        say`Move the slice out with ‹std::mem::take› first. It then keeps its whole lifetime.`,
        replace(place, `std::mem::take(&mut ${place.text})`),
      )
    : [];
};

function lentByTrait(error: Evidence, parameter: string | undefined): Sentence {
  const trait = baseName(field(enclosing(error.node, "impl_item"), "trait")?.text);
  const type = field(declarationOf(parameter, error.node), "type")?.text ?? "";
  return /^&[^']/.test(type)
    ? say`‹${trait}› lets callers pass ‹${parameter}› with any lifetime, however short, and an ‹impl› cannot ask for more than its trait does.`
    : undefined;
}

function isStoredCallback({ node }: Evidence): boolean {
  return (
    !!node &&
    /^self\.\w+(?: =|\.(?:push|insert)\()/.test(statementOf(node).text) &&
    all(node, "closure_expression").some((closure) => all(closure, "self").length > 0)
  );
}

/** What signatures and type definitions say, or fail to say, about lifetimes. */
export const lifetimes: Family = {
  "borrow where static is needed": {
    on: [null],
    when: /requires that `'\w+` must outlive `'static`/,
    read: "staticLifetime",
    describe: (error) => [
      say`The value on line ${error.line} holds ${say`a borrow of ‹${parameterName(error, error.find(/requires that `('\w+)`/))}›` ?? "a borrow"}, but it is required to be ‹'static›, which means that it may hold no short-lived borrow.`,
      isStaticByDefault(error) && say`A boxed trait object is ‹'static› unless its type names another lifetime.`,
      isStoredCallback(error) &&
        say`The closure borrows from ‹self› and is stored in ‹self›, so no lifetime would do: the struct would refer to itself.`,
    ],
    repairs: [limitTraitObject, tieToSelf, dropStatic],
    options: (error) => [
      isStaticByDefault(error) &&
        resultsOf(error.fn).some((result) => contains(result, error.node)) &&
        !isInTraitImpl(error.node) &&
        say`Give the trait object a lifetime, as in ‹Box<dyn Trait + '_>›.`,
      isStoredCallback(error) &&
        say`Let the closure take what it needs as a parameter when it is called, or ‹move› in a clone or an ‹Rc› handle of just that.`,
    ],
  },
  "iterator that lends from itself": {
    on: [null, "E0207", "E0637", "E0106", "E0308", "E0195"],
    when: (error) => {
      const block = enclosing(error.node, "impl_item");
      const lends = all(block, "type_item").some((item) => /&/.test(item.text));
      return (
        baseName(field(block, "trait")?.text) === "Iterator" &&
        lends &&
        (error.says(/supposed to return data|not compatible with trait|lifetime parameters or bounds/)
          ? error.functionName === "next"
          : // A type with a lifetime of its own may only have left it off `Item`.
            all(field(block, "type"), "lifetime").length === 0 &&
            error.says(/lifetime parameter `'\w+` is not constrained|in the trait associated type/))
      );
    },
    read: "iterators",
    describe: (error) => [
      say`‹Iterator› does not let an item borrow from the iterator itself, as line ${error.line} needs: a caller may keep every item while it asks for the next.`,
      /&(?:'\w+ )?mut/.test(all(enclosing(error.node, "impl_item"), "type_item")[0]?.text ?? "") &&
        say`With ‹&mut› items, the compiler cannot see that you never return the same one twice, which would give two live ‹&mut› to one item.`,
      !!mutableField(error) && REBORROW,
      say`A lifetime on ‹&mut self› would not help, because ‹next› must match the trait.`,
    ],
    repairs: [shareField],
    ownRepairsOnly: true,
    options: (error) =>
      /&(?:'\w+ )?mut/.test(all(enclosing(error.node, "impl_item"), "type_item")[0]?.text ?? "")
        ? [
            say`Store the collection's own ‹iter_mut()› in your struct, and call its ‹next›.`,
            say`For a slice, take it out with ‹std::mem::take›, split it with ‹split_first_mut›, and store the rest.`,
          ]
        : [
            mutableField(error)
              ? say`If the iterator only reads, make the field a shared ‹&'a› reference.`
              : say`Keep the data outside the iterator, and let the iterator hold a shared ‹&'a› reference to it.`,
            say`Write a plain method that lends, and call it in a ‹while let› loop.`,
          ],
  },
  "wrong lifetime returned": {
    on: [null],
    when: /^(?!closure).*was supposed to return data with lifetime/,
    read: "lifetimes",
    describe: (error) => {
      const [promised, actual] = [
        /supposed to return data with lifetime `(.+?)`/,
        /is returning data with lifetime `(.+?)`/,
      ].map((pattern) => error.find(pattern));
      return [
        timeline(
          say`The signature of ‹${error.functionName}› ties the result to ${say`‹${parameterName(error, promised)}›` ?? (/^'\d/.test(promised ?? "") ? "a lifetime that it leaves unnamed" : say`the lifetime ‹${promised}›`)}.`,
          say`Line ${error.line} returns data that is borrowed ${say`from ‹${parameterName(error, actual)}›` ?? say`for ‹${actual}›`}, and nothing says that this borrow lasts as long.`,
        ),
        mutableField(error)
          ? REBORROW
          : (lentByTrait(error, parameterName(error, actual)) ??
            say`Callers are checked against the signature alone, so it has to name the real source of the result.`),
      ];
    },
    repairs: [tieToSelf, tieParameter, mergeLifetimes, tieResult],
    options: (error) => [
      !isInTraitImpl(error.node) &&
        !mutableField(error) &&
        redefining(error.functionName, say`Give the result the lifetime of the input that it really comes from.`),
    ],
  },
  "one borrow must outlive another": {
    on: [null],
    when: /^lifetime may not live long enough/,
    read: "lifetimes",
    describe: (error) => {
      const [short, long] = [/requires that `('\w+)`/, /must outlive `('\w+)`/].map((pattern) =>
        parameterName(error, error.find(pattern)),
      );
      return [
        say`Line ${error.line} needs ${say`the borrow in ‹${short}›` ?? "one borrow"} to last as long as ${(long !== short && say`the one in ‹${long}›`) || (say`the lifetime ‹${error.find(/must outlive `('[a-z]\w*)`/)}›` ?? "another")}, and nothing in the signature says that it does.`,
        error.says(/is invariant over/)
          ? say`The type is invariant, as a ‹&mut› or a cell is: a lifetime inside it cannot be shortened as it usually can, since a shorter borrow might then be written into the longer one's place.`
          : mutableField(error) && short === "self"
            ? REBORROW
            : (lentByTrait(error, short) ??
              say`Each reference with no written lifetime gets one of its own, and differently named lifetimes are unrelated unless a bound links them.`),
      ];
    },
    repairs: [takeSlice, tieParameter, mergeLifetimes, tieResult, limitTraitObject],
  },
  "parameter lacks the lifetime": {
    on: ["E0621"],
    read: "lifetimes",
    describe: (error) => [
      say`Line ${error.line} uses ‹${error.name}› where data must last for ‹${error.find(/lifetime `(.+?)` required/)}›, but the type of ‹${error.name}› does not promise that.`,
      resultsOf(error.fn).some((result) => result.text === error.name) &&
        say`The function can return ‹${error.name}›, so callers have to know that the result may borrow from it.`,
      say`Each reference with no written lifetime gets one of its own, and the body is checked against the signature alone.`,
    ],
    repairs: [
      follow(
        /add explicit lifetime/,
        (error) => say`Give ‹${error.name}› the lifetime ‹${error.find(/lifetime `(.+?)` required/)}› too.`,
      ),
    ],
    options: (error) => {
      const type = field(declarationOf(error.name, error.node), "type");
      // `&'a mut Type<'a>` would stay borrowed for the rest of its life.
      const wouldLock = isMut(type) && all(field(type, "type"), "lifetime").length > 0;
      return [!wouldLock && redefining(error.functionName, say`Give ‹${error.name}› that lifetime too.`)];
    },
  },
};
