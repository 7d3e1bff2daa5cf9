import { setFlagsFromString } from "node:v8";

const LINGER_MS = 2000;

export interface Part {
  close(): Promise<void>;
}

/**
 * On a big host V8 would let the heap grow to several times what is in use. Call it before a long-lived command is
 * loaded: loading alone would grow the young generation to 32 MB, and a busy process keeps that.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString("--heap-growing-percent=12");
  setFlagsFromString("--semi-space-growth-factor=1");
  // Collecting one so small takes less time than waiting for other threads while compilers fill the cores.
  setFlagsFromString("--no-parallel-scavenge");
}

/** Runs a long-lived command. Whatever it keeps is closed afterwards, last first, however it ends. */
export async function runService(serve: (keep: <T extends Part>(part: T) => T) => Promise<void>): Promise<number> {
  const opened: Part[] = [];
  try {
    await serve((part) => {
      opened.unshift(part);
      return part;
    });
    return 0;
  } finally {
    for (const part of opened) await part.close();
    // A library that is still waiting on a dead connection must not keep a stopped service alive.
    setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}

/** Later signals are heard too and change nothing: under npm, one Ctrl-C arrives twice. */
export function nextSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, resolve);
  });
}
