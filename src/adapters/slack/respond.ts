import type { Origin } from "../../chat/events.js";
import type { Reply } from "../../chat/reply.js";
import { REQUEST_TIMEOUT_MS } from "./client.js";
import { attempt, statusError } from "./errors.js";
import { renderMessage } from "./render.js";
import type { SlackApi } from "./web-api.js";

export interface Source {
  origin: Origin;
  /** Commands, shortcuts and buttons on messages have one; forms and the Home tab do not. */
  responseUrl?: string | undefined;
  /** The person is looking at the Home tab, where an ephemeral message would go unseen. */
  fromHome?: boolean;
}

/** Shows a reply to one person: where they are if Slack allows it, or else in their DM. */
export async function respondPrivately(api: SlackApi, source: Source, reply: Reply): Promise<void> {
  const { place, person } = source.origin;
  const { responseUrl } = source;
  const ephemeral = (): Promise<void> => api.sendEphemeral(place, person.id, reply);
  const byUrl = responseUrl === undefined ? [] : [(): Promise<void> => postToResponseUrl(responseUrl, reply)];
  // A response URL works where the bot is not a member, but cannot be relied on to reach a thread.
  const routes = place.thread ? [ephemeral, ...byUrl] : [...byUrl, ephemeral];
  for (const route of source.fromHome ? [] : routes) {
    try {
      return await route();
    } catch {
      // Seeing a private reply twice is better than not seeing it. Only the last route's failure is reported.
    }
  }
  await api.send(await api.openDirect(person.id), reply);
}

async function postToResponseUrl(url: string, reply: Reply): Promise<void> {
  const body = JSON.stringify({ ...renderMessage(reply), response_type: "ephemeral", replace_original: false });
  await attempt(async () => {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
    await response.arrayBuffer();
    if (!response.ok) throw statusError(response.status);
  });
}
