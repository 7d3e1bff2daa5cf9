/** Stands still until it is moved. */
export class FakeClock {
  #ticks = new Set<() => Promise<void>>();
  time: number;

  constructor(start: string | number) {
    this.time = new Date(start).getTime();
  }

  now = () => this.time;

  everySecond = (tick: () => Promise<void>) => {
    this.#ticks.add(tick);
    return () => void this.#ticks.delete(tick);
  };

  /** Jumps there and gives every running engine one tick. */
  async set(time: string | number) {
    this.time = new Date(time).getTime();
    await Promise.all([...this.#ticks].map((tick) => tick()));
  }

  advance(ms: number) {
    return this.set(this.time + ms);
  }
}
