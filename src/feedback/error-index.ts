import { codeBlock, heading, paragraph, text } from "../chat/compose.js";
import type { Reply } from "../chat/reply.js";

/** What `rustc --explain` says about a code; `markdown` is null for a code that rustc does not know. */
export function errorIndexReply(errorCode: string, markdown: string | null): Reply {
  if (markdown === null) return { blocks: [paragraph(text`rustc has no error code ${errorCode}.`)] };
  return { blocks: [heading(errorCode), codeBlock("text", markdown)] };
}
