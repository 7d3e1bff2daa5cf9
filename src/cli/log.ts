import { type Logger, pino } from "pino";

/** JSON lines on standard error, or short readable lines when that is a terminal. */
export function createLogger(level: string): Logger {
  const write = (line: string): void => {
    process.stderr.write(process.stderr.isTTY ? readable(line) : line);
  };
  return pino({ level, base: undefined, formatters: { level: (label) => ({ level: label }) } }, { write });
}

function readable(line: string): string {
  const { time, level, msg, ...fields } = JSON.parse(line) as { time: number; level: string; msg?: string };
  const details = Object.entries(fields).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
  return `${new Date(time).toTimeString().slice(0, 8)} ${level.padEnd(5)} ${msg ?? ""}${details.join("")}\n`;
}
