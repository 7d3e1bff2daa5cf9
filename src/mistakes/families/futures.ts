import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, type NotePart, propose, type Repair, redefining, timeline } from "../mistake.js";
import { dropOf, endScopeEarly, HELD, heldBinding, useAsyncLock } from "../repairs/holding.js";
import { append, insert, replace, wrap } from "../repairs/rewrites.js";
import { follow } from "../repairs/suggestions.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  callsTo,
  isInTraitImpl,
  lineOfNode,
  methodCallOn,
  parentIf,
  tailsOf,
  unborrowed,
} from "../tree/nodes.js";
import { isInSelect } from "../wording/move-causes.js";
import { say } from "../wording/sentence.js";
import { boundTraitObject, threadSafeOption, useThreadSafeTypes, whyNotThreadSafe } from "./sharing.js";

function isUnawaited(error: Evidence): boolean {
  // In these, the future itself is what the code is after.
  if (
    error.says(/a different future|on both `Future`s|implemented but not in scope|consider pinning/) ||
    /^(?:Pin|Box)</.test(error.expected ?? "")
  )
    return false;
  return (
    error.says(/consider `await`ing on/) ||
    (/^(?:future|impl Future.*|Pin<Box<dyn Future.*)$/.test(error.found ?? "") &&
      !/future|Future|async/.test(error.expected ?? "")) ||
    error.says(
      /^cannot \w+.* `impl Future|^`impl Future<.*` (?:doesn't implement|is not an iterator)|found for opaque type `impl Future|cannot be applied to type `impl Future/,
    )
  );
}

/** `spawn(async { future })` has a future as its result. */
function unawaitedTail(error: Evidence): SyntaxNode | undefined {
  if (!error.says(/found .*(?:JoinHandle|Poll)<impl Future|resolves? to `impl Future|found `.*<impl Future/))
    return undefined;
  return tailsOf(all(error.node, "async_block")[0]?.lastNamedChild)[0];
}

const addAwait: Repair = (error) => {
  const subject =
    unawaitedTail(error) ??
    methodCallOn(error.node)?.receiver ??
    (/^(?:try|binary)_expression$/.test(error.node.type) ? error.node.firstNamedChild : error.node);
  const value = subject?.type === "identifier" ? field(declarationOf(subject.text, subject), "value") : subject;
  return value?.type === "call_expression"
    ? propose(COST.certain + 0.3, say`Add ‹.await› after ‹${value.text}›.`, append(value, ".await"))
    : [];
};

const makeAsync: Repair = (error) => {
  const keyword = error.fn?.children.find((child) => child.type === "fn");
  const qualifier = error.is("E0728") ? "async " : "";
  if (enclosing(error.node, "closure_expression")) return [];
  if (error.functionName === "main")
    return propose(
      COST.certain,
      say`Make ‹main› an ‹async fn› with ‹#[tokio::main]› above it, which starts a runtime.`,
      insert(error.fn?.startIndex, `#[tokio::main]\n${qualifier}`),
    );
  const calls = callsTo(error.root, error.functionName).filter((call) => !parentIf(call, "await_expression"));
  return propose(
    COST.plausible,
    say`Make ‹${error.functionName}› an ‹async fn›, and ‹.await› it where it is called.`,
    insert(keyword?.startIndex, qualifier),
    calls.map((call) => insert(call.endIndex, ".await")),
  );
};

function heldStory(error: Evidence): NotePart {
  if (!error.lineOf(HELD) || !error.find(/has type `(.+?)` which is not/)) return undefined;
  return timeline(
    say`‹${error.span(HELD)?.text}› on line ${error.lineOf(HELD)} has type ‹${error.find(/has type `(.+?)` which is not/)}›, which is not ‹Send›.`,
    say`The ‹drop› on line ${lineOfNode(dropOf(error))} does not count: once a variable has been borrowed, the compiler assumes that it lasts to the end of its block, past the ‹.await› on line ${error.lineOf(/await occurs here/)}.` ??
      say`It is still in scope at the ‹.await› on line ${error.lineOf(/await occurs here/)}, so it is stored in the future.`,
    say`Line ${error.line} needs a future that can move to another thread.`,
  );
}

function awaitedText(error: Evidence): string {
  return enclosing(error.node, "await_expression")?.firstNamedChild?.text ?? "";
}

function isBlockingSleep(error: Evidence): boolean {
  return /^(?:std::)?thread::sleep\(/.test(awaitedText(error));
}

export const futures: Family = {
  "future that is not Send": {
    on: [null],
    when: /^future cannot be sent between threads/,
    read: "sendSync",
    describe: (error) => [
      heldStory(error) ??
        say`Line ${error.line} needs a future that can move to another thread, and this one holds ${error.says(/`Sync` is not implemented/) ? "a reference to " : []}‹${error.find(/is not implemented for `(.+?)`/)}›, which is not known to allow that.` ??
        say`Line ${error.line} needs a future that can move to another thread, and nothing promises that of all that this one holds or awaits.`,
      error.says(/can be made part of the associated future's guarantees/) &&
        say`An ‹async fn› in a trait does not promise that its future is ‹Send›.`,
      /spawn/.test(error.text ?? "") &&
        say`The runtime may resume a spawned task on another thread after any ‹.await›.`,
      whyNotThreadSafe(error.find(/is not implemented for `(.+?)`/)),
    ],
    repairs: [endScopeEarly, useThreadSafeTypes, boundTraitObject, useAsyncLock],
    options: (error) => [
      error.says(/await occurs here/) &&
        !!heldBinding(error) &&
        say`If it is not needed after the ‹.await›, put it in a block that ends before that.`,
      error.says(/MutexGuard/)
        ? say`If the lock must stay held while the task waits, use ‹tokio::sync::Mutex›.`
        : threadSafeOption(error.find(/is not implemented for `(.+?)`/)),
      error.says(/for `\(?dyn /) && say`Add ‹+ Send› to the trait object's type.`,
    ],
  },
  "async fn as a plain fn pointer": {
    on: ["E0308"],
    when: /^expected fn pointer `.*`\s+found fn item `.*-> impl Future/,
    read: "pin",
    describe: (error) => [
      say`‹${error.text}› on line ${error.line} is async, so a call returns a future and not the result itself. Each such future has an unnamed type of its own, which a ‹fn› pointer type cannot spell out.`,
    ],
    ownRepairsOnly: true,
    options: (error) => [
      say`Let the pointer type return a ‹Pin<Box<dyn Future<Output = …>>>›, and pass a closure that wraps the call to ‹${error.text}› in ‹Box::pin›.`,
    ],
  },
  "future not awaited": {
    on: ["E0308", "E0277", "E0599", "E0609", "E0369", "E0271"],
    when: (error) => unawaitedTail(error) ?? isUnawaited(error),
    read: "async",
    describe: (error) => [
      say`Line ${error.line} uses a future as if it were its result. Calling an ‹async fn› only makes a future; ‹.await› runs it and gives the value.`,
    ],
    repairs: [addAwait, follow(/consider `await`ing/, () => say`Add ‹.await› after the call.`)],
    options: (error) => [
      /^(?:pub\S* )?async\b/.test(
        enclosing(error.node, "async_block", "closure_expression", "function_item")?.text ?? "async",
      )
        ? say`Add ‹.await› after the call that makes the future.`
        : say`Add ‹.await› after the call that makes the future. The code around it then has to be ‹async› too.`,
    ],
  },
  "two futures, two types": {
    on: ["E0308"],
    when: /no two async blocks|expected future, found a different future/,
    read: "pin",
    describe: (error) => [
      say`Every ‹async› block and ‹async fn› makes a future of its own type, and line ${error.line} needs two of them to be the same type.`,
    ],
    options: () => [
      say`Await each one where it is made, so that only the results have to agree.`,
      say`Box each with ‹Box::pin›, as a ‹Pin<Box<dyn Future<Output = …>>>›.`,
    ],
  },
  "awaited but not a future": {
    on: ["E0277"],
    when: /^`.+` is not a future/,
    read: "async",
    describe: (error) => [
      say`Line ${error.line} needs a future, and has a value of type ‹${error.name}›, which is not one.`,
      /\b(?:try_)?join!/.test(awaitedText(error)) && say`‹join!› awaits its futures itself, and gives their results.`,
      isInSelect(error.node) &&
        /\.await\s*=>/.test(enclosing(error.node, "macro_invocation")?.text ?? "") &&
        say`‹select!› awaits each branch's future itself, so an ‹.await› before ‹=>› hands it the result instead.`,
      isBlockingSleep(error) &&
        say`‹thread::sleep› blocks the whole thread, and has finished by the time that it returns.`,
    ],
    repairs: [
      (error) =>
        isBlockingSleep(error)
          ? propose(
              COST.certain,
              say`Use ‹tokio::time::sleep›, which lets other tasks run while this one waits.`,
              replace(
                field(enclosing(error.node, "await_expression")?.firstNamedChild, "function"),
                "tokio::time::sleep",
              ),
            )
          : [],
      follow(/remove the `.await`/, () => say`Remove the ‹.await›: that call has already finished.`),
    ],
  },
  "await outside async": {
    on: ["E0728"],
    read: "async",
    describe: (error) => [
      say`‹.await› on line ${error.line} pauses the code around it, and only async code can be paused.`,
      !!enclosing(error.node, "closure_expression") &&
        say`A closure is not async just because the function around it is.`,
    ],
    repairs: [makeAsync],
    options: (error) =>
      enclosing(error.node, "closure_expression")
        ? [
            say`Use a ‹for› loop in place of the closure.`,
            say`Return an ‹async› block from the closure, and await the futures afterwards.`,
          ]
        : [
            !isInTraitImpl(error.node) &&
              redefining(error.functionName, say`Make ‹${error.functionName}› an ‹async fn›.`),
          ],
  },
  "async main without a runtime": {
    on: ["E0752"],
    read: "async",
    describe: (error) => [
      say`An ‹async fn› only makes a future, and Rust has no built-in runtime to run the one from ‹main› on line ${error.line}.`,
    ],
    repairs: [makeAsync],
    options: () => [say`Put ‹#[tokio::main]› above it.`],
  },
  "async recursion": {
    on: ["E0733"],
    read: "pin",
    describe: (error) => [
      say`A future holds the futures that it awaits, so the call on line ${error.lineOf(/recursive call/)} would make it hold itself, and it would have no fixed size.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.certain,
          say`Wrap the recursive call in ‹Box::pin›, so that the future stores only a pointer to the next one.`,
          callsTo(error.fn, error.functionName).map((call) => wrap(call, "Box::pin")),
        ),
    ],
    options: () => [say`Wrap the recursive call in ‹Box::pin›.`],
  },
  "not pinned": {
    on: ["E0277"],
    when: /cannot be unpinned/,
    read: "pin",
    describe: (error) => [
      say`Line ${error.line} needs a value that may be moved after it has been polled (‹Unpin›), and this one may hold pointers into itself.`,
    ],
    repairs: [
      (error) => {
        const name = methodCallOn(error.node)?.receiver.text ?? unborrowed(error.node)?.text;
        return propose(
          COST.plausible,
          say`Pin ‹${name}› first, with ‹std::pin::pin!›.`,
          wrap(field(declarationOf(name, error.node), "value"), "std::pin::pin!"),
        );
      },
    ],
    options: () => [say`Pin it first, with ‹pin!› or ‹Box::pin›.`],
  },
  "write macro on an async writer": {
    on: ["E0599"],
    when: (error) =>
      error.says(/^cannot write into/) &&
      /Half|tokio|Duplex|Tcp/.test(error.name ?? "") &&
      enclosing(error.node, "await_expression"),
    read: "async",
    describe: (error) => [
      say`‹write!› and ‹writeln!› on line ${error.line} work with blocking writers, and this writer is asynchronous.`,
    ],
    repairs: [
      (error) => {
        const call = enclosing(error.node, "call_expression");
        const [writer, template, ...values] = argumentsOf(call).map(({ text }) => text);
        const line = call?.text.startsWith("writeln") ? template?.replace(/"$/, '\\n"') : template;
        return propose(
          COST.idiomatic,
          say`Build the text with ‹format!›, and send its bytes with ‹write_all›.`,
          replace(call, `${writer}.write_all(format!(${[line, ...values].join(", ")}).as_bytes())`),
        );
      },
    ],
    options: () => [say`Build the text with ‹format!›, and send its bytes with ‹write_all›.`],
  },
};
