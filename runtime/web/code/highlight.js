/** @import { CodeLanguage } from "../types.js" */
import { el } from "../dom.js";

/**
 * @typedef {string | { type: string, alias?: string | string[], content: Token } | Tokens} Token
 * @typedef {Token[]} Tokens
 * @type {{ tokenize(code: string, grammar: object): Tokens, languages: { rust: object } }}
 */
const prism = Reflect.get(globalThis, "Prism");

/** Past this, colour would make typing and scrolling slow. */
const MAX_COLOURED_LENGTH = 20_000;

/**
 * @param {CodeLanguage} language
 * @param {string} source
 * @returns {(Node | string)[]} The same text, in coloured spans.
 */
export function highlight(language, source) {
  if (source.length > MAX_COLOURED_LENGTH) return [source];
  switch (language) {
    case "rust":
      return rust(source);
    case "diff":
      return linesOf(source).map(diffLine);
    case "diagnostic":
      return diagnostic(source);
    default:
      return source.split(/(█+|░+)/).map(progressBar);
  }
}

/** @param {string} source Each line keeps its line break. */
const linesOf = (source) => source.split(/(?<=\n)/);

/**
 * @param {string} kind
 * @param {(Node | string | undefined)[]} content
 */
const span = (kind, ...content) => el("span", { class: kind }, ...content);

/** @param {string} source */
function rust(source) {
  return nodesOf(prism.tokenize(source, prism.languages.rust));
}

/**
 * @param {Token} token
 * @returns {(Node | string)[]}
 */
function nodesOf(token) {
  if (typeof token === "string") return [token];
  if (Array.isArray(token)) return token.flatMap(nodesOf);
  const kinds = [token.type, token.alias ?? []].flat().map((kind) => `rs-${kind}`);
  return [span(kinds.join(" "), ...nodesOf(token.content))];
}

/** @param {string} piece Progress is drawn with block characters, which fonts render unevenly. */
function progressBar(piece) {
  if (piece.startsWith("█")) return span("bar done", piece);
  return piece.startsWith("░") ? span("bar", piece) : piece;
}

/** @param {string} line */
function diffLine(line) {
  if (/^(@@|\+\+\+ |--- )/.test(line)) return span("line gutter", line);
  const change = line.startsWith("+") ? "added" : line.startsWith("-") ? "removed" : "";
  return span(`line ${change}`, span("sign", line.slice(0, 1)), ...rust(line.slice(1)));
}

/**
 * Colours rustc's rendering much as rustc would on a terminal.
 * @param {string} source
 */
function diagnostic(source) {
  let level = "error";
  return linesOf(source).flatMap((line) => {
    const title = /^((error|warning|help|note)(?:\[\w+\])?)(:.*)/s.exec(line);
    if (title) {
      level = title[2] ?? level;
      return [span(`title ${level}`, title[1]), span("title", title[3])];
    }
    const [, gutter, rest = ""] = /^( *\d* +[|=]|\d+ [-+~]| +\d+ [-+~]| *-->| *:::|\.\.\.)(.*)/s.exec(line) ?? [];
    if (!gutter) return [line];
    if (/\d [-+~]$/.test(gutter)) {
      return [span(`line ${gutter.endsWith("-") ? "removed" : "added"}`, span("sign", gutter), ...rust(rest))];
    }
    if (/\d/.test(gutter)) return [span("gutter", gutter), ...rust(rest)];
    return [span("gutter", gutter), ...(gutter.endsWith("|") ? markers(rest, level) : [rest])];
  });
}

/**
 * Underlines and their label, which belongs to the last underline.
 * @param {string} text
 * @param {string} level
 */
function markers(text, level) {
  const [, marks = "", label = ""] = /^([-+~^|_/ ]*)(.*)/s.exec(text) ?? [];
  /** @param {string} mark */
  const colour = (mark) => (/\^/.test(mark) ? level : /[+~]/.test(mark) ? "help" : "secondary");
  const runs = marks.split(/(\^+|[+~]+)/).map((run) => span(`mark ${colour(run)}`, run));
  return [...runs, span(`mark ${colour(marks.trimEnd().slice(-1))}`, label)];
}
