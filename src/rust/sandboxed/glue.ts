import type { Program } from "../program.js";
import type { SyntaxNode } from "../syntax.js";
import { WARM_CRATES } from "./crates-build.js";
import { HELPERS_CRATE } from "./harness-build.js";

export const TESTS_MODULE = "__exercise";

/** Macros through which tests state or check what they expect. */
const TRUSTED_MACROS = new Set(
  "assert assert_eq assert_ne debug_assert debug_assert_eq debug_assert_ne panic unreachable unimplemented todo matches vec format".split(
    " ",
  ),
);

/** The program with the exercise's tests as its child module. Lines past its origins are the tutor's. */
export async function withTestsModule(
  program: Program,
  tests: string,
  testsPath: string,
  cratesBuilt: boolean,
): Promise<string> {
  return [
    program.text,
    "__tutor::boundary!(__Boundary);",
    "const _: __Boundary = __Boundary;",
    "extern crate test as __tutor;",
    // Declared here, the name cannot be given to a stand-in by the answer.
    ...(tests.includes(HELPERS_CRATE) ? [`extern crate ${HELPERS_CRATE};`] : []),
    ...Object.entries(cratesBuilt ? WARM_CRATES : {})
      .filter(([name]) => program.text.includes(name) || tests.includes(name))
      .map(([, warm]) => `extern crate ${warm} as _;`),
    // The last definition of a macro is the one that counts.
    ...(await redefinedMacros(program.text)).map(
      (name) =>
        `#[allow(warnings)] macro_rules! ${name} { ($($all:tt)*) => { $crate::__tutor::genuine::${name}!($($all)*) } }`,
    ),
    `#[allow(warnings, clippy::all)] #[path = "${testsPath}"] mod ${TESTS_MODULE};`,
  ].join("\n");
}

export function simulatesThreads(tests: string): boolean {
  return tests.includes(HELPERS_CRATE) && /\b(simulate|interleave|with_rival)\b/.test(tests);
}

/** Not all of them always: a definition would clash with an honest `use std::panic`. */
async function redefinedMacros(source: string): Promise<string[]> {
  if (!source.includes("macro_rules")) return [];
  // Only now, so that `check` can start compiling before the parser has loaded.
  const { withSyntax } = await import("../syntax.js");
  return withSyntax(source, (root) => {
    if (root.hasError) return [...TRUSTED_MACROS].filter((name) => source.includes(name));
    const names = root.descendantsOfType("identifier").filter(mayNameNewMacro);
    return [...new Set(names.map((node) => node.text.replace(/^r#/, "")))].filter((name) => TRUSTED_MACROS.has(name));
  });
}

/** One macro can define another under any name that it is handed. */
function mayNameNewMacro({ parent, nextSibling }: SyntaxNode): boolean {
  if (parent?.type === "macro_definition") return true;
  return parent?.type.startsWith("token_") === true && nextSibling?.text !== "::";
}
