import { nonEmpty } from "../../base/non-empty.js";
import { flagsOf } from "../../spec/flags.js";
import type { CommandSpec, OptionSpec } from "../../spec/types.js";
import { mergeArguments } from "./arguments.js";
import { distinctCommands, toCommand } from "./commands.js";
import { readExamples } from "./examples.js";
import { readIntroduction } from "./introduction.js";
import { hasTypeTags, toLines } from "./lines.js";
import { distinctOptions, toOption } from "./options.js";
import { Outline } from "./outline.js";
import { bracketedOptions, readSynopsis, type Synopsis, valuedFlags } from "./synopsis.js";
import { layOut, unwrap } from "./unwrap.js";
import { OWN_ALIAS } from "./usage.js";
import { isCommandName } from "./words.js";

function optionsOf(outline: Outline, isTagged: boolean): OptionSpec[] {
  const listed = outline.options.map((row) => toOption(row, row.title, isTagged));
  const synopses = listed.length > 0 ? outline.optionSynopses : [...outline.usage, ...outline.optionSynopses];
  const shown = distinctOptions(synopses.flatMap((synopsis) => bracketedOptions(synopsis)));
  // npm shows placeholders only in the synopsis.
  const placeholders = new Map(shown.map(({ long, value, choices }) => [long, { value, choices }]));
  const completed = listed.map((option) =>
    option.long && !option.value && !option.choices
      ? { ...option, ...placeholders.get(option.long) }
      : option,
  );
  return distinctOptions([...completed, ...shown]);
}

function commandsOf(outline: Outline): Pick<CommandSpec, "commands" | "defaultCommand"> {
  const listed = outline.commands.flatMap((row) => toCommand(row, row.title));
  const aliases = new Set(listed.flatMap(({ command }) => command.aliases ?? []));
  const unlisted = outline.commandNames
    .flat()
    .filter((name) => !aliases.has(name))
    .map((name) => ({ name }));
  return {
    commands: nonEmpty(distinctCommands([...listed.map(({ command }) => command), ...unlisted])),
    defaultCommand: listed.find(({ isDefault, command }) => isDefault && command.name !== "help")?.command
      .name,
  };
}

/** The first usage line's arguments. Nothing is required that another line does without. */
function synopsisOf(
  { usage, program, subparsersTerm }: Outline,
  options: readonly OptionSpec[],
  hasCommands: boolean,
): Synopsis {
  const valued = valuedFlags(options);
  const [first, ...others] = usage.map((line) => {
    const rest = line.split(" ").slice(program.length).join(" ");
    // argparse shows its subcommands alike whether or not one is required.
    return readSynopsis(
      subparsersTerm ? rest.replace(`${subparsersTerm} ...`, "[COMMAND]") : rest,
      valued,
      hasCommands,
    );
  });
  const counts = new Map<string, number>();
  for (const { arguments: positionals, requiredFlags } of others) {
    const names = [
      ...requiredFlags,
      ...positionals.filter(({ required }) => required).map(({ name }) => name),
    ];
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const isEverywhere = (name: string): boolean => (counts.get(name) ?? 0) === others.length;
  return {
    arguments: (first?.arguments ?? []).map((argument) =>
      isEverywhere(argument.name) ? argument : { ...argument, required: undefined },
    ),
    requiredFlags: new Set([...(first?.requiredFlags ?? [])].filter(isEverywhere)),
    commandRequired: first?.commandRequired === true && others.every((other) => other.commandRequired),
  };
}

/** cobra lists bare names; docker and gh list whole commands, of which only siblings are aliases. */
function aliasesOf({ aliases, program, usage }: Outline): string[] {
  const parent = `${program.slice(0, -1).join(" ")} `;
  const names = [...aliases, OWN_ALIAS.exec(usage[0] ?? "")?.[1] ?? ""]
    .flatMap((line) => line.split(","))
    .map((alias) => alias.trim())
    .map((alias) => (alias.startsWith(parent) ? alias.slice(parent.length) : alias));
  return [...new Set(names)].filter((name) => isCommandName(name) && name !== program.at(-1));
}

/** Whether a page had any of the parts that make a text help. */
export function looksLikeHelp({ usage, options, commands }: CommandSpec): boolean {
  return Boolean(usage ?? options ?? commands);
}

/** The command that one page of help describes. Its subcommands have only what the page says of them. */
export function readHelpPage(page: string, fallbackName: string): CommandSpec {
  const lines = toLines(page);
  const outline = new Outline(lines);
  const [program] = outline.program;
  const { name, ...introduction } = readIntroduction(outline.introduction, program);
  const options = optionsOf(outline, hasTypeTags(lines));
  const { commands, defaultCommand } = commandsOf(outline);
  const synopsis = synopsisOf(outline, options, commands !== undefined);
  const isRequired = (option: OptionSpec): boolean =>
    flagsOf(option).some((flag) => synopsis.requiredFlags.has(flag)) &&
    Boolean(option.value ?? option.choices);
  return {
    name: outline.program.join(" ") || name || fallbackName,
    aliases: nonEmpty(aliasesOf(outline)),
    ...introduction,
    // A page is plain text: its `*`, `_` and backquotes are not markup.
    markdown: false,
    usage: nonEmpty([...new Set(outline.usage)]),
    arguments: nonEmpty(mergeArguments(synopsis.arguments, outline.arguments)),
    options: nonEmpty(options.map((option) => (isRequired(option) ? { ...option, required: true } : option))),
    examples: nonEmpty(readExamples(outline.examples, program)),
    environment: nonEmpty(
      outline.variables.map(({ term, body, inline }) => ({ name: term, summary: unwrap(body, inline) })),
    ),
    exitCodes: nonEmpty(
      outline.exitCodes.map(({ term, body, inline }) => ({ code: term, summary: unwrap(body, inline) })),
    ),
    footer: layOut(outline.footer) || undefined,
    commandRequired: synopsis.commandRequired || undefined,
    defaultCommand,
    commands,
  };
}
