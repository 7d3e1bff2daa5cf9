// Bundles src/ into dist/. Most libraries go into the bundle, because loading their many files
// one by one would be most of a command's start-up time.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const { dependencies } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
/** They are run again and again, so they get a smaller bundle, whose compiled code is kept. */
const BRIEF_COMMANDS = ["check", "review", "ask", "doc", "lessons"];
const bundled = [
  "@slack/bolt",
  "@slack/web-api",
  "cron-parser",
  "discord.js",
  "luxon",
  "prom-client",
  "commander",
  "diff",
  "dotenv",
  "execa",
  "fastest-levenshtein",
  "kysely",
  "marked",
  "minisearch",
  "p-queue",
  "smol-toml",
  "yaml",
  "zod",
];

// The last three are optional native add-ons, which the SDKs try and do without.
const external = [
  ...Object.keys(dependencies).filter((name) => !bundled.includes(name)),
  "zlib-sync",
  "bufferutil",
  "utf-8-validate",
];

/** A script cannot import, so whatever stays outside the bundle is required, when it is first needed. */
const requireExternals = {
  name: "require-externals",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind }) => {
      if (!isBuiltin(path) && !external.some((name) => `${path}/`.startsWith(`${name}/`))) return undefined;
      return kind === "require-call" ? { path, external: true } : { path, namespace: "required" };
    });
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
  },
};

const forNode = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  plugins: [requireExternals],
  logLevel: "warning",
};

/** Leaves out the commands that are not brief, and with them the SDKs and the store: two thirds of the whole. */
const briefCommandsOnly = {
  name: "brief-commands-only",
  setup(bundler) {
    bundler.onLoad({ filter: /\/src\/cli\/commands\// }, ({ path }) =>
      BRIEF_COMMANDS.includes(basename(path).split(/[-.]/)[0]) ? undefined : { contents: "" },
    );
  },
};

/** A program is one function, which src/cli/launch.ts compiles and calls. */
async function bundleProgram(...plugins) {
  const { outputFiles } = await build({
    ...forNode,
    plugins: [requireExternals, ...plugins],
    entryPoints: ["src/cli/main.ts"],
    define: { "import.meta.url": "programUrl" },
    banner: { js: '(async function (require, programUrl) { "use strict";' },
    footer: { js: "})" },
    minifyWhitespace: true,
    lineLimit: 160,
    write: false,
  });
  // V8 keeps the source, in half the memory if it is all ASCII. esbuild leaves patterns and tagged templates unescaped.
  return outputFiles[0].text.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const [whole, brief] = await Promise.all([bundleProgram(), bundleProgram(briefCommandsOnly)]);
rmSync(`${root}dist`, { recursive: true, force: true });
mkdirSync(`${root}dist`);
writeFileSync(`${root}dist/program.js`, whole);
writeFileSync(`${root}dist/brief.js`, brief);
await build({
  ...forNode,
  entryPoints: ["src/cli/launch.ts"],
  outfile: "dist/main.js",
  define: {
    BRIEF_COMMANDS: JSON.stringify(BRIEF_COMMANDS),
    BRIEF_DIGEST: JSON.stringify(createHash("sha256").update(brief).digest("hex")),
  },
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
});

// The local chat's page, for the browser.
await build({
  absWorkingDir: `${root}src/adapters/local/page`,
  entryPoints: ["index.html", "crab.svg", "main.css", "main.ts"],
  outdir: `${root}dist/web`,
  loader: { ".html": "copy", ".svg": "copy" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2023",
  // The page's tsconfig.json is for checking types, and extends a file that the Docker build does not have.
  tsconfigRaw: {},
  logLevel: "warning",
});
