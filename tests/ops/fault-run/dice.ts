import { createHash } from "node:crypto";

/** The same seed gives the same choices. When each lands is still up to the machine. */
export class Dice {
  private rolls = 0;

  constructor(private readonly seed: number) {}

  below(limit: number) {
    return (
      createHash("sha256")
        .update(`${this.seed} ${this.rolls++}`)
        .digest()
        .readUInt32BE() % limit
    );
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Deals every choice once, in random order, before any comes again. */
  deck<T>(choices: readonly T[]): () => T {
    let left: T[] = [];
    return () => {
      if (left.length === 0) left = [...choices];
      return left.splice(this.below(left.length), 1)[0];
    };
  }
}
