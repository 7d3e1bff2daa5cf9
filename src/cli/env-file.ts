import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";
import { messageOf, SetupError } from "../errors.js";
import { decodeText } from "../text/decode.js";

export const ENV_FILE = ".env";

/** The variables of the `.env` file in the current folder, however an editor or a paste from chat saved them. */
export function readEnvFile(): Record<string, string> {
  if (!existsSync(ENV_FILE)) return {};
  try {
    return parse(straighten(decodeText(readFileSync(ENV_FILE))));
  } catch (error) {
    throw new SetupError(`${ENV_FILE} cannot be read: ${messageOf(error)}`);
  }
}

function straighten(content: string): string {
  return content
    .replace(/[\u200b\ufeff]/g, "")
    .replaceAll("\u00a0", " ")
    .replace(/=\s*[“„”](.*)[”“]/g, '="$1"')
    .replace(/=\s*[‘’](.*)’/g, "='$1'");
}
