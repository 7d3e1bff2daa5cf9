import { describe, expect, it } from "vitest";
import type { Form } from "../../src/chat/reply.js";
import { screenText } from "../support/slack/screen.js";
import { TEAM } from "../support/slack/workspace.js";
import { MODES, says, session } from "./session.js";

const choices = (...values: string[]) => values.map((value) => ({ value, label: value.toUpperCase() }));
const buttons = [{ label: "Hint", action: "hint:basics/three-loops" }];
const form: Form = {
  action: "answer:basics/three-loops",
  title: "Your answer",
  submitLabel: "Send",
  inputs: [
    { name: "code", label: "Code", kind: "code", value: "fn f(v: &Vec<u8>) {}" },
    { name: "note", label: "Note", kind: "line", help: "Anything else", optional: true },
    { name: "edition", label: "Edition", kind: "choice", options: choices("2021", "2024"), selected: ["2024"] },
    { name: "days", label: "Days", kind: "choice", options: choices("mon", "tue"), multiple: true, optional: true },
  ],
};

async function withOpenForm(mode: (typeof MODES)[number] = "socket") {
  const all = await session(mode);
  await all.slack.command(all.learner, all.channel, "review");
  await (await all.nextInteraction()).openForm(form);
  return all;
}

describe.each(MODES)("interactions over %s", (mode) => {
  it("acknowledges a command while the listener is still busy", async () => {
    const requests: unknown[] = [];
    const { slack, learner, channel } = await session(mode, {
      interaction: ({ request }) => new Promise(() => requests.push(request)),
    });
    await slack.command(learner, channel, "");
    await slack.command(learner, channel, " review  let v: Vec<&u8> = self.id;\nv ");
    await expect
      .poll(() => requests)
      .toEqual([
        { kind: "command", verb: "", argument: "" },
        { kind: "command", verb: "review", argument: "let v: Vec<&u8> = self.id;\nv" },
      ]);
  });

  it("answers a click privately and leaves the clicked message alone", async () => {
    const { slack, adapter, learner, colleague, channel, nextInteraction } = await session(mode);
    const thread = await adapter.send(channel, says("Lesson", { buttons }), { key: "lesson" });
    await slack.say(colleague, { ...channel, thread }, "talk");
    await slack.click(learner, slack.messages(channel)[0], "Hint");
    const click = await nextInteraction();
    expect(click).toMatchObject({ person: { id: learner }, request: { kind: "button", action: buttons[0].action } });
    expect(click.place).toEqual(channel);
    await click.respond(says("Try a range"));
    expect(slack.privateMessages(learner)).toMatchObject([{ text: "Try a range" }]);
    expect(slack.messages(channel)).toMatchObject([{ text: "Lesson", edits: 0 }]);
  });

  it("opens a form, and hands back its values with the place where it was opened", async () => {
    const { slack, learner, channel, nextInteraction } = await withOpenForm(mode);
    const values = { code: ["fn f(v: &Vec<u8>) {}"], note: [], edition: ["2024"], days: [] };
    expect(slack.openForm(learner)).toEqual({ title: "Your answer", values });
    await slack.submit(learner, { days: ["mon", "tue"] });
    const submitted = await nextInteraction();
    expect(submitted.request).toEqual({
      kind: "form",
      action: form.action,
      values: { ...values, days: ["mon", "tue"] },
    });
    expect(submitted).toMatchObject({ place: channel, direct: false, workspace: slack.workspace });
    await submitted.respond(says("Got it"));
    expect(slack.privateMessages(learner)).toMatchObject([{ text: "Got it", place: channel }]);
  });

  it("keeps a form open when it has neither code nor a file", async () => {
    const { slack, learner, heard } = await withOpenForm(mode);
    await expect(slack.submit(learner, { code: "" })).rejects.toThrow("Paste your code here");
    expect(slack.openForm(learner)).toBeDefined();
    expect(heard.interactions).toEqual([]);
  });

  it("hands over the message that the shortcut was used on", async () => {
    const { slack, learner, colleague, openThread, nextInteraction } = await session(mode);
    const place = await openThread();
    const text = "```\nfn main() { a < b; }\n```";
    await slack.reviewMessage(learner, await slack.say(colleague, place, text));
    const request = { kind: "review-message", message: { text, attachments: [] } };
    expect(await nextInteraction()).toMatchObject({ place, person: { id: learner }, request });
  });
});

it("takes code too long for the text box from the form's upload", async () => {
  const { slack, learner, nextInteraction } = await withOpenForm();
  const code = "// ein längerer Kommentar\n".repeat(400);
  await slack.submit(learner, { code });
  expect((await nextInteraction()).request).toMatchObject({ values: { code: [code] } });
});

it("refuses a huge upload in the form itself", async () => {
  const { slack, learner } = await withOpenForm();
  await expect(slack.submit(learner, { code: "x".repeat(2 << 20) })).rejects.toThrow("too large");
});

it("tells the person when the form's upload cannot be read", async () => {
  const { slack, learner, heard } = await withOpenForm();
  slack.state.scopes.delete("files:read");
  await slack.submit(learner, { code: "x".repeat(4000) });
  await expect.poll(() => slack.privateMessages(learner)[0]?.text).toMatch(/could not read your file.*files:read/);
  expect(heard.interactions).toEqual([]);
});

it("leaves a box empty rather than fill it with half the code", async () => {
  const { slack, learner, channel, nextInteraction } = await session();
  await slack.command(learner, channel, "review");
  const inputs: Form["inputs"] = [{ name: "code", label: "Code", kind: "code", value: "x".repeat(3001) }];
  await (await nextInteraction()).openForm({ ...form, inputs });
  expect(slack.openForm(learner)?.values).toEqual({ code: [] });
});

it("answers clicks in a thread in that thread, also on its own private replies", async () => {
  const { slack, adapter, learner, openThread, nextInteraction } = await session();
  const place = await openThread();
  await adapter.send(place, says("❌", { buttons }), { key: "verdict" });
  await slack.click(learner, slack.messages(place)[0], "Hint");
  await (await nextInteraction()).respond(says("First hint", { buttons }));
  await slack.click(learner, slack.privateMessages(learner)[0], "Hint");
  await (await nextInteraction()).respond(says("Second hint"));
  expect(slack.privateMessages(learner).map((message) => message.place)).toEqual([place, place]);
});

it("answers a command where it is not a member, and that form's submission by DM", async () => {
  const { slack, learner, channel, nextInteraction } = await withOpenForm();
  slack.closeChannel(channel.channel, "permission-revoked");
  await slack.submit(learner, {});
  await (await nextInteraction()).respond(says("Saved"));
  expect(slack.messages(slack.directPlace(learner))).toMatchObject([{ text: "Saved" }]);
  await slack.command(learner, channel, "help");
  await (await nextInteraction()).respond(says("Help"));
  expect(slack.privateMessages(learner)).toMatchObject([{ text: "Help" }]);
});

it("tells its own DM from one between two people", async () => {
  const { slack, learner, nextInteraction } = await session();
  await slack.command(learner, slack.directPlace(learner), "next");
  expect((await nextInteraction()).direct).toBe(true);
  await slack.command(learner, { channel: "D0TWOPEOPLE" }, "next");
  expect((await nextInteraction()).direct).toBe(false);
});

it("still hears a command in its DM when Slack will not say which DM that is", async () => {
  const { slack, learner, nextInteraction } = await session();
  slack.routes.refusals.set("conversations.open", "internal_error");
  await slack.command(learner, slack.directPlace(learner), "next");
  expect((await nextInteraction()).direct).toBe(true);
});

it("asks Slack who is an admin every time", async () => {
  const { slack, admin, channel, nextInteraction } = await session();
  await slack.command(admin, channel, "schedule");
  const command = await nextInteraction();
  expect(await command.isAdmin()).toBe(true);
  slack.state.admins.delete(admin);
  expect(await command.isAdmin()).toBe(false);
});

it("does not take another organisation's admin for one of this workspace", async () => {
  const { slack, admin, channel, nextInteraction } = await session();
  await slack.command(admin, channel, "schedule");
  const command = await nextInteraction();
  slack.state.homeTeams.set(admin, { team_id: "T0PARTNER" });
  expect(await command.isAdmin()).toBe(false);
  slack.state.homeTeams.set(admin, { team_id: "T0SISTER", enterprise_user: { teams: ["T0SISTER", TEAM] } });
  expect(await command.isAdmin()).toBe(true);
});

it("draws the Home tab only when that tab is opened, and answers its buttons by DM", async () => {
  const { slack, learner, colleague, nextInteraction } = await session();
  slack.openHome(colleague, "messages");
  slack.openHome(learner);
  await expect.poll(() => [...slack.state.homes.keys()]).toEqual([learner]);
  expect(screenText(slack.state.homes.get(learner))).toBe(`Home of ${learner}`);
  await slack.clickOnHome(learner, "Next");
  const click = await nextInteraction();
  expect(click).toMatchObject({ place: slack.directPlace(learner), direct: true });
  await click.respond(says("Here you are"));
  expect(slack.messages(click.place)).toMatchObject([{ text: "Here you are" }]);
});
