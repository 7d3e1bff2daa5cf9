import { EventEmitter, once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { execa } from "execa";
import type { Place } from "../../../src/chat/events.js";
import type { Exercise } from "../../../src/curriculum/exercise.js";
import { packagePath } from "../../../src/host/package-root.js";
import type { SeenMessage } from "../../../tests/support/chat-driver.js";
import { startDiscord } from "../../../tests/support/discord/driver.js";
import { startSlack } from "../../../tests/support/slack/driver.js";
import { timed } from "../figures.js";

export type Bot = Awaited<ReturnType<typeof startBot>>;
type Mark = "✅" | "❌";

const { PATH, HOME, XDG_CACHE_HOME, RUSTUP_HOME, NODE_OPTIONS } = process.env;
/** None of the shell's tokens or settings. */
export const BARE_ENV = { PATH, HOME, XDG_CACHE_HOME, RUSTUP_HOME, NODE_OPTIONS };

const SETTLE_MS = 100;
const PATIENCE_MS = 60_000;

/** Lets the bot put its next sandbox in place, so that this work lands in nobody's measurement. */
export async function settled(time: Promise<number>): Promise<number> {
  return pause(SETTLE_MS, await time);
}

export const fenced = (code: string): string => `\`\`\`\n${code}\`\`\``;

/** Lends a checkout's built program, on an empty store and connected to both stand-ins. */
export async function withBot<T>(use: (bot: Bot) => Promise<T>, checkout = packagePath()): Promise<T> {
  const bot = await startBot(resolve(checkout, "dist", "main.js"));
  try {
    return await use(bot);
  } finally {
    await bot.stop();
  }
}

async function startBot(program: string) {
  const [slack, discord] = await Promise.all([startSlack("socket"), startDiscord()]);
  const cwd = mkdtempSync(join(tmpdir(), "rust-tutor-bench-"));
  const env = { ...BARE_ENV, ...slack.env, ...discord.env, PORT: "0", RUST_TUTOR_LOG: "warn" };
  const child = execa(process.execPath, [program, "start"], {
    cwd,
    env,
    extendEnv: false,
    stderr: "inherit",
    forceKillAfterDelay: false,
    // In a session of its own, as a service is, or it would share one portion of the processors with the stand-ins.
    detached: true,
  });
  // Neither Ctrl-C nor execa's own clean-up reaches a detached process.
  const kill = (): boolean => child.kill("SIGKILL");
  process.once("exit", kill);
  const readyMs = await timed(() => Promise.race([once(child.stdout, "data"), child]));

  const heard = new EventEmitter();
  slack.onMessage((message) => {
    const kind = kindOf(message);
    heard.emit(kind, message);
    heard.emit(`${kind} in ${message.place.thread ?? message.place.channel}`, message);
  });
  const next = (event: string): Promise<SeenMessage> =>
    once(heard, event, { signal: AbortSignal.timeout(PATIENCE_MS) }).then(
      ([message]) => message,
      () => Promise.reject(new Error(`A minute passed with no ${event}.`)),
    );

  const threads = new Map<string, Place>();
  async function threadOf({ id }: Exercise): Promise<Place> {
    const known = threads.get(id);
    if (known) return known;
    // A channel takes only a few extra exercises an hour.
    const channel = `C0BENCH${threads.size}`;
    slack.state.channels.set(channel, { name: channel.toLowerCase(), type: "channel", hasBot: true });
    const [post] = await Promise.all([
      next(`post in ${channel}`),
      slack.command(slack.people.admin, { channel }, `show ${id}`),
    ]);
    const thread = { channel, thread: post.id };
    threads.set(id, thread);
    // The bot has yet to store that its post is out.
    return pause(SETTLE_MS / 4, thread);
  }

  // Everything comes from someone new, as in a real rush, and so that nobody meets the rate limit.
  let people = 0;
  const newcomer = (): string => `U${people++}`;

  /** From the message reaching Slack to the reply reaching Slack. */
  const timeReply = (person: string, place: Place, code: string, expected: Mark): Promise<number> =>
    timed(async () => {
      const reply = next(`verdict in ${place.thread ?? place.channel}`);
      const [{ text }] = await Promise.all([reply, slack.say(person, place, fenced(code))]);
      if (!text.startsWith(expected)) throw new Error(`This code:\n${code}\ngot this reply:\n${text}`);
    });

  return {
    readyMs,
    chats: [slack, discord],
    heard,
    /** Posts the exercise, if that is still to do. */
    threadOf,
    send: (thread: Place, code: string, person = newcomer()): Promise<string> =>
      slack.say(person, thread, fenced(code)),
    answer: async (exercise: Exercise, code: string, expected: Mark): Promise<number> =>
      timeReply(newcomer(), await threadOf(exercise), code, expected),
    review(code: string, expected: Mark): Promise<number> {
      const person = newcomer();
      return timeReply(person, slack.directPlace(person), code, expected);
    },
    /** Gives the time to its acknowledgement. */
    command: (line: string): Promise<number> =>
      timed(() => slack.command(slack.people.learner, { channel: slack.channels[0] }, line)),
    async awaitReply(line: string): Promise<void> {
      const replies = (): number => slack.privateMessages(slack.people.learner).length;
      const before = replies();
      await this.command(line);
      const signal = AbortSignal.timeout(PATIENCE_MS);
      while (replies() === before) await pause(SETTLE_MS, undefined, { signal });
    },
    residentMb: (): number =>
      Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1]) * 1.024e-3,
    async stop(): Promise<void> {
      child.kill("SIGTERM");
      await child;
      process.off("exit", kill);
      await Promise.all([slack.close(), discord.close()]);
      rmSync(cwd, { recursive: true });
    },
  };
}

function kindOf({ text, edits }: SeenMessage): "verdict" | "queued" | "post" | "edit" {
  if (/^[✅❌]/u.test(text)) return "verdict";
  if (text.startsWith("⏳ Queued")) return "queued";
  return edits === 0 ? "post" : "edit";
}
