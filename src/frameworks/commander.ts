import { adoptedPage, soundSpec } from "../api/adopted.js";
import type { HookOptions } from "../api/options.js";
import { HelpdownError } from "../base/errors.js";
import {
  lineageOf,
  nameOf,
  readCommand,
  readCommander,
  readListing,
  subcommandsOf,
} from "../sources/commander/read.js";
import { type CommanderCommand, type CommanderHelp, isCommander } from "../sources/commander/types.js";
import type { CommandSpec } from "../spec/types.js";
import { override } from "./override.js";

export type { HookOptions };

interface Hookable extends CommanderCommand {
  readonly commands: readonly Hookable[];
  readonly rawArgs?: readonly string[] | null;
  readonly _helpShortFlag?: string;
  readonly _helpLongFlag?: string;
  readonly _helpOption?: { readonly short?: string; readonly long?: string } | null;
  command(): unknown;
  addCommand(): unknown;
  createHelp(): CommanderHelp;
  helpInformation(context?: { readonly error?: boolean }): string;
  configureHelp(): { readonly helpWidth?: number };
  configureOutput(): Partial<
    Record<`get${"Out" | "Err"}HelpWidth`, () => number | undefined> &
      Record<`get${"Out" | "Err"}HasColors`, () => boolean | undefined>
  >;
}

const optionsOf = new WeakMap<CommanderCommand, HookOptions>();

function checked(program: object): Hookable {
  if (isCommander(program) && program.createHelp) return program as Hookable;
  throw new HelpdownError("helpdown/commander needs a Command of commander 9 or later");
}

/** Short help points to `--help` for the rest, so it is given only where that flag exists. */
function wantsShort(command: Hookable, isError: boolean): boolean {
  const { short = command._helpShortFlag, long = command._helpLongFlag } = command._helpOption ?? {};
  const words = (lineageOf(command)[0] as Hookable).rawArgs ?? [];
  return (
    long === "--help" && (isError || (short !== undefined && words.includes(short) && !words.includes(long)))
  );
}

/** Only the commands that the page speaks of are read. */
function pageOf(command: Hookable, isError: boolean): string {
  const lineage = lineageOf(command);
  const spec = lineage.reduceRight<readonly CommandSpec[]>(
    (commands, above) => [{ ...readCommand(above), commands }],
    subcommandsOf(command).map(([child, hidden]) => readListing(child, hidden)),
  )[0];
  const output = command.configureOutput();
  const channel = isError ? "Err" : "Out";
  return adoptedPage(spec, optionsOf.get(command), {
    path: lineage.slice(1).map(nameOf),
    short: wantsShort(command, isError),
    stream: isError ? process.stderr : process.stdout,
    fixedWidth: command.configureHelp().helpWidth,
    columns: output[`get${channel}HelpWidth`]?.(),
    colored: output[`get${channel}HasColors`] && Boolean(output[`get${channel}HasColors`]?.()),
  });
}

/** Whether the program has replaced commander's own drawing, in `configureHelp` or in a subclass of Help. */
function drawsItself(helper: CommanderHelp): boolean {
  let owners = 0;
  for (let level = helper; level; level = Object.getPrototypeOf(level))
    if (Object.hasOwn(level, "formatHelp")) owners++;
  return owners > 1;
}

function adopt(command: Hookable, options: HookOptions): void {
  const isAdopted = optionsOf.has(command);
  optionsOf.set(command, options);
  for (const child of command.commands) adopt(child, options);
  if (isAdopted) return;

  let isError = false;
  override(command, "helpInformation", (proceed, context) => {
    isError = context?.error === true;
    return proceed();
  });
  override(command, "createHelp", (proceed) => {
    const helper = proceed();
    if (!drawsItself(helper)) helper.formatHelp = (subject) => pageOf(subject as Hookable, isError);
    return helper;
  });
  for (const name of ["command", "addCommand"] as const) {
    override(command, name, (proceed) => {
      const result = proceed();
      const added = command.commands.at(-1);
      if (added && !optionsOf.has(added)) adopt(added, optionsOf.get(command) ?? options);
      return result;
    });
  }
}

/** Has Helpdown draw the help of a commander program and of all its subcommands, present and future. */
export function useHelpdown<Program extends object>(program: Program, options: HookOptions = {}): Program {
  adopt(checked(program), options);
  return program;
}

/** The spec of a commander program, hidden items included. */
export function fromCommander(program: object): CommandSpec {
  return soundSpec(readCommander(checked(program)));
}
