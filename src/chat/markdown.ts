import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { codeBlock, heading, paragraph } from "./compose.js";
import { plainLine } from "./plain-text.js";
import type { Block, Text } from "./reply.js";

export type MarkdownToken = MarkedToken;

export function markdownTokens(markdown: string): MarkdownToken[] {
  return known(Lexer.lex(markdown)).filter((token) => token.type !== "space");
}

/** Markdown that the tutor or a lesson's author wrote, as blocks. What chat cannot show becomes plain text. */
export function markdownBlocks(markdown: string): Block[] {
  return tokenBlocks(markdownTokens(markdown));
}

export function tokenBlocks(tokens: Token[]): Block[] {
  return known(tokens).flatMap((token): Block[] => {
    switch (token.type) {
      case "heading":
        return [heading(plainLine(inlines(token.tokens)))];
      case "code":
        return [isRustFence(token) ? codeBlock("rust", visibleRust(token.text)) : codeBlock("text", token.text)];
      case "list":
        return listBlocks(token);
      case "blockquote":
        return tokenBlocks(token.tokens);
      case "table":
        return [codeBlock("text", token.raw.trim())];
      case "paragraph":
      case "text":
        return [paragraph(inlines(token.tokens ?? [token]))];
      case "html":
        return token.text.startsWith("<!--") ? [] : [paragraph(token.text.trim())];
      default:
        return [];
    }
  });
}

export function fenceWords(fence: Tokens.Code): string[] {
  return (fence.lang ?? "").split(/[\s,]+/);
}

export function isRustFence(fence: Tokens.Code): boolean {
  return ["rust", "rs"].includes(fenceWords(fence)[0] ?? "");
}

/** As in rustdoc, a line that starts with `# ` is compiled but not shown. */
export const HIDDEN_LINE = /^\s*#(?: |$)/;

function visibleRust(code: string): string {
  return code
    .split("\n")
    .filter((line) => !HIDDEN_LINE.test(line))
    .join("\n");
}

/** A list holds only text, so code and nested lists follow it. */
function listBlocks(list: Tokens.List): Block[] {
  const contents = list.items.map((item) => tokenBlocks(item.tokens));
  const items = contents.map((blocks) =>
    blocks.flatMap((block) => (block.kind === "paragraph" ? [" ", ...block.text] : [])).slice(1),
  );
  return [
    { kind: "list", ordered: list.ordered, items },
    ...contents.flat().filter(({ kind }) => kind !== "paragraph"),
  ];
}

function inlines(tokens: Token[]): Text {
  return known(tokens).flatMap((token): Text => {
    switch (token.type) {
      case "codespan":
        return [{ kind: "code", text: token.text }];
      case "strong":
      case "em": {
        const kind = token.type === "em" ? "emphasis" : "strong";
        return inlines(token.tokens).map((part) => (typeof part === "string" ? { kind, text: part } : part));
      }
      case "link":
      case "image":
        if (!/^https?:\/\//.test(token.href)) return inlines(token.tokens);
        return [{ kind: "link", text: token.text.replaceAll("`", "") || token.href, url: token.href }];
      case "br":
        return ["\n"];
      default:
        return [("text" in token ? token.text : token.raw).replace(/\s*\n\s*/g, " ")];
    }
  });
}

/** No extension is loaded, so every token is one of marked's own. */
function known(tokens: Token[]): MarkedToken[] {
  return tokens as MarkedToken[];
}
