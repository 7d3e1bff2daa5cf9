import { field, type SyntaxNode } from "../../rust/syntax.js";
import { declarationOf } from "./bindings.js";
import { asMethodCall, calledName, isInTraitImpl, itemNamed, itemsNamed, type Maybe, selfOf } from "./nodes.js";

/** Questions about a type as rustc names it in a message. */
type TypeName = string | undefined;

export const isInteger = (type: TypeName): boolean => /^(\{?integer\}?|[iu](\d+|size))$/.test(type ?? "");
export const isFloat = (type: TypeName): boolean => /^(\{float\}|floating-point number|f32|f64)$/.test(type ?? "");
export const isNumber = (type: TypeName): boolean => isInteger(type) || isFloat(type);
export const isText = (type: TypeName): boolean => /^&*(mut |'\w+ )?(str|String)$/.test(type ?? "");

export function wrapperOf(type: TypeName): "Option" | "Result" | undefined {
  if (type?.startsWith("Option<")) return "Option";
  return type?.startsWith("Result<") ? "Result" : undefined;
}

export function withoutReference(type: TypeName): TypeName {
  return type?.replace(/^(&('\w+ )?(mut )?)+/, "");
}

/** `std::fmt::Display` gives `Display`, and `From<u8>` gives `From`. */
export function baseName(type: TypeName): TypeName {
  return withoutReference(type)?.split("<")[0]?.split("::").at(-1);
}

export function isIterator(type: TypeName): boolean {
  return /^(?:impl Iterator|(?:Map|Filter\w*|FlatMap|Rev|Chars|CharIndices|Bytes|Split\w*|Lines|Iter|IterMut|IntoIter|Take\w*|Skip\w*|Zip|Chain|Enumerate|Peekable|Cloned|Copied|Range\w*|Keys|Values|StepBy)$)/.test(
    baseName(type) ?? "",
  );
}

/** The cell or lock that is the value itself, or is behind plain pointers. */
export function cellOf(type: TypeName): TypeName {
  return /^(?:&(?:mut )?|(?:Rc|Arc|Box)<)*(RefCell|Mutex|RwLock)</.exec(type ?? "")?.[1];
}

/** Whether the expression ends by taking a lock or borrowing from a cell. */
export function isGuard(value: string | undefined): boolean {
  return /\.(?:borrow|borrow_mut|lock|read|write)\(\)(?:\s*(?:\.await|\.unwrap\(\)|\.expect\("[^"]*"\)|\?))*$/.test(
    value ?? "",
  );
}

/** For a missing method, rustc lists every trait that has one of that name, however unrelated. */
export function isLikelyTrait(root: SyntaxNode, trait: TypeName): boolean {
  return (
    /^(?:Clone|Default|(?:Into)?Iterator|FromStr|ToString|(?:Partial)?Ord|Hash|AsRef|(?:Buf)?Read|Seek|Future)$/.test(
      trait ?? "",
    ) || !!itemNamed(root, trait)
  );
}

export function isTypeParameter(root: SyntaxNode, type: TypeName): boolean {
  return itemsNamed(root, withoutReference(type), "type_parameter").length > 0;
}

const LIBRARY_TYPE = /^(?:Vec|VecDeque|String|str|Option|(?:Hash|BTree)(?:Map|Set)|\[.*)$/;

/** The learner's function that a call runs. Their own `push` is not the one that is called on a `Vec`. */
export function definitionOf(call: Maybe): SyntaxNode | undefined {
  if (!call) return undefined;
  const root = call.tree.rootNode;
  const fn = itemNamed(root, calledName(call));
  const receiver = asMethodCall(call)?.receiver;
  if (!receiver) return fn?.type === "function_item" ? fn : undefined;
  const types =
    receiver.type === "field_expression"
      ? itemsNamed(root, field(receiver, "field")?.text, "field_declaration").map((one) => field(one, "type")?.text)
      : [typeOfVariable(declarationOf(receiver.text, receiver))];
  const isLibrary = types.length > 0 && types.every((type) => LIBRARY_TYPE.test(baseName(type) ?? ""));
  return selfOf(fn) && (isInTraitImpl(fn) || !isLibrary) ? fn : undefined;
}

/** A variable's type, where its annotation or its first value shows it. */
export function typeOfVariable(declaration: SyntaxNode | undefined): TypeName {
  const value = field(declaration, "value")?.text ?? "";
  const guesses: [RegExp, string][] = [
    [/^-?\d[\d_]*$/, "i32"],
    [/^-?\d+\.\d+$/, "f64"],
    [/^(?:true|false)$/, "bool"],
    [/^String::|^".*"\.to_(?:string|owned)\(\)$/, "String"],
    [/^vec!|^Vec::/, "Vec<_>"],
  ];
  const written = /^\d[\d_]*([iuf]\w+)$/.exec(value)?.[1] ?? /^([A-Z]\w*)(?: \{|::new\()/.exec(value)?.[1];
  return field(declaration, "type")?.text ?? guesses.find(([pattern]) => pattern.test(value))?.[1] ?? written;
}
