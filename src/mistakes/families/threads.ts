import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, unwrapping } from "../mistake.js";
import { addMove, bindFor, captorOf, dropMove, escapingName, moveCaptures } from "../ownership.js";
import { readsLaterWrites, sharedWrites } from "../repairs/meaning.js";
import { imports, insertBefore, nest, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  calleeOf,
  callsTo,
  contains,
  isMove,
  itemNamed,
  lineOfNode,
  nameOf,
  partsOf,
  scopeOf,
  statementOf,
} from "../tree/nodes.js";
import { baseName, typeOfVariable } from "../tree/types.js";
import { freshName, isUsedAfter, isWrittenIn, namesIn } from "../tree/uses.js";
import { whyBorrowed } from "../wording/borrow-causes.js";
import { listOf, say } from "../wording/sentence.js";
import { throughCell } from "./sharing.js";

function spawnOf(error: Evidence): SyntaxNode | undefined {
  const spawns = callsTo(scopeOf(error.node), "spawn").filter(
    (call) =>
      /^(?:std::)?(?:thread::)?spawn$/.test(field(call, "function")?.text ?? "") &&
      argumentsOf(call)[0]?.type !== "async_block",
  );
  const places = [error.node, captorOf(error), error.nodeOf(/for `'static`/)];
  return spawns.find((call) => places.some((place) => contains(call, place)));
}

/** Wraps everything from the first `spawn` to the last `join`. Threads that are never joined would now be waited for. */
export const scopeThreads: Repair = (error) => {
  const spawn = spawnOf(error);
  const body = field(error.fn, "body") ?? error.root;
  const statements = partsOf(body);
  const joins = (node: SyntaxNode): boolean => callsTo(node, "join").some((call) => argumentsOf(call).length === 0);
  const spawns = callsTo(body, "spawn").filter(
    (call) => field(call, "function")?.text === field(spawn, "function")?.text,
  );
  const start = statements.findIndex((statement) => contains(statement, spawns[0]));
  const last = statements.findLast(joins);
  const holders = statements
    .slice(0, start)
    .filter(
      (statement) =>
        /= (?:Vec::(?:new|with_capacity)|vec!\[\])/.test(statement.text) &&
        namesIn(last).has(field(statement, "pattern")?.text ?? "") &&
        !/\b(?:result|total|sum|out)/.test(field(statement, "pattern")?.text ?? ""),
    );
  const first = holders.at(-1) ?? statements[start];
  if (!spawn || !first || !last || last.startIndex < first.startIndex) return [];
  const inside = statements.filter(
    (statement) => statement.startIndex >= first.startIndex && statement.startIndex <= last.startIndex,
  );
  if (
    inside.some((statement) =>
      all(statement, "return_expression", "try_expression").some((exit) => !enclosing(exit, "closure_expression")),
    )
  )
    return [];
  const escapes = inside.some(
    (statement) => statement.type === "let_declaration" && isUsedAfter(field(statement, "pattern")?.text, last),
  );
  const end = escapes ? (statements.at(-1) ?? last) : last;
  const scope = freshName(spawn, "scope", "s");
  const path =
    field(spawn, "function")?.text === "spawn" ? "std::thread::" : field(spawn, "function")?.text.replace(/spawn$/, "");
  const isValue = end.id === statements.at(-1)?.id && !/[;}]$/.test(end.text);
  const mustBorrow = isMove(captorOf(error)) && (error.is("E0382") || sharedWrites(captorOf(error)).length > 0);
  return propose(
    COST.idiomatic + 0.3,
    say`Start the threads inside ‹thread::scope›. It waits for them before it returns, so they may borrow local variables.`,
    nest(error.code, first, end, `${path}scope(|${scope}| {`, isValue ? "})" : "});"),
    spawns.map((call) => replace(field(call, "function"), `${scope}.spawn`)),
    mustBorrow ? dropMove(captorOf(error)) : [],
  );
};

export const lockShared: Repair = (error) => {
  const captor = captorOf(error);
  const [name] = sharedWrites(captor);
  const declaration = declarationOf(name, captor);
  const value = field(declaration, "value");
  if (!name || !declaration || !value || !/spawn$/.test(calleeOf(captor) ?? "")) return [];
  const captors = callsTo(declaration.parent, "spawn")
    .flatMap((call) => argumentsOf(call)[0] ?? [])
    .filter((closure) => namesIn(closure).has(name));
  const type = field(declaration, "type");
  return unwrapping(
    propose(
      COST.plausible,
      say`Put ‹${name}› in an ‹Arc<Mutex<…>>›. Each thread or task gets its own handle, and locks it to make a change.`,
      imports(error, "std::sync::Arc", "std::sync::Mutex"),
      replace(
        declaration,
        `let ${name}${type ? `: Arc<Mutex<${type.text}>>` : ""} = Arc::new(Mutex::new(${value.text}));`,
      ),
      captors.flatMap((closure) => [
        ...bindFor(error, closure, `let ${name} = Arc::clone(&${name});`, name),
        ...addMove(closure),
      ]),
      throughCell(name, declaration.parent, declaration.endIndex, () => ".lock().unwrap()"),
    ),
  );
};

/** A thread or task that uses only handles and plain values of `self` can take its own. */
export const captureFields: Repair = (error) => {
  const captor = captorOf(error);
  const owner = itemNamed(error.root, baseName(field(enclosing(error.node, "impl_item"), "type")?.text));
  const accesses = all(captor, "self").map((self) => self.parent);
  const members = [...new Set(accesses.map((access) => field(access, "field")?.text ?? ""))];
  const bindings = members.map((name) => {
    const type = field(
      all(owner, "field_declaration").find((declared) => nameOf(declared) === name),
      "type",
    );
    if (type?.text.startsWith("Arc<")) return `let ${name} = Arc::clone(&self.${name});`;
    if (/Sender</.test(type?.text ?? "")) return `let ${name} = self.${name}.clone();`;
    const isFixed = !isWrittenIn(`self.${name}`, error.root);
    return isFixed && type?.type === "primitive_type"
      ? `let ${name} = self.${name};`
      : isFixed && type?.text === "String"
        ? `let ${name} = self.${name}.clone();`
        : undefined;
  });
  if (!captor || members.length === 0 || members.some((name) => namesIn(error.fn).has(name))) return [];
  return propose(
    COST.idiomatic + 0.4,
    say`Take ${listOf(members)} out of ‹self› first, as a handle or a copy, and move only that in.`,
    bindings.map((binding) => (binding ? insertBefore(error.code, statementOf(captor), binding) : undefined)),
    addMove(captor),
    accesses.map((access) => replace(access, field(access, "field")?.text ?? "")),
  );
};

/** An error inside a thread's closure may have nothing to do with the thread. */
function isAskedBySpawn(error: Evidence): boolean {
  const spawn = spawnOf(error);
  const borrowed = error.is("E0716") ? error.node : declarationOf(escapingName(error) ?? error.variable, error.node);
  return !!spawn && error.says(/`'static`/) && !contains(argumentsOf(spawn)[0], enclosing(borrowed, "block"));
}

export const threads: Family = {
  "scoped threads change one value": {
    on: ["E0499"],
    when: (error) =>
      error.node?.type === "closure_parameters" &&
      calleeOf(error.node.parent) === "spawn" &&
      error.says(/has type `&'\w+ Scope</),
    read: "sharedState",
    describe: (error) => [
      say`The thread on line ${error.line} borrows ‹${error.name}› mutably while another thread does too. A scope lets threads borrow, but they run at the same time, so each borrow lasts until the scope ends and only one may be mutable.`,
    ],
    ownRepairsOnly: true,
    options: (error) => [
      error.node?.parent?.text.includes(`${error.variable}[`) === true &&
        say`If each thread has its own part, hand the parts out with ‹chunks_mut› or ‹iter_mut›.`,
      say`If they all change the same value, put it in a ‹Mutex›, or let each thread return its result.`,
    ],
  },
  "thread changes a local": {
    on: ["E0373", "E0499", "E0502", "E0503", "E0597"],
    when: (error) => isAskedBySpawn(error) && !isMove(captorOf(error)) && sharedWrites(captorOf(error)).length > 0,
    read: "sharedState",
    describe: (error) => {
      const [name] = sharedWrites(captorOf(error));
      const isCopied = /^(?:[iuf]\d+|[iu]size|bool|char)$/.test(
        typeOfVariable(declarationOf(name, captorOf(error))) ?? "",
      );
      return [
        say`The thread on line ${lineOfNode(spawnOf(error))} changes ‹${name}›, which belongs to the function around it. ‹thread::spawn› cannot borrow a local variable, because the thread may outlive the function, even if you join it.`,
        isCopied
          ? say`‹move› would compile, but it copies ‹${name}› into the thread, and the original would never change.`
          : say`With ‹move›, the thread would have ‹${name}› to itself, and the rest of the function would not see the change.`,
      ];
    },
    repairs: [scopeThreads, lockShared],
    ownRepairsOnly: true,
    options: () => [
      say`Start the thread inside ‹thread::scope›, where it may borrow.`,
      say`Share the value through an ‹Arc<Mutex<…>>›, or an atomic for a counter.`,
      say`Return the result from the thread, and get it from ‹join›.`,
    ],
  },
  "thread borrows from its caller": {
    on: ["E0521", "E0597", "E0373", "E0716"],
    when: isAskedBySpawn,
    read: "threads",
    describe: (error) => [
      say`The thread on line ${lineOfNode(spawnOf(error))} uses a borrow of ‹${escapingName(error) ?? error.name}›. ‹thread::spawn› accepts only what is ‹'static›, because the thread may outlive this function, even if you join it.`,
      error.is("E0597") && whyBorrowed(error.node),
      (error.is("E0521") || (error.is("E0597") && isMove(argumentsOf(spawnOf(error))[0]))) &&
        say`‹move› does not help here: it moves the reference, not the value.`,
    ],
    repairs: [(error) => (error.is("E0373") ? moveCaptures(error) : []), scopeThreads, captureFields],
    ownRepairsOnly: true,
    options: (error) => [
      error.is("E0373") &&
        (readsLaterWrites(captorOf(error))
          ? say`Share it through an ‹Arc› with an atomic or a ‹Mutex› inside. With ‹move› alone, the thread would not see later changes.`
          : isUsedAfter(error.variable, spawnOf(error) ?? error.root)
            ? say`Add ‹move›. ‹${error.variable}› is used again later, so unless it is ‹Copy›, move in a clone or an ‹Arc› handle.`
            : say`Add ‹move›, so that the thread owns what it uses.`),
      /\bscope\(/.test(error.fn?.text ?? "")
        ? say`Call ‹spawn› on the value that ‹scope› hands to its closure. Only threads started that way may borrow.`
        : say`If the function waits for the thread, start it inside ‹thread::scope›, where it may borrow.`,
      say`If the thread must keep running, give it owned data, or a clone of an ‹Arc› that holds what it needs.`,
    ],
  },
};
