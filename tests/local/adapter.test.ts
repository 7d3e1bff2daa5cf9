import { afterEach, beforeEach, expect, test } from "vitest";
import type { Adapter } from "../../src/chat/adapter.js";
import type { Place } from "../../src/chat/events.js";
import { type LocalDriver, startLocal } from "../support/local/driver.js";
import { follow, post } from "../support/local/http.js";
import { recordingListener } from "../support/local/recording-listener.js";

const lessons = { channel: "lessons" };
const saying = (text: string) => ({ blocks: [{ kind: "paragraph" as const, text: [text] }] });
let chat: LocalDriver;
let adapter: Adapter;
let heard: ReturnType<typeof recordingListener>;
let thread: Place;

beforeEach(async () => {
  chat = await startLocal();
  heard = recordingListener();
  adapter = chat.createAdapter();
  await adapter.start(heard.listener);
  const lesson = { ...saying("Lesson"), buttons: [{ label: "Hint", action: "hint:1" }] };
  thread = { ...lessons, thread: await adapter.send(lessons, lesson, { key: "lesson" }) };
});

afterEach(async () => {
  await adapter.stop();
  await chat.close();
});

test("a message, its edit and a repeat arrive under one id, with a revision that only the edit raises", async () => {
  const id = await chat.say("learner", thread, "a < b && c");
  await chat.edit(id, "mended");
  await chat.redeliver(id);
  const [first, edited, repeated] = heard.messages;
  expect(first).toMatchObject({ id, workspace: "local", place: thread, direct: false, text: "a < b && c" });
  expect(edited).toMatchObject({ id, text: "mended", person: { id: "learner", name: "Learner" } });
  expect(edited.revision).toBeGreaterThan(first.revision);
  expect(repeated).toEqual(edited);
  expect(await adapter.history(thread, 0)).toHaveLength(1);
});

test.each([
  ["@rust-tutor look", "look", true],
  ["look, @rust-tutor", "look, ", true],
  ['```\nlet s = " @rust-tutor ";\n```', '```\nlet s = " @rust-tutor ";\n```', false],
  ["@rust-tutors", "@rust-tutors", false],
])("only a real mention is taken out of %j", async (typed, text, mentionsBot) => {
  await chat.say("learner", lessons, typed);
  expect(heard.messages).toMatchObject([{ text, mentionsBot }]);
});

test("an upload in a DM keeps its bytes and respects the reader's limit", async () => {
  const bytes = new Uint8Array([0xff, 0xfe, 0x66, 0x00]);
  await chat.say("learner", await adapter.openDirect("learner"), "", [{ name: "main.rs", bytes }]);
  const [{ direct, attachments }] = heard.messages;
  expect(direct).toBe(true);
  expect(await attachments[0].read(4)).toEqual(bytes);
  expect(await attachments[0].read(3)).toBeNull();
});

test("another bot is neither delivered nor in the history", async () => {
  await chat.sayAsOtherBot(thread, "beep");
  expect([...heard.messages, ...(await adapter.history(thread, 0))]).toEqual([]);
});

test("a command is acknowledged while the tutor is busy, and only the person at the keyboard is an admin", async () => {
  heard.onInteraction = () => new Promise(() => {});
  await chat.command("you", lessons, " show  basics/three-loops ");
  await chat.command("learner", lessons, "");
  expect(heard.interactions.map(({ request }) => request)).toEqual([
    { kind: "command", verb: "show", argument: "basics/three-loops" },
    { kind: "command", verb: "", argument: "" },
  ]);
  expect(await Promise.all(heard.interactions.map((interaction) => interaction.isAdmin()))).toEqual([true, false]);
});

test("a button opens a form, and an input left empty gives no value", async () => {
  const inputs = ["code", "note"].map((name) => ({ kind: "line" as const, name, label: name, value: "x" }));
  await chat.click("learner", chat.messages(lessons)[0], "Hint");
  await heard.interactions[0].openForm({ action: "answer:1", title: "Answer", submitLabel: "Send", inputs });
  await expect.poll(() => chat.openForm("learner")?.title).toBe("Answer");
  await chat.submit("learner", { note: "" });
  expect(heard.interactions.map(({ request }) => request)).toEqual([
    { kind: "button", action: "hint:1" },
    { kind: "form", action: "answer:1", values: { code: ["x"], note: [] } },
  ]);
});

test("private replies and DMs reach nobody else, live or in a snapshot", async () => {
  const shown: string[] = [];
  const watch = () => follow(`${chat.url}/api/events?as=colleague`, (_name, data) => shown.push(JSON.stringify(data)));
  await watch();
  const id = await chat.say("learner", chat.directPlace("learner"), "secret code");
  await chat.command("learner", lessons, "hint");
  await heard.interactions[0].respond(saying("secret hint"));
  await adapter.send(lessons, saying("for all"), { key: "all" });
  await expect.poll(() => shown.join()).toContain("for all");
  await watch();
  expect(shown.join()).not.toContain("secret");
  await expect.poll(() => chat.privateMessages("learner")).toMatchObject([{ text: "secret hint" }]);
  await expect(chat.say("colleague", chat.directPlace("learner"), "hello")).rejects.toThrow("404");
  const review = { place: lessons, request: { kind: "review-message", messageId: id } };
  await expect(post(`${chat.url}/api/interactions?as=colleague`, review)).rejects.toThrow("no such message");
});

test("anyone may have a message reviewed, but only its author may edit it", async () => {
  const id = await chat.say("learner", lessons, "fn main() {}");
  await chat.reviewMessage("colleague", id);
  expect(heard.interactions).toMatchObject([
    { request: { kind: "review-message", message: { text: "fn main() {}" } } },
  ]);
  await expect(post(`${chat.url}/api/edits?as=colleague`, { id, text: "" })).rejects.toThrow("someone else's");
});

test("a failed interaction tells the person", async () => {
  heard.onInteraction = () => Promise.reject(new Error("broken"));
  await chat.command("learner", lessons, "next");
  await expect.poll(() => chat.privateMessages("learner")[0]?.text).toContain("could not do that");
});

test("after a restart the lesson, its key and what was said meanwhile are all there", async () => {
  await adapter.edit(lessons, thread.thread as string, saying("Lesson, solved by 1"), { key: "edit" });
  await adapter.stop();
  const id = await chat.say("learner", thread, "while away");
  await expect(chat.command("learner", lessons, "next")).rejects.toThrow("503");
  adapter = chat.createAdapter();
  await adapter.start(heard.listener);
  expect(heard).toMatchObject({ connections: 2, messages: [] });
  expect(chat.messages(lessons)).toMatchObject([{ text: "Lesson, solved by 1", edits: 1 }]);
  expect(await adapter.findSent(lessons, "lesson", 0)).toBe(thread.thread);
  expect(await adapter.findSent(thread, "lesson", 0)).toBeNull();
  expect(await adapter.findSent(lessons, "lesson", Date.now() + 1000)).toBeNull();
  expect(await adapter.history(thread, 0)).toMatchObject([{ id, text: "while away" }]);
  expect(await adapter.history(thread, Date.now() + 1000)).toEqual([]);
});

test("an unknown channel or message fails with its kind and the mend", async () => {
  const options = { key: "k" };
  await expect(adapter.send({ channel: "rust" }, saying("x"), options)).rejects.toMatchObject({
    kind: "no-access",
    message: expect.stringContaining("Use lessons or general"),
  });
  await expect(adapter.edit(lessons, "gone", saying("x"), options)).rejects.toMatchObject({ kind: "message-gone" });
  await expect(adapter.openThread("general", thread.thread as string, "x")).rejects.toMatchObject({
    kind: "message-gone",
  });
});
