/** @import { Block } from "../types.js" */

const FENCED = /(`{3,})(?:([\w,+-]*)[ \t]*\n)?(.*?)\n?(?:\1`*|$)/gs;
const RUST_OPENING =
  /^\s*(\/\/|#!?\[|(pub(\(\w+\))? |async )*(fn \w+[(<]|(struct|enum|trait) [A-Z]|impl[ <]|use \w+::|let (mut )?\w+ ?[:=]))/;

/**
 * A guess, which the person can overrule with the Code switch.
 * @param {string} text
 */
export function looksLikeCode(text) {
  return RUST_OPENING.test(text) || /[{};][ \t]*$/m.test(text);
}

/** @param {string} text */
export function hasFence(text) {
  // Backticks in a comment or a string are part of the code.
  return /^ *```|^[^/"\n]*```/m.test(text);
}

/**
 * Wraps code in a fence longer than any run of backticks in it. A leading mention stays outside.
 * @param {string} text
 * @param {string} mention
 */
export function fence(text, mention) {
  if (hasFence(text) || text.trim() === "") return text;
  if (text.startsWith(mention)) return `${mention}\n${wrap(text.slice(mention.length).trim())}`;
  return wrap(text.trimEnd());
}

/** @param {string} code */
function wrap(code) {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const ticks = "`".repeat(longest + 1);
  return `${ticks}rust\n${code}\n${ticks}`;
}

/**
 * A person's Markdown as blocks: code blocks, and paragraphs with inline code.
 * @param {string} text
 * @returns {Block[]}
 */
export function blocksOf(text) {
  /** @type {Block[]} */
  const blocks = [];
  let position = 0;
  for (const { 0: whole, 2: language = "", 3: code = "", index } of text.matchAll(FENCED)) {
    blocks.push(...paragraphs(text.slice(position, index)));
    blocks.push({ kind: "code", language: /^(rust|rs|$)/i.test(language) ? "rust" : "text", code });
    position = index + whole.length;
  }
  return [...blocks, ...paragraphs(text.slice(position))];
}

/**
 * @param {string} prose
 * @returns {Block[]}
 */
function paragraphs(prose) {
  if (prose.trim() === "") return [];
  const pieces = prose.trim().split(/`([^`\n]+)`/);
  return [{ kind: "paragraph", text: pieces.map((text, index) => (index % 2 === 1 ? { kind: "code", text } : text)) }];
}
