import { enclosing, field } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { all, calledName, calleeOf, itemNamed, parentIf } from "../tree/nodes.js";
import {
  baseName,
  cellOf,
  isIterator,
  isNumber,
  isText,
  isTypeParameter,
  withoutReference,
  wrapperOf,
} from "../tree/types.js";
import { type Sentence, say } from "./sentence.js";

/** The rules behind the broad type errors, so that a note says more than rustc's own line. The first that fits is said. */
function firstOf(...rules: (Sentence | false)[]): Sentence {
  return rules.find((rule) => !!rule) || undefined;
}

export function mismatchRule(error: Evidence): Sentence {
  const { expected = "", found = "" } = error;
  const both = `${expected} ${found}`;
  const parameter = error.says(/(?:expected|found) this type parameter/);
  return firstOf(
    error.says(/^`\?` operator has incompatible/) &&
      say`‹?› takes the value out of a ‹Result› or ‹Option›, so what is left is no longer wrapped.`,
    error.says(/expected type parameter `\w+`, found type parameter/) &&
      say`Two type parameters are two types, even with the same bounds, because a caller may choose each differently.`,
    calleeOf(error.node) === "Err" &&
      /^(?:Box<\(?dyn |(?:anyhow::)?Error$)/.test(expected) &&
      error.says(/dyn (?:\w+::)*Error|anyhow::Error/) &&
      say`‹?› converts an error to the function's error type, but ‹Err(…)› takes its value as it is.`,
    calleeOf(error.node) === "Err" &&
      /Error$/.test(found) &&
      say`The error that this code got has a type of its own, and ‹Err(…)› does not convert it to the function's error type.`,
    isIterator(found) &&
      /^&(?:mut )?(?:\[|Vec<)/.test(expected) &&
      say`A slice is items that are stored side by side, and an iterator only produces items when asked.`,
    /^Box<\(?dyn /.test(expected) &&
      error.says(/calling `Box::new`/) &&
      say`The types behind a ‹dyn› differ in size, so each value goes in a box, and Rust never adds that box by itself.`,
    parameter &&
      say`A generic body is checked once, for every type that a caller might choose, so a type parameter matches only itself.`,
    error.says(/distinct uses of `impl Trait`/) &&
      say`Each ‹impl Trait› in a return type stands for one hidden type of its own, even when two are written alike.`,
    /opaque type|^impl /.test(both) &&
      say`‹impl Trait› stands for one particular hidden type. It does not accept, or turn into, other types with that trait.`,
    /fn item/.test(both) &&
      error.says(/^found fn item `.*-> impl Future|found fn item `.*-> impl Future/) &&
      !error.says(/expected fn item/) &&
      say`An ‹async fn› returns a future, of a type of its own, and not the type after its ‹->›. To store several, wrap each in a closure that returns a ‹Pin<Box<dyn Future<…>>>›.`,
    /^Cow::Owned$/.test(calleeOf(error.node) ?? "") &&
      found.startsWith("&") &&
      say`‹Cow::Owned› holds the owned form of the data. A reference goes in ‹Cow::Borrowed›.`,
    error.says(/expected fn item/) &&
      /fn item/.test(found) &&
      say`Every function has a type of its own, which becomes a ‹fn(…)› pointer only through a cast or where that type is asked for directly.`,
    /associated type/.test(both) &&
      say`In generic code, an associated type could be anything that its bounds allow, unless a bound fixes it with ‹Name = Type›.`,
    [expected, found].some(isText) &&
      [expected, found].some((type) => isNumber(withoutReference(type))) &&
      say`Text is never taken for a number, even if it holds digits. ‹trim› and ‹parse› make a number of it, and ‹to_string› goes the other way.`,
    /String[>\];]/.test(found) &&
      /&str[>\];]/.test(expected) &&
      say`A ‹String› and a ‹&str› are laid out differently, so a collection of one cannot be viewed as a collection of the other. Each item has to be converted, or the receiver can accept both through ‹AsRef<str>›.`,
    error.says(/an array with a (?:fixed )?size of/) && say`An array's length is part of its type.`,
    /^(?:&(?:mut )?)?\[[^;]*\]$/.test(found) &&
      /^&?\[.*; \w+\]$/.test(expected) &&
      say`A slice's length is known only at run time, so it becomes an array only through ‹try_into›, which can fail.`,
    /^(?:&(?:mut )?|(?:Box|Rc|Arc)<)+\(?dyn /.test(found) &&
      !/\bdyn /.test(expected) &&
      !!itemNamed(error.root, /(\w+)>*$/.exec(expected)?.[1]) &&
      say`A trait object has forgotten its concrete type, and Rust never converts it back by itself.`,
    /^Result<.*, Box<dyn /.test(expected) &&
      /^Result</.test(found) &&
      !/Box<dyn /.test(found) &&
      say`The error types differ. ‹?› converts an error into the boxed one, but a ‹Result› that is returned as it stands is not converted.`,
    /^(?:Rc|Arc)</.test(found) &&
      !/^(?:Rc|Arc)</.test(expected) &&
      calledName(error.node) === "clone" &&
      say`‹clone› on an ‹${baseName(found)}› makes another handle to the same value. It does not copy what is inside.`,
    [expected, found].map(baseName).sort().join() === "IntoIter,Iter" &&
      say`‹iter› lends the items and gives an ‹Iter›. ‹into_iter› on an owned collection takes them, and gives an ‹IntoIter›.`,
    /^Option<Option</.test(found) &&
      !/^Option<Option</.test(expected) &&
      calledName(error.node) === "map" &&
      say`‹map› wraps whatever its closure returns, and that is an ‹Option› already. ‹and_then› does not wrap it again.`,
    calleeOf(error.node) === "Box::new" &&
      [expected, found].every((type) => !!itemNamed(error.root, type)) &&
      calleeOf(error.node?.parent?.parent) === "push" &&
      say`All items of a collection have one type, and with no annotation the first one settles it. To mix types, declare it with ‹Box<dyn Trait>› items.`,
    baseName(expected) === "Ordering" &&
      (isNumber(found) || found === "bool") &&
      say`A comparison answers with ‹Ordering::Less›, ‹Equal› or ‹Greater›, which is what ‹a.cmp(&b)› gives.`,
    baseName(expected) === "Cow" &&
      baseName(found) !== "Cow" &&
      say`‹Cow› is an enum, so the code has to choose: ‹Cow::Borrowed› for a reference, or ‹Cow::Owned› for an owned value.`,
    /^Option<\(/.test(found) &&
      /^Option<[^(]/.test(expected) &&
      say`The ‹Option› holds a whole tuple. ‹map› can pick one part out of it.`,
    /^\w+</.test(expected) &&
      !/^\w+<dyn /.test(expected) &&
      baseName(expected) === baseName(found) &&
      say`The two differ inside the angle brackets, and Rust's automatic conversions do not reach inside another type.`,
  );
}

export function operatorRule([left = "", right]: (string | undefined)[], operator = ""): Sentence {
  return firstOf(
    [left, right].includes("char") &&
      [left, right].some(isText) &&
      say`A ‹char› (single quotes) and a string (double quotes) are different types, even when the string has one letter.`,
    left === "char" &&
      /^[-+]/.test(operator) &&
      say`A ‹char› is not a number. ‹to_digit› gives the value of a digit, and ‹as u32› the code of any character.`,
    [left, right].includes("u8") &&
      [left, right].includes("char") &&
      say`A byte is not a ‹char›. Its literal is written ‹b'a'›.`,
    [left, right].some((type) => /^<.+ as (?:Into)?Iterator>::Item$/.test(type ?? "")) &&
      say`An ‹Iterator› bound alone says nothing about the items. ‹Iterator<Item = …>› names their type.`,

    left.startsWith("*") &&
      /^[-+]/.test(operator) &&
      say`A raw pointer moves with its methods ‹add› and ‹sub›, which count in elements.`,
    left.startsWith("Vec<") &&
      operator.startsWith("+") &&
      say`Vectors are joined with ‹extend› or ‹concat›, and grow by one item with ‹push›.`,
    say`Operators come from traits, and none is implemented for that.`,
  );
}

/** Why a type has no method of a name that would seem to fit it. */
export function methodRule(error: Evidence, type = ""): Sentence {
  const name = error.name ?? "";
  const cell = cellOf(type);
  const opener = { RefCell: say`‹borrow› or ‹borrow_mut›`, Mutex: say`‹lock›`, RwLock: say`‹read› or ‹write›` }[
    cell ?? ""
  ];
  return firstOf(
    !/^(?:lock|read|write|borrow(?:_mut)?|unwrap)$/.test(name) &&
      say`A ‹${cell}› gives access to what is inside it only through ${opener}.`,
    withoutReference(type) === "Self" &&
      error.is("E0609") &&
      say`A trait's own methods have to work for every type that implements it, so they cannot see any fields.`,
    type.startsWith("Result<") &&
      /^(?:ok_or(?:_else)?|is_some|is_none)$/.test(name) &&
      say`‹${name}› belongs to ‹Option›. A ‹Result› has ‹map_err›, ‹is_ok› and ‹is_err›.`,
    type.startsWith("Option<") &&
      /^(?:map_err|is_ok|is_err|ok)$/.test(name) &&
      say`‹${name}› belongs to ‹Result›. An ‹Option› has ‹ok_or›, ‹is_some› and ‹is_none›.`,
    type === "char" &&
      name === "parse" &&
      say`‹parse› reads strings. The value of a single digit comes from ‹to_digit(10)›.`,
    /^\(.*,/.test(withoutReference(type) ?? "") &&
      error.is("E0609") &&
      /^[a-z]/.test(error.text ?? "") &&
      say`A tuple's parts are reached by fixed numbers, ‹.0› and ‹.1›, never by a name or a variable.`,
    /^(?:Sync)?Sender</.test(baseName(type)?.concat("<") ?? "") &&
      name === "close" &&
      say`A channel closes when its last sender is dropped.`,
    isIterator(type) &&
      /^(?:sort\w*|join|concat|reverse|dedup|windows|push)$/.test(name) &&
      say`‹${name}› works on items that are stored, as in a ‹Vec›. An iterator only produces them one at a time, until you ‹collect› it.`,
    /^(?:Hash(?:Map|Set))$/.test(baseName(type) ?? "") &&
      name.startsWith("sort") &&
      say`A hash table keeps no order. To sort its contents, collect them into a ‹Vec›.`,
    isText(type) &&
      /^(?:iter|sort|reverse|rev)$/.test(name) &&
      say`Text is not a list of characters, since they differ in length. ‹chars› gives an iterator over them.`,
    /^(?:\w+::)*Weak</.test(withoutReference(type) ?? "") &&
      say`A ‹Weak› may point to a value that is gone, so it has to be turned into a strong pointer first, with ‹upgrade›.`,
    /^(?:unwrap|expect|unwrap_or\w*)$/.test(name) &&
      !wrapperOf(withoutReference(type)) &&
      !/Future/.test(type) &&
      say`‹${name}› opens an ‹Option› or a ‹Result›, and this value is not inside one.`,
    error.says(/one of the expressions' fields has a method of the same name/) &&
      !!itemNamed(error.root, baseName(type)) &&
      say`One of its fields has that method, but a struct does not take on the methods of its fields.`,
  );
}

export function sizeRule(error: Evidence): Sentence {
  const type = error.name ?? "";
  return firstOf(
    type === "Self" &&
      say`A trait may be implemented for types such as ‹str› or ‹dyn Trait›, so inside it ‹Self› is not assumed to be ‹Sized›, as a type parameter is.`,
    error.says(/required by an implicit `Sized` bound in `Vec`/) &&
      say`A ‹Vec› stores its items side by side, so all of them must have one size.`,
    error.says(/required by an implicit `Sized` bound/) &&
      say`Type parameters and associated types have a hidden ‹Sized› bound, unless they are declared with ‹?Sized›.`,
    /^\(?dyn /.test(type) &&
      say`A ‹dyn› value may be of any type that has the trait, so it can be held only behind a pointer.`,
    /^(?:str|\[.*\])$/.test(type) &&
      say`Its length is not part of its type. A reference to it carries the length, and has a fixed size itself.`,
  );
}

/** Why a type lacks a trait, or a trait's method, that it may seem to have. */
export function lackRule(error: Evidence, type: string | undefined, trait?: string): Sentence {
  const unmet = error.find(/^the trait `(.+?)` is not implemented for/);
  return firstOf(
    error.says(/consider pinning/) && say`That method takes a pinned reference as its ‹self›.`,
    isTypeParameter(error.root, type) &&
      error.says(/consider (?:further )?restricting|restrict type parameter|introducing a `where`/) &&
      say`A generic body may use only what its bounds promise, whichever types it is called with.`,
    /^(?:\w+::)*Handler</.test(trait ?? "") &&
      /fn\(.*\{[\w:]+\}$/.test(type ?? "") &&
      !itemNamed(error.root, "Handler") &&
      (type?.includes("Future")
        ? say`An axum handler's parameters must all be extractors, with the one that reads the body last. Its result must implement ‹IntoResponse›, and its future must be ‹Send›.`
        : say`An axum handler has to be an ‹async fn›, and this one is not.`),
    /^Borrow<&/.test(trait ?? "") &&
      say`A lookup takes a single reference to the key, and this one is a reference already, so it has one ‹&› too many.`,
    /^From<[iuf]\w+>$/.test(trait ?? "") &&
      isNumber(type) &&
      say`Between numbers, ‹from› and ‹into› exist only where no value can be lost on any platform.`,
    /^From<&/.test(trait ?? "") &&
      /^(?:Hash|BTree)(?:Set|Map)</.test(type ?? "") &&
      say`Its ‹from› takes an array by value. Other items go in through an iterator and ‹collect›.`,
    /IntoResettable<char>/.test(trait ?? "") && isText(type) && say`A short flag is a ‹char›, in single quotes.`,
    /^Pattern$/.test(baseName(trait) ?? "") &&
      type === "String" &&
      say`Text is searched for a ‹&str›, a ‹char› or a closure, so a ‹String› has to be lent with ‹&›.`,
    /fn\(.*\{[\w:]+\}$/.test(type ?? "") &&
      all(error.root, "impl_item").some((block) => field(block, "type")?.type === "function_type") &&
      say`Every function has a type of its own. An ‹impl› for a ‹fn(…)› pointer applies only after a cast with ‹as›.`,
    /^(?:Try)?Stream$/.test(baseName(trait) ?? "") &&
      /Iterator/.test(type ?? "") &&
      say`An iterator is not a stream. ‹stream::iter› makes one of it.`,
    /^impl /.test(withoutReference(type) ?? "") &&
      say`An ‹impl Trait› value offers only the traits that are written there, whatever type is behind it.`,
    /^<.+ as .+>::\w+$/.test(type ?? "") &&
      say`An associated type has only the traits that its declaration or a ‹where› clause gives it.`,
    trait === "Copy" &&
      !!parentIf(error.node, "array_expression") &&
      say`‹[value; n]› works the value out once and copies it. ‹std::array::from_fn› makes each item afresh.`,
    error.find(/^required for `(.+?)` to implement/) === type &&
      baseName(unmet) !== baseName(trait) &&
      say`The ‹impl› on line ${error.lineOf(/^unsatisfied trait bound introduced here/)} would give it that, but only if ‹${error.find(/^the trait `.+?` is not implemented for `(.+?)`/)}› had ‹${unmet}›.`,
    error.find(/^required for `(.+?)` to implement/) !== type &&
      say`The need comes from ‹${trait && error.find(/^required for `(.+?)` to implement/)}›, which has ‹${error.find(/^required for `.+?` to implement `(.+?)`/)?.replace(/^_::_/, "")}› only on that condition.`,
    enclosing(error.nodeOf(/required by this bound in/), "trait_bounds")?.parent?.type === "trait_item" &&
      say`‹${trait}› is a supertrait here. That is a requirement, not inheritance: the type needs a separate ‹impl› of each trait.`,
    itemNamed(error.root, baseName(trait))?.type === "trait_item" &&
      say`A type has a trait only through an ‹impl› that covers exactly that type. No conversion is tried to meet a bound.`,
  );
}

export function inferenceRule(error: Evidence): Sentence {
  return firstOf(
    error.is("E0790") && say`A trait's name alone does not say whose implementation to use.`,
    error.says(/multiple `impl`s satisfying/) &&
      say`More than one ‹impl› fits, and the compiler does not choose among them.`,
    error.says(/^cannot satisfy `_: /) &&
      say`A bound only limits a type and does not choose it, even if just one type meets it today. Nor is a type worked out backwards from its associated type.`,
    !!parentIf(error.nodeOf(/type must be known at this point/), "field_expression") &&
      say`A method or field is looked up at once, so a later use of the value comes too late to settle its type.`,
  );
}

export function castRule(error: Evidence): Sentence {
  return firstOf(
    /\bdyn /.test(error.name ?? "") &&
      say`A trait object does not remember its concrete type for ‹as›. Getting it back takes ‹Any› and ‹downcast›, a method on the trait, or an enum in place of ‹dyn›.`,
    isTypeParameter(error.root, error.name) &&
      say`No bound makes ‹as› work on a type parameter. Generic code converts through a trait, such as ‹Into› or ‹TryInto›.`,
    itemNamed(error.root, error.names[1])?.type === "enum_item" &&
      say`Not every number is a variant, so that direction needs a ‹match›, usually in an ‹impl TryFrom›.`,
  );
}
