import { nonEmpty } from "../../base/non-empty.js";
import { storedName } from "../../spec/flags.js";
import type { CommandSpec, GroupSpec, OptionSpec } from "../../spec/types.js";
import { distinctOptions } from "../foreign/distinct.js";
import { type HelpText, parameterHelp } from "../foreign/help-text.js";
import {
  joinPlaceholders,
  knownReferences,
  optionNames,
  referenceTo,
  typedFlag,
} from "../foreign/options.js";
import type { Deprecation, FlagEntry } from "./entries.js";
import type { Fill } from "./templates.js";

export function deprecationAdvice({ message, to, version }: Partial<Deprecation> = {}): string | true {
  const advice = [to && `use \`${to}\``, version && `to be removed in ${version}`].filter(Boolean);
  return message ?? (advice.join("; ") || true);
}

export function filledHelp({ summary, description }: HelpText, fill: Fill): HelpText {
  const long = description && fill(description);
  return summary === undefined ? parameterHelp(long) : { summary: fill(summary), description: long };
}

/** oclif prints a group in capitals, so its case says nothing, but a short one is likely an acronym. */
function headingOf(group: string): string {
  const words = /^[A-Z]{1,3}$/.test(group)
    ? group
    : group.charAt(0).toUpperCase() + group.slice(1).toLowerCase();
  return `${words} options`;
}

function readFlag(flag: FlagEntry, fill: Fill): OptionSpec | undefined {
  const { name, char, at, deprecated } = flag;
  if (name === undefined) return at.report('a flag needs a "name"');
  const long = typedFlag(`--${name}`, at);
  if (long === undefined) return undefined;
  const short = char && typedFlag(`-${[...char][0]}`, at.at("char"));
  const aliases = nonEmpty([...(flag.aliases ?? []), ...(flag.charAliases ?? [])].map(storedName));
  const isSwitch = flag.type === undefined ? flag.allowNo !== undefined : flag.type === "boolean";
  const placeholder = name.replace(/(?<=[a-z])(?=[A-Z])|-/g, "_").toUpperCase();
  return {
    ...optionNames(short && short !== "--" ? [long, short] : [long]),
    [flag.deprecateAliases ? "hiddenAliases" : "aliases"]: aliases,
    value: isSwitch ? undefined : joinPlaceholders(nonEmpty(flag.helpValue) ?? [placeholder]),
    ...filledHelp(flag, fill),
    default: typeof flag.default === "string" ? fill(flag.default) : flag.default,
    choices: isSwitch ? undefined : nonEmpty(flag.options),
    env: flag.env,
    // Dynamic help stands for a default that the program works out, so the flag need not be typed.
    required: (flag.required && !flag.hasDynamicHelp) || undefined,
    repeatable: flag.multiple || undefined,
    negatable: (isSwitch && flag.allowNo) || undefined,
    heading: flag.helpGroup && headingOf(flag.helpGroup),
    hidden: flag.hidden || undefined,
    deprecated: typeof deprecated === "object" ? deprecationAdvice(deprecated) : deprecated || undefined,
  };
}

function related({ relationships = [] }: FlagEntry, type: string): string[] {
  return relationships.flatMap((rule) => (rule.type === type && rule.flags) || []);
}

/** A command's flags, and the groups that their rules make. */
export function readFlags(flags: readonly FlagEntry[], fill: Fill): Pick<CommandSpec, "options" | "groups"> {
  const kept = distinctOptions(
    flags.flatMap((flag) => {
      const spec = readFlag(flag, fill);
      return spec ? { spec, flag, at: flag.at } : [];
    }),
  );
  const known = kept.map(({ spec }) => spec);
  // Each member of a group repeats its rule.
  const groups = new Map<string, GroupSpec>();
  const options = kept.map(({ spec, flag, at }) => {
    const others = (names: readonly string[] | undefined): string[] | undefined =>
      nonEmpty(knownReferences(names, known, at)?.filter((name) => name !== referenceTo(spec)));
    for (const rule of ["exactlyOne", "atLeastOne"] as const) {
      if (!flag[rule]?.length) continue;
      const members = [referenceTo(spec), ...(others(flag[rule]) ?? [])];
      const key = `${rule} ${members.toSorted().join(" ")}`;
      const multiple = rule === "atLeastOne" || undefined;
      if (!groups.has(key)) groups.set(key, { options: members, required: true, multiple });
    }
    return {
      ...spec,
      conflicts: others([...(flag.exclusive ?? []), ...related(flag, "none")]),
      requires: others([...(flag.dependsOn ?? []), ...related(flag, "all")]),
    };
  });
  return { options: nonEmpty(options), groups: nonEmpty([...groups.values()]) };
}
