import { expect, test } from "vitest";
import { BORROWED, fenced } from "../engine/support/pack.js";
import { openScene, PLATFORMS } from "./scene.js";

test("Slack's App Home welcomes a newcomer without storing them, and later shows their progress", async () => {
  const { chat, learner, thread, tutor, seen, inDm } = await openScene(PLATFORMS.Slack);
  const home = () => JSON.stringify(chat.state.homes.get(learner) ?? null);
  chat.openHome(learner);
  await expect.poll(home).toContain("Take your first exercise");
  expect(await tutor.store.db.selectFrom("learners").selectAll().execute()).toEqual([]);

  await chat.say(learner, thread, fenced(BORROWED));
  await seen(thread, /^✅/);
  chat.openHome(learner);
  await expect.poll(home).toContain("1/3");
  await chat.clickOnHome(learner, "Next exercise");
  await inDm(learner, "Add two numbers");
});

test("on Slack, an invitation is greeted, and the greeting's button opens the schedule form", async () => {
  const { chat, admin, seen, formBehind } = await openScene(PLATFORMS.Slack);
  chat.invite("C0NEW");
  const greeting = await seen({ channel: "C0NEW" }, "/rust-exercise schedule");
  expect((await formBehind(admin, greeting, "Set up lessons")).title).toBe("Lesson schedule");
});

test("Discord completes tracks, exercises and error codes, and forgives a slip", async () => {
  const { chat, learner, channel } = await openScene(PLATFORMS.Discord);
  const offered = async (line: string) => (await chat.complete(learner, channel, line)).map(({ value }) => value);
  expect(await offered("show two numbers")).toEqual(["first/sum"]);
  expect(await offered("next latr")).toEqual(["later"]);
  expect(await offered("explain 38")).toEqual(["E0382"]);
});

test("a new Discord server is greeted and starts with none of another server's progress", async () => {
  const { chat, learner, thread, ask, seen } = await openScene(PLATFORMS.Discord);
  await chat.say(learner, thread, fenced(BORROWED));
  await seen(thread, /^✅/);
  const dm = chat.directPlace(learner);
  expect((await ask(learner, "progress", dm)).text).toContain("1/3");
  const elsewhere = { channel: chat.addServer(["general"]).channels[0] };
  await seen(elsewhere, "Hello");
  expect((await ask(learner, "progress", elsewhere)).text).toContain("0/3");
  expect((await ask(learner, "progress", dm)).text).toContain("0/3");
});
