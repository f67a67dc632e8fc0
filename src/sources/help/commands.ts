import type { CommandSpec } from "../../spec/types.js";
import { headingOf } from "./headings.js";
import { BLANK, type Line, opensSentence, splitColumns } from "./lines.js";
import { type Row, readRow } from "./rows.js";
import { readSynopsis } from "./synopsis.js";
import { takeTags } from "./tags.js";
import { unwrap } from "./unwrap.js";
import { inside, isCommandName, isPlaceholder, wordsOf } from "./words.js";

/** The left column of a command's row, such as `remove|rm [options] <name>`. */
export interface CommandTerm {
  /** Its name, then its aliases. None for the row that yargs gives to the program itself. */
  readonly names: readonly string[];
  readonly synopsis: string;
}

export interface ListedCommand {
  readonly command: CommandSpec;
  readonly isDefault: boolean;
}

/** `program` is the words that invoke the page's own command, which yargs repeats on each row. */
function readTerm(text: string, program: readonly string[]): CommandTerm | undefined {
  const words = wordsOf(text.replace(/[:*]$/, "").replace(/, | \| /g, "|"));
  const isPrefixed = words.length > program.length && program.every((word, index) => words[index] === word);
  const [first = "", ...rest] = isPrefixed ? words.slice(program.length) : words;
  if (isPrefixed && program.length > 0 && isPlaceholder(first)) return { names: [], synopsis: "" };
  // argparse puts aliases in round brackets.
  const aliases = inside(rest[0] ?? "", "(");
  const names = [...first.split(/[|,]/), ...(aliases?.split(/[|,]/) ?? [])];
  const synopsis = aliases === undefined ? rest : rest.slice(1);
  const isRow =
    names.every(isCommandName) && !/^[A-Z]{2}[A-Z_]*$/.test(first) && synopsis.every(isPlaceholder);
  return isRow ? { names, synopsis: synopsis.join(" ") } : undefined;
}

/** Where the term ends, if just one space follows it: at a dash or colon, or at the `column` of the rows above. */
function narrowGap({ text, indent }: Line, column: number | undefined): number | undefined {
  if (/^\S+ - |^[a-z][\w-]*: [A-Z]/.test(text)) return text.indexOf(" ");
  const gap = (column ?? 0) - indent - 1;
  return !text.includes("  ") && /^ [A-Z][a-z]/.test(text.slice(Math.max(0, gap), gap + 3)) ? gap : undefined;
}

export function readCommandRow(
  lines: readonly Line[],
  index: number,
  program: readonly string[],
  column?: number,
): Row<CommandTerm> | undefined {
  const line = lines[index] ?? BLANK;
  const [text, rest] = splitColumns(line, narrowGap(line, column));
  const term = readTerm(text, program);
  // With nothing beside it, a capital marks a title or the end of a sentence.
  if (!term || (!rest && /^[A-Z]/.test(text))) return undefined;
  // A word with a sentence right under it is an example and its caption.
  if (!rest && opensSentence(lines[index + 1], line.indent)) return undefined;
  return readRow(lines, index, term, rest);
}

/** The names on a line that lists commands with commas and says nothing about them. */
export function readNameList({ text }: Line, isContinued: boolean): string[] | undefined {
  const names = text.replace(/,$/, "").split(", ");
  const isList = isContinued || names.length > 3 || (names.length > 1 && text.endsWith(","));
  return isList && names.every(isCommandName) ? names : undefined;
}

export function toCommand(row: Row<CommandTerm>, title: string | undefined): ListedCommand[] {
  const [name, ...written] = row.term.names;
  if (name === undefined) return [];
  const [text, tags] = takeTags(unwrap(row.body, row.inline), (found) =>
    Boolean(found.aliases ?? found.isDefault ?? found.deprecated),
  );
  const positionals = readSynopsis(row.term.synopsis, new Set(), false).arguments;
  const command = {
    name,
    aliases: [...written, ...(tags.aliases ?? []).filter(isCommandName)],
    summary: text.split("\n\n", 1)[0] || undefined,
    heading: headingOf(title),
    deprecated: tags.deprecated,
    arguments: positionals.length > 0 ? positionals : undefined,
  };
  return [{ command, isDefault: tags.isDefault === true }];
}

/** Commands with no name or alias in common, less the `help` that frameworks add. */
export function distinctCommands(commands: readonly CommandSpec[]): CommandSpec[] {
  const byName = new Map<string, CommandSpec>();
  for (const command of commands) if (!byName.has(command.name)) byName.set(command.name, command);
  byName.delete("help");
  const taken = new Set(byName.keys());
  return [...byName.values()].map((command) => {
    const aliases = (command.aliases ?? []).filter((alias) => !taken.has(alias) && taken.add(alias));
    return { ...command, aliases: aliases.length > 0 ? aliases : undefined };
  });
}
