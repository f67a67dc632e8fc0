import { BLANK, type Line } from "./lines.js";
import { nextFilled } from "./rows.js";

/** What the rows under a heading are. Under "other", only options are recognised. */
export type SectionKind =
  | "options"
  | "commands"
  | "arguments"
  | "examples"
  | "aliases"
  | "environment"
  | "exit-codes"
  | "introduction"
  | "other";

const KINDS: readonly (readonly [SectionKind, RegExp])[] = [
  ["examples", /\bexamples?\b|^e\.g\.|^sample usage|^for instance/],
  ["introduction", /^(?:description|name|about|overview|summary)$/],
  ["aliases", /^alias(?:es)?$/],
  ["exit-codes", /^exit (?:status(?:es)?|codes?|values?)$/],
  ["options", /\b(?:options?|flags?|switches)\b|^(?:optional|named|required named) arguments$/],
  ["environment", /^(?:\w+ )?(?:environment|env)(?: var(?:iable)?s)?$/],
  ["arguments", /^(?:(?:positional|required) )?(?:arguments?|args|parameters)$|^positionals?$/],
  // Only a title, or a sentence that does nothing but announce a list: its rows are going to be run.
  ["commands", /^(?:[\w&/,-]+ ){0,4}(?:sub-?)?commands(?: \(.*\))?$|^(?:sub-?)?command$/],
  ["commands", /^(?:the|these are|list of|available|valid)(?: \S+){0,3} (?:sub-?)?commands\b/],
  ["commands", /^(?:sub-?)?commands (?:provided|for|to|from) |^(?:where )?<?(?:sub)?command>? is one of$/],
];

/** Commands to type at a shell or at the program's own prompt are not subcommands. */
const OTHER_COMMANDS =
  /\b(?:run|try|type|use|execute|following|equivalent|related|similar|shell|interactive|keyboard|repl)\b.*commands/;
const LONGEST_TITLE = 120;

const PLAIN_TITLE =
  /^(?:(?:available|all|the|list of) )?(?:options|flags|optional arguments|(?:sub-?)?commands?|positional arguments)(?: are)?$/i;

export function kindOf(title: string): SectionKind {
  const words = title.toLowerCase();
  const kind = KINDS.find(([, pattern]) => pattern.test(words))?.[0] ?? "other";
  return kind === "commands" && OTHER_COMMANDS.test(words.replace(/^the following /, "")) ? "other" : kind;
}

/** The title as a spec's `heading`, unless it is a sentence or says no more than "Options". */
export function headingOf(title: string | undefined): string | undefined {
  if (title === undefined || PLAIN_TITLE.test(title)) return undefined;
  if (/\b(?:are|is|include|one of)$|^these\b/i.test(title)) return undefined;
  return title.charAt(0).toUpperCase() + title.slice(1);
}

/** Whether the options under a title come from, or go to, other commands. */
export function isGlobalTitle(title: string | undefined): boolean {
  return /\b(?:global|inherited) (?:options|flags)\b|^options inherited\b/i.test(title ?? "");
}

/** The title that the line at `index` is, if it is one. `isInProse` tells that text runs on right above it. */
export function titleAt(lines: readonly Line[], index: number, isInProse: boolean): string | undefined {
  const { text, indent } = lines[index] ?? BLANK;
  if (text.length > LONGEST_TITLE || /^[-$#]| {2}|[.,;]$/.test(text)) return undefined;
  const title = text.replace(/ ?:$/, "");
  const hasKind = kindOf(title) !== "other";
  const isUsual = hasKind && title.split(" ").length <= 4;
  if (isInProse && !(isUsual && /^[A-Za-z].*[:A-Z]$/.test(text))) return undefined;
  const below = lines[nextFilled(lines, index + 1)] ?? BLANK;
  const isTitle =
    title === text ? isUsual && /^[A-Z](?:\w+|[A-Z ]+)$/.test(text) : hasKind || /^--?\w/.test(below.text);
  return title && (isTitle || below.indent > indent) ? title : undefined;
}
