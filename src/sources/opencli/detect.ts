import { isRecord } from "../../base/check.js";

/** Every document must give its version of OpenCLI, but one that forgets it still has `info` for a name. */
export function isOpenCli(root: Readonly<Record<string, unknown>>): boolean {
  if ("opencli" in root) return true;
  const { name, info, command, commands, options } = root;
  return name === undefined && isRecord(info) && "title" in info && Boolean(command ?? commands ?? options);
}
