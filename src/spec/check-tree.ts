import { quote } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import type { Command } from "./command.js";
import { findOption, flagOf, mainFlag } from "./flags.js";

/** Checks every command, hidden ones too, and reports names that refer to nothing. */
export function checkTree(command: Command): void {
  checkReferences(command);
  for (const child of command.commands) checkTree(child);
}

function checkReferences(command: Command): void {
  const { cursor, fields } = command;
  const checkNames = (names: readonly string[], owner: string, list: string, index: number): void => {
    for (const name of names) {
      if (findOption(command.allOptions, name)) continue;
      if (fields.arguments?.some((argument) => argument.name === name)) continue;
      const remedy = suggest(flagOf(name), command.allOptions.map(mainFlag));
      const message = `${owner} refers to the unknown option ${flagOf(name)}`;
      cursor.at(list).at(index).report(message, remedy, "doubt");
    }
  };
  for (const [index, option] of command.options.entries()) {
    checkNames([...(option.conflicts ?? []), ...(option.requires ?? [])], mainFlag(option), "options", index);
  }
  for (const [index, group] of (fields.groups ?? []).entries()) {
    checkNames(group.options ?? [], "a group", "groups", index);
  }
  if (fields.defaultCommand !== undefined && !command.child(fields.defaultCommand)) {
    const names = command.commands.map((child) => child.fields.name);
    const message = `the default command ${quote(fields.defaultCommand)} does not exist`;
    cursor.at("defaultCommand").report(message, suggest(fields.defaultCommand, names), "doubt");
  }
}
