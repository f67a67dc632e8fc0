import { nonEmpty } from "../../base/non-empty.js";
import { isOneCharacter } from "../../spec/flags.js";
import type { ArgumentSpec, OptionSpec } from "../../spec/types.js";
import { numberRepeats } from "../foreign/distinct.js";
import { defaulted, explained, headingOf, standsForCommand } from "../live-values.js";
import type { CommanderCommand, CommanderHelp, CommanderOption } from "./types.js";

export function readArguments(command: CommanderCommand): ArgumentSpec[] {
  const all = (command.registeredArguments ?? command._args ?? []).map((argument): ArgumentSpec => {
    const name = typeof argument.name === "string" ? argument.name : argument.name();
    const legacy = command._argsDescription;
    return {
      name,
      ...explained(argument.description || (legacy && Object.hasOwn(legacy, name) && legacy[name])),
      ...defaulted(argument.defaultValue, argument.defaultValueDescription),
      choices: argument.argChoices?.map(String),
      required: argument.required || undefined,
      variadic: argument.variadic || undefined,
    };
  });
  return numberRepeats(
    all.filter((argument) => command.commands.length === 0 || !standsForCommand(argument)),
  );
}

function takesValue(option: CommanderOption): boolean {
  return Boolean(option.required || option.optional);
}

function readOption(option: CommanderOption, command: CommanderCommand): OptionSpec {
  // `short` may hold a second long flag, or in old versions a word such as `-ws`.
  const flags = [option.long, option.short].flatMap((flag) => flag?.split("=")[0] ?? []);
  const short = flags.find((flag) => isOneCharacter(flag.slice(1)));
  const [long, ...aliases] = flags.filter((flag) => flag !== short);
  const value = takesValue(option)
    ? /[<[].*/.exec(option.flags)?.[0].replace(/\.\.\.(?=[>\]]$)/, "")
    : undefined;
  const conflicts = option.conflictsWith?.flatMap((name) => {
    const named = command.options.find((other) => other.attributeName?.() === name);
    return named?.long ?? named?.short ?? [];
  });
  const showsDefault = value !== undefined || typeof option.defaultValue === "boolean";
  // Old versions store `true` on a lone `--no-x`, where it is the default of `x`.
  const isNegative = long?.startsWith("--no-");
  return {
    long,
    short,
    aliases: nonEmpty(aliases),
    value,
    valueOptional: (value !== undefined && !option.required) || undefined,
    ...explained(option.description),
    ...(showsDefault && !isNegative && defaulted(option.defaultValue, option.defaultValueDescription)),
    choices: value === undefined ? undefined : option.argChoices?.map(String),
    env: option.envVar,
    required: (option.mandatory && option.defaultValue === undefined) || undefined,
    repeatable: option.variadic || undefined,
    heading: headingOf(option.helpGroupHeading),
    conflicts: nonEmpty(conflicts),
  };
}

/** `--x` and `--no-x` become one row, unless the second has something of its own that the row would lose. */
function joinNegations(options: readonly OptionSpec[]): OptionSpec[] {
  const negationOf = ({ long, hidden }: OptionSpec): OptionSpec | undefined =>
    options.find(
      (other) =>
        other.long === `--no-${long?.slice(2)}` &&
        other.hidden === hidden &&
        !other.short &&
        !other.env &&
        !other.value,
    );
  const negations = new Map(options.map((option) => [option, negationOf(option)]));
  const joined = new Set(negations.values());
  return options.flatMap((option) => {
    const negation = negations.get(option);
    if (!negation) return joined.has(option) ? [] : option;
    const meaning = negation.summary ?? negation.description;
    const parts = [option.description, meaning && `\`${negation.long}\`: ${meaning}`];
    return { ...option, negatable: true, description: parts.filter(Boolean).join("\n\n") || undefined };
  });
}

/** Before commander 7 there is no helper to list the help option. */
function legacyVisibleOptions({ options, _helpFlags = "-h, --help" }: CommanderCommand): CommanderOption[] {
  const [short, long] = _helpFlags.split(/[ ,|]+/);
  const help = { flags: _helpFlags, short, long, description: "output usage information" };
  return [...options, ...(options.some((option) => option.long === long) ? [] : [help])];
}

export function readOptions(command: CommanderCommand, helper: CommanderHelp | undefined): OptionSpec[] {
  const visible = new Set(helper?.visibleOptions(command) ?? legacyVisibleOptions(command));
  const declared = new Set(command.options);
  // A command reads its options wherever they stand on the line, so they work after a subcommand too.
  const reachesBelow = command.commands.length > 0 && !command._enablePositionalOptions;
  const isVersion = (option: CommanderOption): boolean =>
    command._version !== undefined &&
    (option.attributeName?.() ?? option.long?.slice(2)) === (command._versionOptionName ?? "version");
  return joinNegations(
    Array.from(new Set([...visible, ...declared]), (option) => ({
      ...readOption(option, command),
      global: (reachesBelow && declared.has(option) && !isVersion(option)) || undefined,
      hidden: !visible.has(option) || undefined,
    })),
  );
}
