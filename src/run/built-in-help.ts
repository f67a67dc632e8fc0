import type { Settings } from "../help/settings.js";
import { ENGLISH, type Labels } from "../page/labels.js";
import { builtInFlags, hasHelpCommand } from "../parse/built-ins.js";
import type { Complaint } from "../parse/reading.js";
import { resolve } from "../parse/resolve.js";
import { scan } from "../parse/scan.js";
import { unknownCommand } from "../parse/unknown.js";
import type { Command } from "../spec/command.js";
import type { Option } from "../spec/parameter-fields.js";
import type { CommandSpec } from "../spec/types.js";

function helpCommand(labels: Labels): CommandSpec {
  return {
    name: "help",
    summary: labels.helpCommand,
    arguments: [{ name: "COMMAND", variadic: true }],
    options: [
      { long: "search", value: "WORD", summary: labels.searchOption },
      { long: "all", summary: labels.allOption, conflicts: ["search"] },
    ],
  };
}

/** The command as its help shows it: with the flags that `run` supplies, and at the root the `help` command. */
export function withBuiltIns(command: Command, settings: Pick<Settings, "labels">): Command {
  const labels = { ...ENGLISH, ...settings.labels };
  const flags = builtInFlags(command);
  const row = (short: string, long: string, summary: string): Option[] => {
    const names = {
      short: flags.has(`-${short}`) ? short : undefined,
      long: flags.has(`--${long}`) ? long : undefined,
    };
    return (names.short ?? names.long) ? [{ ...names, summary }] : [];
  };
  const options = [...row("h", "help", labels.helpOption), ...row("V", "version", labels.versionOption)];
  const listsHelp = !command.parent && Boolean(command.fields.commands?.length) && hasHelpCommand(command);
  return command.extended(options, listsHelp ? [helpCommand(labels)] : []);
}

/** What the words after `help` ask for. */
export function readHelpCommand(
  from: Command,
  words: readonly string[],
  settings: Settings,
): { subject: Command; search?: string; all?: boolean } | Complaint {
  // The program's own options mean nothing to `help`, and one of them may be required.
  const own =
    from.extended([], [helpCommand({ ...ENGLISH, ...settings.labels })], true).child("help") ?? from;
  const reading = scan(own, words, true);
  if (reading.request) return { subject: own };
  const {
    parsed,
    complaints: [complaint],
  } = resolve(reading, {});
  if (complaint) return complaint;

  let subject = from;
  const separator = from.separator ?? from.fields.commandSeparator;
  for (const name of (parsed.arguments.COMMAND as string[]).flatMap((word) =>
    separator === undefined ? word : word.split(separator),
  )) {
    const child = subject.child(name) ?? (name === "help" && subject === from ? own : undefined);
    if (!child) return unknownCommand(name, subject, []);
    subject = child;
  }
  return { subject, ...parsed.options };
}
