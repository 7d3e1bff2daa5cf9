// The full fault run. After `npm run build`: npx tsx scripts/bench/faults.ts [sqlite|postgres] [--seed N] [--answers N]
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { runFaults } from "../../tests/ops/fault-run/index.js";
import { startPostgres } from "../../tests/store/support/postgres.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, answers: { type: "string", default: "500" } },
});
const [seed, answers] = [Number(values.seed), Number(values.answers)];
const stores = positionals.length > 0 ? positionals : ["sqlite", "postgres"];
if (!Number.isInteger(seed) || !(answers > 0) || stores.some((store) => store !== "sqlite" && store !== "postgres")) {
  console.error("Usage: faults.ts [sqlite|postgres] [--seed N] [--answers N]");
  process.exit(2);
}

for (const store of stores) {
  const postgres = store === "postgres" ? await startPostgres() : undefined;
  try {
    const { log, lost, doubled, wrong, faults, ...sent } = await runFaults({
      seed,
      answers,
      answersPerKill: 20,
      lessons: Math.ceil(answers / 20),
      slotSeconds: 10,
      settleMs: 300_000,
      ...(postgres ? { bots: 2, workers: 2, ...(await postgres.newDatabase()) } : { bots: 1, workers: 0 }),
      onProgress: (count) => count % 50 === 0 && console.error(`${store}: ${count} answers sent`),
    });
    console.log(`${store}, seed ${seed}: ${sent.answers} answers, ${sent.posts} posts`);
    console.table({ ...faults, LOST: lost.length, DOUBLED: doubled.length, WRONG: wrong.length });
    if (lost.length + doubled.length + wrong.length === 0 && sent.answers === answers) continue;
    const file = join(mkdtempSync(join(tmpdir(), "rust-tutor-faults-")), "log.txt");
    writeFileSync(file, log);
    console.log({ lost, doubled, wrong, log: file });
    process.exitCode = 1;
  } finally {
    await postgres?.stop();
  }
}
