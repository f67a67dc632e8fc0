import type { ArgumentSpec } from "../../spec/types.js";
import { BLANK, type Line, splitColumns } from "./lines.js";
import { valueOfKind } from "./options.js";
import { type Row, readRow } from "./rows.js";
import { takeStatedValues } from "./stated-values.js";
import { readPositional } from "./synopsis.js";
import { takeTags } from "./tags.js";
import { summarise, unwrap } from "./unwrap.js";

export function readArgumentRow(lines: readonly Line[], index: number): Row<ArgumentSpec> | undefined {
  const line = lines[index] ?? BLANK;
  const [term, rest] = splitColumns(line);
  const argument = readPositional(term);
  if (!argument) return undefined;
  // A bare name does not tell whether it may be left out.
  const required = (term.startsWith("<") && argument.required) || undefined;
  return readRow(lines, index, { ...argument, required }, rest);
}

function describe({ term, body, inline }: Row<ArgumentSpec>): ArgumentSpec {
  const [tagless, tags] = takeTags(unwrap(body, inline), ({ aliases, isDefault }) => !aliases && !isDefault);
  const { kind, ...noted } = tags;
  const [text, stated] = takeStatedValues(tagless, "default" in tags || "defaultText" in tags);
  const { type, repeatable } = valueOfKind(kind);
  return { ...term, ...summarise(text), ...stated, ...noted, type, variadic: term.variadic ?? repeatable };
}

function keyOf({ name }: ArgumentSpec): string {
  return name.toLowerCase().replace(/[ -]/g, "_");
}

/** The synopsis gives the order and what is required; the list gives the meaning, and has the last word on names. */
export function mergeArguments(
  shown: readonly ArgumentSpec[],
  rows: readonly Row<ArgumentSpec>[],
): ArgumentSpec[] {
  const listed = new Map(rows.map(describe).map((argument) => [keyOf(argument), argument]));
  const shownKeys = new Set(shown.map(keyOf));
  const isListWhole = [...listed.keys()].some((key) => !shownKeys.has(key));
  const merged = new Map<string, ArgumentSpec>();
  for (const argument of shown) {
    const row = listed.get(keyOf(argument));
    if (!row && isListWhole) continue;
    const variadic = argument.variadic ?? row?.variadic;
    merged.set(keyOf(argument), { ...argument, ...row, required: argument.required, variadic });
  }
  for (const [key, row] of listed) if (!merged.has(key)) merged.set(key, row);
  return [...merged.values()];
}
