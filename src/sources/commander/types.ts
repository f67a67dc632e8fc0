// What Helpdown reads of commander's objects. The names with an underscore have no public getter.

export interface CommanderOption {
  readonly flags: string;
  readonly short?: string;
  readonly long?: string;
  readonly description?: string;
  /** Its value is required; `mandatory` says that the option is. */
  readonly required?: unknown;
  readonly optional?: unknown;
  readonly mandatory?: boolean;
  readonly variadic?: boolean;
  readonly hidden?: boolean;
  readonly defaultValue?: unknown;
  readonly defaultValueDescription?: string;
  readonly argChoices?: readonly unknown[];
  readonly envVar?: string;
  readonly conflictsWith?: readonly string[];
  readonly helpGroupHeading?: string;
  attributeName?(): string;
}

export interface CommanderArgument
  extends Pick<
    CommanderOption,
    "description" | "variadic" | "defaultValue" | "defaultValueDescription" | "argChoices"
  > {
  /** Text before commander 8. */
  readonly name: string | (() => string);
  readonly required: boolean;
}

export interface CommanderHelp {
  formatHelp(command: CommanderCommand, helper: CommanderHelp): string;
  visibleOptions(command: CommanderCommand): readonly CommanderOption[];
  visibleCommands(command: CommanderCommand): readonly CommanderCommand[];
}

export interface CommanderCommand {
  readonly parent?: CommanderCommand | null;
  readonly commands: readonly CommanderCommand[];
  readonly options: readonly CommanderOption[];
  readonly registeredArguments?: readonly CommanderArgument[];
  readonly _args?: readonly CommanderArgument[];
  readonly _argsDescription?: Readonly<Record<string, string>>;
  readonly _name?: string;
  readonly _alias?: string;
  readonly _aliases?: readonly string[];
  readonly _summary?: string;
  readonly _description?: string;
  readonly _usage?: string;
  readonly _version?: string;
  readonly _versionOptionName?: string;
  readonly _hidden?: boolean;
  readonly _noHelp?: boolean;
  readonly _helpGroupHeading?: string;
  readonly _helpFlags?: string;
  readonly _actionHandler?: unknown;
  readonly _defaultCommandName?: string | null;
  readonly _enablePositionalOptions?: boolean;
  /** Since commander 7. */
  createHelp?(): CommanderHelp;
  listeners(event: string): readonly unknown[];
}

export function isCommander(value: unknown): value is CommanderCommand {
  const { commands, options, helpInformation } = Object(value);
  return Array.isArray(commands) && Array.isArray(options) && typeof helpInformation === "function";
}
