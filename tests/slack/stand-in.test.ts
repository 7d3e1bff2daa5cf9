import { WebClient } from "@slack/web-api";
import { expect, it } from "vitest";
import { clientOptions } from "../../src/adapters/slack/client.js";
import type { Form } from "../../src/chat/reply.js";
import { says, session } from "./session.js";

const section = (text: string) => ({ type: "section", text: { type: "mrkdwn", text } });
const form: Form = { action: "a", title: "T", submitLabel: "Send", inputs: [{ name: "n", label: "N", kind: "line" }] };

// Every other test ends by expecting no violations, which means something only if they are noticed.
it("refuses what Slack would, and notices pings", async () => {
  const { slack, channel } = await session();
  const client = new WebClient(slack.settings.botToken, clientOptions(slack.settings));
  const messages = [
    [{ blocks: Array(51).fill(section("a")) }, "invalid_blocks"],
    [{ blocks: [section("a".repeat(3001))] }, "invalid_blocks"],
    [{ blocks: [section("")] }, "invalid_blocks"],
    [{ blocks: [{ type: "carousel" }] }, "invalid_blocks"],
    [{ blocks: Array(5).fill(section("a".repeat(3000))) }, "msg_blocks_too_long"],
    [{ text: "a".repeat(4001) }, "msg_too_long"],
    [{ text: "<!channel>" }, "pings"],
    [{ blocks: [section("@here")] }, "pings"],
  ] as const;
  for (const [message, violation] of messages) {
    await client.apiCall("chat.postMessage", { ...channel, text: "a", ...message }).catch(() => {});
    expect(slack.state.violations.splice(0)).toEqual([expect.stringContaining(violation)]);
  }
});

it("lets a trigger open one form, within 3 s", async () => {
  const { slack, learner, channel, nextInteraction } = await session();
  await slack.command(learner, channel, "review");
  const first = await nextInteraction();
  await first.openForm(form);
  await expect(first.openForm(form)).rejects.toThrow("exchanged_trigger_id");
  await slack.command(learner, channel, "review");
  for (const trigger of slack.state.triggers.values()) trigger.issuedAt -= 3001;
  await expect((await nextInteraction()).openForm(form)).rejects.toThrow("expired_trigger_id");
  expect(slack.state.violations.splice(0)).toHaveLength(2);
});

it("takes five posts on a response URL, and no command in a thread", async () => {
  const { slack, learner, channel, nextInteraction, openThread } = await session();
  await slack.command(learner, channel, "help");
  const command = await nextInteraction();
  for (let post = 0; post < 6; post++) await command.respond(says("Help"));
  expect(slack.state.violations.splice(0)).toEqual([expect.stringContaining("used_url")]);
  await expect(slack.command(learner, await openThread(), "hint")).rejects.toThrow("inside threads");
});
