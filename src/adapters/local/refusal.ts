/** A request that the local chat turns away. The page shows the message as it stands. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}
