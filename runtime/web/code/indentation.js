const INDENT = "    ";
const CLOSERS = new Map([
  ["{", "}"],
  ["(", ")"],
  ["[", "]"],
]);

/**
 * @typedef {{ value: string, selectionStart: number, selectionEnd: number }} Field
 * @typedef {{ from: number, to: number, text: string, select?: [number, number] }} Change
 *   Replaces a range. Without `select`, the caret lands after the new text.
 */

/**
 * @param {string} value
 * @param {number} position
 */
const lineStart = (value, position) => value.slice(0, position).lastIndexOf("\n") + 1;

/**
 * Enter keeps the indentation, and deepens it after an opening bracket.
 * @param {Field} field
 * @returns {Change}
 */
export function newLine({ value, selectionStart: from, selectionEnd: to }) {
  const line = value.slice(lineStart(value, from), from);
  const outer = `\n${line.slice(0, line.length - line.trimStart().length)}`;
  const closer = CLOSERS.get(line.trimEnd().slice(-1));
  if (!closer) return { from, to, text: outer };
  const inner = outer + INDENT;
  const caret = from + inner.length;
  return { from, to, text: value[to] === closer ? inner + outer : inner, select: [caret, caret] };
}

/**
 * A closing bracket on an empty line steps back out.
 * @param {Field} field
 * @param {string} key
 * @returns {Change | undefined}
 */
export function closeBracket({ value, selectionStart: from, selectionEnd: to }, key) {
  const line = value.slice(lineStart(value, from), from);
  if (![...CLOSERS.values()].includes(key) || line.trim() !== "" || !line.endsWith(INDENT)) return undefined;
  return { from: from - INDENT.length, to, text: key };
}

/**
 * Tab and Shift+Tab.
 * @param {Field} field
 * @param {"in" | "out"} direction
 * @returns {Change}
 */
export function shift({ value, selectionStart: start, selectionEnd: end }, direction) {
  const from = lineStart(value, start);
  if (direction === "in" && start === end) {
    return { from: start, to: end, text: INDENT.slice((start - from) % INDENT.length) };
  }
  // A selection that ends at the start of a line leaves that line alone.
  const lineEnd = value.indexOf("\n", Math.max(start, end - 1));
  const to = lineEnd === -1 ? value.length : lineEnd;
  const lines = value.slice(from, to).split("\n");
  const text = lines
    .map((line) => (direction === "in" ? line && INDENT + line : line.replace(/^( {1,4}|\t)/, "")))
    .join("\n");
  const caret = Math.max(from, start + text.length - (to - from));
  return { from, to, text, select: start === end ? [caret, caret] : [from, from + text.length] };
}
