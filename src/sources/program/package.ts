import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isRecord } from "../../base/check.js";

function manifestAbove(
  path: string,
): { folder: string; manifest: Readonly<Record<string, unknown>> } | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  try {
    const manifest: unknown = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8").replace(/^\ufeff/, ""),
    );
    // One without a name only sets the type of the modules beside it.
    if (isRecord(manifest) && manifest.name) return { folder, manifest };
  } catch {
    // This folder has no package.
  }
  return manifestAbove(folder);
}

/** The name by which a script is installed as a command, else its file's, and the version of its package. */
export function identify(script: string): { name: string; version?: string } {
  const { folder = "", manifest = {} } = manifestAbove(script) ?? {};
  const bins = isRecord(manifest.bin) ? manifest.bin : { [basename(String(manifest.name))]: manifest.bin };
  const installed = Object.keys(bins).find(
    (name) => typeof bins[name] === "string" && resolve(folder, bins[name]) === script,
  );
  return {
    name: installed ?? basename(script).replace(/\.[cm]?[jt]s$/i, ""),
    version: typeof manifest.version === "string" ? manifest.version : undefined,
  };
}
