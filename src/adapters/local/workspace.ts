import type { Origin, Person, Place } from "../../chat/events.js";

export const WORKSPACE = "local";
export const CHANNELS = ["lessons", "general"];
/** The person at the keyboard, and the only admin. */
export const OWNER = "you";
export const TUTOR_MENTION = "@rust-tutor";

export function personOf(id: string): Required<Person> {
  return { id, name: id.charAt(0).toUpperCase() + id.slice(1) };
}

export function directChannel(personId: string): string {
  return `dm-${personId}`;
}

export function channelExists(channel: string): boolean {
  return CHANNELS.includes(channel) || channel.startsWith(directChannel(""));
}

export function mayEnter(personId: string, channel: string): boolean {
  return CHANNELS.includes(channel) || channel === directChannel(personId);
}

export function samePlace(a: Place, b: Place): boolean {
  return a.channel === b.channel && a.thread === b.thread;
}

export function originOf(personId: string, place: Place): Origin {
  const direct = place.channel === directChannel(personId);
  return { platform: "local", workspace: WORKSPACE, place, direct, person: personOf(personId) };
}
