import type { Block, Inline, Reply, Text } from "./reply.js";

/** What the learner would read, without any platform's markup. */
export function plainText(reply: Reply): string {
  return reply.blocks.map(plainBlock).join("\n\n");
}

export function plainBlock(block: Block): string {
  switch (block.kind) {
    case "heading":
      return block.text;
    case "paragraph":
    case "aside":
      return plainLine(block.text);
    case "list":
      return block.items.map((item, index) => `${block.ordered ? `${index + 1}.` : "•"} ${plainLine(item)}`).join("\n");
    case "code":
      return block.code;
    case "fields":
      return block.fields.map(({ label, value }) => `${label}: ${plainLine(value)}`).join("\n");
  }
}

export function plainLine(text: Text): string {
  return text.map(plainInline).join("");
}

function plainInline(inline: Inline): string {
  if (typeof inline === "string") return inline;
  switch (inline.kind) {
    case "code":
      return `\`${inline.text}\``;
    case "link":
      return inline.text === inline.url ? inline.url : `${inline.text} (${inline.url})`;
    case "person":
      return inline.name;
    default:
      return inline.text;
  }
}
