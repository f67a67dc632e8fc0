import { nonEmpty } from "../../base/non-empty.js";
import type { ArgumentSpec, CommandSpec } from "../../spec/types.js";
import { numberRepeats } from "../foreign/distinct.js";
import { dedent, type HelpText, paragraphs } from "../foreign/help-text.js";
import { barePlaceholder } from "../foreign/options.js";
import type { CommandEntry } from "./entries.js";
import { readExample } from "./examples.js";
import { deprecationAdvice, filledHelp, readFlags } from "./flags.js";
import type { Fill } from "./templates.js";

/** How one command is typed. */
export interface Invocation {
  readonly bin: string;
  /** With the program's separator. It is empty for the command of a single-command program. */
  readonly id: string;
  readonly fill: Fill;
}

/** Without a summary, oclif takes the description's first line for one. */
export function splitHelp({ summary, description = "" }: HelpText, fill: Fill): HelpText {
  const [first = "", ...rest] = fill(summary ?? description)
    .trim()
    .split("\n");
  return {
    summary: first.trim() || undefined,
    description: paragraphs(dedent(rest.join("\n")), summary && dedent(fill(description))),
  };
}

function readArguments({ args = [], strict }: CommandEntry, fill: Fill): ArgumentSpec[] {
  const positionals = args.flatMap((argument): ArgumentSpec | [] => {
    if (argument.name === undefined) return argument.at.report('an argument needs a "name"') ?? [];
    return {
      name: barePlaceholder(argument.name).toUpperCase(),
      ...filledHelp(argument, fill),
      default: argument.default,
      choices: nonEmpty(argument.options),
      required: argument.required || undefined,
      hidden: argument.hidden || undefined,
      variadic: argument.multiple || undefined,
    };
  });
  // A command that is not strict takes any number of further words.
  if (strict === false && !positionals.some(({ variadic }) => variadic)) {
    positionals.push({ ...(positionals.pop() ?? { name: "ARGS" }), variadic: true });
  }
  return numberRepeats(positionals);
}

/** oclif puts the program and the command before a usage line, which may or may not name them too. */
function usageLine(usage: string, colonId: string, { bin, id, fill }: Invocation): string {
  let rest = `${fill(usage).trim()} `;
  for (const opening of ["$", bin, rest.includes(`${colonId} `) ? colonId : id]) {
    if (rest.startsWith(`${opening} `)) rest = rest.slice(opening.length).trimStart();
  }
  return [bin, id, rest.trim()].filter(Boolean).join(" ");
}

/** All that an entry says of its command, but for its names. */
export function readCommand(entry: CommandEntry, invocation: Invocation): Omit<CommandSpec, "name"> {
  const { bin, fill } = invocation;
  const { state, id = "" } = entry;
  const { summary, description } = splitHelp(entry, fill);
  const isDeprecated = state === "deprecated";
  const examples = (entry.examples ?? entry.example)?.map((example) =>
    typeof example === "string"
      ? readExample(fill(example), bin)
      : readExample(fill(example.command ?? ""), bin, example.description && fill(example.description)),
  );
  return {
    summary,
    description: paragraphs(description, state && !isDeprecated ? `This command is in ${state}.` : undefined),
    usage: nonEmpty(entry.usage?.map((usage) => usageLine(usage, id, invocation))),
    hidden: entry.hidden || undefined,
    deprecated: isDeprecated ? deprecationAdvice(entry.deprecationOptions) : undefined,
    arguments: nonEmpty(readArguments(entry, fill)),
    ...readFlags(entry.flags ?? [], fill),
    examples: nonEmpty(examples),
  };
}
