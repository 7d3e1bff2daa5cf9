import { expect, test } from "vitest";
import { codeBlock } from "../../src/chat/compose.js";
import { VERBS } from "../../src/chat/verbs.js";
import { connected, say } from "./connected.js";

const choices = (...values) => values.map((value) => ({ value, label: value }));
const form = {
  action: "a".repeat(96),
  title: "Your answer",
  submitLabel: "Send",
  inputs: [
    { kind: "code", name: "code", label: "Code", value: "fn main() {}" },
    { kind: "line", name: "note", label: "Note", help: "Anything", optional: true },
    { kind: "choice", name: "days", label: "Days", options: choices("mon", "tue"), multiple: true, selected: ["mon"] },
  ],
};

/** Waits until the person sees exactly these, where "" is the "thinking…" notice. */
function shown(discord, person, texts) {
  return expect.poll(() => discord.standIn.interactions.shownTo(person).map(({ content }) => content)).toEqual(texts);
}

test("every verb is a subcommand that works in servers and DMs, beside the context command", async () => {
  const { discord } = await connected();
  const [slash, context] = discord.world.commands;
  expect(slash).toMatchObject({ name: "rust-exercise", contexts: [0, 1] });
  expect(slash.options.map(({ name }) => name)).toEqual(Object.keys(VERBS));
  expect(slash.options[1].options).toMatchObject([{ name: "exercise", type: 3, required: true, autocomplete: true }]);
  expect(context).toMatchObject({ type: 3, contexts: [0, 1] });
});

test("a command is acknowledged while the listener is busy, and replies follow in order", async () => {
  const { discord, heard, listener, learner, openLesson } = await connected();
  const place = await openLesson();
  listener.answer = () => new Promise(() => {});
  await discord.command(learner, place, "show basics/three-loops");
  await expect
    .poll(() => heard.interactions)
    .toMatchObject([
      {
        place,
        workspace: discord.workspace,
        request: { kind: "command", verb: "show", argument: "basics/three-loops" },
      },
    ]);
  await Promise.all(["one", "two", "three"].map((text) => heard.interactions[0].respond(say(text))));
  await shown(discord, learner, ["one", "two", "three"]);
});

test("without a reply the thinking notice goes, and a later reply still shows", async () => {
  const { discord, heard, learner, channel } = await connected();
  await discord.command(learner, channel, "next");
  await shown(discord, learner, []);
  await heard.interactions[0].respond(say("later"));
  await shown(discord, learner, ["later"]);
});

test("a command that is delivered twice is answered once", async () => {
  const { discord, heard, listener, learner, channel } = await connected();
  listener.answer = (interaction) => interaction.respond(say("once"));
  await discord.command(learner, channel, "help", { times: 2 });
  await shown(discord, learner, ["once"]);
  expect(heard.interactions).toHaveLength(1);
});

test("a failing listener leaves an apology without its cause", async () => {
  const { discord, listener, learner, channel } = await connected();
  listener.answer = () => Promise.reject(new Error("disk full"));
  await discord.command(learner, channel, "progress");
  await shown(discord, learner, ["Something went wrong on my side. Please try again."]);
});

test("a button opens a form, whose values come back by name", async () => {
  const { discord, adapter, heard, listener, learner, channel } = await connected();
  const buttons = [{ label: "Answer", action: "b".repeat(96), opensForm: true }];
  await adapter.send(channel, say("Lesson", { buttons }), { key: "lesson" });
  listener.answer = ({ request, openForm, respond }) => (request.kind === "form" ? respond(say("✅")) : openForm(form));
  await discord.click(learner, discord.messages(channel)[0], "Answer");
  expect(discord.openForm(learner).values).toEqual({ code: ["fn main() {}"], note: [], days: ["mon"] });
  await discord.submit(learner, { days: ["mon", "tue"] });
  await shown(discord, learner, ["✅"]);
  expect(heard.interactions.map(({ request }) => request)).toEqual([
    { kind: "button", action: buttons[0].action },
    { kind: "form", action: form.action, values: { code: ["fn main() {}"], note: [], days: ["mon", "tue"] } },
  ]);
  expect(heard.interactions[1].place).toEqual(channel);
});

test("a verb that may open a form can reply instead, even with a file", async () => {
  const { discord, listener, learner, channel } = await connected();
  listener.answer = ({ respond }) => respond({ blocks: [codeBlock("text", "line\n".repeat(5000))] });
  await discord.command(learner, channel, "schedule");
  expect(discord.standIn.interactions.shownTo(learner)).toMatchObject([{ attachments: [{ size: 25_000 }] }]);
});

test("a form that comes too late is still acknowledged, and the person is asked to try again", async () => {
  const { discord, heard, listener, learner, channel } = await connected();
  listener.answer = () => new Promise(() => {});
  await discord.command(learner, channel, "review");
  await heard.interactions[0].openForm(form);
  expect(discord.privateMessages(learner)[0].text).toContain("try once more");
});

test("only someone who manages the server is an admin, and nobody is in a DM", async () => {
  const { discord, listener, admin, learner, channel } = await connected();
  listener.answer = async ({ respond, isAdmin, direct }) => respond(say(`admin ${await isAdmin()}, direct ${direct}`));
  await discord.command(learner, channel, "report");
  await shown(discord, learner, ["admin false, direct false"]);
  await discord.command(admin, channel, "report");
  await shown(discord, admin, ["admin true, direct false"]);
  await discord.command(admin, discord.directPlace(admin), "report");
  await shown(discord, admin, ["admin true, direct false", "admin false, direct true"]);
});

test("the context command hands over a colleague's message and files", async () => {
  const { discord, heard, learner, colleague, channel } = await connected();
  const id = await discord.say(colleague, channel, "`1 + 1`", [{ name: "lib.rs", bytes: Buffer.from("fn a() {}") }]);
  await discord.reviewMessage(learner, id);
  const request = { kind: "review-message", message: { text: "`1 + 1`", attachments: [{ name: "lib.rs" }] } };
  await expect.poll(() => heard.interactions).toMatchObject([{ person: { id: learner }, request }]);
});

test("completions are cut to what Discord takes", async () => {
  const { discord, listener, learner, channel } = await connected();
  listener.suggest = (verb, typed) =>
    Array.from({ length: 40 }, (_, index) => ({ value: `${verb} ${typed} ${index}`, label: "long ".repeat(40) }));
  const offered = await discord.complete(learner, channel, "show bas");
  expect([offered.length, offered[0].value, offered[0].name.length]).toEqual([25, "show bas 0", 100]);
});
