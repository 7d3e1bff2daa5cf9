import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { useBackends } from "../store/support/backends.js";
import { startDiscord } from "../support/discord/driver.js";
import { rustTutor } from "../support/program.js";
import { startSlack } from "../support/slack/driver.js";
import { answer, Site } from "./support/site.js";

const backends = useBackends();
const slowAnswer = (ms) => answer(`std::thread::sleep(std::time::Duration::from_millis(${ms}));\n    "right"`);

/** A bot process on Slack, with a lesson posted. */
async function openSlack(env = {}) {
  const site = new Site();
  const chat = await startSlack("socket");
  onTestFinished(() => site.close().then(() => chat.close()));
  site.schedule(chat);
  const bot = await site.bot({ ...chat.env, ...env }).ready();
  const channel = { channel: chat.channels[0] };
  await expect.poll(() => chat.messages(channel)).toHaveLength(1);
  await expect.poll(async () => (await bot.metrics()).rust_tutor_undelivered).toBe(0);
  const thread = { ...channel, thread: chat.messages(channel)[0].id };
  const marks = () => chat.messages(thread).map(({ text }) => text[0]);
  return { site, chat, bot, marks, say: (text, person = chat.people.learner) => chat.say(person, thread, text) };
}

test("SIGTERM finishes the answer under way, and a second copy is refused while the first runs", async () => {
  const { site, chat, bot, marks, say } = await openSlack();
  const second = site.bot(chat.env);
  expect([await second.exited, second.output]).toEqual([2, expect.stringContaining("already running")]);
  await say(slowAnswer(1000));
  await expect.poll(async () => (await bot.metrics()).rust_tutor_queue_depth).toBe(1);
  expect(await bot.stop("SIGTERM")).toBe(0);
  expect(marks()).toEqual(["✅"]);
});

test("metrics count what happened, and the log holds no token and no code", async () => {
  const discord = await startDiscord();
  onTestFinished(() => discord.close());
  const { chat, bot, marks, say } = await openSlack({ ...discord.env, RUST_TUTOR_LOG: "debug" });
  expect(await bot.health()).toEqual({ code: 200, status: "ok", problems: [] });
  const dm = discord.directPlace(discord.people.learner);
  for (const platform of [chat, discord]) platform.failNext("drop-after-accept");
  await say(answer("my_secret"));
  await say(answer('let my_secret = 1;\n    "right"'));
  await discord.say(discord.people.learner, dm, '```rust\nfn main() { panic!("my_secret") }\n```');
  await expect.poll(() => [marks().sort(), discord.messages(dm).length]).toEqual([["✅", "❌"], 1]);
  await expect
    .poll(() => bot.metrics())
    .toMatchObject({
      'rust_tutor_verdicts_total{platform="slack",verdict="passed"}': 1,
      'rust_tutor_verdicts_total{platform="slack",verdict="compile-error"}': 1,
      'rust_tutor_failed_deliveries_total{platform="slack",kind="uncertain",abandoned="false"}': 1,
      rust_tutor_time_to_verdict_seconds_count: 2,
      rust_tutor_queue_depth: 0,
      rust_tutor_undelivered: 0,
    });
  await bot.stop("SIGINT");
  const records = bot.output.split("\n").filter((line) => line !== "" && !line.startsWith("Listening on"));
  expect(records.map((line) => JSON.parse(line).msg)).toEqual(expect.arrayContaining(["Graded", "Stopping"]));
  for (const secret of ["my_secret", chat.env.SLACK_BOT_TOKEN, chat.env.SLACK_APP_TOKEN, discord.env.DISCORD_TOKEN]) {
    expect(bot.output).not.toContain(secret);
  }
});

test("a refused token is not tried again for a minute, while the other platform carries on", async () => {
  const discord = await startDiscord();
  onTestFinished(() => discord.close());
  const { bot } = await openSlack({ ...discord.env, DISCORD_TOKEN: "a-revoked-token" });
  expect(await bot.health()).toEqual({ code: 200, status: "degraded", problems: ["discord is not logged in"] });
  expect(bot.output).toMatch(/"platform":"discord".*"retryInMs":60000,"msg":"Could not log in"/);
  expect(bot.output).not.toContain("a-revoked-token");
  expect(await bot.stop("SIGTERM")).toBe(0);
});

test("a disk that takes no more is named in the log, and the answer is graded once it does", async () => {
  // Unlike a small file system, a limit on file size needs no privileges. It also sends a signal, which a disk does not.
  const NODE_OPTIONS = "--import=data:text/javascript,process.on('SIGXFSZ',()=>{})";
  const { bot, marks, say } = await openSlack({ NODE_OPTIONS });
  const limitFiles = (bytes) => execFileSync("prlimit", [`--pid=${bot.child.pid}`, `--fsize=${bytes}:`]);
  limitFiles(0);
  await say(answer('"right"'));
  await expect.poll(() => bot.output).toMatch(/The disk that holds \S+ is full.*Could not put a message on record/);
  limitFiles("unlimited");
  await expect.poll(marks).toEqual(["✅"]);
});

test("on PostgreSQL a bot grades alone, and a worker that is killed mid-job loses nothing", async () => {
  const { databaseUrl } = await backends.PostgreSQL();
  const env = { DATABASE_URL: databaseUrl.replace("@", ":a-password@"), RUST_TUTOR_JOBS: "1" };
  const { site, chat, bot, marks, say } = await openSlack(env);
  const starting = [site.worker(env), site.worker({ ...env, RUST_TUTOR_LESSONS: "" })];
  const [worker, stranger] = await Promise.all(starting.map((service) => service.ready()));
  expect(await stranger.health()).toMatchObject({ status: "degraded", problems: [expect.stringContaining("lessons")] });
  expect(stranger.output).toMatch(/differs from the bot in its lessons.*"Idle"/);

  // Two answers at once, because the bot takes one itself.
  for (const person of [chat.people.learner, chat.people.colleague]) await say(slowAnswer(1500), person);
  await expect.poll(async () => (await worker.metrics()).rust_tutor_worker_running).toBe(1);
  await worker.stop("SIGKILL");
  await expect.poll(marks).toEqual(["✅", "✅"]);
  expect((await stranger.metrics()).rust_tutor_worker_jobs_total).toBe(0);
  expect(await Promise.all([bot.stop("SIGTERM"), stranger.stop("SIGTERM")])).toEqual([0, 0]);
  expect(bot.output + stranger.output).not.toContain("a-password");
});

test("a worker without a database says what it needs", async () => {
  expect(await rustTutor(["worker"])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("DATABASE_URL") });
});
