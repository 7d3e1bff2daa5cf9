// npm runs this before it packs or installs the package, and so does the first `npx rust-tutor` in a checkout.
// Under npx it must not fail: the cause would be hidden, and npx's cache left broken for every later try.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";

const NOT_SET_UP = `#!/usr/bin/env node
console.error("This checkout is not set up yet. Run \`npm run setup\`, then try again.");
process.exit(2);
`;

if (process.env.npm_command !== "exec") {
  await import("./build.js");
} else if (!existsSync("dist/main.js")) {
  mkdirSync("dist", { recursive: true });
  writeFileSync("dist/main.js", NOT_SET_UP, { mode: 0o755 });
}
