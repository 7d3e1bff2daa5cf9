import { expect, test } from "vitest";
import { connected, prepared } from "./connected.js";

const CODE = "```rust\nfn main() { let a: Vec<&str> = vec![]; }\n```";

test("an answer in a thread arrives as typed, and its edit has a higher revision", async () => {
  const { discord, learner, openLesson, messages } = await connected();
  const place = await openLesson();
  const id = await discord.say(learner, place, CODE);
  await discord.edit(id, "second try");
  const [first, second] = await messages(2);
  expect(first).toEqual({
    platform: "discord",
    workspace: discord.workspace,
    place,
    direct: false,
    person: { id: learner, name: "learner" },
    id,
    revision: expect.any(Number),
    mentionsBot: false,
    text: CODE,
    attachments: [],
  });
  expect(second).toMatchObject({ id, place, text: "second try" });
  expect(second.revision).toBeGreaterThan(first.revision);
});

test("edits arrive from a DM and a thread that the bot has not seen since it started", async () => {
  const { discord, adapter, listener, learner, openLesson, messages } = await prepared();
  const [thread, dm] = [await openLesson(), discord.directPlace(learner)];
  const [inThread, inDm] = [await discord.say(learner, thread, "old"), await discord.say(learner, dm, "old")];
  discord.world.channels.get(thread.thread).thread_metadata.archived = true;
  const restarted = discord.createAdapter();
  await adapter.stop();
  await restarted.start(listener);
  await discord.edit(inDm, "new");
  await discord.edit(inThread, "new");
  expect(await messages(2)).toMatchObject([
    { id: inDm, place: dm, direct: true, workspace: null, text: "new" },
    { id: inThread, place: thread, direct: false, text: "new" },
  ]);
  await restarted.stop();
});

test("bots, notices and link previews are not passed on", async () => {
  const { discord, learner, openLesson, messages } = await connected();
  const place = await openLesson();
  await discord.sayAsOtherBot(place, CODE);
  const message = discord.world.messages.get(await discord.say(learner, place, "first"));
  discord.standIn.publish("MESSAGE_UPDATE", message);
  discord.standIn.publish("MESSAGE_CREATE", { ...message, type: 18 });
  await discord.say(learner, place, "last");
  expect((await messages(2)).map(({ text }) => text)).toEqual(["first", "last"]);
});

test("a mention of the bot or its role is noticed and removed, and other mentions stay", async () => {
  const { discord, learner, colleague, channel, messages } = await connected();
  await discord.mention(learner, channel, CODE);
  await discord.say(learner, channel, `<@&${discord.world.servers.get(discord.workspace).roles[1].id}> ${CODE}`);
  await discord.say(learner, channel, `<@${colleague}> look`);
  expect(await messages(3)).toMatchObject([
    { mentionsBot: true, text: CODE, place: channel },
    { mentionsBot: true, text: CODE },
    { mentionsBot: false, text: `<@${colleague}> look` },
  ]);
});

test("a long paste is read from message.txt", async () => {
  const { discord, learner, channel, messages } = await connected();
  const paste = "// filler\n".repeat(300);
  await discord.say(learner, channel, paste);
  const [{ text, attachments }] = await messages(1);
  expect([text, attachments[0].name]).toEqual(["", "message.txt"]);
  expect(Buffer.from(await attachments[0].read(paste.length)).toString()).toBe(paste);
});

test("a download stops at the cap whatever size was claimed, and an expired one says so", async () => {
  const { discord, learner, channel, messages } = await connected();
  await discord.say(learner, channel, "", [{ name: "big.rs", bytes: Buffer.alloc(2 ** 20), claimedSize: 10 }]);
  const [{ attachments }] = await messages(1);
  expect(await attachments[0].read(1000)).toBeNull();
  discord.world.uploads.clear();
  await expect(attachments[0].read(1000)).rejects.toMatchObject({ kind: "message-gone" });
});

test("history gives what people wrote or edited since, oldest first and across pages", async () => {
  const { discord, adapter, learner, openLesson } = await prepared();
  const place = await openLesson();
  const sayMany = (amount) => Promise.all(Array.from({ length: amount }, () => discord.say(learner, place, "hello")));
  const old = await sayMany(150);
  for (const id of old) discord.world.messages.get(id).timestamp = new Date(Date.now() - 3_600_000).toISOString();
  const since = Date.now();
  await discord.edit(old[0], "mended");
  const recent = await sayMany(120);
  await discord.sayAsOtherBot(place, "beep");
  const history = await adapter.history(place, since);
  expect(history.map(({ id }) => id)).toEqual([old[0], ...recent]);
  expect(history[0]).toMatchObject({ text: "mended", place, workspace: discord.workspace, direct: false });
});
