import { isRecord, listOf } from "../../base/check.js";
import type { Warn } from "../../base/errors.js";
import { nonEmpty } from "../../base/non-empty.js";
import type { CommandSpec, OptionSpec } from "../../spec/types.js";
import type { Data } from "../data.js";
import { limitNesting } from "../foreign/checks.js";
import { distinctCommands, distinctOptions, numberRepeats } from "../foreign/distinct.js";
import { commandHelp } from "../foreign/help-text.js";
import { readLeniently } from "../foreign/import.js";
import { knownReferences } from "../foreign/options.js";
import { nameFromFile } from "../foreign/program-name.js";
import { type FigCommand, subcommand } from "./entries.js";
import { readArgument, readOption } from "./parameters.js";

/** A `loadSpec` that is written in place supplies the command's contents. One that names a file is not followed. */
function withLoadedSpec(entry: FigCommand): FigCommand {
  const loaded = isRecord(entry.loadSpec) ? subcommand(entry.loadSpec, entry.at.at("loadSpec")) : undefined;
  return loaded
    ? { ...entry, ...loaded, name: entry.name, description: entry.description ?? loaded.description }
    : entry;
}

function readCommand(
  entry: FigCommand,
  name: string,
  persistent: readonly OptionSpec[],
  depth: number,
): CommandSpec {
  limitNesting(depth, entry.at);
  const own = distinctOptions(
    (entry.options ?? []).flatMap((option) => {
      const spec = readOption(option);
      return spec ? { spec, option, at: option.at } : [];
    }),
  );
  const known = [...own.map(({ spec }) => spec), ...persistent];
  const options = own.map(({ spec, option, at }) => ({
    ...spec,
    conflicts: knownReferences(option.exclusiveOn, known, at.at("exclusiveOn")),
    requires: knownReferences(option.dependsOn, known, at.at("dependsOn")),
  }));
  const globals = known.filter((option) => option.global);
  const children = listOf(subcommand)(entry.subcommands ?? [], entry.at.at("subcommands")) ?? [];
  const commands = children.flatMap((child) => {
    const [childName] = child.name ?? [];
    if (childName === undefined) return child.at.report('a subcommand needs a "name"') ?? [];
    return { spec: readCommand(withLoadedSpec(child), childName, globals, depth + 1), at: child.at };
  });
  return {
    name,
    ...commandHelp(entry.description),
    aliases: nonEmpty(entry.name?.slice(1)),
    hidden: (depth > 0 && entry.hidden) || undefined,
    deprecated: entry.deprecated || undefined,
    arguments: nonEmpty(numberRepeats((entry.args ?? []).map(readArgument))),
    options: nonEmpty(options),
    commands: nonEmpty(distinctCommands(commands)),
    commandRequired: entry.requiresSubcommand || undefined,
  };
}

/** A Fig completion spec, saved as JSON. Its generators name commands: they are never run. */
export function readFig(data: Data, warn: Warn): CommandSpec {
  return readLeniently(data, warn, (value, at) => {
    const root = subcommand(value, at);
    return root && readCommand(withLoadedSpec(root), root.name?.[0] ?? nameFromFile(data), [], 0);
  });
}
