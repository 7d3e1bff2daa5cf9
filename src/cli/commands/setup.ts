import { prepareMachine } from "../setup/prepare.js";

export async function setup(): Promise<number> {
  await prepareMachine();
  return 0;
}
