import { spawnSync } from "node:child_process";

/** A process that has ended but that nobody has waited for, as happens in containers, is not running. */
export function isRunning(pid) {
  const { stdout } = spawnSync("ps", ["-o", "stat=", "-p", String(pid).trim()], { encoding: "utf8" });
  return /^\s*[^Z\s]/.test(stdout);
}
