import { getPriority } from "node:os";
import { describe, expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../src/host/find-program.js";
import { DEFAULT_LIMITS } from "../../src/host/limits.js";
import { learnerProgram } from "../../src/rust/program.js";
import { serviceCompiler } from "../../src/rust/sandboxed/index.js";
import { prepareInstallation } from "../../src/rust/sandboxed/installation.js";
import { compiler } from "../support/compiler.js";
import { processesNamed, statusOf } from "../support/processes.js";

const installation = await prepareInstallation();
const withSystemLinker = {
  ...installation,
  linker: { argv: ["/bin/ld"], canWait: false },
  mounts: [...installation.mounts.filter(({ to }) => to !== "/bin/ld"), { from: findProgram("ld"), to: "/bin/ld" }],
};

function service(on = installation) {
  const started = serviceCompiler(on, DEFAULT_LIMITS, 1);
  onTestFinished(() => started.close());
  return started;
}

const answer = (code) => ({
  program: learnerProgram(code),
  tests: "#[test] fn seven() { assert_eq!(super::number(), 7) }",
  goal: "tests",
  lints: true,
});
const [RIGHT, WRONG, BROKEN] = ["7", "8", '"7"'].map((value) => answer(`fn number() -> u32 { ${value} }`));

/** Compiles each in turn, and runs the last. */
const outcomeOf = (on, ...requests) =>
  on.withWorkspace(async (workspace) => {
    let outcome = "";
    for (const request of requests) ({ outcome } = await workspace.compile(request));
    return outcome === "compiled" ? (await workspace.runTests()).tests[0].status : outcome;
  });

describe.each([
  ["Rust's own linker", installation],
  ["the system's linker", withSystemLinker],
])("a spare sandbox with %s", (_, on) => {
  test.each([
    ["the build that it waits for", [RIGHT], "passed"],
    ["another build", [{ ...RIGHT, lints: false }], "passed"],
    ["a build after one that failed", [BROKEN, RIGHT], "passed"],
    ["a build after one that was linked", [RIGHT, WRONG], "failed"],
    ["a failure after a build", [RIGHT, BROKEN], "rejected"],
    ["a build after a check", [{ ...WRONG, goal: "check" }, RIGHT], "passed"],
  ])("serves %s", async (_, requests, outcome) => {
    expect(await outcomeOf(service(on), ...requests)).toBe(outcome);
  });
});

test.each([
  ["the code itself", RIGHT, RIGHT, "passed"],
  ["other code", RIGHT, WRONG, "failed"],
  ["code that does not compile", BROKEN, RIGHT, "passed"],
  ["code that does compile", RIGHT, BROKEN, "rejected"],
  ["other tests", { ...WRONG, tests: "#[test] fn nothing() {}" }, WRONG, "failed"],
])("compiling %s ahead changes no result", async (_, guess, request, outcome) => {
  compiler.compileAhead(guess);
  expect(await outcomeOf(compiler, request)).toBe(outcome);
});

test.each([
  ["quotes rustc's word that the object file is written", 'compile_error!(r#""artifact":"main.o","emit":"obj"}"#);'],
  ["fails only as its code is generated", "fn late<const N: usize>() { const { assert!(N > 0) } }"],
  ["fails only in the assembler", 'std::arch::global_asm!("no such instruction");'],
])("code that %s is rejected", async (_, code) => {
  const call = code.includes("late") ? "late::<0>();" : "";
  expect(await outcomeOf(compiler, RIGHT, answer(`${code}\nfn number() -> u32 { ${call} 7 }`))).toBe("rejected");
});

test.each([
  ["a service", service, 5],
  ["a command", () => compiler, 0],
])("the jobs of %s give way to it by so much", async (_, open, difference) => {
  const name = `job${Math.random().toString(36).slice(2, 12)}`;
  const sleeper = `let wait = || std::thread::sleep(std::time::Duration::from_secs(2));
    std::thread::Builder::new().name("${name}".into()).spawn(wait).unwrap().join().unwrap();`;
  const finished = outcomeOf(open(), answer(`fn number() -> u32 { ${sleeper} 7 }`));
  await expect
    .poll(() => processesNamed(name).map((pid) => statusOf(pid).niceness))
    .toEqual([Math.min(getPriority() + difference, 19)]);
  await finished;
});
