import { decodeText, normaliseText } from "../text/decode.js";
import { encodingNotes, extractParts, isBinary, isCodeUpload, notText } from "./code.js";
import { type Extraction, type Purpose, type UploadedFile, WRAPPING_ALLOWANCE } from "./extraction.js";
import { findCode } from "./find-code.js";
import { extractReview, isDataUpload } from "./review.js";
import { undoSlackEscapes } from "./slack-escapes.js";

/** Whether an upload is worth fetching. */
export function isWanted(fileName: string, purpose: Purpose): boolean {
  return isCodeUpload(fileName) || (purpose === "review" && isDataUpload(fileName));
}

/** The code in a chat message and its uploads. Talk gives `none`. */
export function extractCode(
  message: { text: string; files: UploadedFile[] },
  maxBytes: number,
  purpose: Purpose = "review",
): Extraction {
  const files = message.files.filter((file) => isWanted(file.name, purpose));
  const size = files.reduce((sum, file) => sum + file.bytes.length, message.text.length);
  if (size > maxBytes * WRAPPING_ALLOWANCE) return { kind: "too-large", maxBytes };
  if (purpose === "review") return extractReview(message.text, files, "certain", maxBytes);
  return extractParts(findCode(normaliseText(message.text), "certain"), files, maxBytes, purpose);
}

/** The code in a file or form that holds Rust source, however broken, or a saved chat message. */
export function extractFromFile(bytes: Uint8Array, maxBytes: number, purpose: Purpose = "review"): Extraction {
  if (bytes.length > maxBytes * WRAPPING_ALLOWANCE) return { kind: "too-large", maxBytes };
  const decoded = decodeText(bytes);
  if (isBinary(decoded)) return notText("The file");
  const text = undoSlackEscapes(decoded);
  const found =
    purpose === "review"
      ? extractReview(text, [], "likely", maxBytes)
      : extractParts(findCode(text, "likely"), [], maxBytes, purpose);
  if (found.kind === "none" && bytes.length > maxBytes) return { kind: "too-large", maxBytes };
  return found.kind === "code" ? { ...found, notes: [...encodingNotes(bytes, "The file"), ...found.notes] } : found;
}
