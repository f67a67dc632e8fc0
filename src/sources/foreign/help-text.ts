export interface HelpText {
  readonly summary?: string;
  readonly description?: string;
}

/** More than this is too much for a title or a row in a list of commands. */
const LONGEST_SUMMARY = 100;

export function paragraphs(...parts: readonly (string | undefined)[]): string | undefined {
  return parts.filter(Boolean).join("\n\n") || undefined;
}

/** Text without blank lines around it or the indent that its lines share. */
export function dedent(text: string): string {
  const lines = text.split("\n").map((line) => line.trimEnd());
  const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines
    .map((line) => line.slice(indent))
    .join("\n")
    .trimEnd()
    .replace(/^\n+/, "");
}

/** The help of an option or argument, in a format that has one text for it. */
export function parameterHelp(text: string | undefined): HelpText {
  return text?.includes("\n") ? { description: text } : { summary: text?.trim() };
}

/** The help of a command, in a format that has one text for it. A long text gives its first sentence as summary. */
export function commandHelp(text: string | undefined): HelpText {
  if (text === undefined || text.length <= LONGEST_SUMMARY) return parameterHelp(text);
  const end = /(?<=[\p{L}\d)`]{2}[.!?])\s+(?=\p{Lu})|\n\n/u.exec(text);
  if (!end) return parameterHelp(text);
  const summary = text.slice(0, end.index).replace(/\s+/g, " ").trim();
  return { summary, description: text.slice(end.index + end[0].length) };
}
