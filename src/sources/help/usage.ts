import { readFlagTerm } from "./flag-term.js";
import { BLANK, hasTypeTags, type Line, restOf, splitColumns } from "./lines.js";
import { nextFilled } from "./rows.js";
import { isCommandName, isPlaceholder, wordsOf } from "./words.js";

/** The usage lines that start at one place on a page. */
export interface UsageBlock {
  readonly usage: readonly string[];
  /** Rows that also explain themselves, in a second column. */
  readonly remarks: readonly Line[];
  /** Go's `Usage of NAME:` gives a name but no synopsis. */
  readonly name?: string;
  readonly next: number;
}

const LABEL = /^(?:usage|synopsis|syntax)(?: ?:|$)/i;
/** commander writes a command's alias into its usage line: `tool remove|rm [options]`. */
export const OWN_ALIAS = /\|([\w:-]{1,64})(?= \[options\])/;
const ALTERNATIVE = /^or:? +/i;

/** A program's name without the folder that it was run from. */
function withoutFolder(synopsis: string): string {
  const [program = ""] = synopsis.split(" ", 1);
  if (!/^(?:[./~]|[A-Z]:\\)/.test(program)) return synopsis;
  return synopsis.slice(Math.max(program.lastIndexOf("/"), program.lastIndexOf("\\")) + 1);
}

function programOf(synopsis: string): string {
  return withoutFolder(synopsis).split(" ", 1)[0] ?? "";
}

function readSynopses(lines: readonly Line[], index: number, first: Line): UsageBlock {
  const usage: string[] = [];
  const remarks: Line[] = [];
  const program = programOf(first.text);
  const add = (line: Line): void => {
    const [synopsis, remark] = splitColumns(line);
    const isRemark = remark !== undefined && /^[#A-Za-z][a-z ]/.test(remark.text);
    if (isRemark) remarks.push(line);
    usage.push(withoutFolder(isRemark ? synopsis : line.text));
  };
  add(first);
  let next = index + 1;
  for (; lines[next]?.text; next++) {
    const line = lines[next] ?? BLANK;
    const label = ALTERNATIVE.exec(line.text) ?? LABEL.exec(line.text);
    const own = (label && restOf(line, label[0].length)) || line;
    const term = readFlagTerm(line.text);
    if (term && (line.indent <= first.indent || line.text.includes("  "))) break;
    const isSentence = / [a-z]+ [a-z]+ [a-z]+ [a-z]/.test(own.text) && !/[[<]/.test(own.text);
    if (own !== line || (programOf(own.text) === program && !isSentence)) add(own);
    else if (line.text.endsWith(":") || isSentence || /^\([a-z]+ [a-z]/.test(line.text)) {
      if (line.indent <= first.indent) break;
      remarks.push(line);
    } else if (/^[[<{(|]/.test(line.text) || (line.indent > first.indent && !/^[A-Z][a-z]/.test(line.text))) {
      usage.push(`${usage.pop()} ${line.text}`);
    } else if (line.indent === first.indent && line.text.includes(` ${program} `)) add(line);
    else break;
  }
  return {
    usage: usage.map((line) => line.replace(/ +/g, " ").replace(/^([\w-]+)\[EXE\]/, "$1")),
    remarks,
    next,
  };
}

/** The usage lines at `index`, if a label such as "Usage:" stands there. */
export function readUsage(lines: readonly Line[], index: number): UsageBlock | undefined {
  const line = lines[index] ?? BLANK;
  const [, path] = /^Usage of (\S+(?: [\w-]+){0,4}):$/.exec(line.text) ?? [];
  if (path) return { usage: [], remarks: [], name: withoutFolder(path), next: index + 1 };
  const label = LABEL.exec(line.text);
  if (!label || label[0] === "usage" || label[0] === "syntax") return undefined;
  const rest = restOf(line, label[0].length);
  if (rest) return readSynopses(lines, index, rest);
  const below = nextFilled(lines, index + 1);
  const first = lines[below];
  if (!first || /^-|:$/.test(first.text)) return { usage: [], remarks: [], next: index + 1 };
  return readSynopses(lines, below, { ...first, text: first.text.replace(/^\$ /, "") });
}

/** yargs, and some programs that write their own help, open with a synopsis that has no label. */
export function readBareUsage(lines: readonly Line[], index: number): UsageBlock | undefined {
  const line = lines[index] ?? BLANK;
  const words = wordsOf(withoutFolder(line.text));
  const count = words.findIndex((word) => !isCommandName(word) || isPlaceholder(word));
  const isSynopsis =
    count < 0
      ? words.length <= 5 && /^[^A-Z]+$/.test(line.text) && hasTypeTags(lines)
      : count > 0 && /^[[<]/.test(words[count] ?? "") && words.slice(count).every(isPlaceholder);
  return isSynopsis && !/^[A-Z]|@/.test(line.text) ? readSynopses(lines, index, line) : undefined;
}

/** The words that invoke the command: those that all its usage lines open with. */
export function commandWords(usage: readonly string[]): string[] {
  const [first = [], ...others] = usage.map((line) => line.replace(OWN_ALIAS, "").split(" ", 40));
  const [program] = first;
  if (program === undefined || /^[[<{(-]/.test(program)) return [];
  // `python -m venv` is one name.
  const start = first[1] === "-m" && /^python/.test(program) ? 3 : 1;
  const related = others.filter((words) => words[0] === program);
  const isShared = (word: string, index: number): boolean =>
    isCommandName(word) &&
    !isPlaceholder(word) &&
    !/^(?:(?:sub)?command|cmd|options?|files?|args)$/.test(word) &&
    related.every((words) => words[index] === word);
  const end = first.findIndex((word, index) => index >= start && !isShared(word, index));
  return end < 0 ? first : first.slice(0, end);
}
