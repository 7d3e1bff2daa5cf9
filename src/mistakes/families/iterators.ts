import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { type Candidate, COST, type Family, propose, type Repair } from "../mistake.js";
import { append, between, insert, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  asMethodCall,
  calledName,
  chainOf,
  itemNamed,
  itemsNamed,
  methodCallOn,
  parentIf,
  partsOf,
  resultsOf,
} from "../tree/nodes.js";
import { baseName, isIterator, isNumber, withoutReference, wrapperOf } from "../tree/types.js";
import { isUsedAfter } from "../tree/uses.js";
import { whyItems, whyType } from "../wording/origins.js";
import { aValueOf, type Sentence, say } from "../wording/sentence.js";

const iterateFirst: Repair = (error) => {
  const step = error.says(/`&*(?:String|str)`/)
    ? "chars"
    : error.says(/`(?:\w+::)*(?:IntoChunks|ChunkBy)</)
      ? "into_iter"
      : "iter";
  const prescription = say`Call ‹${step}› first, to get an iterator.`;
  if (!error.is("E0599"))
    return step === "chars" || error.name?.startsWith("&&")
      ? propose(COST.idiomatic, prescription, append(error.node, `.${step}()`))
      : [];
  const call = methodCallOn(error.node)?.call;
  // In other languages, `map` and `filter` give a list straight away.
  const wantsList = parentIf(call, "let_declaration") && /^(?:map|filter)$/.test(error.node.text);
  return [
    ...(wantsList
      ? propose(
          COST.idiomatic - 0.1,
          say`Call ‹${step}› first, to get an iterator, and ‹collect› last, to get a collection again.`,
          insert(error.start, `${step}().`),
          insert(call?.endIndex, ".collect::<Vec<_>>()"),
        )
      : []),
    ...propose(COST.idiomatic, prescription, insert(error.start, `${step}().`)),
  ];
};

/** An iterator of references, where values are needed. */
export const ownItems: Repair = (error) => {
  const item =
    error.find(/over elements of type `(&[^`]+)`/) ??
    error.find(/but it yields `(&[^`]+)`/) ??
    error.find(/Item` is `(&[^`]+)` here/);
  const call = methodCallOn(error.node);
  const source = call?.receiver ?? (parentIf(error.node, "arguments") ? error.node : resultsOf(error.fn)[0]);
  if (!item || !source) return [];
  const gap = call ? error.code.slice(source.endIndex, error.code.indexOf(".", source.endIndex)) : "";
  const start = chainOf(source).findLast(({ method }) => method.text === "iter");
  const isDoneWith =
    start?.receiver.type === "identifier" &&
    !isUsedAfter(start.receiver.text, source) &&
    !field(declarationOf(start.receiver.text, source), "type")?.text.startsWith("&");
  const step = (cost: number, adapter: string, why: Sentence): Candidate[] =>
    propose(cost, say`Add ‹${adapter}›, ${why}.`, insert(source.endIndex, `${gap}.${adapter}`));
  return [
    ...(/^&+str$/.test(item)
      ? step(
          COST.idiomatic,
          item === "&str" ? "map(String::from)" : "map(|text| text.to_string())",
          say`which makes an owned ‹String› of each item`,
        )
      : []),
    ...step(COST.idiomatic + 0.1, "copied()", say`which copies each item out of its reference`),
    ...(isDoneWith
      ? propose(
          COST.idiomatic + 0.2,
          say`Use ‹into_iter›, which gives the items themselves, in place of ‹iter›, which lends them.`,
          replace(start.method, "into_iter"),
        )
      : []),
    ...step(COST.plausible, "cloned()", say`since the new collection needs items of its own`),
  ];
};

function collectedType(error: Evidence): SyntaxNode | undefined {
  const call = methodCallOn(error.node)?.call;
  return (
    partsOf(field(field(call, "function"), "type_arguments"))[0] ?? field(enclosing(call, "let_declaration"), "type")
  );
}

const collectIntoResult: Repair = (error) => {
  const [target, item] = error.names;
  const type = collectedType(error);
  const inner = partsOf(field(type, "type_arguments"))[0];
  if (wrapperOf(type?.text) && !wrapperOf(item))
    return propose(
      COST.idiomatic,
      say`Collect into ‹${baseName(type?.text)}<Vec<${inner?.text}>, …>›. To get one total instead, use ‹sum›.`,
      replace(inner, `Vec<${inner?.text}>`),
    );
  const call = methodCallOn(error.node);
  if (wrapperOf(item) !== "Result" || !target?.startsWith("Vec<") || !call) return [];
  return propose(
    COST.plausible,
    say`Collect into a ‹Result›, which stops at the first error, and pass that on with ‹?›.`,
    between(call.method.startIndex, call.call.endIndex, "collect::<Result<Vec<_>, _>>()?"),
  );
};

function isCollection(type: string | undefined): boolean {
  return /^(?:Vec<|\[|Hash|BTree|VecDeque)/.test(withoutReference(type) ?? "");
}

export const iterators: Family = {
  "iterator method on a collection": {
    on: ["E0599"],
    when: /is not an iterator|bounds were not satisfied:\s+`[^`]+: Iterator`/,
    read: "iterators",
    describe: (error) => [
      !error.says(/implemented but not in scope/) &&
        // `Iterator` has methods named like those of `Ord` and `PartialEq`, so rustc mentions it for them too.
        !/^(?:(?:partial_)?cmp|eq|ne|[lg][te])$/.test(error.text ?? "") &&
        !(/^(?:min|max)$/.test(error.text ?? "") && argumentsOf(error.call?.call).length > 0) &&
        !isIterator(error.names[1]) &&
        say`‹${error.text}› on line ${error.line} is a method of iterators, and ${say`‹${error.receiver}›` ?? "this value"} is not one.`,
      whyType(error.call?.receiver, error.names[1] ?? error.name),
      /^Into(?:Chunks|Groups)$|^(?:ChunkBy|GroupBy)$/.test(baseName(error.names[1] ?? error.name) ?? "") &&
        say`The groups share one source, so itertools gives a holder for them, and ‹into_iter› on that holder gives the iterator.`,
    ],
    repairs: [iterateFirst],
    options: (error) => [
      error.says(/`&?(String|str)` is not an iterator/)
        ? say`Get an iterator from text with ‹chars›, ‹lines› or ‹split›.`
        : error.says(/`&?(?:mut )?(?:Vec<|\[|Hash|BTree|VecDeque)/) &&
          say`Start with ‹iter› to borrow the items, or ‹into_iter› to take them.`,
    ],
  },
  "largest item of a collection": {
    on: ["E0061"],
    when: (error) => /^(?:max|min)$/.test(error.text ?? "") && error.says(/but 0 arguments/),
    read: "iterators",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is the method that compares two whole values, so it needs a second one. The ‹${error.text}› that searches a collection belongs to iterators.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.idiomatic,
          say`Call ‹iter› first. The result is an ‹Option›, because there may be no items.`,
          insert(error.start, "iter()."),
        ),
    ],
    ownRepairsOnly: true,
    options: (error) => [
      say`Call ‹.iter().${error.text}()›, and handle the ‹Option› of a reference that it gives.`,
      say`Go through the items in a ‹for› loop, keeping the best so far.`,
    ],
  },
  "adapter changes the type": {
    on: ["E0308"],
    when: (error) =>
      isIterator(error.expected) && isIterator(error.found) && parentIf(error.node, "assignment_expression"),
    read: "iterators",
    describe: (error) => [
      say`Each iterator adapter gives a new type, so the result on line ${error.line} does not fit the variable, which holds ${aValueOf(error.expected)}.`,
    ],
    options: () => [
      say`Declare the variable as ‹Box<dyn Iterator<Item = …>>›, and box each value.`,
      say`Collect into a ‹Vec› between the steps.`,
    ],
  },
  "iterator indexed": {
    on: ["E0608"],
    when: (error) => isIterator(error.name),
    read: "iterators",
    describe: (error) => [
      say`Line ${error.line} uses square brackets on an iterator. It produces its items one at a time and does not store them, so it has no positions.`,
    ],
    repairs: [
      (error) => {
        const declaration = declarationOf(enclosing(error.node, "index_expression")?.firstNamedChild?.text, error.node);
        return propose(
          COST.plausible,
          say`Collect the items into a ‹Vec› first.`,
          insert(field(declaration, "pattern")?.endIndex, ": Vec<_>"),
          append(field(declaration, "value"), ".collect()"),
        );
      },
    ],
    options: (error) => [
      baseName(error.name) === "Split" && say`For exactly two parts, use ‹split_once›.`,
      say`Take the items in turn with ‹next›.`,
      say`Collect them into a ‹Vec›, and check its length before you index.`,
    ],
  },
  "not an iterator": {
    on: ["E0277"],
    when: /^`.+` is not an iterator/,
    read: "loops",
    describe: (error) => [
      say`${error.node?.type === "abstract_type" ? say`‹${error.text}› on line ${error.line} promises an iterator` : say`‹${error.text}› on line ${error.line} is used as an iterator`}, but ${aValueOf(error.name)} ${isCollection(error.name) ? "is a collection, which has to be asked for one" : "cannot be iterated over as it is"}.`,
      whyType(error.node, error.name),
      /^\(.*,/.test(error.name ?? "") &&
        say`The parts of a tuple may differ in type, so there is no looping over them. An array, in square brackets, allows it.`,
    ],
    repairs: [iterateFirst],
    options: (error) => [
      error.says(/\.chars\(\)/) && say`Choose how to split the text: ‹chars›, ‹bytes›, ‹lines› or ‹split_whitespace›.`,
      isCollection(error.name) && say`Call ‹iter› to borrow the items, or ‹into_iter› to take them.`,
      error.says(/range syntax/) && say`To count, loop over a range such as ‹0..n›.`,

      itemNamed(error.root, baseName(error.name))?.type === "enum_item" &&
        say`An enum does not list its variants. Put them in an array, and loop over that.`,
      /Vec<|\[|Map<|Set</.test(
        field(itemsNamed(error.root, baseName(error.name), "struct_item")[0], "body")?.text ?? "",
      ) && say`Loop over the collection inside it, or implement ‹IntoIterator› for it.`,
    ],
  },
  "items do not fit the result": {
    on: ["E0277"],
    when: /cannot be (built from|made by \w+).* an iterator over elements/,
    read: "iterators",
    describe: (error) =>
      wrapperOf(collectedType(error)?.text) && error.names[0] === error.names[1]
        ? [
            say`‹collect› on line ${error.line} can gather many results into one ‹${baseName(collectedType(error)?.text)}›, but what is inside has to be a collection, and ‹${error.name}› is a single value.`,
          ]
        : [
            say`The items that reach ‹${error.text}› on line ${error.line} are each ${aValueOf(error.names[1])}, and ${aValueOf(error.names[0])} cannot be made from those.`,
            isNumber(error.name) && isNumber(withoutReference(error.names[1]))
              ? say`‹${error.text}› works in the type of its items and never converts them. For another type, convert each item first.`
              : whyItems(error.call?.receiver, error.names[1]),
          ],
    repairs: [
      ownItems,
      collectIntoResult,
      (error) => {
        const mapping = asMethodCall(error.call?.receiver)?.method;
        return /^To(?:Upper|Lower)case$/.test(baseName(error.names[1]) ?? "") && mapping?.text === "map"
          ? propose(
              COST.certain,
              say`Use ‹flat_map›, which runs those characters together.`,
              replace(mapping, "flat_map"),
            )
          : [];
      },
      (error) =>
        error.names[1] === "String"
          ? propose(
              COST.idiomatic,
              say`Collect into ‹String›s, which own the new text.`,
              replace(all(collectedType(error) ?? field(error.fn, "return_type"), "reference_type")[0], "String"),
            )
          : [],
    ],
    options: (error) => {
      const [target = "", item = ""] = error.names;
      if (/^&(?:mut )?(?:\[|str$)/.test(target))
        return [
          say`A slice only borrows items that are stored elsewhere. Collect into a ‹${target.endsWith("str") ? "String" : "Vec"}›, which stores them.`,
        ];
      return [
        item === "()" &&
          /;\s*\}/.test(error.call?.receiver.text ?? "") &&
          say`Remove the ‹;› at the end of the closure's body, so that it gives a value.`,
        !!wrapperOf(item) &&
          !wrapperOf(target) &&
          error.text === "collect" &&
          calledName(error.call?.receiver) !== "filter" &&
          say`Collect into ${aValueOf(wrapperOf(item))} of the collection, which stops at the first failure.`,
        /^&(?!str$|&)/.test(item) &&
          target.endsWith(`<${item.slice(1)}>`) &&
          say`Turn the references into values with ‹copied› or ‹cloned›, or start from ‹into_iter›.`,
      ];
    },
  },
  "iterator of other items": {
    on: ["E0271"],
    when: /to be an iterator that yields/,
    read: "iterators",
    describe: (error) => [
      say`Line ${error.line} calls for items of type ‹${error.names[1]}›, and this iterator's items are ‹${error.names[2]?.replace(/\{\w+\}/, "_")}›.`,
      /^Iter(?:Mut)?<'\w+, &/.test(error.name ?? "") && /\bIter(?:Mut)?<'\w+, &/.test(error.code)
        ? say`A slice's ‹Iter<'a, T>› takes the element type, and adds the ‹&› itself.`
        : whyItems(error.call?.receiver ?? error.node, error.names[2]),
    ],
    repairs: [ownItems],
    options: (error) => [
      error.names[2] === `&${error.names[1]}` &&
        !error.names[1]?.startsWith("&") &&
        say`Get the values themselves with ‹copied›, ‹cloned› or ‹into_iter›.`,
    ],
  },
};
