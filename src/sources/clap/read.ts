import { isRecord } from "../../base/check.js";
import type { Warn } from "../../base/errors.js";
import { quote } from "../../base/errors.js";
import { nonEmpty } from "../../base/non-empty.js";
import { nearest } from "../../base/suggest.js";
import type { CommandSpec, OptionSpec } from "../../spec/types.js";
import type { Data } from "../data.js";
import { limitNesting, reportSlip } from "../foreign/checks.js";
import { distinctCommands, distinctOptions, numberRepeats, reportDuplicate } from "../foreign/distinct.js";
import { paragraphs } from "../foreign/help-text.js";
import { readLeniently } from "../foreign/import.js";
import { nameFromFile } from "../foreign/program-name.js";
import { isPositional, readOption, readPositional } from "./args.js";
import { type App, type Arg, app, inDisplayOrder, keyedList, merged } from "./entries.js";
import { Relations, type Scope } from "./relations.js";

const SETTINGS = [
  "Hidden",
  "SubcommandRequired",
  "SubcommandRequiredElseHelp",
  "AllowExternalSubcommands",
] as const;

type Setting = (typeof SETTINGS)[number];

/** What a command hands down to those below it. */
interface Inherited {
  readonly depth: number;
  readonly globals: Scope;
  readonly settings: readonly Setting[];
}

/** Those that bear on help. clap ignores their case. */
function settingsOf(
  entry: App,
  ...keys: ("setting" | "settings" | "global_setting" | "global_settings")[]
): Setting[] {
  return keys.flatMap((key) =>
    (entry[key] ?? []).flatMap((word, index) => {
      const setting = SETTINGS.find((name) => name.toLowerCase() === word.toLowerCase());
      if (!setting) reportSlip("setting", word, nearest(word, SETTINGS), entry.at.at(key).at(index));
      return setting ?? [];
    }),
  );
}

function distinctArgs(args: readonly Arg[]): Arg[] {
  const ids = new Set<string>();
  return args.filter(({ id, at }) => (ids.has(id) ? reportDuplicate(`arg ${quote(id)}`, at) : ids.add(id)));
}

function inIndexOrder(positionals: readonly Arg[]): Arg[] {
  return positionals
    .map((arg, place) => ({ arg, index: arg.index ?? place + 1 }))
    .sort((a, b) => a.index - b.index)
    .map(({ arg }) => arg);
}

function readCommand(entry: App, name: string, inherited: Inherited): CommandSpec {
  limitNesting(inherited.depth, entry.at);
  const args = distinctArgs(entry.args ?? []);
  const positionals = inIndexOrder(args.filter(isPositional));
  const flags = distinctOptions(
    args.flatMap((arg) => {
      const spec = isPositional(arg) ? undefined : readOption(arg);
      return spec ? { ...arg, spec } : [];
    }),
  );
  const scope = new Map<string, OptionSpec | undefined>(inherited.globals);
  for (const { id } of args) scope.set(id, undefined);
  for (const { id, spec } of flags) scope.set(id, spec);
  const relations = new Relations(scope, args, merged(entry.groups, entry.arg_groups));
  const options = inDisplayOrder(flags).map((flag) => ({ ...flag.spec, ...relations.rulesOf(flag) }));

  const below: Inherited = {
    depth: inherited.depth + 1,
    globals: new Map([...scope].filter(([, option]) => option?.global)),
    settings: [
      ...new Set([...inherited.settings, ...settingsOf(entry, "global_setting", "global_settings")]),
    ],
  };
  const children = keyedList(app)(entry.subcommands ?? [], entry.at.at("subcommands")) ?? [];
  const commands = distinctCommands(
    inDisplayOrder(children).map((child) => ({ spec: readCommand(child, child.id, below), at: child.at })),
  );
  const settings = new Set([...below.settings, ...settingsOf(entry, "setting", "settings")]);
  const needsCommand = settings.has("SubcommandRequired") || settings.has("SubcommandRequiredElseHelp");
  return {
    name,
    version: entry.version ?? entry.long_version,
    author: entry.author,
    summary: entry.about,
    description: paragraphs(
      entry.long_about ?? entry.help ?? entry.override_help,
      entry.before_long_help ?? entry.before_help,
    ),
    footer: entry.after_help,
    longFooter: entry.after_long_help,
    usage: entry.usage ?? entry.override_usage,
    aliases: nonEmpty(merged(entry.visible_alias, entry.visible_aliases)),
    hiddenAliases: nonEmpty(merged(entry.alias, entry.aliases)),
    hidden: (inherited.depth > 0 && settings.has("Hidden")) || undefined,
    arguments: nonEmpty(numberRepeats(positionals.map(readPositional))),
    options: nonEmpty(options),
    groups: nonEmpty(relations.groups()),
    commands: nonEmpty(commands),
    commandRequired: (needsCommand && commands.length > 0) || undefined,
    externalCommands: settings.has("AllowExternalSubcommands") || undefined,
  };
}

/** The YAML that clap 2 and 3 load with `load_yaml!`. */
export function readClap(data: Data, warn: Warn): CommandSpec {
  return readLeniently(data, warn, (value, at) => {
    // Like a subcommand, the root may be keyed by its name.
    const [only, ...others] = Object.values(value ?? {});
    const keyed = others.length === 0 && isRecord(only) ? keyedList(app)(value, at)?.[0] : undefined;
    const root = keyed ?? app(value, at);
    const name = root?.bin_name ?? root?.name ?? keyed?.id ?? nameFromFile(data);
    return root && readCommand(root, name, { depth: 0, globals: new Map(), settings: [] });
  });
}
