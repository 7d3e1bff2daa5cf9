import type { IncomingMessage } from "node:http";
import type { TutorMessage } from "../../../src/adapters/local/message.js";
import type { Place } from "../../../src/chat/events.js";
import type { Form } from "../../../src/chat/reply.js";
import { follow } from "./http.js";

/** What the event stream showed to one person alone. */
export class Screen {
  readonly privateReplies = new Map<string, TutorMessage>();
  opened: { place: Place; form: Form } | undefined;
  #stream: IncomingMessage | undefined;
  #source: unknown;

  /** `source` is whatever serves the address now; when it changes, the stream is opened again. */
  async watch(url: string, source: unknown) {
    if (this.#stream && !this.#stream.destroyed && this.#source === source) return;
    const stream = await follow(url, (name, data) => this.#see(name, data));
    this.close();
    this.#stream = stream;
    this.#source = source;
  }

  close() {
    this.#stream?.destroy();
  }

  formValues(): Record<string, string[]> {
    const held = (this.opened?.form.inputs ?? []).map((input) => [
      input.name,
      input.kind === "choice" ? (input.selected ?? []) : [input.value].filter(Boolean),
    ]);
    return Object.fromEntries(held);
  }

  #see(name: string, data: TutorMessage & { messages: TutorMessage[]; form: Form }) {
    if (name === "form") this.opened = data;
    for (const message of name === "snapshot" ? data.messages : [data]) {
      if (message.onlyFor) this.privateReplies.set(message.id, message);
    }
  }
}
