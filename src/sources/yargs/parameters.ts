import { nonEmpty } from "../../base/non-empty.js";
import { isOneCharacter } from "../../spec/flags.js";
import type { ArgumentSpec, OptionSpec, ParameterSpec } from "../../spec/types.js";
import { defaulted, explained, headingOf } from "../live-values.js";
import { entryOf, internalsOf, type Yargs, type YargsOptions } from "./types.js";

/** yargs marks its own descriptions so, to translate them when it prints. */
const OWN_TEXT = "__yargsString__:";

/** One option or positional, which yargs spreads over many tables under any of its names. */
class Entry {
  constructor(
    readonly names: readonly string[],
    private readonly options: YargsOptions,
  ) {}

  is(
    kind: "array" | "boolean" | "count" | "number" | "string" | "normalize" | "hiddenOptions" | "local",
  ): boolean {
    return this.names.some((name) => this.options[kind]?.includes(name));
  }

  isIn(table: object | undefined): boolean {
    return this.names.some((name) => table && Object.hasOwn(table, name));
  }

  from<Value>(table: Readonly<Record<string, Value>> | undefined): Value | undefined {
    return this.names.map((name) => entryOf(table, name)).find((value) => value !== undefined);
  }
}

/** Every key that the instance knows, in the order of its help. */
export function keysOf(yargs: Yargs): string[] {
  const options = yargs.getOptions();
  const tables = [
    internalsOf(yargs).getUsageInstance().getDescriptions(),
    options.demandedOptions,
    options.default,
    options.key,
    options.alias,
  ];
  return [...new Set(tables.flatMap((table) => Object.keys(table ?? {})))].filter((key) => key !== "_");
}

/** What a builder may change of an option that its command inherits. */
export function traitsOf(yargs: Yargs, key: string): unknown[] {
  const { demandedOptions = {}, default: defaults, choices } = yargs.getOptions();
  return [
    entryOf(internalsOf(yargs).getUsageInstance().getDescriptions(), key),
    Object.hasOwn(demandedOptions, key),
    entryOf(defaults, key),
    entryOf(choices, key),
  ];
}

function entriesOf(yargs: Yargs): Entry[] {
  const options = yargs.getOptions();
  const namesByKey = new Map<string, string[]>();
  for (const [key, aliases = []] of Object.entries(options.alias)) {
    const names = [...new Set([key, ...aliases].flatMap((name) => namesByKey.get(name) ?? name))];
    for (const name of names) namesByKey.set(name, names);
  }
  return Array.from(
    new Set(keysOf(yargs).map((key) => namesByKey.get(key) ?? [key])),
    (names) => new Entry(names, options),
  );
}

/** yargs describes a default that is a function by its name in brackets, even where it has none of its own. */
function defaultWords(text: string | undefined): string | undefined {
  const inner = /^\(([^()]*)\)$/.exec(text ?? "")?.[1];
  return inner === "default" || inner === "generated-value" ? "computed" : (inner ?? text);
}

function readParameter(entry: Entry, yargs: Yargs): ParameterSpec {
  const options = yargs.getOptions();
  const text = entry.from(internalsOf(yargs).getUsageInstance().getDescriptions());
  const own = typeof text === "string" && text.startsWith(OWN_TEXT) ? text.slice(OWN_TEXT.length) : undefined;
  const deprecation = entry.from(options.deprecatedOptions);
  return {
    ...explained(own === undefined ? text : (options.__?.(own) ?? own)),
    ...defaulted(entry.from(options.default), defaultWords(entry.from(options.defaultDescription))),
    type: entry.is("number")
      ? "number"
      : entry.is("normalize") || entry.isIn(options.config)
        ? "file"
        : undefined,
    choices: entry
      .from(options.choices)
      ?.filter((choice) => choice !== undefined)
      .map(String),
    deprecated: entry.isIn(options.deprecatedOptions) ? deprecation || true : undefined,
  };
}

/** yargs has no placeholders, so the type stands in for one. An option with no type takes a value or none. */
function readValue(entry: Entry, parameter: ParameterSpec, options: YargsOptions): OptionSpec {
  const count = entry.from(options.narg);
  const isTyped =
    entry.is("string") || entry.is("array") || parameter.type || parameter.choices || count !== undefined;
  if (
    entry.is("boolean") ||
    entry.is("count") ||
    count === 0 ||
    (!isTyped && typeof parameter.default === "boolean")
  ) {
    return { type: undefined, choices: undefined, default: parameter.default === true || undefined };
  }
  const kind =
    parameter.type ??
    (entry.is("string") ? "string" : typeof parameter.default === "number" ? "number" : "value");
  const word = kind === "file" ? "path" : kind;
  return {
    value: count && count > 1 ? Array(Math.min(count, 9)).fill(`<${word}>`).join(" ") : word,
    valueOptional:
      (!isTyped && !entry.isIn(options.default) && !entry.isIn(options.demandedOptions)) || undefined,
  };
}

function relatedNames(related: unknown): readonly string[] | undefined {
  // A number counts positionals, and `--no-x` asks for an absence.
  return nonEmpty(
    [related].flat().filter((name): name is string => typeof name === "string" && /^[^\d-]/.test(name)),
  );
}

function variableOf(name: string, prefix: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replaceAll("-", "_")
    .replaceAll(".", "__");
  return `${prefix.replace(/(?<=[^_])$/, "_")}${words.toUpperCase()}`;
}

function readOption(entry: Entry, yargs: Yargs): OptionSpec {
  const options = yargs.getOptions();
  const internals = internalsOf(yargs);
  const descriptions = internals.getUsageInstance().getDescriptions();
  const validation = internals.getValidationInstance();
  const short = entry.names.find(isOneCharacter);
  const long =
    entry.names.find((name) => name.length > 2) ?? entry.names.find((name) => !isOneCharacter(name));
  const parameter = readParameter(entry, yargs);
  const value = readValue(entry, parameter, options);
  const isListed = [descriptions, options.demandedOptions, options.default].some((table) =>
    entry.isIn(table),
  );
  const showsHidden =
    yargs.parsed !== false && entryOf(yargs.parsed.argv, options.showHiddenOpt ?? "show-hidden");
  const isBuiltIn = long === "help" || long === "version";
  const negates = internals.getParserConfiguration?.()["boolean-negation"] !== false;
  const group = Object.entries(yargs.getGroups()).find(([, keys]) =>
    keys?.some((key) => entry.names.includes(key)),
  );
  return {
    long,
    short,
    aliases: nonEmpty(entry.names.filter((name) => name !== long && name !== short)),
    ...parameter,
    ...value,
    env:
      options.envPrefix === undefined || isBuiltIn
        ? undefined
        : variableOf(long ?? short ?? "", options.envPrefix),
    required: (entry.isIn(options.demandedOptions) && entry.from(options.default) === undefined) || undefined,
    repeatable: entry.is("array") || entry.is("count") || undefined,
    negatable: (negates && long !== undefined && value.default === true) || undefined,
    global: !entry.is("local") || undefined,
    hidden: !isListed || (entry.is("hiddenOptions") && !showsHidden) || undefined,
    // Drawing its own help leaves every other option in a group of this name.
    heading: group?.[0] === (options.__?.("Options:") ?? "Options:") ? undefined : headingOf(group?.[0]),
    conflicts: relatedNames(entry.from(validation.getConflicting?.())),
    requires: relatedNames(entry.from(validation.getImplied())),
  };
}

/** The options and positionals that an instance holds now. `signature` is such as `<key|k> [more..]`. */
export function readParameters(
  yargs: Yargs,
  signature: string,
): { arguments: ArgumentSpec[]; options: OptionSpec[] } {
  const entries = new Set(entriesOf(yargs));
  const take = (name: string): ParameterSpec | undefined => {
    const entry = [...entries].find(({ names }) => names.includes(name));
    return entry && entries.delete(entry) ? readParameter(entry, yargs) : undefined;
  };
  const written = Array.from(
    // To yargs, a word without brackets is a required positional too.
    signature.matchAll(/([<[])\.*([^<>[\]]+?)(\.*)[>\]]|(?<!\S)\w[\w:-]*(?!\S)/g),
    ([word, bracket, names = word, dots]) => {
      const name = names.split("|")[0]?.trim() ?? "";
      return {
        name,
        ...take(name),
        required: bracket !== "[" || undefined,
        variadic: dots ? true : undefined,
      };
    },
  );
  const group = entryOf(
    yargs.getGroups(),
    internalsOf(yargs).getUsageInstance().getPositionalGroupName?.() ?? "",
  );
  const described = (group ?? []).flatMap((name) => {
    const parameter = take(name);
    return parameter ? { name, ...parameter } : [];
  });
  return {
    arguments: [...written, ...described],
    options: Array.from(entries, (entry) => readOption(entry, yargs)),
  };
}
