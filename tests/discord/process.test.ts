import { fileURLToPath } from "node:url";
import { execaNode } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { prepared } from "./connected.js";

test("a bot process that was killed is served again, and exits by itself when stopped during an outage", async () => {
  const { discord, learner, channel } = await prepared();
  const { gateway } = discord.standIn;
  const heard = () => discord.messages(channel).map(({ text }) => text);
  const launch = async () => {
    const options = {
      env: discord.env,
      nodeOptions: ["--import", "tsx"],
      reject: false,
      ipc: false,
      forceKillAfterDelay: false,
    };
    const bot = execaNode(fileURLToPath(new URL("echo-bot.ts", import.meta.url)), options);
    onTestFinished(() => void bot.kill("SIGKILL"));
    await expect.poll(() => gateway.listeners).toBe(1);
    return { bot };
  };

  const first = await launch();
  await discord.say(learner, channel, "before");
  await expect.poll(heard).toEqual(["before"]);
  first.bot.kill("SIGKILL");
  await expect.poll(() => gateway.listeners).toBe(0);
  await discord.say(learner, channel, "while down");

  const second = await launch();
  await discord.say(learner, channel, "after");
  await expect.poll(heard).toEqual(["before", "after"]);
  await discord.close();
  second.bot.kill("SIGTERM");
  expect(await second.bot).toMatchObject({ exitCode: 0, stderr: "" });
});
