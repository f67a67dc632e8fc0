import { nonEmpty } from "../../base/non-empty.js";
import type { CommandSpec } from "../../spec/types.js";
import { explained, versionIn } from "../live-values.js";
import { readClosingText } from "./closing-text.js";
import { readParameters } from "./parameters.js";
import { internalsOf, type Yargs, type YargsHandler } from "./types.js";

/** The name of a default command that has no other. It is the command above it. */
export const UNNAMED = "$0";

export function programName({ $0, customScriptName }: Yargs): string {
  return (customScriptName ? $0 : /[^\\/]*$/.exec($0)?.[0]) || "program";
}

export function commandName(signature: string): string {
  const [word = ""] = signature.trim().split(/\s/);
  return word === "*" ? UNNAMED : word.replace(/\.*[<>[\]]/g, "");
}

/** The subcommands that an instance holds now, as its help lists them, then the hidden ones. */
export function readListings(yargs: Yargs): CommandSpec[] {
  const internals = internalsOf(yargs);
  const commands = internals.getCommandInstance();
  const visible = internals
    .getUsageInstance()
    .getCommands()
    .map(([signature, description, , aliases, deprecated]) => ({
      name: commandName(signature),
      ...explained(description),
      aliases: nonEmpty(aliases),
      deprecated: deprecated || undefined,
    }));
  if (internals.getParserConfiguration?.()["sort-commands"])
    visible.sort((a, b) => (a.name < b.name ? -1 : 1));
  const hidden = Object.entries(commands.getCommandHandlers())
    .filter(([, handler]) => handler.description === false)
    .map(([name]) => ({
      name,
      aliases: nonEmpty(
        Object.entries(commands.aliasMap ?? {}).flatMap(([alias, of]) => (of === name ? alias : [])),
      ),
      hidden: true,
    }));
  return [...visible, ...hidden].filter(({ name }) => name !== UNNAMED);
}

/** `.usage()` takes free text. Its lines that show a command line are usage lines, and the rest describes. */
function readUsage(yargs: Yargs, handlers: readonly YargsHandler[]): { usage: string[]; prose: string } {
  const name = programName(yargs);
  // yargs adds a line of its own for the command that it has entered.
  const isDerived = (text: string, description: string): boolean =>
    description !== "" ||
    handlers.some(
      ({ original }) => text.startsWith("$0") && text.trimEnd().endsWith(original.replace(/^\$0 ?/, "")),
    );
  const lines = internalsOf(yargs)
    .getUsageInstance()
    .getUsage()
    .flatMap(([text, description]) =>
      !text || (yargs.parsed && isDerived(text, description)) ? [] : text.split("\n"),
    );
  const isUsage = (line: string): boolean =>
    /^\s*(?:usage:|(?:\$ )?\$0(?: [^a-z]|$| \S+ [^a-z]| \S+$))/i.test(line) ||
    /^\s*(\S+) [<[-]/.exec(line)?.[1] === name;
  const named = (line: string): string => line.replaceAll("$0", () => name);
  return {
    usage: lines
      .filter(isUsage)
      .map((line) => named(line.replace(/^\s*(?:usage:)?\s*(?:\$ )?/i, "")))
      .filter(Boolean),
    prose: named(lines.filter((line) => !isUsage(line)).join("\n")).trim(),
  };
}

/**
 * The command that an instance is set up for now, without the ones below it. `handlers` are those whose builders
 * have run at this level: the command's own, and that of its unnamed default command.
 */
export function readLevel(yargs: Yargs, handlers: readonly YargsHandler[]): Omit<CommandSpec, "name"> {
  const usageInstance = internalsOf(yargs).getUsageInstance();
  const parameters = readParameters(yargs, handlers.map(({ original }) => original).join(" "));
  const { usage, prose } = readUsage(yargs, handlers);
  const own = explained(handlers.find(({ description }) => description)?.description);
  const byDefault = usageInstance.getCommands().find(([, , isDefault]) => isDefault);
  const defaultCommand = byDefault && commandName(byDefault[0]);
  const hasCommands = readListings(yargs).length > 0;
  return {
    ...(own.summary || own.description ? own : explained(prose)),
    ...(prose &&
      (own.summary || own.description) && {
        description: [own.description, prose].filter(Boolean).join("\n\n"),
      }),
    deprecated: handlers[0]?.deprecated || undefined,
    usage: nonEmpty(usage),
    arguments: nonEmpty(parameters.arguments),
    options: nonEmpty(
      hasCommands
        ? parameters.options
        : parameters.options.map((option) => ({ ...option, global: undefined })),
    ),
    ...readClosingText(yargs),
    commandRequired: (hasCommands && (yargs.getOptions().demandedCommands?._?.min ?? 0) > 0) || undefined,
    defaultCommand: defaultCommand === UNNAMED ? undefined : defaultCommand,
  };
}

/** The version that `--version` prints, unless yargs could not find one. */
export function readVersion(yargs: Yargs): string | undefined {
  let version: unknown;
  // Before yargs 17 this takes no function, and prints.
  if (yargs.getInternalMethods)
    internalsOf(yargs)
      .getUsageInstance()
      .showVersion((text) => {
        version = text;
      });
  return versionIn(version);
}
