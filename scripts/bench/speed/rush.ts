import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import type { Bot } from "./bot.js";
import { median, PLAIN, percentile, report, rightAnswer, type Sample, timed } from "./samples.js";

const LONGEST_RUSH_MS = 30 * 60_000;

const sampleAt = (index: number): Sample => PLAIN[index % PLAIN.length] as Sample;

export async function measureRush(bot: Bot, long: boolean): Promise<void> {
  const singly = await timed(async () => {
    for (let index = 0; index < 80; index++) await bot.answer(sampleAt(index), rightAnswer(sampleAt(index)), "✅");
  });
  const nine = await rush(bot, 200);
  const gain = singly / 80 / nine.msEach;
  const slowest = percentile(nine.acknowledgements, 0.99);
  report(
    "200 at once / one at a time",
    `${gain.toFixed(2)}× (${nine.msEach.toFixed(0)} / ${(singly / 80).toFixed(0)} ms each)`,
    "≥ 1.7×",
    gain >= 1.7,
  );
  report(
    "Command acknowledged meanwhile, 99th percentile",
    `${slowest.toFixed(0)} ms (of ${nine.acknowledgements.length})`,
    "≤ 100 ms",
    slowest <= 100,
  );
  console.log(
    `${nine.queued} of 200 were told that they were queued. Processor time an answer: ${nine.cpuMsEach.toFixed(0)} ms.`,
  );
  if (!long) return;

  const flood = await rush(bot, 2000);
  const growth = flood.msEach / nine.msEach;
  const quarter = Math.ceil(flood.resident.length / 4);
  const [early, late] = [median(flood.resident.slice(0, quarter)), median(flood.resident.slice(-quarter))];
  const peak = Math.max(...flood.resident);
  report(
    "Time an answer, 2,000 at once / 200",
    `${growth.toFixed(2)}× (${flood.msEach.toFixed(0)} ms each)`,
    "≤ 1.1×",
    growth <= 1.1,
  );
  report(
    "Resident over those 2,000: early, late, peak",
    `${[early, late, peak].map((mb) => mb.toFixed(0)).join(", ")} MB`,
    "< 200 MB",
    peak < 200,
  );
}

async function rush(bot: Bot, answers: number) {
  const outcome = { queued: 0, acknowledgements: [] as number[], resident: [] as number[] };
  const [start, busyAtStart] = [performance.now(), busyMs()];
  let verdicts = 0;
  let end = start;
  bot.heard.on("queued", () => outcome.queued++);
  bot.heard.on("verdict", ({ text }) => {
    if (!text.startsWith("✅")) throw new Error(`A right answer got: ${text}`);
    verdicts++;
    end = performance.now();
  });
  for (let index = 0; index < answers; index++) void bot.send(sampleAt(index), rightAnswer(sampleAt(index)));
  while (verdicts < answers) {
    if (performance.now() - start > LONGEST_RUSH_MS) throw new Error(`Only ${verdicts} of ${answers} got a verdict.`);
    await pause(answers / 2);
    outcome.acknowledgements.push(await bot.command());
    outcome.resident.push(bot.residentMb());
  }
  bot.heard.removeAllListeners();
  return { ...outcome, msEach: (end - start) / answers, cpuMsEach: (busyMs() - busyAtStart) / answers };
}

/** Of the whole machine, in which the stand-ins run too. */
function busyMs(): number {
  const [user = 0, nice = 0, system = 0] = readFileSync("/proc/stat", "utf8").split(/\s+/, 4).slice(1).map(Number);
  return (user + nice + system) * 10;
}
