import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const watched = new Set<number>();

/** Only Linux tells this cheaply. It finds the children that have left the process group. */
function descendantsOf(pid: number): number[] {
  try {
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, "latin1").match(/\d+/g) ?? [])
      .flatMap((child) => [Number(child), ...descendantsOf(Number(child))]);
  } catch {
    return [];
  }
}

function kill(target: number): void {
  try {
    process.kill(target, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Ends what a process that has exited left running in its group. */
export function endGroup(leader: number): void {
  if (process.platform !== "win32") kill(-leader);
}

/** Ends a running process that leads its own group, and all that it started. */
export function endTree(leader: number): void {
  if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"]);
  else for (const target of [-leader, ...descendantsOf(leader)]) kill(target);
}

function endAll(): void {
  for (const leader of watched) endTree(leader);
}

function onSignal(signal: NodeJS.Signals): void {
  endAll();
  watched.clear();
  listen("off");
  // With no listener left, the signal now does what it would have done.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function listen(method: "on" | "off"): void {
  for (const signal of SIGNALS) process[method](signal, onSignal);
  process[method]("exit", endAll);
}

/** A child in its own group misses the terminal's Ctrl-C. Until released, it ends when this process does. */
export function endWithThisProcess(leader: number): () => void {
  if (watched.size === 0) listen("on");
  watched.add(leader);
  return () => {
    if (watched.delete(leader) && watched.size === 0) listen("off");
  };
}
