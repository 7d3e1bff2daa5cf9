import { isDeepStrictEqual } from "node:util";
import { execa, type ResultPromise } from "execa";
import { SetupError } from "../host/errors.js";
import { bubblewrapArguments, type Mount } from "./bubblewrap.js";
import type { SandboxKit } from "./kit.js";
import { mendFor } from "./mends.js";
import { decodeMessage, encodeMessage } from "./messages.js";
import { lowerSession, NICENESS, type Priority } from "./priority.js";

/** One process, which may start threads but no other process. */
export interface Command {
  argv: string[];
  env: Record<string, string>;
  memoryBytes: number;
  threads: number;
  /** Shared by standard output and standard error. */
  outputBytes: number;
  /** What happens past `outputBytes`. */
  excessOutput: "stop" | "discard";
  mergeErrors?: boolean;
  /** Waits for the command on descriptor 3, where it may write a report. */
  greeting?: string;
  /** Once it prints this on standard error it has succeeded, and its exit is not waited for. */
  lastWords?: string;
}

const ENDINGS = ["exited", "signalled", "timeout", "output-limit", "scratch-limit"] as const;

export interface CommandResult {
  ending: (typeof ENDINGS)[number];
  /** The exit status, or the signal's number. */
  code: number;
  stdout: string;
  stderr: string;
  report: string;
}

/** The supervisor enforces the time limit. This much later, it is the supervisor that has failed. */
const SUPERVISOR_GRACE_MS = 30_000;

const SPAWN_OPTIONS = { env: {}, extendEnv: false, cwd: "/", buffer: false, reject: false, detached: true } as const;

/**
 * One job's private world, driven through runtime/sandbox/supervisor.c. Its files live in memory and
 * end with it. The host never opens them: all that comes back is a command's capped output.
 */
export class Sandbox {
  readonly #process: ResultPromise<typeof SPAWN_OPTIONS>;
  readonly #ended: Promise<void>;
  /** By the file that each waits to read. */
  readonly #held = new Map<string, Command>();
  #alive = true;
  #received = Buffer.alloc(0);
  #complaint = "";
  #onAnswer: (fields: string[]) => void = () => {};

  constructor(kit: SandboxKit, mounts: Mount[], scratchBytes: number, priority: Priority) {
    // Detached into a session of its own: a job has no terminal, and Ctrl+C lets the bot drain.
    // It still ends with the bot, when its input closes.
    this.#process = execa(kit.bubblewrap, bubblewrapArguments(kit, mounts, scratchBytes), SPAWN_OPTIONS);
    this.#process.stdin.on("error", () => {});
    this.#process.stdout.on("data", (chunk: Buffer) => this.#receive(chunk));
    this.#process.stderr.on("data", (chunk: Buffer) => {
      this.#complaint += chunk.toString();
    });
    this.#ended = this.#process.then((result) => {
      this.#alive = false;
      this.#complaint = this.#complaint.trim() || (result.signal ?? result.code ?? `status ${result.exitCode}`);
    });
    const { pid } = this.#process;
    if (pid && priority === "low") lowerSession(pid);
    this.#send("begin", pid ?? 0, scratchBytes, NICENESS[priority]);
  }

  get alive(): boolean {
    return this.#alive;
  }

  /** Makes the folders on its path too. */
  writeFile(path: string, content: string | Buffer): void {
    this.#send("write", path, content);
  }

  /** Starts a tool ahead of time. It gets as far as reading `path`, and waits there for `runOn`. Two can wait at once. */
  hold(command: Command, path: string): void {
    if (this.#held.has(path)) return;
    this.#held.set(path, command);
    this.#send("hold", path, ...fieldsOf(command));
  }

  /** Runs a tool on a file with this content. The tool held for that file is used, if it is the same. */
  runOn(command: Command, path: string, content: string, timeoutMs: number): Promise<CommandResult> {
    if (isDeepStrictEqual(command, this.#held.get(path))) {
      this.#held.delete(path);
      this.#send("feed", path, content);
    } else {
      this.#drop(path);
      this.writeFile(path, content);
      this.#send("start", ...fieldsOf(command));
    }
    return this.#finish(timeoutMs);
  }

  /** Runs a command alone: held tools are ended first. */
  run(command: Command, timeoutMs: number): Promise<CommandResult> {
    for (const path of this.#held.keys()) this.#drop(path);
    this.#send("start", ...fieldsOf(command));
    return this.#finish(timeoutMs);
  }

  /** Resolves when no process of the job is left. */
  close(): Promise<void> {
    this.#process.stdin.end();
    return this.#ended;
  }

  #drop(path: string): void {
    if (this.#held.delete(path)) this.#send("drop", path);
  }

  async #finish(timeoutMs: number): Promise<CommandResult> {
    const answer = new Promise<string[]>((resolve) => {
      this.#onAnswer = resolve;
    });
    this.#send("finish", Math.ceil(timeoutMs));
    const watchdog = setTimeout(() => {
      this.#process.stdin.destroy();
      this.#process.kill("SIGKILL");
    }, timeoutMs + SUPERVISOR_GRACE_MS);
    const fields = await Promise.race([answer, this.#ended]).finally(() => clearTimeout(watchdog));
    if (!fields) {
      throw new SetupError(
        `The sandbox failed, and no code runs without it: ${this.#complaint}\n${mendFor(this.#complaint)}`,
      );
    }
    const [name, code, stdout = "", stderr = "", report = ""] = fields;
    const ending = ENDINGS.find((known) => known === name);
    if (!ending) throw new SetupError(`The sandbox could not start ${stderr.trim()}`);
    return { ending, code: Number(code), stdout, stderr, report };
  }

  #send(...fields: (string | number | Buffer)[]): void {
    if (this.#process.stdin.writable) this.#process.stdin.write(encodeMessage(fields));
  }

  #receive(chunk: Buffer): void {
    this.#received = Buffer.concat([this.#received, chunk]);
    const fields = decodeMessage(this.#received);
    if (!fields) return;
    this.#received = Buffer.alloc(0);
    this.#onAnswer(fields);
  }
}

function fieldsOf(command: Command): (string | number)[] {
  const { argv, env, memoryBytes, threads, outputBytes, excessOutput, mergeErrors, greeting, lastWords } = command;
  const limits = [memoryBytes, threads, outputBytes];
  const switches = [excessOutput === "stop", mergeErrors === true].map(Number);
  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  return [...limits, ...switches, greeting ?? "", lastWords ?? "", variables.length, ...variables, ...argv];
}
