import { storedName } from "../spec/flags.js";
import type { Argument } from "../spec/parameter-fields.js";
import type { CommandSpec } from "../spec/types.js";
import { argumentWord } from "../spec/usage.js";

/**
 * The usage of a command that takes either its arguments or a subcommand, as in commander and yargs. The derived
 * line would say that it takes both.
 */
export function eitherUsage(
  fullName: string,
  { arguments: all = [], options = [] }: Omit<CommandSpec, "name">,
): string[] | undefined {
  const words = all.filter(({ hidden }) => !hidden).map((argument) => argumentWord(argument as Argument));
  if (words.length === 0) return undefined;
  const hasOptions = options.some(
    ({ hidden, long = "" }) => !hidden && !["help", "version"].includes(storedName(long)),
  );
  const start = hasOptions ? `${fullName} [OPTIONS]` : fullName;
  return [`${start} ${words.join(" ")}`, `${start} <COMMAND>`];
}
