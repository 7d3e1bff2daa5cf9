import { FakeClock } from "./clock.js";
import { MemoryChat } from "./memory-chat.js";
import { runJob, scheduleFile, startTutor } from "./tutor.js";

export const RUST = { channel: "rust" };

/** Starts on a Monday at 09:00 UTC, with the first lesson just posted by a weekday schedule. */
export async function openStory({ plan = {}, ...options } = {}) {
  const clock = new FakeClock("2027-01-04T08:00Z");
  const chat = new MemoryChat(clock);
  const schedules = [scheduleFile("slack", RUST.channel, { timezone: "UTC", digest: null, reveal: "never", ...plan })];
  const start = (more = {}) => startTutor({ adapters: [chat.adapter()], schedules, clock, ...options, ...more });
  const tutor = await start();
  await tutor.at("2027-01-04T09:00Z");
  return {
    chat,
    clock,
    tutor,
    thread: chat.threadOf(chat.sent[0]),
    /** Another bot process on the same store. */
    startAgain: (more = {}) => start({ location: tutor.location, ...more }),
    headlines: (place = RUST) => chat.texts(place).map((text) => text.split("\n")[0]),
  };
}

/** A compiler whose results are held back until `open` is called. */
export function gatedRunner() {
  let open: () => void;
  const gate = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, runner: (job) => gate.then(() => runJob(job)) };
}
