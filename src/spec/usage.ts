import type { Command } from "./command.js";
import { findOption, mainFlag } from "./flags.js";
import type { Argument, Option } from "./parameter-fields.js";

/** A part of a usage line that is best kept on one row, such as `--out <FILE>`. */
export type UsageWord = string;

/** `<FILE>`, or `[FILE]` for an optional value. A placeholder that brings its own brackets stays as it is. */
export function valuePlaceholder({ value, valueOptional }: Option): string | undefined {
  if (value === undefined || /^\[*<.*[>\]]$/.test(value)) return value;
  return valueOptional ? `[${value}]` : `<${value}>`;
}

/** What follows a flag: ` <FILE>`, or for an attached value `=<FILE>` or `[=FILE]`. */
export function valueSuffix(option: Option): string {
  const placeholder = valuePlaceholder(option);
  if (placeholder === undefined) return "";
  if (!option.valueAttached) return ` ${placeholder}`;
  return option.valueOptional ? `[=${option.value}]` : `=${placeholder}`;
}

export function optionWord(option: Option): UsageWord {
  return mainFlag(option) + valueSuffix(option);
}

export function argumentWord({ name, required, variadic, trailing }: Argument): UsageWord {
  const dots = variadic ? "..." : "";
  if (trailing) return required ? `-- <${name}>${dots}` : `[-- <${name}>${dots}]`;
  return required ? `<${name}>${dots}` : `[${name}]${dots}`;
}

function derivedUsage(command: Command): UsageWord[] {
  const { fields } = command;
  const options = command.allOptions.filter((option) => !option.hidden);
  const groups = (fields.groups ?? [])
    .filter((group) => group.required)
    .map((group) => [...new Set((group.options ?? []).flatMap((name) => findOption(options, name) ?? []))])
    .filter((members) => members.length > 0);
  const grouped = new Set(groups.flat());
  const ungrouped = options.filter((option) => !grouped.has(option));

  const words = command.fullName.split(" ");
  // As in clap, --help and --version alone do not earn the tag.
  if (ungrouped.some(({ required, long }) => !required && long !== "help" && long !== "version")) {
    words.push("[OPTIONS]");
  }
  for (const option of ungrouped) if (option.required) words.push(optionWord(option));
  for (const members of groups) words.push(`<${members.map(optionWord).join("|")}>`);
  for (const argument of fields.arguments ?? []) if (!argument.hidden) words.push(argumentWord(argument));
  return words;
}

function derivedLines(command: Command): UsageWord[][] {
  const { fields, separator } = command;
  const own = derivedUsage(command);
  if (command.visibleCommands.length === 0 && !fields.externalCommands) return [own];
  const isRequired = fields.commandRequired && fields.defaultCommand === undefined;
  if (separator === undefined) return [[...own, isRequired ? "<COMMAND>" : "[COMMAND]"]];
  // Nothing can stand between the parts of `db:reset`, so the subcommand gets a line of its own.
  const nested = `${command.fullName}${separator}<COMMAND>`.split(" ");
  return isRequired ? [nested] : [own, nested];
}

/** The command's usage lines: its own if it has any, else one derived the way clap derives it. */
export function usageLines(command: Command): UsageWord[][] {
  const own = command.fields.usage;
  return own?.length ? own.map((line) => line.split(/\s+/)) : derivedLines(command);
}
