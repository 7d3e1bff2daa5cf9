import * as z from "zod";
import { PlatformError } from "../../chat/adapter.js";
import type { Attachment } from "../../chat/events.js";
import { readCapped } from "../../text/read-capped.js";
import { REQUEST_TIMEOUT_MS } from "./client.js";
import { attempt, REINSTALL_MEND, statusError } from "./errors.js";
import type { SlackSettings } from "./settings.js";

export const slackFile = z.object({
  name: z.string().nullish(),
  size: z.number().default(0),
  mode: z.string().optional(),
  filetype: z.string().optional(),
  url_private: z.string().optional(),
  url_private_download: z.string().optional(),
});
type SlackFile = z.infer<typeof slackFile>;

/** Leaves out what has no bytes at Slack: deleted files, and links to other services. */
export function toAttachments(files: SlackFile[], settings: SlackSettings): Attachment[] {
  return files.flatMap((file): Attachment[] => {
    const url = file.url_private_download ?? file.url_private;
    if (url === undefined || file.mode === "external") return [];
    const read = async (maxBytes: number): Promise<Uint8Array | null> =>
      file.size > maxBytes ? null : attempt(() => download(url, file, maxBytes, settings));
    return [{ name: fileName(file), size: file.size, read }];
  });
}

/** Whether the bot's token may be sent to this address. */
export function isSlackAddress(address: string, apiUrl?: string): boolean {
  if (!URL.canParse(address)) return false;
  const url = new URL(address);
  if (apiUrl !== undefined && url.origin === new URL(apiUrl).origin) return true;
  return url.protocol === "https:" && `.${url.hostname}`.endsWith(".slack.com");
}

/** A snippet is often just "Untitled", and uploads are told apart by their extension. */
function fileName({ name, mode, filetype }: SlackFile): string {
  const given = name || "Untitled";
  if (filetype === "rust" && !given.endsWith(".rs")) return `${given}.rs`;
  return mode === "snippet" && !/\.\w+$/.test(given) ? `${given}.txt` : given;
}

async function download(
  url: string,
  file: SlackFile,
  maxBytes: number,
  { botToken, apiUrl }: SlackSettings,
): Promise<Uint8Array | null> {
  if (!isSlackAddress(url, apiUrl)) {
    throw new PlatformError("rejected", "The file is not stored at Slack, so it was not fetched. Upload it instead.");
  }
  // fetch drops the Authorization header when a redirect leaves the origin.
  const response = await fetch(url, {
    headers: { authorization: `Bearer ${botToken}` },
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });
  const failure = downloadFailure(response, file);
  if (failure) {
    await response.body?.cancel();
    throw failure;
  }
  return readCapped(response.body ?? [], maxBytes);
}

function downloadFailure(response: Response, file: SlackFile): PlatformError | undefined {
  if (response.status === 404) return new PlatformError("message-gone", "The file was deleted.");
  const isLoginPage = response.ok && response.headers.get("content-type")?.startsWith("text/html");
  if ((isLoginPage && file.filetype !== "html") || response.status === 401 || response.status === 403) {
    return new PlatformError("no-access", `Reading uploads needs the scope files:read. ${REINSTALL_MEND}`);
  }
  return response.ok ? undefined : statusError(response.status);
}
