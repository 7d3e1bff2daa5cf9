import cron from "node-cron";

/**
 * Calls back on every second and gives a function that stops it. What is due is worked out from stored
 * times, because node-cron neither catches up on a slot that it missed nor runs one that a clock change skips.
 */
export function everySecond(tick: () => void): () => void {
  const task = cron.schedule("* * * * * *", tick, { timezone: "UTC", suppressMissedWarning: true });
  return () => void task.destroy();
}
