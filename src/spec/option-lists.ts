import { boolean, type Check, type Cursor, line, listOf, objectOf, refine } from "../base/check.js";
import { flagsOf, mainFlag, withoutFlags } from "./flags.js";
import { includeSet, type Members } from "./option-sets.js";
import { flagName, type Option, option } from "./parameter-fields.js";

const MAX_SET_DEPTH = 8;

/** The option less the flags that are taken, which it then takes. Of two that clash, the first keeps the flag. */
function claim(checked: Option, taken: Set<string>, at: Cursor, remedy: string): Option | undefined {
  const clash = flagsOf(checked).find((flag) => taken.has(flag));
  if (clash !== undefined) {
    const user = clash === mainFlag(checked) ? "" : ` (on ${mainFlag(checked)})`;
    at.report(`duplicate flag ${clash}${user}`, remedy, "duplicate");
  }
  const kept = clash === undefined ? checked : withoutFlags(checked, taken);
  for (const flag of kept ? flagsOf(kept) : []) taken.add(flag);
  return kept;
}

/** Options with no flag in common. */
const options: Check<Option[]> = (value, at) => {
  const taken = new Set<string>();
  return listOf(
    refine(option, (checked, at) => claim(checked, taken, at, "Rename or remove one of the two.")),
  )(value, at);
};

const inclusion: Check<Members> = (value, at) => {
  if (at.path.filter((key) => key === "set").length >= MAX_SET_DEPTH) {
    return at.report(`option sets nest deeper than the limit of ${MAX_SET_DEPTH}, or contain themselves`);
  }
  const checked = inclusionObject(value, at);
  if (checked?.set) return includeSet(checked.set, checked.prefix, checked.heading);
  return checked && at.report('an inclusion needs a "set"');
};

/** The fields that a command shares with an option set. */
export const OPTION_LISTS = {
  options,
  groups: listOf(
    objectOf("a group", { name: line, options: listOf(flagName), required: boolean, multiple: boolean }),
  ),
  include: listOf(inclusion),
};

/** A command's or a set's own options and groups, followed by those that it includes. */
export function allMembers(
  own: Partial<Members> & { readonly include?: readonly Members[] },
  at: Cursor,
): Members {
  const { options = [], groups = [], include = [] } = own;
  const taken = new Set(options.flatMap(flagsOf));
  const included = include.flatMap((set, index) =>
    set.options.flatMap(
      (each) =>
        claim(each, taken, at.at("include").at(index), 'Give this inclusion a "prefix" of its own.') ?? [],
    ),
  );
  return { options: [...options, ...included], groups: [...groups, ...include.flatMap((set) => set.groups)] };
}

const set = refine(objectOf("an option set", { heading: line, ...OPTION_LISTS }), (checked, at) => ({
  ...allMembers(checked, at),
  heading: checked.heading,
}));

const inclusionObject = objectOf("an inclusion", {
  set,
  prefix: refine(flagName, (name) => name.replace(/^-|-$/g, "")),
  heading: line,
});
