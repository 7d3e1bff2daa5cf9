import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { startDiscord } from "../support/discord/driver.js";
import { INTERACTION } from "../support/discord/interactions.js";

// The other suites are only worth something if the stand-in really refuses things.
const discord = await startDiscord();
afterAll(() => discord.close());

async function post(path, body) {
  const headers = { authorization: `Bot ${discord.settings.token}`, "content-type": "application/json" };
  const response = await fetch(`${discord.settings.apiUrl}/v10${path}`, {
    method: "POST",
    headers,
    body: JSON.stringify(body),
  });
  return {
    code: response.ok ? "accepted" : (await response.json()).code,
    violations: discord.standIn.violations.splice(0).length,
  };
}

const row = (custom_id) => ({ type: 1, components: [{ type: 2, style: 1, label: "Go", custom_id }] });

test.each([
  ["content over 2,000", { content: "a".repeat(2001) }, 50035],
  ["an empty message", { content: " " }, 50006],
  ["embeds over 6,000 in all", { embeds: Array(2).fill({ description: "a".repeat(3001) }) }, 50035],
  ["six rows", { components: [..."abcdef"].map(row) }, 50035],
  ["a repeated custom_id", { components: [row("a"), row("a")] }, 50035],
  ["a nonce over 25, by the spec", { content: "a", nonce: "n".repeat(26) }, 50035],
  ["an unknown field", { content: "a", allowedMentions: {} }, 50035],
  ["a ping", { content: "@everyone" }, "accepted"],
])("%s is a violation", async (_name, body, code) => {
  expect(await post(`/channels/${discord.channels[0]}/messages`, body)).toEqual({ code, violations: 1 });
});

test("an interaction takes one first response, and only within three seconds", async () => {
  const { gateway, interactions } = discord.standIn;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(gateway, "listeners", "get").mockReturnValue(1);
  const dispatch = vi.spyOn(gateway, "dispatch");
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  const deliver = () => {
    interactions.send(discord.people.learner, { id: "1" }, INTERACTION.button, {}).catch(() => {});
    const { id, token } = dispatch.mock.lastCall[1];
    return () => post(`/interactions/${id}/${token}/callback`, { type: 5, data: { flags: 64 } });
  };
  const [prompt, late] = [deliver(), deliver()];
  expect(await prompt()).toEqual({ code: "accepted", violations: 0 });
  expect(await prompt()).toEqual({ code: 40060, violations: 1 });
  clock.mockReturnValue(3001);
  expect(await late()).toEqual({ code: 10062, violations: 1 });
});
