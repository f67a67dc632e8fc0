/** Every word that Helpdown itself puts on a page. `{count}`, `{min}`, `{max}` and `{command}` are filled in. */
export const ENGLISH = {
  version: "Version",
  by: "by",
  usage: "Usage",
  or: "or",
  arguments: "Arguments",
  commands: "Commands",
  options: "Options",
  globalOptions: "Global options",
  oneGlobalOption: "1 global option",
  manyGlobalOptions: "{count} global options",
  examples: "Examples",
  oneExample: "1 example",
  manyExamples: "{count} examples",
  environment: "Environment",
  exitCodes: "Exit codes",
  bugs: "Report bugs",
  seeLongHelp: "see {command} --help",
  required: "required",
  repeatable: "repeatable",
  alias: "alias",
  aliases: "aliases",
  env: "env",
  default: "default",
  on: "on",
  off: "off",
  range: "{min} to {max}",
  atLeast: "at least {min}",
  atMost: "at most {max}",
  requires: "requires",
  conflicts: "conflicts with",
  since: "since",
  deprecated: "deprecated",
  possibleValues: "Possible values",
  contents: "Contents",
  from: "From",
  argument: "Argument",
  command: "Command",
  option: "Option",
  variable: "Variable",
  code: "Code",
  description: "Description",
};

export type Labels = Readonly<Record<keyof typeof ENGLISH, string>>;

export function fillLabel(
  label: string,
  values: Readonly<Record<string, string | number | undefined>>,
): string {
  return label.replace(/\{(count|min|max|command)\}/g, (hole, name: string) => String(values[name] ?? hole));
}
