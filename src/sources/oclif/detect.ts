import { isRecord } from "../../base/check.js";

/** A manifest maps ids to commands and, unlike a spec with that mistake, has no name. */
export function isOclif({ name, version, commands }: Readonly<Record<string, unknown>>): boolean {
  if (name !== undefined || !isRecord(commands)) return false;
  const entries = Object.values(commands);
  if (entries.length === 0) return version !== undefined;
  return entries.some((entry) => isRecord(entry) && ("id" in entry || "flags" in entry));
}
