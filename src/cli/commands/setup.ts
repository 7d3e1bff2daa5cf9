import { prepareMachine } from "../setup/prepare.js";

export async function setup(): Promise<number> {
  await prepareMachine();
  console.error("Set-up is finished.");
  return 0;
}
