import { type Adapter, CLOCK_SKEW_MS, type FailureKind, PlatformError } from "../../chat/adapter.js";
import { aside } from "../../chat/compose.js";
import type { Place } from "../../chat/events.js";
import type { Reply } from "../../chat/reply.js";
import type { ClaimedLetter, Destination } from "../../store/outbox.js";
import type { Context } from "../context.js";
import { lessonFailed, lessonPosted } from "../lessons/posting.js";

const FINAL: FailureKind[] = ["no-access", "message-gone", "rejected"];

/**
 * Makes the platform show the letter's newest version, exactly once. Gives the error that made it give up, if
 * one did, and rejects when it is worth trying again.
 */
export async function deliver(context: Context, key: string): Promise<PlatformError | null> {
  const letter = await context.store.outbox.claim(key, context.now());
  if (!letter) return null;
  let failure: PlatformError | null = null;
  try {
    await transmit(context, letter);
  } catch (error) {
    if (!(error instanceof PlatformError) || !FINAL.includes(error.kind)) throw error;
    failure = error;
    const { platform } = letter;
    context.observer.deliveryFailed?.({ platform, kind: error.kind, abandoned: true });
    context.log.warn({ platform, key, cause: error.message }, "A message could not be delivered");
    if (letter.destination.lesson && letter.sentVersion === 0) await lessonFailed(context, letter, error);
  }
  const outdated = await context.store.outbox.settle(letter, letter.messageId);
  return outdated ? deliver(context, key) : failure;
}

/** Sets the letter's `messageId` as soon as it is known. */
async function transmit(context: Context, letter: ClaimedLetter): Promise<void> {
  const { key, destination } = letter;
  const adapter = context.connections.adapter(letter.platform);
  const place = await placeOf(adapter, destination);
  if (letter.messageId === null && letter.tries > 1) {
    letter.messageId = await adapter.findSent(place, key, letter.triedAt - CLOCK_SKEW_MS);
  }
  if (letter.messageId !== null && letter.version > 1) await edit(context, adapter, place, letter, letter.messageId);
  letter.messageId ??= await send(context, adapter, place, letter);
  if (destination.lesson && letter.sentVersion === 0) await lessonPosted(context, letter, place, letter.messageId);
}

async function placeOf(adapter: Adapter, destination: Destination): Promise<Place> {
  if ("person" in destination) return adapter.openDirect(destination.person);
  const { place, newThread } = destination;
  try {
    if (newThread && place.thread) await adapter.openThread(place.channel, place.thread, newThread);
    return place;
  } catch (error) {
    // Some channels have no threads, or none for the bot.
    if (is(error, "no-access") || is(error, "rejected")) return { channel: place.channel };
    throw error;
  }
}

async function send(context: Context, adapter: Adapter, place: Place, letter: ClaimedLetter): Promise<string> {
  const options = { key: letter.key, inReplyTo: letter.destination.inReplyTo };
  try {
    return await orShortened(letter, (reply) => adapter.send(place, reply, options));
  } catch (error) {
    if (is(error, "rate-limited")) await context.store.outbox.markUnsent(letter.key);
    throw error;
  }
}

async function edit(
  context: Context,
  adapter: Adapter,
  place: Place,
  letter: ClaimedLetter,
  id: string,
): Promise<void> {
  const options = { key: letter.key, inReplyTo: letter.destination.inReplyTo };
  try {
    await orShortened(letter, (reply) => adapter.edit(place, id, reply, options));
  } catch (error) {
    // A deleted lesson stays deleted, but a new verdict is still owed.
    if (!is(error, "message-gone") || letter.destination.lesson) throw error;
    await context.store.outbox.markUnsent(letter.key);
    await context.store.outbox.claim(letter.key, context.now());
    letter.messageId = null;
  }
}

/** When a platform refuses the content, as a word filter may, the opening line still gets through. */
async function orShortened<T>(letter: ClaimedLetter, call: (reply: Reply) => Promise<T>): Promise<T> {
  try {
    return await call(letter.reply);
  } catch (error) {
    const [opening, ...rest] = letter.reply.blocks;
    if (!is(error, "rejected") || letter.destination.lesson || !opening || rest.length === 0) throw error;
    return call({ ...letter.reply, blocks: [opening, aside("The chat service refused the rest of this message.")] });
  }
}

function is(error: unknown, kind: FailureKind): boolean {
  return error instanceof PlatformError && error.kind === kind;
}
