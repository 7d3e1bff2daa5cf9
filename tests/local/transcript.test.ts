import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { firstRevision, type Message } from "../../src/adapters/local/message.js";
import { Transcript } from "../../src/adapters/local/transcript.js";
import { TranscriptFile } from "../../src/adapters/local/transcript-file.js";

let folder: string;
let file: TranscriptFile;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "rust-tutor-transcript-"));
  file = new TranscriptFile(join(folder, "data"));
});
afterEach(() => rmSync(folder, { recursive: true }));

const open = (bounds?: { messages: number; bytes: number }) =>
  new Transcript(file, { saved() {}, dropped() {} }, bounds);
const ids = (transcript: Transcript) => transcript.all().map(({ id }) => id);

function post(id: string, more: object = {}): Message {
  const reply = { blocks: [{ kind: "heading" as const, text: "größer" }] };
  return { id, from: "tutor", place: { channel: "lessons" }, reply, ...firstRevision(), ...more };
}

test("a write torn at any byte loses only that message, and writing goes on", () => {
  open().save(post("a"));
  const intact = statSync(file.path).size;
  open().save(post("b"));
  const whole = readFileSync(file.path);
  for (let length = intact; length < whole.length; length++) {
    writeFileSync(file.path, whole.subarray(0, length));
    expect(ids(open())).toEqual(["a"]);
  }
  open().save(post("c"));
  expect(ids(open())).toEqual(["a", "c"]);
  expect(statSync(file.path).mode & 0o777).toBe(0o600);
});

test("a file of another version is refused and left as it is", () => {
  open().save(post("a"));
  const newer = readFileSync(file.path, "utf8").replace('"version":1', '"version":2');
  writeFileSync(file.path, newer);
  expect(() => open().save(post("b"))).toThrow(/local-chat\.jsonl.*Upgrade rust-tutor, or move the file/);
  expect(readFileSync(file.path, "utf8")).toBe(newer);
});

test("a file deleted under a running tutor is written again whole", () => {
  const transcript = open();
  transcript.save(post("a"));
  rmSync(file.path);
  transcript.save(post("b"));
  expect(ids(open())).toEqual(["a", "b"]);
});

test("a message that could not be written is not kept either", () => {
  writeFileSync(join(folder, "data"), "a file where the folder should be");
  const transcript = open();
  expect(() => transcript.save(post("a"))).toThrow("Could not write");
  expect(ids(transcript)).toEqual([]);
});

test("the oldest messages go first, but not the newest lesson or the start of a living thread", () => {
  const bounds = { messages: 4, bytes: 100_000 };
  const transcript = open(bounds);
  for (const id of ["stale", "discussed", "today"]) transcript.save(post(id, { threadTitle: id }));
  transcript.save(post("chatter"));
  for (const id of ["r1", "r2", "r3"])
    transcript.save(post(id, { place: { channel: "lessons", thread: "discussed" } }));
  expect(ids(transcript)).toEqual(["discussed", "today", "r2", "r3"]);
  expect(ids(open(bounds))).toEqual(ids(transcript));
});

test("the file stays within twice the byte limit", () => {
  const bounds = { messages: 1000, bytes: 2000 };
  const transcript = open(bounds);
  for (let index = 0; index < 100; index++) {
    transcript.save(post(`m${index}`));
    expect(statSync(file.path).size).toBeLessThan(2 * bounds.bytes + 100);
  }
  expect(ids(open(bounds)).at(-1)).toBe("m99");
});
