import type { Command } from "../spec/command.js";
import { findOption, mainFlag } from "../spec/flags.js";
import type { Argument, Option } from "../spec/parameter-fields.js";
import type { Complaint } from "./reading.js";

/** What the line and the environment have made of each option and argument. */
export interface Presence {
  /** How to name it in a message, if it was given and not turned off. */
  given(subject: Option | Argument): string | undefined;
  /** Whether it has a value, if only its default. */
  isSet(subject: Option | Argument): boolean;
}

export function labelOf(subject: Option | Argument): string {
  return "name" in subject ? `<${subject.name}>` : mainFlag(subject);
}

function listed(subjects: readonly (Option | Argument)[]): string {
  return subjects
    .filter(({ hidden }) => !hidden)
    .map(labelOf)
    .join(", ");
}

/** What a command's `conflicts`, `requires` and groups have against the line. */
export function checkRelations(command: Command, { given, isSet }: Presence): Complaint[] {
  const complaints: Complaint[] = [];
  const named = (names: readonly string[] = []): (Option | Argument)[] =>
    names.flatMap(
      (name) =>
        findOption(command.allOptions, name) ??
        command.fields.arguments?.find((argument) => argument.name === name) ??
        [],
    );
  const clash = (subject: Option | Argument, other: Option | Argument, remedy: string): number =>
    complaints.push({
      kind: "clash",
      command,
      subject,
      message: `${given(subject)} cannot be used with ${given(other)}`,
      remedy,
    });

  for (const option of command.options) {
    if ((!option.conflicts && !option.requires) || !given(option)) continue;
    for (const other of named(option.conflicts))
      if (other !== option && given(other)) clash(option, other, "Leave one of them out.");
    for (const other of named(option.requires)) {
      if (!isSet(other))
        complaints.push({
          kind: "missing",
          command,
          subject: other,
          message: `${given(option)} needs ${labelOf(other)}`,
        });
    }
  }
  for (const group of command.fields.groups ?? []) {
    const members = [...new Set(named(group.options))];
    const [first, second] = members.filter(given);
    if (first && second && !group.multiple) clash(second, first, `Give only one of ${listed(members)}.`);
    if (group.required && members.length > 0 && !first) {
      complaints.push({
        kind: "missing",
        command,
        subject: members[0],
        message: `${command.fullName} needs one of ${listed(members)}`,
      });
    }
  }
  return complaints;
}
