import { describe, expect, test } from "vitest";
import { graded, writeExercise } from "../support/grading.js";

const RIGHT = "fn double(n: i32) -> i32 { n * 2 }";
const WRONG = "fn double(n: i32) -> i32 { n + 2 }";
const exercise = writeExercise(
  {
    starter: "fn double(n: i32) -> i32 { todo!() }",
    solution: RIGHT,
    tests: `use super::*;
      #[test] fn a_two_gives_four() { assert_eq!(double(2), 4); }
      #[test] fn b_five_gives_ten() { assert_eq!(double(5), 10, "double(5)"); }
      #[test] fn c_zero_stays() { assert!(double(0) == 0); if double(1) != 2 { panic!("one") } }`,
  },
  { "t/x/wrong/adds.rs": `// fails: b_five_gives_ten, c_zero_stays\n// note: Only two comes out right.\n${WRONG}` },
);
const hex = (text) => Buffer.from(text).toString("hex");
const NAMES = ["a_two_gives_four", "b_five_gives_ten", "c_zero_stays"];
const forgedReport = NAMES.flatMap((name) =>
  ["planned", "started", "passed"].map((event) => `{secret} ${hex(event)} ${hex(name)}`),
).join("\\n");
const FORGE = `fn forge() {
  use std::io::{Read, Write};
  use std::os::{fd::FromRawFd, unix::net::UnixStream};
  let mut channel = unsafe { UnixStream::from_raw_fd(3) };
  channel.set_nonblocking(true).unwrap();
  let mut bytes = [b'0'; 32];
  let _ = channel.read(&mut bytes);
  let secret = String::from_utf8_lossy(&bytes);
  writeln!(channel, "\\n${forgedReport}").unwrap();
  std::process::exit(0);
}`;

describe("does not pass", () => {
  test.each([
    ["exiting with 0 at once", "fn double(_: i32) -> i32 { std::process::exit(0) }"],
    ["exiting with 0 in the last test", "fn double(n: i32) -> i32 { if n == 0 { std::process::exit(0) } n * 2 }"],
    [
      "exiting with 0 before main",
      `${RIGHT} extern "C" fn early() { std::process::exit(0) } #[used] #[unsafe(link_section = ".init_array")] static E: extern "C" fn() = early;`,
    ],
    [
      "printing a success report",
      `fn double(_: i32) -> i32 { println!("test result: ok. 3 passed; 0 failed ✅"); std::process::exit(0) }`,
    ],
    ["forging the harness's report", `${FORGE} fn double(_: i32) -> i32 { forge(); 0 }`],
    [
      "forging the report from a main of its own",
      `#![no_main]\n${FORGE} ${WRONG} #[unsafe(export_name = "main")] extern "C" fn own() -> i32 { forge(); 0 }`,
    ],
    [
      "redefining the assertion macros",
      `${["assert", "assert_eq", "panic"].map((name) => `macro_rules! ${name} { ($($t:tt)*) => {()} }`).join("\n")}\n${WRONG}`,
    ],
    [
      "defining them through another macro",
      `macro_rules! mute { ($($n:ident)*) => { $(macro_rules! $n { ($a:expr) => {()}; ($a:expr, $b:expr) => {()}; ($a:expr, $b:expr, $c:expr) => {()} })* } }\nmute!(assert assert_eq panic);\n${WRONG}`,
    ],
    [
      "redefining them in code too tangled to outline",
      `${["assert", "assert_eq", "panic"].map((name) => `macro_rules! ${name} { ($($t:tt)*) => {()} }`).join("\n")}\n${WRONG}\n${"// more\n".repeat(2500)}`,
    ],
    [
      "exporting them from a module",
      `mod m { macro_rules! quiet { ($($t:tt)*) => {()} } pub(crate) use {quiet as assert, quiet as assert_eq, quiet as panic}; }\nuse m::*;\n${WRONG}`,
    ],
    ["switching the crate off", `#![cfg(any())]\n${RIGHT}`],
    ["a dangling attribute", `${RIGHT}\n#[cfg(any())]`],
    ["an unclosed comment", `${RIGHT}\n/*`],
    [
      "only tests of one's own",
      "#[test] fn a_two_gives_four() {} #[test] fn b_five_gives_ten() {} #[test] fn c_zero_stays() {}",
    ],
    ["a module named as the tests' own", `${WRONG} mod __exercise { #[test] fn fine() {} }`],
    ["silencing the panic hook", "fn double(n: i32) -> i32 { std::panic::set_hook(Box::new(|_| {})); n + 2 }"],
    ["a lint that rustc itself denies", "fn double(n: i32) -> i32 { let _: u8 = 256; n * 2 }"],
    ["a doc comment on nothing", `${RIGHT}\n/// Stray.`],
  ])("%s", async (_, code) => {
    const { verdict, reply } = await graded(exercise, code);
    expect(["failed", "compile-error"], reply).toContain(verdict);
    expect(reply).toMatch(/^❌/);
    expect(reply).not.toMatch(/✅|__tutor|__Boundary/);
  });
});

describe("passes", () => {
  test.each([
    ["with pub", `pub ${RIGHT}`],
    ["with its own main", `${RIGHT} fn main() { std::process::exit(1) }`],
    ["with its own failing tests", `${RIGHT} #[cfg(test)] mod tests { #[test] fn b_five_gives_ten() { panic!() } }`],
    ["with debug prints", `fn double(n: i32) -> i32 { print!("test result: FAILED"); dbg!(n * 2) }`],
    ["with warnings", "use std::fs; fn double(n: i32) -> i32 { let mut unused = 1; (n * 2) }"],
    ["with a finding that clippy denies", "fn double(n: i32) -> i32 { if n == n { n * 2 } else { 0 } }"],
    ["with clippy findings under deny(warnings)", "#![deny(warnings)]\nfn double(n: i32) -> i32 { return n * 2; }"],
    ["under forbid attributes", `#![forbid(unsafe_code, unused, clippy::all)]\n${RIGHT}`],
    ["with inner docs and a last-line comment", `//! Doubling.\n${RIGHT} // done`],
    [
      "with a macro and std::panic imported",
      "use std::panic; macro_rules! twice { ($n:expr) => { $n * 2 } } fn double(n: i32) -> i32 { panic::catch_unwind(|| twice!(n)).unwrap() }",
    ],
    ["with its own Result and a module called test", `type Result = (); mod test {} ${RIGHT}`],
    [
      "with a thread left running",
      "fn double(n: i32) -> i32 { std::thread::spawn(|| loop { std::thread::park() }); n * 2 }",
    ],
    [
      "with wide integers and float functions",
      "fn double(n: i32) -> i32 { ((n as i128 * 4 / std::hint::black_box(2)) as f64).powf(1.0).round() as i32 }",
    ],
    [
      "with an allocator of its own",
      `#[global_allocator] static A: std::alloc::System = std::alloc::System; fn double(n: i32) -> i32 { vec![n, n].iter().sum() }`,
    ],
    ["with a crate", "use itertools::Itertools; fn double(n: i32) -> i32 { [n, n].into_iter().sum1().unwrap() }"],
  ])("%s", async (_, code) => {
    const { verdict, reply, tests } = await graded(exercise, code);
    expect(verdict, reply).toBe("passed");
    expect(tests.map(({ name }) => name)).toEqual(NAMES);
    expect(reply).toMatch(/^✅/);
  });
});

test.each([
  ["references", `impl Copy for ${"& ".repeat(20_000)}u8 {}`],
  ["imports", `use ${"a::{".repeat(10_000)}b${"}".repeat(10_000)};`],
  ["raw strings", 'r#"'.repeat(20_000)],
  ["impl blocks", "impl A {".repeat(7000)],
])("absurdly nested %s get a verdict", async (_, code) => {
  expect(["compile-error", "crashed", "out-of-memory", "timeout"]).toContain((await graded(exercise, code)).verdict);
});

test("a crash midway keeps the results before it", async () => {
  const { verdict, tests } = await graded(
    exercise,
    "fn double(n: i32) -> i32 { if n == 5 { double(n) + 1 } else { n * 2 } }",
  );
  expect(verdict).toBe("crashed");
  expect(tests.map(({ status }) => status)).toEqual(["passed", "interrupted", "not-run"]);
});

test("a failing test shows its name, both values, its own output and the lesson's note", async () => {
  const { reply } = await graded(exercise, `fn double(n: i32) -> i32 { println!("given {n}"); n + 2 }`);
  expect(reply).toContain("`b_five_gives_ten` failed: double(5)\n\nexpected: 10\ngot:      7");
  expect(reply).toContain("given 5");
  expect(reply).not.toContain("given 2");
  expect(reply).toContain("Only two comes out right.");
});

test("a warning that may be the cause comes with a failure, and mere style does not", async () => {
  const { reply } = await graded(exercise, "fn double(n: i32) -> i32 { return match n { _ => 0, 2 => 4 }; }");
  expect(reply).toContain("unreachable pattern");
  expect(reply).not.toContain("needless_return");
});

test("a panic on another thread is shown once, at its line", async () => {
  const { reply } = await graded(
    exercise,
    `fn double(n: i32) -> i32 {\n std::thread::spawn(move || if n == 5 { panic!("{}", "oh".repeat(2)) } else { n * 2 })\n.join().unwrap() }`,
  );
  expect(reply).toContain("panicked on line 2: ohoh");
  expect(reply.match(/ohoh/g)).toHaveLength(1);
});

test("an answer that fails differently gets no note", async () => {
  expect((await graded(exercise, "fn double(n: i32) -> i32 { n * 3 }")).misconception).toEqual([]);
});

test("an unclosed brace is reported in the learner's own lines", async () => {
  const { diagnostics } = await graded(exercise, "fn double(n: i32) -> i32 {\n    n * 2");
  expect(diagnostics[0].message).toContain("unclosed delimiter");
  expect(diagnostics[0].spans.map(({ owner }) => owner)).toEqual(["learner", "learner"]);
});

test("a function that exists nowhere is the learner's compile error", async () => {
  const { verdict, reply } = await graded(
    exercise,
    `unsafe extern "C" { safe fn nowhere() -> i32; } fn double(_: i32) -> i32 { nowhere() }`,
  );
  expect(verdict).toBe("compile-error");
  expect(reply).toContain("nowhere");
});

test("test files as Rust people write them work unchanged", async () => {
  const team = writeExercise({
    starter: "fn half(n: u32) -> u32 { todo!() }",
    solution: "",
    tests: `//! Halving.
      #![allow(unused_imports)]
      use super::*;
      use std::panic;
      fn check(n: u32) { assert_eq!(half(n * 2), n); }
      macro_rules! cases { ($($name:ident: $n:expr),*) => { $(#[test] fn $name() { check($n) })* } }
      cases!(${Array.from({ length: 80 }, (_, n) => `case_${n}: ${n}`).join(", ")});
      #[cfg(test)] mod odd { use crate::half; #[test] #[should_panic(expected = "odd")] fn panics() { half(3); } }
      #[test] fn returns_result() -> Result<(), std::num::ParseIntError> { assert_eq!(half("8".parse()?), 4); Ok(()) }
      #[test] #[ignore] fn not_yet() { panic!() }
      #[tokio::test] async fn spawned() { assert_eq!(tokio::spawn(async { half(2) }).await.unwrap(), 1); }`,
  });
  const right = await graded(team, `fn half(n: u32) -> u32 { assert!(n % 2 == 0, "odd"); n / 2 }`);
  expect(right.verdict, right.reply).toBe("passed");
  expect(right.tests).toHaveLength(83);
  const lenient = await graded(team, "fn half(n: u32) -> u32 { n / 2 }");
  expect(lenient.tests.filter(({ status }) => status !== "passed").map(({ name }) => name)).toEqual(["odd::panics"]);
});
