import { nonEmpty } from "../../base/non-empty.js";
import type { CommandSpec } from "../../spec/types.js";
import { eitherUsage } from "../either-usage.js";
import { explained, standsForCommand, versionIn } from "../live-values.js";
import { readClosingText } from "./closing-text.js";
import { readParameters } from "./parameters.js";
import { internalsOf, type Yargs, type YargsHandler } from "./types.js";
import { splitUsageText } from "./usage-text.js";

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
  // Of two commands with one name, yargs runs the last.
  const byName = new Map([...visible, ...hidden].map((listing) => [listing.name, listing]));
  return [...byName.values()].filter(({ name }) => name !== UNNAMED);
}

function readUsage(yargs: Yargs, handlers: readonly YargsHandler[]): { usage: string[]; prose: string } {
  // yargs adds a line of its own for the command that it has entered.
  const { fullCommands } = internalsOf(yargs).getContext();
  const signatures = [...fullCommands, ...handlers.map(({ original }) => original)];
  const signatureWords = new Set(["$0", ...signatures.flatMap((signature) => signature.split(/\s+/))]);
  const isDerived = (text: string, description: string): boolean =>
    description !== "" ||
    (handlers.length > 0 &&
      text.startsWith("$0") &&
      text
        .trim()
        .split(/\s+/)
        .every((word) => signatureWords.has(word)));
  const lines = internalsOf(yargs)
    .getUsageInstance()
    .getUsage()
    .flatMap(([text, description]) =>
      !text || (yargs.parsed && isDerived(text, description)) ? [] : text.split("\n"),
    );
  return splitUsageText(lines, programName(yargs));
}

/**
 * The command that an instance is set up for now, without the ones below it. `handlers` are those whose builders
 * have run at this level: the command's own, and that of its unnamed default command.
 */
export function readLevel(yargs: Yargs, handlers: readonly YargsHandler[]): Omit<CommandSpec, "name"> {
  const usageInstance = internalsOf(yargs).getUsageInstance();
  const parameters = readParameters(
    yargs,
    handlers.map(({ original }) => original.trim().replace(/^\S+/, "")).join(" "),
  );
  const { usage, prose } = readUsage(yargs, handlers);
  const own = explained(handlers.find(({ description }) => description)?.description);
  const byDefault = usageInstance.getCommands().find(([, , isDefault]) => isDefault);
  const defaultCommand = byDefault && commandName(byDefault[0]);
  const hasCommands = readListings(yargs).length > 0;
  const commandWord = hasCommands ? parameters.arguments.find(standsForCommand) : undefined;
  const demandsCommand = commandWord?.required || (yargs.getOptions().demandedCommands?._?.min ?? 0) > 0;
  return {
    ...(own.summary || own.description ? own : explained(prose)),
    ...(prose &&
      (own.summary || own.description) && {
        description: [own.description, prose].filter(Boolean).join("\n\n"),
      }),
    deprecated: handlers[0]?.deprecated || undefined,
    usage: nonEmpty(usage),
    arguments: nonEmpty(parameters.arguments.filter((argument) => argument !== commandWord)),
    options: nonEmpty(
      hasCommands
        ? parameters.options
        : parameters.options.map((option) => ({ ...option, global: undefined })),
    ),
    ...readClosingText(yargs),
    commandRequired: (hasCommands && demandsCommand) || undefined,
    defaultCommand: defaultCommand === UNNAMED ? undefined : defaultCommand,
  };
}

/** A program's arguments are those of its default command, which no other command takes. */
export function withProgramUsage(program: CommandSpec): CommandSpec {
  if (program.usage || !program.commands?.some(({ hidden }) => !hidden)) return program;
  return { ...program, usage: eitherUsage(program.name, program) };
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
