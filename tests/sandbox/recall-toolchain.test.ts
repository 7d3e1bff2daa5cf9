import { appendFileSync, chmodSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { recallToolchain } from "../../src/rust/sandboxed/recall-toolchain.js";
import { findToolchain, toolPath } from "../../src/rust/sandboxed/toolchain.js";
import { folderWith } from "../support/files.js";

const real = await findToolchain();
afterEach(() => vi.unstubAllEnvs());

/** The real rustc, behind a wrapper of this name that counts its calls. */
function machine(wrapper) {
  const home = folderWith({
    [`bin/${wrapper}`]: `#!/bin/sh\necho >> "$RUSTUP_HOME/calls"\nexec "${toolPath(real, "rustc")}" "$@"\n`,
    calls: "",
    "settings.toml": "",
    "rust-tutor/.keep": "",
    "earlier/.keep": "",
  });
  chmodSync(join(home, "bin", wrapper), 0o755);
  symlinkSync(wrapper, join(home, "bin", "rustc"));
  vi.stubEnv("PATH", `${home}/earlier:${home}/bin`);
  for (const name of ["RUSTUP_HOME", "XDG_CACHE_HOME"]) vi.stubEnv(name, home);
  const asks = async () => {
    writeFileSync(join(home, "calls"), "");
    expect(await recallToolchain()).toMatchObject({ sysroot: real.sysroot, version: real.version });
    return readFileSync(join(home, "calls"), "utf8") !== "";
  };
  return { home, asks };
}

test.each([
  ["another default", (home) => appendFileSync(join(home, "settings.toml"), 'default_toolchain = "beta"')],
  ["RUSTUP_TOOLCHAIN", () => vi.stubEnv("RUSTUP_TOOLCHAIN", "beta")],
  ["a new rustup", (home) => appendFileSync(join(home, "bin", "rustup"), "\n")],
  ["a damaged record", (home) => writeFileSync(join(home, "rust-tutor", "toolchain.json"), '{"toolchain":')],
])("rustup is asked once, and again after %s", async (_, change) => {
  const { home, asks } = machine("rustup");
  expect([await asks(), await asks()]).toEqual([true, false]);
  change(home);
  expect([await asks(), await asks()]).toEqual([true, false]);
});

test("a rustc that appears earlier on PATH is taken", async () => {
  const { home, asks } = machine("rustup");
  await asks();
  symlinkSync(toolPath(real, "rustc"), join(home, "earlier", "rustc"));
  expect((await recallToolchain()).rustc).toBe(join(home, "earlier", "rustc"));
});

test("any other wrapper is asked every time", async () => {
  const { asks } = machine("shim");
  expect([await asks(), await asks()]).toEqual([true, true]);
});
