// Prepares a checkout: packages, the build, then whatever the machine lacks. It runs before any
// package is installed, so it uses Node alone. With --tests it also installs what only tests need.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function stop(message) {
  console.error(message);
  process.exit(2);
}

function run(command, args, env = {}) {
  const { status } = spawnSync(command, args, { stdio: ["inherit", 2, "inherit"], env: { ...process.env, ...env } });
  if (status !== 0) stop(`Set-up stopped at: ${command} ${args.join(" ")}`);
}

function has(program) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/** Installs the Debian packages whose value is true: unasked as root, and otherwise after asking. */
function installMissing(missingByPackage) {
  const packages = Object.keys(missingByPackage).filter((name) => missingByPackage[name]);
  if (packages.length === 0) return;
  const update = "apt-get update";
  const install = `apt-get install -y --no-install-recommends ${packages.join(" ")}`;
  if (process.getuid?.() === 0)
    return run("sh", ["-c", `${update}; ${install}`], { DEBIAN_FRONTEND: "noninteractive" });
  const command = `sudo ${update} && sudo ${install}`;
  const ask = `printf '%s' "$0" >&2; read -r answer; [ "$answer" = y ]`;
  const question = `Some system packages are missing. Run \`${command}\`? [y/N] `;
  const agreed = process.stdin.isTTY && spawnSync("sh", ["-c", ask, question], { stdio: "inherit" }).status === 0;
  if (!agreed) stop(`Some system packages are missing. Run this, then try again:\n  ${command}`);
  run("sh", ["-c", command]);
}

/** Runs a step unless it has run for these very inputs. */
function whenChanged(stampFile, inputs, step) {
  const stamp = inputs.reduce((hash, input) => hash.update(input), createHash("sha256")).digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;
  step();
  writeFileSync(stampFile, stamp);
}

function installPackages() {
  console.error("Installing npm packages. SQLite may have to be compiled, which takes a minute or two.");
  // better-sqlite3 compiles itself when it cannot download a binary, and then needs Node's headers.
  installMissing({ "g++": !has("g++"), make: !has("make"), python3: !has("python3") });
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, "include/node/node.h")) ? { npm_config_nodedir: prefix } : {};
  run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
  run("npm", ["rebuild", "better-sqlite3", "--foreground-scripts"], { JOBS: "max", ...headers });
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 18)) stop(`Node 20.18 or later is needed; this is ${process.version}.`);

const lockFile = readFileSync("package-lock.json");
whenChanged("node_modules/.installed", [lockFile, process.versions.modules], installPackages);

const sources = readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"));
const buildInputs = ["scripts/build.js", ...sources.sort().map((name) => join("src", name))].map((file) =>
  readFileSync(file),
);
whenChanged("dist/.built", [lockFile, ...buildInputs], () => run(process.execPath, ["scripts/build.js"]));

if (process.argv.includes("--tests")) {
  const hasBrowser = ["chromium", "chromium-browser", "google-chrome"].some(has);
  installMissing({ chromium: !hasBrowser, postgresql: !existsSync("/usr/lib/postgresql") });
}
// `start` prepares the machine itself.
if (!process.argv.includes("--checkout")) run(process.execPath, ["dist/main.js", "setup"]);
