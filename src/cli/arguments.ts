import { parseArgs } from "node:util";
import { faultError, quote } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import type { Command } from "../spec/command.js";
import { findOption, mainFlag } from "../spec/flags.js";
import type { Option } from "../spec/parameter-fields.js";

/** A command line that has been checked against its command. */
export class Invocation {
  constructor(
    /** The words after the program's name, as typed. */
    readonly argv: readonly string[],
    readonly positionals: readonly string[],
    private readonly values: ReadonlyMap<string | undefined, string>,
  ) {}

  has(long: string): boolean {
    return this.values.has(long);
  }

  text(long: string): string | undefined {
    return this.values.get(long);
  }

  number(long: string): number | undefined {
    return this.has(long) ? Number(this.text(long)) : undefined;
  }
}

function refuse(command: Command, message: string, remedy?: string): never {
  throw faultError({ message, remedy: remedy ?? `See ${command.fullName} --help.` });
}

function checkValue(command: Command, option: Option, value: string | undefined): string {
  const flag = mainFlag(option);
  if (option.value === undefined) return value === undefined ? "" : refuse(command, `${flag} takes no value`);
  if (!value) return refuse(command, `${flag} needs a value: <${option.value}>`);
  const choices = option.choices?.map((choice) => choice.value);
  if (choices && !choices.includes(value))
    refuse(command, `unknown value ${quote(value)} for ${flag}`, suggest(value, choices));
  const { min = 0, max } = option;
  if (
    option.type === "integer" &&
    !(/^\d{1,9}$/.test(value) && Number(value) >= min && Number(value) <= (max ?? Infinity))
  ) {
    const range = max === undefined ? `from ${min} up` : `from ${min} to ${max}`;
    refuse(command, `${flag} takes a whole number ${range}, not ${quote(value)}`);
  }
  return value;
}

function checkPresence(command: Command, invocation: Invocation): void {
  const { arguments: expected = [] } = command.fields;
  const missing = expected.find(
    (argument, index) => argument.required && invocation.positionals[index] === undefined,
  );
  if (missing) refuse(command, `${command.fullName} needs <${missing.name}>`);
  const extra = expected.at(-1)?.variadic ? undefined : invocation.positionals[expected.length];
  if (extra !== undefined) refuse(command, `unexpected argument ${quote(extra)}`);
  for (const option of command.options) {
    const flag = mainFlag(option);
    const isGiven = invocation.has(option.long ?? "");
    if (option.required && !isGiven) refuse(command, `${command.fullName} needs ${flag} <${option.value}>`);
    const lacking = option.requires?.find((name) => !invocation.has(name));
    if (isGiven && lacking) refuse(command, `${flag} needs --${lacking}`);
    const clashing = option.conflicts?.find((name) => invocation.has(name));
    if (isGiven && clashing) refuse(command, `${flag} cannot be used with --${clashing}`);
  }
}

/** Reads the words that follow a command's name. */
export function readArguments(command: Command, argv: readonly string[]): Invocation {
  const { allOptions } = command;
  const config = allOptions.map(({ long, short, value }) => [
    long,
    { type: value ? "string" : "boolean", ...(short && { short }) },
  ]);
  const args = argv.slice(command.path.length);
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(config),
    strict: false,
    tokens: true,
  });
  const values = new Map<string | undefined, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const option = findOption(allOptions, token.name);
    if (!option)
      refuse(
        command,
        `unknown option ${token.rawName}`,
        suggest(token.rawName, allOptions.filter(({ hidden }) => !hidden).map(mainFlag)),
      );
    // In `-o --check` the value was forgotten; it is not a file named "--check".
    const isNextFlag = !token.inlineValue && /^--/.test(token.value ?? "");
    values.set(option.long, checkValue(command, option, isNextFlag ? undefined : token.value));
  }
  const invocation = new Invocation(argv, positionals, values);
  checkPresence(command, invocation);
  return invocation;
}
