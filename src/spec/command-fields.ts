import {
  boolean,
  type Check,
  type Checked,
  isRecord,
  line,
  listOf,
  objectOf,
  oneOrMore,
  refine,
  text,
} from "../base/check.js";
import { quote } from "../base/errors.js";
import { flagsOf, mainFlag, withoutFlags } from "./flags.js";
import {
  type Argument,
  argument,
  callback,
  deprecation,
  flagName,
  name,
  type Option,
  option,
  USUAL_MISTAKES,
} from "./parameter-fields.js";
import type { ExampleSpec, ExitCodeSpec, VariableSpec } from "./types.js";

/** Options with no flag in common. Of two that clash, the first keeps the flag. */
const options: Check<Option[]> = (value, at) => {
  const taken = new Set<string>();
  const distinct = refine(option, (checked, at) => {
    const clash = flagsOf(checked).find((flag) => taken.has(flag));
    if (clash !== undefined) {
      const user = clash === mainFlag(checked) ? "" : ` (on ${mainFlag(checked)})`;
      at.report(`duplicate flag ${clash}${user}`, "Rename or remove one of the two.", "duplicate");
    }
    const kept = withoutFlags(checked, taken);
    for (const flag of kept ? flagsOf(kept) : []) taken.add(flag);
    return kept;
  });
  return listOf(distinct)(value, at);
};

const positionals: Check<Argument[]> = (value, at) => {
  const taken = new Set<string>();
  const distinct = refine(argument, (checked, at) => {
    if (taken.has(checked.name)) {
      return at.report(`duplicate argument ${quote(checked.name)}`, "Rename one of the two.", "duplicate");
    }
    taken.add(checked.name);
    return checked;
  });
  return listOf(distinct)(value, at);
};

const exampleObject = objectOf(
  "an example",
  { command: text, title: line, description: text },
  { summary: "title" },
);

const example: Check<ExampleSpec> = (value, at) =>
  exampleObject(typeof value === "string" ? { command: value } : value, at);

const exitCode: Check<ExitCodeSpec> = refine(
  objectOf("an exit code", { code: name, summary: text, description: text }),
  ({ code, ...rest }, at) =>
    code === undefined
      ? at.report('an exit code needs a "code"')
      : { code: /^\d{1,9}$/.test(code) ? Number(code) : code, ...rest },
);

const exitCodes: Check<ExitCodeSpec[]> = (value, at) =>
  isRecord(value)
    ? Object.entries(value).flatMap(([code, summary]) => exitCode({ code, summary }, at.at(code)) ?? [])
    : listOf(exitCode)(value, at);

const variable: Check<VariableSpec> = refine(
  objectOf("a variable", { name, summary: text }, { description: "summary" }),
  (checked, at) =>
    checked.name === undefined ? at.report('a variable needs a "name"') : { ...checked, name: checked.name },
);

const usage: Check<string[]> = refine(oneOrMore(text), (entries) =>
  entries
    .flatMap((entry) => entry.split("\n"))
    .map((entry) => entry.replace(/^\s*(?:usage|or):/i, "").trim())
    .filter(Boolean),
);

export const COMMAND_FIELDS = {
  name,
  version: line,
  author: line,
  summary: text,
  description: text,
  footer: text,
  longFooter: text,
  bugs: text,
  exitCodes,
  environment: listOf(variable),
  usage,
  markdown: boolean,
  aliases: oneOrMore(name),
  hiddenAliases: oneOrMore(name),
  heading: line,
  hidden: boolean,
  deprecated: deprecation,
  since: line,
  arguments: positionals,
  options,
  groups: listOf(
    objectOf("a group", { name: line, options: listOf(flagName), required: boolean, multiple: boolean }),
  ),
  examples: listOf(example),
  // Each is checked when it is first needed, so that one page of a large spec stays cheap.
  commands: ((value, at) => (Array.isArray(value) ? value : at.expected("a list", value))) as Check<
    readonly unknown[]
  >,
  commandRequired: boolean,
  defaultCommand: line,
  externalCommands: boolean,
  run: callback,
};

const specVersion: Check<1> = (value, at) =>
  value === 1 || value === "1"
    ? 1
    : at.expected("1", value, "A later version of the format needs a later Helpdown.");

export const ROOT_FIELDS = { $schema: line, specVersion, commandSeparator: line, ...COMMAND_FIELDS };

export type CommandFields = Readonly<Checked<typeof ROOT_FIELDS> & { name: string }>;

function commandOf(fields: typeof COMMAND_FIELDS): Check<CommandFields> {
  const mistakes = { ...USUAL_MISTAKES, flags: "options", args: "arguments", subcommands: "commands" };
  return refine(objectOf("a command", fields, mistakes), (checked, at) =>
    checked.name === undefined ? at.report('a command needs a "name"') : { ...checked, name: checked.name },
  );
}

export const rootFields: Check<CommandFields> = commandOf(ROOT_FIELDS);
export const commandFields: Check<CommandFields> = commandOf(COMMAND_FIELDS);
