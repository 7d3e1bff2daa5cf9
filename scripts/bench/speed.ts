// Times the built bot against the tools that a learner would run by hand. docs/performance.md gives the method.
// After `npm run build`: npx tsx scripts/bench/speed.ts [part...] [--against <another built checkout>]
import { constants, cpus } from "node:os";
import { parseArgs } from "node:util";
import { findToolchain } from "../../src/rust/sandboxed/toolchain.js";
import { withBot } from "./speed/bot.js";
import { measureCourse } from "./speed/course.js";
import { measureErrors } from "./speed/errors.js";
import { measureMarks } from "./speed/marks.js";
import { measureQuestions } from "./speed/questions.js";
import { measureReviews } from "./speed/reviews.js";
import { measureRunaways } from "./speed/runaways.js";
import { measureFlood, measureRush } from "./speed/rush.js";
import { measureStartUp } from "./speed/start-up.js";
import { measureVerdicts } from "./speed/verdicts.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { against: { type: "string" } } });

const PARTS: Record<string, () => Promise<void>> = {
  verdicts: () => withBot(measureVerdicts),
  errors: () => withBot(measureErrors),
  course: () => withBot(measureCourse),
  reviews: () => withBot((bot) => measureReviews(bot, values.against)),
  questions: measureQuestions,
  marks: () => withBot(measureMarks),
  runaways: () => withBot(measureRunaways),
  rush: () => withBot(measureRush),
  flood: () => withBot(measureFlood),
  "start-up": measureStartUp,
};

const unknown = positionals.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(", ")}; with none, all run.`);
  process.exit(2);
}

// Exiting ends the bots, which dying of the signal would not.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

const { version } = await findToolchain();
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, ${version}`);
for (const [part, measure] of Object.entries(PARTS)) {
  if (positionals.length > 0 && !positionals.includes(part)) continue;
  console.log(`\n── ${part}`);
  await measure();
}
console.log(`\nThe run took ${(performance.now() / 60_000).toFixed(1)} minutes.`);
