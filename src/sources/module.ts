import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isRecord } from "../base/check.js";
import { faultError, messageOf } from "../base/errors.js";
import type { TextFile } from "../files/read-text.js";
import type { Data } from "./data.js";

function looksLikeSpec(value: unknown): boolean {
  return isRecord(value) && typeof value.name === "string";
}

/** The line of the module that an error's stack names, if any. */
function lineOf(error: unknown, path: string): number | undefined {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const after = [pathToFileURL(path).href, path].map((name) => stack.split(`${name}:`)[1]).find(Boolean);
  return Number.parseInt(after ?? "", 10) || undefined;
}

/** The spec that a module exports: as `spec`, as its default, or as its only export that looks like one. */
export async function importModule({ name: file }: TextFile): Promise<Data> {
  const path = resolve(file);
  let exports: Readonly<Record<string, unknown>>;
  try {
    exports = await import(pathToFileURL(path).href);
  } catch (error) {
    const isTypeScript = /\.[cm]?ts$/i.test(path);
    throw faultError({
      place: { file, line: lineOf(error, path) },
      message: `cannot load the module: ${messageOf(error).split("\n")[0]}`,
      remedy: isTypeScript ? "Compile it first, or run Helpdown on a Node that reads TypeScript." : undefined,
    });
  }
  // For CommonJS, `default` is `module.exports`.
  const inner = isRecord(exports.default) ? exports.default : {};
  const others = [...new Set([...Object.values(exports), ...Object.values(inner)])].filter(looksLikeSpec);
  const value =
    [exports.spec, inner.spec, exports.default, inner.default].find(looksLikeSpec) ??
    (others.length === 1 ? others[0] : undefined);
  if (value === undefined) {
    const remedy = 'Export the spec as the default or as "spec"; it needs at least a "name".';
    throw faultError({ place: { file }, message: "the module exports no spec", remedy });
  }
  return { value, locate: () => ({ file }) };
}
