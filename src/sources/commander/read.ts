import { nonEmpty } from "../../base/non-empty.js";
import type { CommandSpec } from "../../spec/types.js";
import { eitherUsage } from "../either-usage.js";
import { explained, headingOf, scriptName, versionIn } from "../live-values.js";
import { readArguments, readOptions } from "./parameters.js";
import type { CommanderCommand } from "./types.js";

/** The program, the commands between, and the command itself. */
export function lineageOf(command: CommanderCommand): CommanderCommand[] {
  return command.parent ? [...lineageOf(command.parent), command] : [command];
}

export function nameOf(command: CommanderCommand): string {
  return command._name || scriptName();
}

/** A command's subcommands, in the order of its help, each with whether that help leaves it out. */
export function subcommandsOf(command: CommanderCommand): [child: CommanderCommand, hidden: boolean][] {
  const declared = new Set(command.commands);
  const listed =
    command.createHelp?.().visibleCommands(command) ??
    command.commands.filter((child) => !child._hidden && !child._noHelp);
  const visible = new Set(listed.filter((child) => declared.has(child)));
  return Array.from(new Set([...visible, ...declared]), (child) => [child, !visible.has(child)]);
}

/** What its parent's help says of a command. */
export function readListing(command: CommanderCommand, hidden: boolean): CommandSpec {
  return {
    name: nameOf(command),
    ...(command._summary
      ? { summary: command._summary, description: command._description }
      : explained(command._description)),
    aliases: nonEmpty(command._aliases ?? (command._alias ? [command._alias] : [])),
    heading: headingOf(command._helpGroupHeading),
    hidden: hidden || undefined,
  };
}

/** One command, without the ones below it. */
export function readCommand(command: CommanderCommand, hidden = false): CommandSpec {
  const needsCommand = command.commands.length > 0 && !command._actionHandler && !command._defaultCommandName;
  const fullName = lineageOf(command).map(nameOf).join(" ");
  const parameters = {
    arguments: nonEmpty(readArguments(command)),
    options: nonEmpty(readOptions(command, command.createHelp?.())),
  };
  const hasCommands = parameters.arguments && subcommandsOf(command).some(([, isHidden]) => !isHidden);
  return {
    ...readListing(command, hidden),
    version: versionIn(command._version),
    usage: command._usage
      ? `${fullName} ${command._usage}`
      : hasCommands
        ? eitherUsage(fullName, parameters)
        : undefined,
    ...parameters,
    commandRequired: needsCommand || undefined,
    defaultCommand: command._defaultCommandName ?? undefined,
  };
}

/** What `addHelpText` puts below a command's help. */
function textAfter(command: CommanderCommand): string {
  let text = "";
  const context = {
    error: false,
    command,
    write: (part: string) => {
      text += part;
    },
  };
  const listeners = [
    ...command.listeners("afterHelp"),
    ...lineageOf(command)
      .reverse()
      .flatMap((above) => above.listeners("afterAllHelp")),
  ];
  for (const listener of listeners) if (typeof listener === "function") listener(context);
  return text;
}

/** A whole program. `textOnHelp` gives what a command's `--help` listeners print, where that can be caught. */
export function readCommander(
  program: CommanderCommand,
  textOnHelp?: (command: CommanderCommand) => string,
): CommandSpec {
  const read = (command: CommanderCommand, hidden: boolean): CommandSpec => ({
    ...readCommand(command, hidden),
    footer: `${textOnHelp?.(command) ?? ""}${textAfter(command)}` || undefined,
    commands: nonEmpty(subcommandsOf(command).map(([child, isHidden]) => read(child, isHidden))),
  });
  return read(program, false);
}
