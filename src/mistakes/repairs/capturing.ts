import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, propose, type Repair } from "../mistake.js";
import { bindFor, captorOf, dropMove, firstBorrow, kindOf } from "../ownership.js";
import { declarationOf } from "../tree/bindings.js";
import { all, calleeOf, callsTo, contains, isMove, isMut, parentIf, partsOf, scopeOf } from "../tree/nodes.js";
import { typeOfVariable } from "../tree/types.js";
import { isWrittenIn, usesOf } from "../tree/uses.js";
import { say } from "../wording/sentence.js";
import { between, imports, insert, insertBefore, lift, prefix, wrap } from "./rewrites.js";

/** Repairs that change what a closure or `async` block captures. */

export const SHARED_HANDLE = /^(?:\w+::)*(Rc|Arc|(?:Sync|Unbounded)?Sender)</;

function capturedName(error: Evidence): string | undefined {
  return error.message.startsWith("the type ") ? error.nodeOf(/due to use in (closure|coroutine)/)?.text : error.name;
}

/** `let handle = Arc::clone(&handle);` inside the `move` closure that it was meant for. */
export function lateClone(error: Evidence): SyntaxNode | undefined {
  const [captor, name] = [captorOf(error), capturedName(error)];
  const copies = [`Arc::clone(&${name})`, `Rc::clone(&${name})`, `${name}.clone()`];
  const [first] = partsOf(field(captor, "body") ?? captor?.lastNamedChild);
  return isMove(captor) && first?.type === "let_declaration" && copies.includes(field(first, "value")?.text ?? "")
    ? first
    : undefined;
}

export const cloneEarlier: Repair = (error) => {
  const [captor, binding] = [captorOf(error), lateClone(error)];
  return captor && binding
    ? propose(
        COST.certain - 0.1,
        say`Move that ‹let› out, to just before the ${kindOf(error)}, so that only the clone moves in.`,
        bindFor(error, captor, binding.text, field(binding, "pattern")?.text ?? ""),
        lift(error.code, binding),
      )
    : [];
};

/** Each closure or thread gets a handle of its own. */
export const shareHandle: Repair = (error) => {
  const name = capturedName(error);
  const outer = error.is("E0507")
    ? all(captorOf(error), "closure_expression", "async_block").findLast((inner) => contains(inner, error.node))
    : undefined;
  const captor = outer ?? captorOf(error);
  const pointer = SHARED_HANDLE.exec(error.movedType ?? "")?.[1];
  if (!captor || !name || !pointer || !/^\w+$/.test(name)) return [];
  const copy = pointer.endsWith("Sender") ? `${name}.clone()` : `${pointer}::clone(&${name})`;
  return propose(
    COST.certain,
    say`Give each closure or task its own handle, with ‹${copy}›. That copies no data.`,
    bindFor(error, captor, `let ${name} = ${copy};`, name),
  );
};

/** What several threads only read, or reach through a lock, needs several owners. */
export const shareValue: Repair = (error) => {
  const declaration = declarationOf(error.name, error.node);
  const value = field(declaration, "value");
  if (
    !value ||
    declaration?.type !== "let_declaration" ||
    isMut(declaration) ||
    field(declaration, "type") ||
    SHARED_HANDLE.test(error.movedType ?? "") ||
    /Receiver/.test(error.movedType ?? "")
  )
    return [];
  if (!/spawn$/.test(calleeOf(captorOf(error)) ?? "")) return [];
  return propose(
    COST.idiomatic + 0.2,
    say`Put ‹${error.name}› in an ‹Arc›, so that it can have several owners.`,
    wrap(value, "Arc::new"),
    imports(error, "std::sync::Arc"),
  );
};

export const borrowCaptures: Repair = (error) =>
  propose(COST.idiomatic, say`Leave out ‹move›, so that ‹${error.name}› is only borrowed.`, dropMove(captorOf(error)));

/** `move` takes everything that the closure names, so what must stay is named through a reference. */
export const moveReference: Repair = (error) => {
  const captor = captorOf(error);
  const name = capturedName(error);
  const declaration = declarationOf(name, captor);
  if (!captor || !name || !declaration || !isMove(captor) || isWrittenIn(name, captor)) return [];
  const statement = partsOf(declaration.type === "parameter" ? field(error.fn, "body") : declaration.parent).find(
    (part) => contains(part, captor),
  );
  return propose(
    COST.idiomatic + 0.1,
    say`Write ‹let ${name} = &${name};› first, so that ‹move› takes only a reference to ‹${name}›.`,
    insertBefore(error.code, statement, `let ${name} = &${name};`),
  );
};

export const cloneForCaptor: Repair = (error) => {
  const [captor, name] = [captorOf(error), capturedName(error)];
  const declaration = declarationOf(name, captor);
  if (
    !captor ||
    !name ||
    !declaration ||
    isMut(declaration) ||
    !/^(?:String|PathBuf|Vec<\w+>)$/.test(error.movedType ?? "")
  )
    return [];
  return propose(
    COST.clone,
    say`Nothing changes ‹${name}›, and the closure has to own what it uses, so give it a clone.`,
    bindFor(error, captor, `let ${name} = ${name}.clone();`, name),
  );
};

/** The closure borrows at each call what it would otherwise hold all along. */
export const passInsteadOfCapture: Repair = (error) => {
  const closure = enclosing(error.nodeOf(firstBorrow(error)), "closure_expression");
  const [holder, name] = [field(parentIf(closure, "let_declaration"), "pattern")?.text, error.name ?? ""];
  const type = typeOfVariable(declarationOf(name, closure));
  const parameters = field(closure, "parameters");
  if (!closure || !holder || !type || !parameters || closure.text.includes(`{${name}`)) return [];
  const lend = isWrittenIn(name, closure) ? "&mut " : "&";
  const isReference = type.startsWith("&");
  const comma = partsOf(parameters).length > 0 ? ", " : "";
  const bare = usesOf(name, closure).filter(
    (use) => !isReference && !/^(?:field|index)_expression$/.test(use.parent?.type ?? ""),
  );
  return propose(
    COST.idiomatic + 0.2,
    say`Pass ‹${name}› to ‹${holder}› as a parameter, so that it is borrowed only during each call.`,
    insert(parameters.startIndex + 1, `${name}: ${isReference ? type : lend + type}${comma}`),
    bare.map((use) => prefix(use, "*")),
    callsTo(scopeOf(closure), holder).map((call) =>
      insert((field(call, "arguments")?.startIndex ?? 0) + 1, `${isReference ? "" : lend}${name}${comma}`),
    ),
    isMut(closure.parent)
      ? between(closure.parent?.child(1)?.startIndex, closure.parent?.child(2)?.startIndex, "")
      : [],
  );
};
