import { isRecord } from "../../base/check.js";
import { cleanText } from "../../base/clean-text.js";

/** Fills in the template tags of a text. */
export type Fill = (text: string) => string;

/** `<%= a.b %>`, or `<%= a.b || "fallback" %>`. */
const TAG = /<%[=-]\s*([\w.]+)\s*(?:(?:\|\||\?\?)\s*(["'])([^"'\\]*)\2\s*)?[-_]?%>/g;

function valueAt(scope: unknown, name: string): string | undefined {
  let value = scope;
  for (const key of name.split("."))
    value = isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return typeof value === "string" || typeof value === "number" ? cleanText(String(value)) : undefined;
}

/** oclif's texts are EJS templates. A tag that only names a value in `scope` is filled in; any other is code, and stays. */
export function templateFiller(scope: object): Fill {
  return (text) =>
    text.replace(TAG, (tag, name, _quote, fallback) => valueAt(scope, name) ?? fallback ?? tag);
}
