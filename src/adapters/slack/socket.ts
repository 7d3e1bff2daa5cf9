import { setTimeout as sleep } from "node:timers/promises";
import { SocketModeReceiver } from "@slack/bolt";
import type { Logger } from "pino";
import { clientOptions, REQUEST_TIMEOUT_MS, sdkLogger } from "./client.js";
import { toAppTokenError } from "./errors.js";
import type { SlackSettings } from "./settings.js";

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 60_000;

/** A Socket Mode connection that stays up. The SDK's own reconnecting is off: when it fails, the process ends. */
export class SlackSocket {
  readonly receiver: SocketModeReceiver;
  private readonly closing = new AbortController();

  constructor(
    settings: SlackSettings & { appToken: string },
    private readonly log: Logger,
    private readonly onConnected: () => void,
  ) {
    this.receiver = new SocketModeReceiver({
      appToken: settings.appToken,
      autoReconnectEnabled: false,
      logger: sdkLogger(log),
      installerOptions: { clientOptions: clientOptions(settings, log) },
    });
  }

  async open(): Promise<void> {
    const { client } = this.receiver;
    // The SDK would wait for ever on a socket that opens and never says hello.
    const giveUp = setTimeout(() => client.websocket?.disconnect(), 2 * REQUEST_TIMEOUT_MS);
    try {
      await client.start();
    } catch (error) {
      throw toAppTokenError(error ?? new Error("the socket closed before it was ready"));
    } finally {
      clearTimeout(giveUp);
    }
    client.once("disconnected", () => void this.reopen(FIRST_RETRY_MS));
    this.onConnected();
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.receiver.client.disconnect();
  }

  private async reopen(delayMs: number): Promise<void> {
    const { signal } = this.closing;
    try {
      await sleep(delayMs, undefined, { signal });
      await this.open();
    } catch (error) {
      if (signal.aborted) return;
      const { message, retryAfterMs = 0 } = toAppTokenError(error);
      const nextDelayMs = Math.max(retryAfterMs, Math.min(delayMs * 4, LONGEST_RETRY_MS));
      this.log.warn({ cause: message, nextDelayMs }, "Could not reconnect to Slack");
      void this.reopen(nextDelayMs);
    }
  }
}
