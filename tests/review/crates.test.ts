import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { expect, onTestFinished, test } from "vitest";
import { plainText } from "../../src/chat/plain-text.js";
import { gradeReply } from "../../src/feedback/grade.js";
import { gradeAnswer } from "../../src/grading/grade.js";
import { DEFAULT_LIMITS } from "../../src/host/limits.js";
import { packagePath } from "../../src/host/package-root.js";
import { createJobRunner } from "../../src/queue/run-job.js";
import { CRATE_NAMES, crateName } from "../../src/rust/crates.js";
import { serviceCompiler } from "../../src/rust/sandboxed/index.js";
import { prepareInstallation } from "../../src/rust/sandboxed/installation.js";
import { readTeamCrates } from "../../src/rust/sandboxed/team-crates.js";
import { exerciseFiles, folderWith } from "../support/files.js";
import { writeExercise } from "../support/grading.js";
import { rustTutor } from "../support/program.js";
import { block } from "./programs.js";
import { reviewMessage } from "./support.js";

const toml = (...path) => parse(readFileSync(packagePath("runtime", ...path), "utf8"));

test("both builds have the core crates at the same versions and features", () => {
  const [core, added] = ["crates", "added-crates"].map((name) => toml(name, "Cargo.toml").dependencies);
  const offered = Object.keys(added).filter((name) => !name.startsWith("warm_"));
  expect(offered.map(crateName).sort()).toEqual(CRATE_NAMES.toSorted());
  for (const name of offered.filter((one) => one in core)) expect(added[name]).toEqual(core[name]);
  const locked = (name) => toml(name, "Cargo.lock").package.map((one) => `${one.name} ${one.version}`);
  expect(locked("added-crates")).toEqual(expect.arrayContaining(locked("crates")));
});

test("the added crates work together with the core ones", async () => {
  const code = `use clap::Parser;
use rayon::prelude::*;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio_stream::StreamExt;

#[derive(Parser)]
#[command(version, about)]
struct Options { #[arg(long)] up_to: u32 }

#[derive(serde::Deserialize)]
struct Config { day: chrono::NaiveDate }

#[tokio::main]
async fn main() -> anyhow::Result<()> {
    tracing_subscriber::fmt().without_time().init();
    let sum: u32 = (1..=Options::parse().up_to).into_par_iter().sum();
    let config: Config = toml::from_str("day = '2024-02-29'")?;
    tracing::info!(sum, day = %config.day.format("%A"));
    let app = axum::Router::new().route("/", axum::routing::get(|| async { axum::Json(indexmap::indexmap! { "z" => 1, "a" => 2 }) }));
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    let mut client = tokio::net::TcpStream::connect(listener.local_addr()?).await?;
    tokio::spawn(async { axum::serve(listener, app).await });
    client.write_all(&bytes::Bytes::from("GET / HTTP/1.0\\r\\n\\r\\n")).await?;
    let mut page = Vec::new();
    client.read_to_end(&mut page).await?;
    let mut lines = tokio_util::codec::FramedRead::new(&page[..], tokio_util::codec::LinesCodec::new());
    while let Some(line) = lines.next().await { println!("{}", line?); }
    Ok(())
}`;
  const { reply } = await reviewMessage(`${block(code)}\n${block("--up-to 10", "args")}`);
  expect(reply).toMatch(/^✅.*sum=55 day=Thursday.*200 OK.*\{"z":1,"a":2\}/s);
});

test("a lesson can use an added crate", async () => {
  const pack = folderWith(
    exerciseFiles("ours/leap", {
      starter: "fn is_leap(year: i32) -> bool {\n    todo!()\n}\n",
      solution: "fn is_leap(year: i32) -> bool {\n    chrono::NaiveDate::from_ymd_opt(year, 2, 29).is_some()\n}\n",
      tests: "use super::*;\n#[test]\nfn centuries() {\n    assert!(is_leap(2000) && !is_leap(1900));\n}\n",
    }),
  );
  const { stdout } = await rustTutor(["lessons", "verify", "ours"], { env: { RUST_TUTOR_LESSONS: pack } });
  expect(stdout).toContain("1 of 1 exercise verified");
});

const TEAM = {
  "Cargo.toml": '[workspace]\n[workspace.dependencies]\nhouse-rates = { path = "rates" }\n',
  "tutor/Cargo.toml": "[dependencies]\nhouse-rates.workspace = true\n",
  "rates/Cargo.toml": '[package]\nname = "house-rates"\nversion = "1.0.0"\nedition = "2021"\n',
  "rates/src/lib.rs": "pub fn vat() -> u32 { 21 }\n",
};

test("a team's crate is awaited while it is built, and then used without a restart", async () => {
  // In place of the built-in crates, which take a minute to build again.
  const addedSources = folderWith({
    "Cargo.toml": '[package]\nname = "tutor_crates"\nedition = "2024"\n[lib]\ncrate-type = ["dylib"]\n[workspace]\n',
    "src/lib.rs": "extern crate tutor_harness;\n",
  });
  const teamCrates = readTeamCrates(join(folderWith(TEAM), "tutor/Cargo.toml"));
  const compiler = serviceCompiler(await prepareInstallation({ teamCrates, addedSources }), DEFAULT_LIMITS, 1);
  onTestFinished(() => compiler.close());
  const review = () =>
    createJobRunner(compiler, { find() {} })({ kind: "review", code: "house_rates::vat()", view: "review" });
  expect(await review()).toEqual({ awaitedCrate: "house_rates" });

  const { folder } = await compiler.addedCrates.build({ signal: new AbortController().signal, yields: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect((await review()).run.stdout).toBe("21\n");
  const documented =
    "use house_rates::vat;\n/// ```\n/// assert_eq!(twice(), 42);\n/// ```\npub fn twice() -> u32 { vat() * 2 }";
  expect((await reviewMessage("", { "lib.rs": documented }, compiler)).reply).toMatch(/^✅.*Its test passes/s);
  const exercise = writeExercise({ starter: "", solution: "fn rate() {}", tests: "#[test] fn runs() {}" });
  const grade = await gradeAnswer(compiler, exercise, "use jiff::Zoned;");
  const reply = plainText(gradeReply(exercise, grade, { limits: DEFAULT_LIMITS, notes: [] }));
  expect(reply).toMatch(/nor a crate on offer here.*`house_rates`/);
  expect(compiler.isIntact()).toBe(true);
  expect(existsSync(join(teamCrates.folder, "Cargo.lock"))).toBe(false);
});

test("a team's crates are built again when their source changes, and a bad manifest is named", () => {
  const folder = folderWith({ ...TEAM, "bad.toml": "[dependencies]\nrates = 3\n" });
  const digest = () => readTeamCrates(join(folder, "tutor/Cargo.toml")).digest;
  const before = digest();
  writeFileSync(join(folder, "rates/src/lib.rs"), "pub fn vat() -> u32 { 19 }\n");
  expect(digest()).not.toBe(before);
  expect(() => readTeamCrates(join(folder, "bad.toml"))).toThrow(/RUST_TUTOR_CRATES: .*bad.toml: dependencies.rates/);
});
