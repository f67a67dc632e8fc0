import type { Problem } from "../base/check.js";
import type { Command } from "./command.js";
import { mainFlag } from "./flags.js";
import type { Parameter } from "./parameter-fields.js";

export type Contradiction = Pick<Problem, "path" | "message" | "remedy">;

const ON_OR_OFF = /^(?:true|false|yes|no|on|off|[01])?$/i;

function emptyRange(
  { min = -Infinity, max = Infinity }: Parameter,
  label: string,
): Omit<Contradiction, "path">[] {
  return min > max
    ? [{ message: `no value fits ${label}: "min" is above "max"`, remedy: "Swap the two." }]
    : [];
}

/** What help can show, but no parser can honour. Paths start at the command. */
export function contradictionsOf({ options, fields }: Command): Contradiction[] {
  const shortOnly = new Set(options.map(({ long, short }) => (long === undefined ? short : undefined)));
  const ofOptions = options.flatMap((option, index) => {
    const flag = mainFlag(option);
    const found = emptyRange(option, flag);
    if (option.value === undefined && !option.repeatable && !ON_OR_OFF.test(String(option.default ?? ""))) {
      found.push({
        message: `${flag} is a switch, but its default is a value`,
        remedy: 'To have it take a value, give it a placeholder in "value".',
      });
    }
    if (option.long !== undefined && shortOnly.has(option.long)) {
      found.push({
        message: `${flag} and -${option.long} would have the same key in the result`,
        remedy: `Give -${option.long} a long name.`,
      });
    }
    return found.map((each) => ({ ...each, path: ["options", index] }));
  });
  const ofArguments = (fields.arguments ?? []).flatMap((argument, index) =>
    emptyRange(argument, `<${argument.name}>`).map((each) => ({ ...each, path: ["arguments", index] })),
  );
  return [...ofOptions, ...ofArguments];
}
