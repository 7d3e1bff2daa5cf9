import { readdirSync, readFileSync } from "node:fs";

function processesWhere(holds) {
  return readdirSync("/proc")
    .map(Number)
    .filter((pid) => {
      try {
        return pid > 0 && holds(pid);
      } catch {
        return false;
      }
    });
}

/** Host processes by name. A job names itself, so that a test finds only its own. */
export function processesNamed(name) {
  return processesWhere((pid) =>
    readdirSync(`/proc/${pid}/task`).some(
      (task) => readFileSync(`/proc/${pid}/task/${task}/comm`, "utf8").trim() === name,
    ),
  );
}

export function childrenOf(parent) {
  return processesWhere((pid) => statusOf(pid).parent === parent);
}

/** The fields are those of proc_pid_stat(5). */
export function statusOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ").map(Number);
  return { pid, parent: fields[1], session: fields[3], terminal: fields[4], niceness: fields[16] };
}
