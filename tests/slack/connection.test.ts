import { pino } from "pino";
import { describe, expect, it, onTestFinished } from "vitest";
import { createSlackAdapter } from "../../src/adapters/slack/index.js";
import { type HttpTransport, type SocketTransport, signed } from "../support/slack/transport.js";
import { session } from "./session.js";

describe("Socket Mode", () => {
  it("connects again, and says so, after a drop and after Slack's refresh", async () => {
    const { slack, learner, channel, heard, nextMessage } = await session();
    expect(heard.connections).toBe(1);
    slack.dropConnection();
    await expect.poll(() => heard.connections).toBe(2);
    (slack.transport as SocketTransport).askToRefresh();
    await expect.poll(() => heard.connections).toBe(3);
    await slack.say(learner, channel, "still there?");
    expect((await nextMessage()).text).toBe("still there?");
  });

  it("outlasts refused reconnects, and logs their mend", async () => {
    const { slack, heard, logged } = await session();
    slack.routes.refusals.set("apps.connections.open", "invalid_auth");
    slack.dropConnection();
    await expect.poll(() => logged.join("")).toContain("connections:write");
    slack.routes.refusals.clear();
    await expect.poll(() => heard.connections).toBe(2);
  });

  it("can start after a failed start, and leaves no socket open once stopped", async () => {
    const { slack, adapter, listener, heard } = await session();
    await adapter.stop();
    await expect.poll(() => slack.transport.losesEvents).toBe(true);
    slack.routes.refusals.set("apps.connections.open", "internal_error");
    await expect(adapter.start(listener)).rejects.toMatchObject({ kind: "uncertain" });
    slack.routes.refusals.clear();
    await adapter.start(listener);
    expect(heard.connections).toBe(2);
  });

  it.each([
    [{ botToken: "xoxb-wrong" }, "SLACK_BOT_TOKEN"],
    [{ appToken: "xapp-wrong" }, "SLACK_APP_TOKEN"],
    [{ appToken: undefined }, "SLACK_SIGNING_SECRET"],
  ])("names the setting to mend for %o", async (wrong, setting) => {
    const { slack, listener } = await session();
    const adapter = createSlackAdapter({ ...slack.settings, ...wrong }, pino({ level: "silent" }));
    onTestFinished(() => adapter.stop());
    const refusal = { kind: "bad-credentials", message: expect.stringContaining(setting) };
    await expect(adapter.start(listener)).rejects.toMatchObject(refusal);
  });
});

describe("HTTP", () => {
  async function withPost() {
    const all = await session("http");
    const origin = `http://127.0.0.1:${(all.slack.transport as HttpTransport).port}`;
    const post = (body: string, headers: object = signed(body), path = "/slack/events") =>
      fetch(origin + path, { method: "POST", body, headers: { "content-type": "application/json", ...headers } });
    return { ...all, origin, post };
  }

  it("answers Slack's check of its address", async () => {
    const { post } = await withPost();
    const response = await post(JSON.stringify({ type: "url_verification", challenge: "abc" }));
    expect(await response.json()).toEqual({ challenge: "abc" });
  });

  it("hears only requests with a right and fresh signature", async () => {
    const { post, heard, learner, channel } = await withPost();
    const event = { type: "message", ts: "1.000001", user: learner, text: "hello", ...channel };
    const body = JSON.stringify({ type: "event_callback", event });
    const stale = signed(body, undefined, Date.now() - 6 * 60_000);
    for (const headers of [{}, signed(body, "another secret"), signed(`${body} `), stale]) {
      expect((await post(body, headers)).status).toBe(401);
    }
    expect(heard.messages).toEqual([]);
    expect((await post(body)).status).toBe(200);
    expect(heard.messages).toMatchObject([{ text: "hello" }]);
  });

  it("leaves other paths alone, and asks Slack to retry while it is stopped", async () => {
    const { adapter, origin, post } = await withPost();
    expect((await post("{}", {}, "/healthz")).status).toBe(404);
    expect((await fetch(`${origin}/slack/events`)).status).toBe(405);
    expect((await post("not JSON")).status).toBe(400);
    await adapter.stop();
    expect((await post("{}")).status).toBe(503);
  });
});
