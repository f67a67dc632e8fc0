// What several of Helpdown's own commands take.
import { MIN_WIDTH } from "../help/settings.js";
import { SKIN_NAMES } from "../skin/built-in.js";
import { FORMATS } from "../sources/formats.js";
import type { ArgumentSpec, OptionSpec } from "../spec/types.js";

export const SOURCE: ArgumentSpec = {
  name: "SOURCE",
  required: true,
  type: "file",
  summary: "A spec file, a JavaScript module or program, or `-` for standard input",
};

export const FROM: OptionSpec = {
  long: "from",
  value: "FORMAT",
  summary: "Format of the source",
  choices: FORMATS.map(({ name }) => name),
  defaultText: "detected",
};

export const SHORT: OptionSpec = { long: "short", summary: "Give short help, as `-h` does" };

export const TEMPLATES: OptionSpec = {
  long: "templates",
  value: "DIR",
  type: "directory",
  summary: "Folder of templates that replace or add sections",
};

export const LAYOUT: OptionSpec = {
  long: "layout",
  value: "LAYOUT",
  summary: "How lists are laid out",
  choices: [
    { value: "table", summary: "columns with borders" },
    { value: "compact", summary: "columns without borders" },
    { value: "linear", summary: "no columns, for screen readers and language models" },
  ],
  defaultText: "table",
};

export function width(defaultText: string): OptionSpec {
  return {
    long: "width",
    value: "N",
    type: "integer",
    min: MIN_WIDTH,
    summary: "Width in columns",
    defaultText,
  };
}

export const SKIN: OptionSpec = {
  long: "skin",
  value: "NAME|FILE",
  summary: "A built-in skin, or a JSON file",
  description: `The built-in skins are ${SKIN_NAMES.map((name) => `\`${name}\``).join(", ")}.`,
  defaultText: "auto",
};

export const OUTPUT: OptionSpec = {
  short: "o",
  long: "output",
  value: "FILE",
  type: "file",
  summary: "File to write",
  defaultText: "standard output",
};

export const FOLDER: OptionSpec = {
  short: "o",
  long: "output",
  value: "DIR",
  type: "directory",
  required: true,
  summary: "Folder to write to",
};

export const CHECK: OptionSpec = {
  long: "check",
  summary: "Write nothing, and exit 1 if a file is out of date",
};
