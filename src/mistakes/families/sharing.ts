import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair, unwrapping } from "../mistake.js";
import type { Edit } from "../repairs/edits.js";
import { between, imports, insert, lift, replace, wrap } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { all, argumentsOf, asMethodCall, callsTo, type Maybe, parentIf, scopeOf, statementOf } from "../tree/nodes.js";
import { baseName } from "../tree/types.js";
import { isWrite, namesIn, usesOf } from "../tree/uses.js";
import { type Sentence, say } from "../wording/sentence.js";

const THREAD_SAFE: Record<string, Sentence> = {
  Rc: say`Use ‹Arc› in place of ‹Rc›.`,
  RefCell: say`Use a ‹Mutex› or ‹RwLock› in place of the ‹RefCell›.`,
  Cell: say`Use an atomic or a ‹Mutex› in place of the ‹Cell›.`,
  ThreadRng: say`Call ‹rand::rng()› afresh for each number, or keep a ‹StdRng›, which is ‹Send›.`,
  Receiver: say`Move the receiver into one thread, or put it in a ‹Mutex›.`,
};

export function whyNotThreadSafe(type: string | undefined): Sentence | false {
  const name = baseName(type) ?? "";
  if (/^(?:Rc|RefCell|Cell)$/.test(name))
    return say`‹${name}› updates its state without synchronising, so two threads could corrupt it.`;
  if (/^(?:Mutex|RwLock\w+)Guard$/.test(name)) return say`A lock has to be released by the thread that took it.`;
  if (/^\*(?:mut|const) /.test(type ?? ""))
    return say`The compiler cannot know what a raw pointer points at, so no type that holds one is ‹Send› or ‹Sync› by itself.`;
  if (/^\(?dyn /.test(type ?? ""))
    return say`A trait object hides the real type, so it is ‹Send› or ‹Sync› only if its own type says so.`;
  return name === "Receiver" && say`This kind of channel has a single consumer, so threads cannot share its receiver.`;
}

export function threadSafeOption(type: string | undefined): Sentence {
  return Object.entries(THREAD_SAFE).find(([name]) => name === baseName(type))?.[1];
}

/** Reaches each use of a variable through a lock or a cell. There is no edit where a statement would take it twice. */
export function throughCell(
  name: string,
  within: Maybe,
  from: number,
  access: (use: SyntaxNode) => string,
): (Edit | undefined)[] {
  const uses = usesOf(name, within).filter(
    (use) =>
      use.startIndex > from &&
      !/::clone\(&\w+\)|^\w+\.clone\(\)|strong_count/.test(
        enclosing(use, "call_expression")?.text.slice(0, 40) ?? "",
      ) &&
      field(use.parent, "pattern")?.id !== use.id,
  );
  if (new Set(uses.map((use) => statementOf(use).id)).size < uses.length) return [undefined];
  const strings = all(within, "string_literal").filter((text) => text.startIndex > from && namesIn(text).has(name));
  return [
    ...uses.map((use) => {
      const isBase = /^(?:field|index|unary)_expression$/.test(use.parent?.type ?? "");
      return replace(use, `${isBase ? "" : "*"}${name}${access(use)}`);
    }),
    ...strings.map((text) =>
      text.nextNamedSibling
        ? undefined
        : replace(text, `${text.text.replace(new RegExp(`\\{${name}\\b`), "{")}, ${name}${access(text)}`),
    ),
  ];
}

/** For a local `Rc::new(…)` or `Arc::new(…)` and the clones of it. */
const addCell: Repair = (error) => {
  const scope = scopeOf(error.node);
  const lets = all(scope, "let_declaration");
  const [origin, ...others] = lets.filter((node) => field(node, "value")?.text.startsWith(`${error.name}::new(`));
  if (!origin || others.length > 0 || field(origin, "type")) return [];
  const names = new Set([field(origin, "pattern")?.text ?? ""]);
  for (const node of lets)
    if (
      /clone\(/.test(field(node, "value")?.text ?? "") &&
      [...names].some((name) => namesIn(field(node, "value")).has(name)) &&
      all(node, "closure_expression").length === 0
    )
      names.add(field(node, "pattern")?.text ?? "");
  const cell = error.name === "Rc" ? "RefCell" : "Mutex";
  const access = (use: SyntaxNode): string =>
    cell === "Mutex" ? ".lock().unwrap()" : isWrite(use) ? ".borrow_mut()" : ".borrow()";
  return unwrapping(
    propose(
      COST.plausible,
      say`Put the value in a ‹${cell}› inside the ‹${error.name}›, and go through ‹${cell === "Mutex" ? "lock" : "borrow_mut"}› to change it.`,
      imports(error, cell === "Mutex" ? "std::sync::Mutex" : "std::cell::RefCell"),
      wrap(argumentsOf(field(origin, "value"))[0], `${cell}::new`),
      [...names].flatMap((name) => throughCell(name, scope, origin.endIndex, access)),
    ),
  );
};

function renamed(error: Evidence, from: string, to: string, module: string): (Edit | undefined)[] {
  return all(error.root, "identifier", "type_identifier").flatMap((name) => {
    if (name.text !== from) return [];
    const use = enclosing(name, "use_declaration");
    if (use && all(error.root, "use_declaration").some((other) => new RegExp(`\\b${to}\\b`).test(other.text)))
      return use.text.includes("{") ? [] : [lift(error.code, use)];
    const path = field(name.parent, "name")?.id === name.id ? field(name.parent, "path") : undefined;
    const last = field(path, "name") ?? path;
    return [replace(name, to), ...(last?.text === module ? [replace(last, "sync")] : [])];
  });
}

export const useThreadSafeTypes: Repair = (error) => {
  const locks = callsTo(error.root, /^borrow(?:_mut)?$/).map((call) =>
    between(asMethodCall(call)?.method.startIndex, call.endIndex, "lock().unwrap()"),
  );
  return [
    ...(error.says(/`Rc</)
      ? propose(
          COST.idiomatic,
          say`Use ‹Arc› in place of ‹Rc›. It counts its owners in a way that is safe between threads.`,
          renamed(error, "Rc", "Arc", "rc"),
        )
      : []),
    ...(error.says(/^`RefCell</)
      ? unwrapping(
          propose(
            COST.idiomatic,
            say`Use a ‹Mutex› in place of the ‹RefCell›, and ‹lock› it where you borrowed.`,
            renamed(error, "RefCell", "Mutex", "cell"),
            locks,
          ),
        )
      : []),
  ];
};

/** A trait object is `Send` or `Sync` only if its type says so. */
export const boundTraitObject: Repair = (error) => {
  const trait = baseName(error.find(/`\(?dyn ([\w:]+)/));
  const objects = all(error.root, "dynamic_type").filter(
    (type) => baseName(field(type, "trait")?.text.split("(")[0]) === trait,
  );
  const marker = error.says(/be shared|`Sync` is not/) ? "Sync" : "Send";
  const bounds = trait === "Error" ? "Send + Sync" : marker;
  return propose(
    COST.idiomatic,
    say`Write the trait object with ‹+ ${bounds}›, so that it only accepts types that can cross threads.`,
    objects
      .filter((type) => !type.parent?.text.includes(`+ ${marker}`))
      .map((type) =>
        parentIf(type, "reference_type")
          ? replace(type, `(${type.text} + ${bounds})`)
          : insert(type.endIndex, ` + ${bounds}`),
      ),
  );
};

/** Values that several owners or threads reach. */
export const sharing: Family = {
  "static changed": {
    on: ["E0594", "E0596", "E0133", "static_mut_refs"],
    when: /immutable static item|use of mutable static|reference to mutable static/,
    read: "sharedState",
    describe: (error) => [
      say`Every thread can reach the static ‹${error.name ?? error.text}› (line ${error.line}), so changing it without protection could be a data race.`,
    ],
    ownRepairsOnly: true,
    options: () => [
      say`Pass the value to the functions that need it.`,
      say`If it must be global, make it an atomic or put it in a ‹Mutex›.`,
    ],
  },
  "changed through a shared pointer": {
    on: ["E0594", "E0596"],
    when: /data in an `(Rc|Arc)`/,
    read: "refCell",
    describe: (error) => [
      say`An ‹${error.name}› may have many owners, so it only lets them read, and line ${error.line} tries to write through it.`,
    ],
    repairs: [addCell],
    options: (error) => [
      error.says(/not implemented for `(?:Rc|Arc)<(?:RefCell|Mutex|RwLock)</)
        ? say`Go through the ‹${error.find(/for `\w+<(\w+)</)}› inside, with its own ‹${error.says(/for `\w+<RefCell/) ? "borrow_mut" : error.says(/for `\w+<Mutex/) ? "lock" : "write"}›, which needs only shared access.`
        : say`Put the value in a ‹${error.name === "Rc" ? "RefCell" : "Mutex"}› inside the ‹${error.name}›, which allows one writer at a time.`,
    ],
  },
  "not safe across threads": {
    on: ["E0277"],
    when: /cannot be (sent|shared) between threads safely/,
    read: "sendSync",
    describe: (error) => [
      say`Line ${error.line} needs a value that can be ${error.says(/be sent/) ? say`sent to another thread (‹Send›)` : say`shared between threads (‹Sync›)`}, and ‹${error.name}› is not known to allow that.`,
      whyNotThreadSafe(error.name),
      error.says(/required for `Arc<.*` to implement `Send`/) &&
        say`An ‹Arc› only shares ownership: it does not make what is inside it safe to share.`,
    ],
    repairs: [
      useThreadSafeTypes,
      boundTraitObject,
      follow(
        /restricting/,
        (error) => say`Add the bound ‹${error.says(/be sent/) ? "Send" : "Sync"}› to ‹${error.name}›.`,
      ),
    ],
    options: (error) => [
      threadSafeOption(error.name) ??
        (/^\(?dyn |^[A-Z]\w?$|^impl /.test(error.name ?? "")
          ? say`Add ‹${error.says(/be sent/) ? "Send" : "Sync"}› as a bound on it.`
          : error.says(/shared static variables/)
            ? say`Keep it in a ‹thread_local!›, or pass it to the functions that need it.`
            : /^MutexGuard</.test(error.name ?? "") && say`Hand the thread the ‹Mutex›, and ‹lock› it there.`),
    ],
  },
};
