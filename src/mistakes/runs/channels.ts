import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import { COST, propose } from "../mistake.js";
import { insertBefore } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import {
  all,
  argumentsOf,
  calledName,
  contains,
  isMove,
  LOOPS,
  lineOfNode,
  methodCallOn,
  parentIf,
  partsOf,
  statementOf,
} from "../tree/nodes.js";
import { usesOf } from "../tree/uses.js";
import { say } from "../wording/sentence.js";
import { joinsIn } from "./deadlocks.js";
import { isAsync, type Misbehaviours, runsWithin, spawnedAround } from "./misbehaviour.js";

/** The loop that ends only when the channel closes, while the function still holds the first sender. */
function starvedLoop(declaration: SyntaxNode): { sender: string; loop: SyntaxNode } | undefined {
  const [sender, receiver] = all(field(declaration, "pattern"), "identifier").map(({ text }) => text);
  const drains = new RegExp(
    `^(?:for .* in &?${receiver}\\b(?!\\.try_)|while let .* = ${receiver}\\.recv\\(\\))|^[^{]*\\b${receiver}\\.(?:into_)?iter\\(\\)`,
  );
  const endsWhenClosed = (text: string): boolean =>
    text.startsWith("loop")
      ? text.includes(`match ${receiver}.recv()`) &&
        /(?:Err\(\w+\)|None) => \{?\s*break/.test(text) &&
        text.match(/\b(?:break|return)\b/g)?.length === 1
      : drains.test(text) && !/\bbreak\b|\breturn\b|\.take\(/.test(text);
  const loop = partsOf(declaration.parent).find(
    (part) => part.startIndex > declaration.startIndex && endsWhenClosed(part.text),
  );
  const isKept = usesOf(sender, declaration.parent)
    .filter(
      (use) =>
        use.startIndex > declaration.endIndex &&
        use.startIndex < (loop?.startIndex ?? 0) &&
        !declarationOf(sender, use) &&
        field(use.parent, "pattern")?.id !== use.id,
    )
    .every(
      (use) =>
        (methodCallOn(use) ?? parentIf(use, "reference_expression")) &&
        !isMove(enclosing(use, "closure_expression", "async_block")),
    );
  return sender && loop && isKept ? { sender, loop } : undefined;
}

interface Channel {
  declaration: SyntaxNode;
  sender: string;
  capacity: SyntaxNode | undefined;
  senderUses: SyntaxNode[];
  receiverUses: SyntaxNode[];
}

function channelsIn(root: SyntaxNode): Channel[] {
  return all(root, "let_declaration").flatMap((declaration) => {
    const value = field(declaration, "value");
    const [sender, receiver] = all(field(declaration, "pattern"), "identifier").map(({ text }) => text);
    if (!sender || !receiver || !/channel$/.test(calledName(value) ?? "")) return [];
    const uses = (name: string): SyntaxNode[] =>
      usesOf(name, declaration.parent).filter((use) => use.startIndex > declaration.endIndex);
    // A broadcast or watch channel overwrites, and so never makes a sender wait.
    const capacity = /broadcast|watch/.test(value?.text ?? "") ? undefined : argumentsOf(value)[0];
    return { declaration, sender, capacity, senderUses: uses(sender), receiverUses: uses(receiver) };
  });
}

const SMALL_CHANNEL = 16;

/** Whether this `send` may be made more often than the channel has room for. */
function canFill(send: SyntaxNode, sends: number, { capacity, declaration }: Channel): boolean {
  const loop = enclosing(send, ...LOOPS);
  if (!loop || contains(loop, declaration)) return sends > Number(capacity?.text);
  const [, from, inclusive, to] = /^(\d+)\.\.(=?)(\d+)$/.exec(field(loop, "value")?.text ?? "") ?? [];
  const passes = Number(to) - Number(from) + (inclusive ? 1 : 0);
  if (passes * sends > Number(capacity?.text)) return true;
  // Where the count is not written out, only a small channel with no other fault is suspect.
  const isUncounted = Number.isNaN(passes) || !!enclosing(loop.parent, ...LOOPS);
  return isUncounted && Number(capacity?.text) <= SMALL_CHANNEL && !starvedLoop(declaration);
}

/** Where the function waits for a thread or for a task's handle. */
function waitsForWorkers(block: SyntaxNode | null): SyntaxNode[] {
  const handles = all(block, "await_expression").filter((wait) => wait.firstNamedChild?.type === "identifier");
  return [...joinsIn(block), ...handles].filter((wait) => runsWithin(block, wait));
}

/** Channels that are waited for in vain. */
export const channels: Misbehaviours = {
  "channel full": {
    symptoms: ["hangs"],
    find: (root) =>
      channelsIn(root).flatMap((channel) => {
        const { declaration, capacity, senderUses, receiverUses } = channel;
        const [reading] = receiverUses;
        if (!capacity || !reading) return [];
        const sends = senderUses.filter(
          (use) => methodCallOn(use)?.method.text === "send" && use.startIndex < reading.startIndex,
        );
        const send = sends.find(
          (use) => canFill(use, sends.length, channel) && !contains(enclosing(use, ...LOOPS), reading),
        );
        const join = waitsForWorkers(declaration.parent).find(
          (wait) => wait.startIndex > (send?.startIndex ?? 0) && wait.endIndex < reading.startIndex,
        );
        if (!send || !(spawnedAround(send) ? join : runsWithin(declaration.parent, send))) return [];
        return {
          description: [
            say`The channel from line ${lineOfNode(declaration)} has room for ${capacity.text}, and when it is full, ‹send› on line ${lineOfNode(send)} waits for a receiver.`,
            spawnedAround(send)
              ? say`Receiving starts on line ${lineOfNode(reading)}, only after line ${lineOfNode(join)} has waited for the sender to finish.`
              : say`Receiving starts on line ${lineOfNode(reading)}, which is not reached until the sending is over.`,
          ],
          options: [
            spawnedAround(send)
              ? say`Receive first, and wait for the sender afterwards.`
              : say`Send from a ${isAsync(send) ? "task" : "thread"} of its own, so that both ends run at once.`,
          ],
          read: "channels",
        };
      }),
  },
  "sender never dropped": {
    symptoms: ["hangs"],
    find: (root, code) =>
      all(root, "let_declaration").flatMap((declaration) => {
        const { sender, loop } =
          (/channel$/.test(calledName(field(declaration, "value")) ?? "") && starvedLoop(declaration)) || {};
        return {
          description: [
            say`The loop on line ${lineOfNode(loop)} ends only when every sender has been dropped, and the first one, ‹${sender}› from line ${lineOfNode(declaration)}, is still alive.`,
            root.text.includes(`${sender}.clone()`) && say`Dropping its clones is not enough.`,
          ],
          repairs: propose(
            COST.certain,
            say`Call ‹drop(${sender})› before the loop.`,
            insertBefore(code, loop, `drop(${sender});`),
          ),
          options: [say`Call ‹drop(${sender})› before the loop.`],
          read: "channels",
        };
      }),
  },
  "joined before the channel closes": {
    symptoms: ["hangs"],
    find: (root, code) =>
      channelsIn(root).flatMap(({ declaration, sender, senderUses, receiverUses }) => {
        const worker = receiverUses.map(spawnedAround).findLast(Boolean);
        const loop = all(worker, ...LOOPS).find(
          ({ text }) =>
            receiverUses.some((use) =>
              new RegExp(`^(?:for .* in &?|while let .* = )${use.text}\\b(?!\\.try_)`).test(text),
            ) && !/\b(?:break|return)\b|\.take\(|timeout/.test(text),
        );
        const join = waitsForWorkers(declaration.parent).findLast((wait) => wait.startIndex > (loop?.endIndex ?? 0));
        const before = senderUses.filter((use) => use.startIndex < (join?.startIndex ?? 0));
        const isKept = before.every(
          (use) => (methodCallOn(use) ?? parentIf(use, "reference_expression")) && !spawnedAround(use),
        );
        if (!loop || !join || !isKept) return [];
        const statement = partsOf(declaration.parent).find((part) => contains(part, join)) ?? statementOf(join);
        const advice = say`Call ‹drop(${sender})› before you wait.`;
        return {
          description: [
            say`Line ${lineOfNode(join)} waits for the worker, whose loop on line ${lineOfNode(loop)} ends only when every sender has been dropped. ‹${sender}› is still alive at that point, so each waits for the other.`,
          ],
          repairs: propose(COST.certain, advice, insertBefore(code, statement, `drop(${sender});`)),
          options: [advice],
          read: "channels",
        };
      }),
  },
  "received before anything is sent": {
    symptoms: ["hangs"],
    find: (root) =>
      channelsIn(root).map(({ declaration, sender, senderUses, receiverUses }) => {
        const wait = receiverUses.find(
          (use) =>
            methodCallOn(use)?.method.text === "recv" &&
            runsWithin(declaration.parent, use) &&
            !/timeout|select/.test(statementOf(use).text) &&
            senderUses.every((other) => other.startIndex > use.startIndex),
        );
        return {
          description: [
            say`‹recv› on line ${lineOfNode(wait)} waits for a message, but nothing has used ‹${sender}› by then, and no later line runs while it waits.`,
          ],
          options: [say`Send, or start the code that sends, before that line.`],
          read: "channels",
        };
      }),
  },
};
