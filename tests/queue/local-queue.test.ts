import { afterEach, expect, test, vi } from "vitest";
import { createJobRunner } from "../../src/grading/run-job.js";
import { DEFAULT_LIMITS } from "../../src/limits.js";
import { LocalQueue } from "../../src/queue/local-queue.js";
import { QueueClosed } from "../../src/queue/queue.js";
import { compiler } from "../support/compiler.js";
import { writeExercise } from "../support/grading.js";

const exercise = writeExercise({
  starter: "fn go() { todo!() }",
  solution: "",
  tests: "#[test] fn goes() { super::go() }",
});
const runner = createJobRunner(compiler, { find: () => exercise });
const job = (code) => ({ kind: "check", exercise: exercise.id, fingerprint: exercise.fingerprint, code });

afterEach(() => vi.useRealTimers());

test("one learner's runaway programs do not keep another's answer waiting", async () => {
  const queue = new LocalQueue(runner, DEFAULT_LIMITS, 2);
  const runaway = job("fn go() { loop { std::thread::park() } }");
  const flood = Array.from({ length: 6 }, () => queue.submit("flooder", runaway).result);
  const settled = Promise.allSettled(flood);
  const honest = queue.submit("learner", job("fn go() {}"));
  expect(honest.ahead).toBe(0);
  expect((await honest.result).verdict).toBe("passed");
  await queue.close();
  const outcomes = await settled;
  expect(outcomes[0].value.verdict).toBe("timeout");
  expect(outcomes.at(-1).reason).toBeInstanceOf(QueueClosed);
  expect(queue.depth).toBe(0);
});

test("learners take turns", async () => {
  const queue = new LocalQueue(runner, DEFAULT_LIMITS, 1);
  const finished = [];
  const explain = { kind: "explain", errorCode: "E0382" };
  await Promise.all(
    [..."aaabc"].map((learner) => queue.submit(learner, explain).result.then(() => finished.push(learner))),
  );
  expect(finished.join("")).toBe("abcaa");
});

test("a job for another version of the lesson gets no verdict", async () => {
  await expect(runner({ ...job("fn go() {}"), fingerprint: "older" })).rejects.toThrow("differs");
});

test("the request past the rate limit is refused until the minute is over", () => {
  vi.useFakeTimers();
  const queue = new LocalQueue(runner, DEFAULT_LIMITS, 1);
  for (let sent = 0; sent < 20; sent++) expect(queue.admit("eager")).toBeNull();
  vi.advanceTimersByTime(45_000);
  expect(queue.admit("eager")).toEqual({ reason: "rate", retryAfterMs: 15_000 });
  expect(queue.admit("other")).toBeNull();
  vi.advanceTimersByTime(15_000);
  expect(queue.admit("eager")).toBeNull();
});

test("a full queue refuses more", async () => {
  const queue = new LocalQueue(runner, { ...DEFAULT_LIMITS, waitingJobs: 2 }, 1);
  const results = [..."abc"].map((learner) => queue.submit(learner, job("fn go() {}")).result);
  expect(queue.admit("d")).toEqual({ reason: "full" });
  await Promise.all(results);
  expect(queue.admit("d")).toBeNull();
});
