import type { Browser, BrowserContextOptions } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { startLocal } from "./driver.js";
import { recordingListener } from "./recording-listener.js";
import { LESSON } from "./samples.js";

/** The page on a chat with one lesson. The test fails if the page throws, breaks its CSP or calls elsewhere. */
export async function openPage(browser: Browser, options: BrowserContextOptions = {}) {
  const chat = await startLocal();
  const heard = recordingListener();
  const adapter = chat.createAdapter();
  await adapter.start(heard.listener);
  const thread = { channel: "lessons", thread: await adapter.send({ channel: "lessons" }, LESSON, { key: "lesson" }) };
  await adapter.openThread(thread.channel, thread.thread, "Use after move");

  const page = await browser.newPage(options);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (entry) => /Content Security|Trusted/.test(entry.text()) && faults.push(entry.text()));
  page.on("request", (request) => request.url().startsWith(`${chat.url}/`) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    await chat.close();
    expect(faults).toEqual([]);
  });
  await page.goto(chat.url);
  const pane = page.getByRole("region", { name: "thread" });
  const editor = pane.getByRole("textbox");
  await editor.waitFor();
  return { chat, heard, adapter, thread, page, pane, editor };
}
