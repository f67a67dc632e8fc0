// What to say of a word that the spec does not know. Hidden names are never offered.
import { quote } from "../base/errors.js";
import { nearest, suggest } from "../base/suggest.js";
import type { Command } from "../spec/command.js";
import { flagsOf, negationFlag } from "../spec/flags.js";
import type { Option } from "../spec/parameter-fields.js";
import { type Complaint, capacityOf, type Level } from "./reading.js";

export function visibleFlags(options: readonly Option[]): string[] {
  return options.flatMap((option) =>
    option.hidden ? [] : [...flagsOf({ ...option, hiddenAliases: [] }), negationFlag(option) ?? []].flat(),
  );
}

function commandNames(command: Command): string[] {
  return command.visibleCommands.flatMap(({ fields }) => [fields.name, ...(fields.aliases ?? [])]);
}

function didYouMean(name: string | undefined): string | undefined {
  return name && `Did you mean ${quote(name)}?`;
}

/** Dashes do not count, or every short name would be near every other. */
function nearestFlag(word: string, flags: readonly string[]): string | undefined {
  const bare = (flag: string): string => flag.replace(/^-+/, "");
  const match =
    flags.map(bare).find((name) => name.toLowerCase() === bare(word).toLowerCase()) ??
    nearest(bare(word), flags.map(bare));
  return flags.find((flag) => bare(flag) === match);
}

/** `word` is the whole word, of which `flag` may be one letter. */
export function unknownOption(
  flag: string,
  word: string,
  command: Command,
  builtIn: readonly string[],
): Complaint {
  const takes = (other: Command): boolean => visibleFlags(other.options).includes(flag);
  const flags = [...visibleFlags(command.allOptions), ...builtIn];
  const child = command.visibleCommands.find(takes);
  let above = command.parent;
  while (above && !takes(above)) above = above.parent;
  const typed = word.split("=")[0] ?? word;
  const meant = nearestFlag(typed, flags);
  const takesWords = capacityOf(command, false) > 0;
  const remedy =
    (above &&
      `It belongs to ${quote(above.fullName)}: put it before ${quote(command.path[above.path.length] ?? "")}.`) ??
    didYouMean(meant) ??
    (child && `It belongs to ${quote(child.fullName)}.`) ??
    (takesWords ? `To give it as an argument, put "--" before it.` : undefined);
  const where = typed === flag ? "" : ` in ${quote(typed)}`;
  return { kind: "unknown-option", command, message: `unknown option ${flag.slice(0, 60)}${where}`, remedy };
}

export function unknownCommand(word: string, command: Command, builtIn: readonly string[]): Complaint {
  const flag = visibleFlags(command.allOptions).find((name) => name === `--${word}`);
  const remedy =
    didYouMean(nearest(word, [...commandNames(command), ...builtIn]) ?? flag) ??
    suggest(
      word,
      command.visibleCommands.map(({ fields }) => fields.name),
    );
  return {
    kind: "unknown-command",
    command,
    message: `${command.fullName} has no command ${quote(word)}`,
    remedy,
  };
}

export function extraWord(word: string, { command, isImplied }: Level): Complaint {
  const siblings = isImplied && command.parent ? commandNames(command.parent) : [];
  const flag = visibleFlags(command.allOptions).find((name) => name === `--${word}`);
  const remedy =
    didYouMean(nearest(word, siblings) ?? flag) ??
    (capacityOf(command, true) > 0 ? 'Put "--" before the words to pass on.' : undefined);
  return { kind: "extra-word", command, message: `unexpected argument ${quote(word)}`, remedy };
}
