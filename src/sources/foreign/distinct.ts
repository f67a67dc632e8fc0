import type { Cursor } from "../../base/check.js";
import { quote } from "../../base/errors.js";
import { nonEmpty } from "../../base/non-empty.js";
import { flagsOf, mainFlag, withoutFlags } from "../../spec/flags.js";
import type { ArgumentSpec, CommandSpec, OptionSpec } from "../../spec/types.js";

/** A part of the spec, and the part of the source that it was made from. */
export interface Placed<Spec> {
  readonly spec: Spec;
  readonly at: Cursor;
}

export function reportDuplicate(what: string, at: Cursor): undefined {
  return at.report(`duplicate ${what}`, "The first is kept.", "duplicate");
}

/** Of two options with a flag in common, the first keeps it. */
export function distinctOptions<Item extends Placed<OptionSpec>>(options: readonly Item[]): Item[] {
  const taken = new Set<string>();
  return options.flatMap((option) => {
    const main = mainFlag(option.spec);
    const clash = [main, ...flagsOf(option.spec)].find((flag) => taken.has(flag));
    if (clash) reportDuplicate(`flag ${clash}${clash === main ? "" : ` (on ${main})`}`, option.at);
    const spec = withoutFlags(option.spec, taken);
    if (!spec) return [];
    for (const flag of flagsOf(spec)) taken.add(flag);
    return { ...option, spec };
  });
}

/** Of two commands with one name, the first is kept. An alias gives way to any command's own name. */
export function distinctCommands(commands: readonly Placed<CommandSpec>[]): CommandSpec[] {
  const taken = new Set<string>();
  const claim = (name: string, at: Cursor): boolean => {
    if (!taken.has(name)) return Boolean(taken.add(name));
    at.report(`duplicate command ${quote(name)}`, "The first command of that name keeps it.", "duplicate");
    return false;
  };
  return commands
    .filter(({ spec, at }) => claim(spec.name, at))
    .map(({ spec, at }) => {
      const free = (names: readonly string[] = []): string[] | undefined =>
        nonEmpty([...new Set(names)].filter((alias) => alias !== spec.name && claim(alias, at)));
      return { ...spec, aliases: free(spec.aliases), hiddenAliases: free(spec.hiddenAliases) };
    });
}

/** Two arguments may share a placeholder in other formats, as in `diff FILE FILE`. The second becomes `FILE2`. */
export function numberRepeats(positionals: readonly ArgumentSpec[]): ArgumentSpec[] {
  const uses = new Map<string, number>();
  return positionals.map((argument) => {
    let { name } = argument;
    for (let use = uses.get(name) ?? 1; uses.has(name); name = `${argument.name}${use}`) {
      uses.set(argument.name, ++use);
    }
    uses.set(name, 1);
    return { ...argument, name };
  });
}
