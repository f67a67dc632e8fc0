import { quote } from "../../base/errors.js";
import { nonEmpty } from "../../base/non-empty.js";
import { storedName } from "../../spec/flags.js";
import type { ArgumentSpec, OptionSpec, ParameterSpec, ValueType } from "../../spec/types.js";
import { barePlaceholder, dashedFlag, joinPlaceholders, optionNames, typedFlag } from "../foreign/options.js";
import { type Arg, merged } from "./entries.js";

const HINTS: ReadonlyMap<string | undefined, ValueType> = new Map([
  ["filepath", "file"],
  ["anypath", "file"],
  ["executablepath", "file"],
  ["dirpath", "directory"],
]);

/** More values than this are shown as `NAME...`. */
const MOST_PLACEHOLDERS = 4;

export function isPositional({ short, long, index }: Arg): boolean {
  return index !== undefined || (short === undefined && long === undefined);
}

function choicesOf(arg: Arg): string[] | undefined {
  return nonEmpty(merged(arg.possible_value, arg.possible_values));
}

/** In clap, to say anything of a value is to take one. */
function takesValue(arg: Arg): boolean {
  const signs = [
    arg.value_name,
    arg.value_names,
    arg.default_value,
    arg.default_missing_value,
    arg.value_delimiter,
  ];
  const counts = [arg.number_of_values, arg.min_values, arg.max_values];
  const switches = [arg.multiple_values, arg.use_delimiter, arg.require_delimiter];
  const given = [...signs, ...counts, arg.env, choicesOf(arg)];
  return arg.takes_value ?? (given.some((sign) => sign !== undefined) || switches.includes(true));
}

function takesSeveral({ multiple_values, min_values, max_values, number_of_values }: Arg): boolean {
  const most = number_of_values ?? max_values;
  return most === undefined ? Boolean(multiple_values || min_values) : most > 1;
}

function valueNames(arg: Arg): string[] {
  return nonEmpty(merged(arg.value_name, arg.value_names)) ?? [arg.id];
}

function placeholderOf(arg: Arg): string | undefined {
  const names = valueNames(arg);
  const times = arg.number_of_values ?? 0;
  if (names.length > 1) return joinPlaceholders(names);
  if (times > 1 && times <= MOST_PLACEHOLDERS) return joinPlaceholders(Array(times).fill(names[0]));
  return joinPlaceholders(names, takesSeveral(arg));
}

function parameter(arg: Arg, hasValue: boolean): ParameterSpec {
  return {
    summary: arg.help ?? arg.about,
    description: arg.long_help ?? arg.long_about,
    type: hasValue ? HINTS.get(arg.value_hint?.toLowerCase()) : undefined,
    default: hasValue && !arg.hide_default_value ? arg.default_value : undefined,
    choices: hasValue ? choicesOf(arg) : undefined,
    env: arg.env,
    // A default satisfies the requirement.
    required: (arg.required && arg.default_value === undefined) || undefined,
    hidden: arg.hidden || arg.hide || undefined,
  };
}

function shortFlag({ short, at }: Arg): string | undefined {
  if (short === undefined) return undefined;
  const [first, second] = short.replace(/^-+/, "");
  if (first === undefined) return at.at("short").report(`${quote(short)} is not the name of a flag`);
  if (second !== undefined) {
    const message = `a short flag is one character, and ${quote(short)} is more`;
    at.at("short").report(message, `It is read as -${first}, as clap 2 does.`, "doubt");
  }
  return typedFlag(`-${first}`, at.at("short"));
}

export function readOption(arg: Arg): OptionSpec | undefined {
  const { at } = arg;
  const long = arg.long && typedFlag(`--${arg.long.replace(/^-+(?=[^-])/, "")}`, at.at("long"));
  const flags = [long, shortFlag(arg)].filter((flag) => flag !== undefined);
  if (flags.length === 0) return undefined;
  const aliases = (names: readonly string[]): string[] | undefined =>
    nonEmpty(names.flatMap((name) => dashedFlag(name, at) ?? []).map(storedName));
  const hasValue = takesValue(arg);
  const isOptional = arg.min_values === 0 || arg.default_missing_value !== undefined;
  return {
    ...optionNames(flags),
    aliases: aliases(merged(arg.visible_alias, arg.visible_aliases)),
    hiddenAliases: aliases(merged(arg.alias, arg.aliases, arg.short_alias, arg.short_aliases)),
    value: hasValue ? placeholderOf(arg) : undefined,
    valueOptional: (hasValue && isOptional) || undefined,
    valueAttached: (hasValue && arg.require_equals) || undefined,
    ...parameter(arg, hasValue),
    repeatable: arg.multiple || arg.multiple_occurrences || undefined,
    global: arg.global || undefined,
    heading: arg.help_heading,
  };
}

export function readPositional(arg: Arg): ArgumentSpec {
  return {
    name: valueNames(arg).map(barePlaceholder).join(" "),
    ...parameter(arg, true),
    variadic: arg.multiple || arg.multiple_occurrences || takesSeveral(arg) || undefined,
    trailing: arg.last || undefined,
  };
}
