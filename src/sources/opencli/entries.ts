import { boolean, line, listOf, oneOrMore, rawText, refine, sameFor, text } from "../../base/check.js";
import { count, type EntryOf, foreignObject, listOrMap, unchecked } from "../foreign/checks.js";

const PARAMETER_FIELDS = {
  ...sameFor(["name", "group"], line),
  description: text,
  ...sameFor(["required", "hidden"], boolean),
};

const arity = foreignObject({ minimum: count, maximum: count });

// The first drafts had maps where there are now lists, and an `ordinal` to order arguments.
const args = listOrMap(
  foreignObject({ ...PARAMETER_FIELDS, arity, acceptedValues: listOf(rawText), ordinal: count }, "metadata"),
);

const option = foreignObject(
  { ...PARAMETER_FIELDS, aliases: oneOrMore(line), arguments: args, recursive: boolean },
  "metadata",
);

const exitCode = foreignObject({
  code: refine(line, (code) => code.replace(/\.0+$/, "")),
  description: text,
});

const COMMAND_FIELDS = {
  name: line,
  aliases: oneOrMore(line),
  description: text,
  hidden: boolean,
  arguments: args,
  options: listOrMap(option),
  commands: unchecked,
  exitCodes: listOf(exitCode),
  examples: oneOrMore(text),
};

export const command = foreignObject(COMMAND_FIELDS, "interactive metadata");

const contact = foreignObject(sameFor(["name", "url", "email"], line));

const info = foreignObject(
  { ...sameFor(["title", "version"], line), ...sameFor(["summary", "description"], text), contact },
  "license",
);

/** Later drafts put the root under `command`; earlier ones have its fields in the document. */
export const document = foreignObject(
  { ...COMMAND_FIELDS, info, command },
  "$schema opencli conventions interactive metadata",
);

export type OpenArgument = EntryOf<typeof args>[number];
export type OpenOption = EntryOf<typeof option>;
export type OpenCommand = EntryOf<typeof command>;
export type Contact = EntryOf<typeof contact>;
