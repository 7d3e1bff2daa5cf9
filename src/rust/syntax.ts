import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { Language, type Node, Parser } from "web-tree-sitter";

export type { Node as SyntaxNode };

const grammarFile = createRequire(import.meta.url).resolve("tree-sitter-rust/tree-sitter-rust.wasm");
await Parser.init();
const parser = new Parser().setLanguage(await Language.load(await readFile(grammarFile)));

/**
 * Lends the syntax tree of some Rust source. Nodes live in WebAssembly memory that is freed on
 * return, so copy out what is needed. Their indexes are offsets into the JavaScript string.
 */
export function withSyntax<T>(source: string, use: (root: Node) => T): T {
  const tree = parser.parse(source);
  if (!tree) throw new Error("The Rust parser returned no tree.");
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
}
