import { type FlagTerm, readFlagTerm } from "./flag-term.js";
import { BLANK, type Line, leavesTagOpen, restOf, startsWithTag } from "./lines.js";

/** An entry of a list, and the index of the line after it. */
export interface Row<Term> {
  readonly term: Term;
  readonly body: readonly Line[];
  /** Whether the body starts on the term's own line. */
  readonly inline: boolean;
  readonly next: number;
}

/** A long flag with no short one is set this far right of its neighbours, at most. */
const LONG_FLAG_OFFSET = 8;

export function nextFilled(lines: readonly Line[], from: number): number {
  let index = from;
  while (lines[index]?.text === "") index++;
  return index;
}

/** `= text`, `: text` and `- text` are how some programs part their columns. */
function withoutLeader(line: Line | undefined): Line | undefined {
  return line && /^(?:[=:-]|--) /.test(line.text) ? restOf(line, line.text.indexOf(" ")) : line;
}

/** Whether a deeper line is the next option, rather than a description that happens to open with a flag. */
function startsOption(line: Line, head: Line, column: number | undefined): boolean {
  const offset = line.indent - head.indent;
  const term = offset <= LONG_FLAG_OFFSET ? readFlagTerm(line.text) : undefined;
  if (!term) return false;
  if (column !== undefined && line.indent < column) return true;
  if (term.tight || offset > 5) return false;
  const hasDescription = term.end < line.text.length;
  if (column === undefined) return hasDescription || /^-[^-](?![\w-])/.test(head.text);
  return hasDescription && line.indent === column && /^-[^-] {2}/.test(head.text);
}

/** The row at `index`, with the deeper lines below it. `rest` is what follows the term on its own line. */
export function readRow<Term>(lines: readonly Line[], index: number, term: Term, rest?: Line): Row<Term> {
  const head = lines[index] ?? BLANK;
  const first = withoutLeader(rest);
  const body = first ? [first] : [];
  let column = first?.indent;
  let next = index + 1;
  let isInTag = false;
  for (;;) {
    const filled = nextFilled(lines, next);
    const line = lines[filled];
    if (!line) break;
    const isTag: boolean = filled === next && (isInTag || startsWithTag(line));
    if (!isTag && (line.indent <= head.indent || startsOption(line, head, column))) break;
    if (filled > next && line.indent < (column ?? head.indent + LONG_FLAG_OFFSET)) break;
    if (filled > next) body.push(BLANK);
    body.push((body.length === 0 && line.text.startsWith("= ") && withoutLeader(line)) || line);
    isInTag = isTag && leavesTagOpen(line);
    if (!isTag) column = Math.min(column ?? Infinity, line.indent);
    next = filled + 1;
  }
  return { term, body, inline: first !== undefined, next };
}

/** A row that opens with a flag. Its term may go on over several lines, each ending in a comma. */
export function readOptionRow(lines: readonly Line[], index: number): Row<FlagTerm> | undefined {
  const line = lines[index] ?? BLANK;
  const term = readFlagTerm(line.text);
  if (!term) return undefined;
  let row = readRow(lines, index, term, restOf(line, term.end));
  for (let count = 0; row.term.unfinished && count < 8; count++) {
    const nextLine = lines[row.next] ?? BLANK;
    const more = readFlagTerm(nextLine.text);
    if (!more) break;
    const tail = readRow(lines, row.next, more, restOf(nextLine, more.end));
    const flags = [...row.term.flags, ...more.flags];
    row = {
      term: { ...more, flags, value: more.value ?? row.term.value },
      body: [...row.body, ...tail.body],
      inline: row.inline || tail.inline,
      next: tail.next,
    };
  }
  return row;
}

/** A row whose term is what a pattern captures at its start. */
export function readKeyedRow(
  lines: readonly Line[],
  index: number,
  pattern: RegExp,
): Row<string> | undefined {
  const line = lines[index] ?? BLANK;
  const [whole, key] = pattern.exec(line.text) ?? [];
  return whole && key ? readRow(lines, index, key, restOf(line, whole.length)) : undefined;
}
