import { setImmediate as yieldToEvents } from "node:timers/promises";

/** With fewer, a rush would be taken in ever more slowly as the jobs that it starts lengthen each round. */
const IN_ONE_ROUND = 4;

/** Lets a flood of work through in order, a little in each round of the event loop, so that a command is still heard at once. */
export class Turns {
  #lastRound = Promise.resolve();
  #taken = 0;

  take(): Promise<void> {
    const turn = this.#lastRound.then(() => yieldToEvents());
    if (++this.#taken % IN_ONE_ROUND === 0) this.#lastRound = turn;
    return turn;
  }
}

const SLICE_MS = 10;

/** A long loop that lets other work in between. */
export async function forEachInSlices<T>(items: T[], use: (item: T) => void): Promise<void> {
  let sliceStart = performance.now();
  for (const item of items) {
    use(item);
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await yieldToEvents();
    sliceStart = performance.now();
  }
}
