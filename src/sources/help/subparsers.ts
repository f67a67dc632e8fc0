import { type CommandTerm, readCommandRow } from "./commands.js";
import { BLANK, type Line, splitColumns } from "./lines.js";
import { type Row, readRow } from "./rows.js";
import { inside, isCommandName, wordsOf } from "./words.js";

/** argparse's subcommands: a row such as `{add,remove}`, and under it a row for each that has help. */
export interface Subparsers {
  /** The word that stands for them in the usage line. */
  readonly term: string;
  /** The names in the braces, which include aliases and the commands that have no row. */
  readonly names: readonly string[];
  readonly rows: readonly Row<CommandTerm>[];
  readonly next: number;
}

const NESTING = 2;

/** The words of a usage line that `...` follows. Only that tells subcommands from a positional's choices. */
export function subparserMarks(usage: string): Set<string> {
  const words = wordsOf(usage);
  return new Set(words.filter((_, index) => words[index + 1] === "..."));
}

export function readSubparsers(
  lines: readonly Line[],
  index: number,
  marks: ReadonlySet<string>,
): Subparsers | undefined {
  const line = lines[index] ?? BLANK;
  const [term] = splitColumns(line);
  if (!marks.has(term)) return undefined;
  const indent = line.indent + NESTING;
  let next = index + 1;
  while ((lines[next]?.indent ?? 0) > indent) next++;
  const names = inside(term, "{")?.split(",").filter(isCommandName);
  const rows: Row<CommandTerm>[] = [];
  while (lines[next]?.indent === indent) {
    const row = readCommandRow(lines, next, []);
    if (row) rows.push(row);
    next = (row ?? readRow(lines, next, undefined)).next;
  }
  return names || rows.length > 0 ? { term, names: names ?? [], rows, next } : undefined;
}
