import { expect, test } from "vitest";
import { BORROWED, fenced, MOVED, ONCE, SUM } from "../engine/support/pack.js";
import { onEach, openScene, PLATFORMS, SLACK_OVER_HTTP } from "./scene.js";

onEach({ ...PLATFORMS, ...SLACK_OVER_HTTP }, (start) => {
  test("a scheduled lesson is answered wrongly, edited and passed, all in one reply", async () => {
    const slot = new Date(Date.now() + 1000);
    // Every second of this minute and the next, so the real ticker cannot miss it; one track ends the run.
    const cron = `* ${slot.getUTCMinutes()},${(slot.getUTCMinutes() + 1) % 60} * * * *`;
    const plan = { cron, timezone: "UTC", postOnFirstStart: false };
    const { chat, learner, colleague, thread, channel, seen, tutor } = await openScene(start, {
      plan,
      realClock: true,
    });

    await chat.say(colleague, thread, "Is this the one about ownership?");
    await chat.sayAsOtherBot(thread, fenced(BORROWED));
    const answer = await chat.say(learner, thread, `My try:\n${fenced(MOVED)}`);
    const wrong = await seen(thread, "E0382");
    expect(wrong.text).toMatch(/^❌/);
    expect(wrong.text).toMatch(/3 \|\s+format!/);

    await chat.redeliver(answer);
    await chat.edit(answer, fenced(ONCE));
    expect((await seen(thread, "repeats")).text).toMatch(/^❌.*"abab"/s);
    await chat.edit(answer, fenced(BORROWED));
    expect((await seen(thread, /^✅/)).id).toBe(wrong.id);

    await seen(channel, "Add two numbers");
    await seen(channel, "Solved by 1 person");
    await tutor.engine.idle();
    expect(chat.messages(thread)).toHaveLength(1);
    expect(await tutor.store.db.selectFrom("attempts").select("verdict").orderBy("at").execute()).toEqual([
      { verdict: "compile-error" },
      { verdict: "failed" },
      { verdict: "passed" },
    ]);
  });

  test("the slash command opens an exercise in a thread, and a DM is reviewed", async () => {
    const { chat, learner, otherChannel, ask, seen, inDm } = await openScene(start);
    expect((await ask(learner, "show first/sum", otherChannel)).text).toContain("in its thread");
    const thread = { ...otherChannel, thread: (await seen(otherChannel, "Add two numbers")).id };
    await chat.say(learner, thread, "", [{ name: "sum.rs", bytes: Buffer.from(SUM) }]);
    await seen(thread, /^✅/);

    await chat.say(learner, chat.directPlace(learner), fenced('println!("<!channel> @everyone {}", 6 * 7);\n'));
    expect((await inDm(learner, "everyone 42")).text).toContain("compiles");
  });
});
