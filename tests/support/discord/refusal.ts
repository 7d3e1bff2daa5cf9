/** An error answer in Discord's form. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

/** A refusal that a correct bot never meets, unlike a deleted channel or a thread that already exists. */
export class Violation extends Refusal {}
