import { describe, expect, test } from "vitest";
import { identities } from "./identities.js";

// Every attempt is finite, so that a missing guard fails its test and harms nothing.
describe.each(identities)("with the bot run as %s", (_, tutor) => {
  const expectEnding = async (code, verdict, words, settings) => {
    const result = await tutor.attempt(code, settings);
    expect(result.verdict, result.reply).toBe(verdict);
    expect(result.reply).toContain(words);
  };

  test.each([
    ["spinning", "let start = std::time::Instant::now(); while start.elapsed().as_secs() < 6 {}"],
    ["sleeping", "std::thread::sleep(std::time::Duration::from_secs(6));"],
  ])("%s past the time limit is a timeout that names the test", (_, body) =>
    expectEnding(`fn attempt() { ${body} }`, "timeout", "`the_attempt` was still running after 0.5 s", {
      RUST_TUTOR_RUN_SECONDS: "0.5",
    }),
  );

  test("allocating past the memory limit is out-of-memory", () =>
    expectEnding(
      "fn attempt() { let _all: Vec<Vec<u8>> = (0..10).map(|_| Vec::with_capacity(64 << 20)).collect(); }",
      "out-of-memory",
      "more than 512 MiB",
    ));

  test("the thread past the limit does not start", () =>
    expectEnding(
      "fn attempt() { for _ in 0..100 { std::thread::spawn(std::thread::park); } }",
      "failed",
      "64 threads at once",
    ));

  test("writing past the scratch space fails", async () => {
    const { verdict, reply } = await tutor.attempt(
      `fn attempt() { for n in 0..100 { std::fs::write(format!("{n}"), vec![1; 1 << 20]).unwrap(); } }`,
    );
    expect(verdict).not.toBe("passed");
    expect(reply).toContain("holds 64 MiB");
  });

  test("a heap of empty files is stopped", () =>
    expectEnding(
      `fn attempt() { for n in 0..6000 { std::fs::write(format!("{n}"), "").unwrap(); } std::thread::sleep(std::time::Duration::from_secs(2)); }`,
      "out-of-memory",
      "filled the scratch folder",
    ));

  test("printing past the output limit is stopped", () =>
    expectEnding(
      `fn attempt() { for _ in 0..100_000 { println!("again and again"); } }`,
      "output-limit",
      "printed more than 64 KiB",
    ));

  test("slow const evaluation is stopped at the compile limit", () =>
    expectEnding(
      `#[allow(long_running_const_eval)] const N: u64 = { let mut n = 0; while n < 5_000_000 { n += 1; } n };
      fn attempt() { assert!(N > 0) }`,
      "timeout",
      "compiler was still working after 1 s",
      { RUST_TUTOR_COMPILE_SECONDS: "1" },
    ));

  test("a macro that doubles its input is stopped at the compiler's memory limit", () =>
    expectEnding(
      `macro_rules! grow { ([] $($all:tt)*) => {}; ([x $($left:tt)*] $($all:tt)*) => { grow!([$($left)*] $($all)* $($all)*); } }
      grow!([${"x ".repeat(23)}] a); fn attempt() {}`,
      "out-of-memory",
      "more than 1 GiB",
      { RUST_TUTOR_COMPILE_MIB: "1024", RUST_TUTOR_COMPILE_SECONDS: "100" },
    ));

  test("a huge binary is stopped", () =>
    expectEnding(
      "static BIG: [u8; 80 << 20] = [1; 80 << 20]; fn attempt() { std::hint::black_box(&BIG); }",
      "output-limit",
      "a program over 64 MiB",
      { RUST_TUTOR_COMPILE_SECONDS: "100" },
    ));

  test("oversized code is refused", () =>
    expectEnding(`fn attempt() {}\n${"// padding\n".repeat(7000)}`, "too-large", "64 KiB"));

  test.each([
    [
      "a stack overflow",
      "fn attempt() { let pad = [0u8; 512]; std::hint::black_box(&pad); attempt(); }",
      "crashed",
      "overflowed its stack",
    ],
    ["an abort", "fn attempt() { std::process::abort() }", "crashed", "aborted"],
    [
      "a stray pointer",
      "fn attempt() { unsafe { (8 as *mut u8).write_volatile(1) } }",
      "crashed",
      "memory that is not its own",
    ],
    [
      "a signal to itself",
      `unsafe extern "C" { safe fn raise(signal: i32) -> i32; } fn attempt() { raise(9); }`,
      "crashed",
      "signal",
    ],
    ["a panic", `fn attempt() {\n panic!("on purpose") }`, "failed", "panicked on line 2"],
  ])("%s is called by its name", (_, code, verdict, words) => expectEnding(code, verdict, words));
});
