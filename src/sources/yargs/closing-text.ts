import { nonEmpty } from "../../base/non-empty.js";
import type { CommandSpec, ExampleSpec } from "../../spec/types.js";
import { internalsOf, type Yargs } from "./types.js";

/** Where a hook keeps the `help` function that it has replaced. */
export const OWN_HELP = Symbol.for("helpdown.yargs.help");

type ClosingText = Pick<CommandSpec, "examples" | "footer">;

const watched = new WeakMap<object, { examples: ExampleSpec[]; epilogues: string[] }>();

/** Before yargs 17 the recorder cannot be put in place, so a new instance's calls are noted as they come. */
export function watchClosingText(yargs: Yargs): void {
  const usage = internalsOf(yargs).getUsageInstance();
  const forget = (): unknown => watched.set(usage, { examples: [], epilogues: [] });
  const notes = {
    reset: forget,
    example: (command: string, title?: string) => watched.get(usage)?.examples.push({ command, title }),
    epilog: (text: string) => watched.get(usage)?.epilogues.push(text),
  };
  forget();
  for (const [name, note] of Object.entries(notes)) {
    const own = Reflect.get(usage, name);
    Reflect.set(usage, name, (first: string, second?: string) => {
      note(first, second);
      return own(first, second);
    });
  }
}

type Cell = string | { readonly text: string };

/** The rows that yargs would lay out as its help. */
function rowsOf(yargs: Yargs): Cell[][] {
  const { shim } = internalsOf(yargs).getCommandInstance();
  const usage = internalsOf(yargs).getUsageInstance();
  const rows: Cell[][] = [];
  if (!shim) return rows;
  const [{ cliui }, { parsed }] = [shim, yargs];
  const described = new Set(Object.keys(usage.getDescriptions()));
  const record = (...cells: Cell[]): number => rows.push(cells);
  shim.cliui = () => ({ div: record, span: record, toString: () => "" });
  yargs.parsed ||= { argv: {}, newAliases: {} };
  try {
    const ownHelp = Reflect.get(usage, OWN_HELP);
    if (!ownHelp) usage.clearCachedHelpMessage();
    (ownHelp ?? usage.help)();
  } finally {
    shim.cliui = cliui;
    yargs.parsed = parsed;
    // Help copies descriptions from aliases, which would reorder the next page.
    for (const key of Object.keys(usage.getDescriptions()))
      if (!described.has(key)) Reflect.deleteProperty(usage.getDescriptions(), key);
  }
  return rows;
}

/** yargs keeps examples and epilogues where only its help function sees them, so that is run against a recorder. */
export function readClosingText(yargs: Yargs): ClosingText {
  const noted = watched.get(internalsOf(yargs).getUsageInstance());
  if (noted) {
    const named = (text = ""): string => text.replaceAll("$0", () => yargs.$0);
    const examples = noted.examples.map(({ command, title }) => ({ command: named(command), title }));
    return { examples: nonEmpty(examples), footer: named(noted.epilogues.join("\n")) || undefined };
  }

  const rows = rowsOf(yargs);
  const [last] = rows.at(-1) ?? [];
  const footer = typeof last === "string" && last.endsWith("\n") ? last : undefined;
  if (footer !== undefined) rows.pop();

  // Each section is a title, its rows and an empty row. Examples come last.
  const start = rows.findLastIndex(([title]) => typeof title === "string");
  const section = rows.slice(start + 1, -1);
  const { __: translate = String } = yargs.getOptions();
  const isExamples = [translate("Examples:"), "Examples:"].includes(String(rows[start]?.[0]));
  const textOf = (cell: Cell | undefined): string | undefined =>
    typeof cell === "object" ? cell.text : cell;
  const examples = section.map(
    ([command, title]): ExampleSpec => ({ command: textOf(command), title: textOf(title) }),
  );
  return { examples: isExamples ? nonEmpty(examples) : undefined, footer };
}
