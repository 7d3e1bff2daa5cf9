import type { APIActionRowComponent, APIAllowedMentions, APIButtonComponent, APIEmbed, RawFile } from "discord.js";
import { aside } from "../../chat/compose.js";
import { fitReply, shorten } from "../../chat/fit.js";
import { plainText } from "../../chat/plain-text.js";
import type { Block, Button, Reply } from "../../chat/reply.js";
import { customIdOf } from "./custom-id.js";
import { MARK_LENGTH, markOf } from "./mark.js";
import { markdownPieces, pack } from "./markdown.js";

const LIMITS = {
  content: 2000 - MARK_LENGTH,
  embed: 4096,
  allEmbeds: 6000,
  embeds: 10,
  rows: 5,
  buttonsInRow: 5,
  buttonLabel: 80,
  /** Three bytes each at most, which keeps the file well under Discord's 10 MiB. */
  fileCharacters: 2_000_000,
};
const COLOURS = { success: 0x2da44e, failure: 0xcf222e, lesson: 0xce422b };
// Plain numbers, so that checking a lesson's size does not load the SDK.
const COMPONENT = { row: 1, button: 2 } as const;
const BUTTON_STYLES = { primary: 1, plain: 2, danger: 4 } as const;
const FILE_NAME = "full-reply.txt";
const SEE_FILE = aside("The attached file has all of it.");

/** Every field is always present, so that an edit clears whatever the earlier version had. */
interface RenderedMessage {
  body: {
    content: string;
    embeds: APIEmbed[];
    components: APIActionRowComponent<APIButtonComponent>[];
    attachments: { id: string; filename: string }[];
    allowed_mentions: APIAllowedMentions;
  };
  files: RawFile[];
}

interface Layout {
  content: string;
  embeds: string[];
}

/** Whether the reply goes out whole, with nothing moved to a file. */
export function fitsDiscord(reply: Reply): boolean {
  return sizeOf(reply) <= LIMITS.allEmbeds;
}

/** One message for any reply. With a key, it carries that key's mark. */
export function render(reply: Reply, key?: string): RenderedMessage {
  const whole = fitsDiscord(reply);
  const { content, embeds } = layOut(whole ? reply : shortened(reply));
  const files = whole ? [] : [fileOf(reply)];
  const color = reply.tone && COLOURS[reply.tone];
  return {
    body: {
      content: wellFormed(content || "…") + (key === undefined ? "" : markOf(key)),
      embeds: embeds.map((description) => ({ description: wellFormed(description), color })),
      components: rowsOf(reply.buttons ?? []),
      attachments: files.map((file, index) => ({ id: String(index), filename: file.name })),
      allowed_mentions: { parse: [], replied_user: false },
    },
    files,
  };
}

function shortened(reply: Reply): Reply {
  const noted = (short: Reply): Reply => ({ ...short, blocks: [...short.blocks, SEE_FILE] });
  return noted(fitReply(reply, LIMITS.allEmbeds, (short) => sizeOf(noted(short))).reply);
}

function fileOf(reply: Reply): RawFile {
  const data = Buffer.from(shorten(plainText(reply), LIMITS.fileCharacters));
  return { name: FILE_NAME, contentType: "text/plain; charset=utf-8", data };
}

function sizeOf(reply: Reply): number {
  const { content, embeds } = layOut(reply);
  const allowed =
    content.length <= LIMITS.content &&
    embeds.length <= LIMITS.embeds &&
    embeds.every((embed) => embed.length <= LIMITS.embed);
  return allowed ? embeds.reduce((sum, embed) => sum + embed.length, 0) : Number.POSITIVE_INFINITY;
}

function layOut({ blocks, tone }: Reply): Layout {
  const content = pieces(blocks, Number.POSITIVE_INFINITY).join("\n");
  if (content.length <= LIMITS.content && tone !== "lesson") return { content, embeds: [] };
  // The opening stays in `content`, which is what notifications and thread previews show.
  const opening = blocks[0]?.kind === "code" ? 0 : 1;
  const [first = "", ...overflow] = pieces(blocks.slice(0, opening), LIMITS.content);
  const rest = [...overflow, ...pieces(blocks.slice(opening), LIMITS.embed - 1)];
  return { content: first, embeds: pack(rest, LIMITS.embed) };
}

/** Discord puts space around code, headings and lists itself; running text needs a blank line. */
function pieces(blocks: Block[], limit: number): string[] {
  return blocks.flatMap((block, index) => {
    const previous = blocks[index - 1]?.kind;
    const runsOn = block.kind === "paragraph" || block.kind === "fields";
    const gap = runsOn && previous !== undefined && previous !== "code" && previous !== "heading" ? "\n" : "";
    return markdownPieces(block, limit)
      .filter((piece) => piece.trim() !== "")
      .map((piece, position) => (position === 0 ? gap + piece : piece));
  });
}

function rowsOf(buttons: Button[]): APIActionRowComponent<APIButtonComponent>[] {
  const length = Math.min(LIMITS.rows, Math.ceil(buttons.length / LIMITS.buttonsInRow));
  return Array.from({ length }, (_, row) => ({
    type: COMPONENT.row,
    components: buttons.slice(row * LIMITS.buttonsInRow, (row + 1) * LIMITS.buttonsInRow).map((button) => ({
      type: COMPONENT.button,
      style: BUTTON_STYLES[button.style ?? "plain"],
      label: shorten(button.label, LIMITS.buttonLabel),
      custom_id: customIdOf(button),
    })),
  }));
}

function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}
