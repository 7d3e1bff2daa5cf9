import type {
  ActionsBlock,
  KnownBlock,
  PlainTextElement,
  RichTextBlock,
  RichTextElement,
  RichTextSection,
} from "@slack/web-api";
import { shorten } from "../../chat/fit.js";
import { plainBlock, plainLine } from "../../chat/plain-text.js";
import type { Block, Button, Inline, Text } from "../../chat/reply.js";
import { escapeMrkdwn } from "./mrkdwn.js";

const MAX_HEADER = 150;
const MAX_CONTEXT = 3000;
const MAX_BUTTONS = 25;
const MAX_BUTTON_LABEL = 75;
const DATE_FORMAT = "{date_long_pretty} at {time}";
const WEB_ADDRESS = /^https?:\/\/[^\s<>|]{1,2000}$/;
/** What mrkdwn would take for formatting, an emoji or a mention, and has no escape for. */
const FORMATTING = /[*_~`@]|:[\w+-]+:/;

const STYLES = { code: { code: true }, strong: { bold: true }, emphasis: { italic: true } } as const;

/**
 * Text goes out as rich text, which Slack never parses, so nothing in it can become formatting or a ping.
 * A heading or an aside gets its own kind of block only when that would show it unchanged.
 */
export function renderBlock(block: Block): KnownBlock[] {
  if (plainBlock(block).trim() === "") return [];
  switch (block.kind) {
    case "heading":
      return block.text.length <= MAX_HEADER && !/[<>\n]|&\w+;/.test(block.text)
        ? [{ type: "header", text: label(block.text, MAX_HEADER) }]
        : richText(section([{ kind: "strong", text: block.text }]));
    case "paragraph":
      return richText(section(block.text));
    case "aside":
      return smallPrint(block.text) ?? richText(section(block.text.map(emphasised)));
    case "list": {
      const style = block.ordered ? "ordered" : "bullet";
      return richText({ type: "rich_text_list", style, elements: block.items.map(section) });
    }
    case "code": {
      const language = block.language === "rust" || block.language === "diff" ? { language: block.language } : {};
      return richText({ type: "rich_text_preformatted", elements: [{ type: "text", text: block.code }], ...language });
    }
    case "fields": {
      const lines = block.fields.flatMap(
        ({ label, value }): Text => ["\n", { kind: "strong", text: `${label}:` }, " ", ...value],
      );
      return richText(section(lines.slice(1)));
    }
  }
}

export function renderButtons(buttons: Button[]): ActionsBlock[] {
  const elements = buttons.map(({ label: text, action, style }) => ({
    type: "button" as const,
    action_id: action,
    text: label(text, MAX_BUTTON_LABEL),
    ...(style && { style }),
  }));
  return Array.from({ length: Math.ceil(elements.length / MAX_BUTTONS) }, (_, row) => ({
    type: "actions",
    elements: elements.slice(row * MAX_BUTTONS, (row + 1) * MAX_BUTTONS),
  }));
}

/** Slack refuses empty text anywhere, hence the space. */
export function label(text: string, max: number): PlainTextElement {
  return { type: "plain_text", text: shorten(text, max) || " ", emoji: false };
}

function richText(element: RichTextBlock["elements"][number]): RichTextBlock[] {
  return [{ type: "rich_text", elements: [element] }];
}

function section(text: Text): RichTextSection {
  const elements = text.filter((inline) => plainLine([inline]) !== "").map(richElement);
  return { type: "rich_text_section", elements: elements.length > 0 ? elements : [{ type: "text", text: " " }] };
}

function richElement(inline: Inline): RichTextElement {
  if (typeof inline === "string") return { type: "text", text: inline };
  switch (inline.kind) {
    case "link":
      if (!WEB_ADDRESS.test(inline.url)) return { type: "text", text: plainLine([inline]) };
      return { type: "link", url: inline.url, text: inline.text || inline.url };
    // Slack's own user element would notify them.
    case "person":
      return { type: "text", text: inline.name };
    case "time":
      return { type: "date", timestamp: Math.floor(inline.epochMs / 1000), format: DATE_FORMAT, fallback: inline.text };
    default:
      return { type: "text", text: inline.text || " ", style: STYLES[inline.kind] };
  }
}

function emphasised(inline: Inline): Inline {
  return typeof inline === "string" ? { kind: "emphasis", text: inline } : inline;
}

function smallPrint(text: Text): KnownBlock[] | null {
  const parts = text.map((inline, index) => mrkdwnOf(inline, text[index - 1], text[index + 1]));
  const mrkdwn = parts.join("");
  if (parts.includes(null) || FORMATTING.test(plainLine(text.filter(isNotCode))) || mrkdwn.length > MAX_CONTEXT)
    return null;
  return [{ type: "context", elements: [{ type: "mrkdwn", text: mrkdwn, verbatim: true }] }];
}

function isNotCode(inline: Inline): boolean {
  return typeof inline === "string" || inline.kind !== "code";
}

function mrkdwnOf(inline: Inline, before: Inline = " ", after: Inline = " "): string | null {
  if (typeof inline === "string") return escapeMrkdwn(inline);
  if (inline.kind === "person") return escapeMrkdwn(inline.name);
  if (inline.kind === "link" && WEB_ADDRESS.test(inline.url) && /^[^|\n]+$/.test(inline.text)) {
    return `<${escapeMrkdwn(inline.url)}|${escapeMrkdwn(inline.text)}>`;
  }
  // Backticks count only at the edges of words, and only within a line.
  const standsAlone = /[\s(]$/.test(plainLine([before])) && /^[\s.,;:)]/.test(plainLine([after]));
  const isSimpleCode = inline.kind === "code" && standsAlone && /^[^`\n@]+$/.test(inline.text);
  return isSimpleCode ? `\`${escapeMrkdwn(inline.text)}\`` : null;
}
