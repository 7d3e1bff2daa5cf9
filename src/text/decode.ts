import { isUtf8 } from "node:buffer";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** What bytes 0x80 to 0x9F stand for. Some Node releases decode them as Latin-1 control codes instead. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** Reads a text file as people save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. Lines end in LF. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== "windows-1252") return normaliseText(text);
  return normaliseText(
    text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80)),
  );
}

/** Drops a leading byte-order mark and ends every line in LF. */
export function normaliseText(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n");
}

/** `windows-1252` is a guess: it is what is left when the bytes are not Unicode. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return unmarkedUtf16(bytes) ?? (isUtf8(bytes) || isDamagedUtf8(bytes) ? "utf-8" : "windows-1252");
}

/** One stray byte should not garble every other accent. Text in a code page is hardly ever valid UTF-8 by chance. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const foreign = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? [];
  return foreign.filter((character) => character === "\ufffd").length * 2 <= foreign.length;
}

/** In UTF-16, each ASCII character has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | null {
  let littleEndian = 0;
  let bigEndian = 0;
  for (let index = 0; index + 1 < bytes.length; index += 2) {
    if (bytes[index] !== 0 && bytes[index + 1] === 0) littleEndian++;
    if (bytes[index] === 0 && bytes[index + 1] !== 0) bigEndian++;
  }
  if (Math.abs(littleEndian - bigEndian) <= bytes.length / 10) return null;
  return littleEndian > bigEndian ? "utf-16le" : "utf-16be";
}
