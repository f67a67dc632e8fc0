import type { Fault } from "../base/errors.js";
import type { TextFile } from "../files/read-text.js";
import type { Data } from "./data.js";

export interface Format {
  readonly name: string;
  readonly extensions: readonly string[];
  /** Matches the first line that is not blank or a comment. */
  readonly opening?: RegExp;
  /** Another tool's format, whose duplicates are warned of rather than refused. */
  readonly imported?: boolean;
  /** Code, whose defaults may come from the machine that runs it. */
  readonly evaluated?: boolean;
  /** Each loads its parser when it is first used. */
  readonly read: (file: TextFile, warn: (fault: Fault) => void) => Promise<Data>;
}

const readJson: Format["read"] = async (file) => (await import("./json.js")).parseJson(file);

/** Every kind of source. Where the extension says nothing, the first whose `opening` matches is taken. */
export const FORMATS: readonly Format[] = [
  {
    name: "toml",
    extensions: [".toml"],
    opening: /^(?:["']?[\w$.-]+["']? *=|\[\[?[\w.-]+\]\]? *(?:#|$))/,
    read: async (file) => (await import("./toml.js")).parseToml(file),
  },
  { name: "json", extensions: [".json"], opening: /^[{[]/, read: readJson },
  { name: "jsonc", extensions: [".jsonc"], read: readJson },
  {
    name: "yaml",
    extensions: [".yaml", ".yml"],
    opening: /^(?:---|%YAML|- |["']?[\w$.-]+["']? *:(?: |$))/,
    read: async (file) => (await import("./yaml.js")).parseYaml(file),
  },
  {
    name: "usage",
    extensions: [".kdl"],
    opening: /^(?:\/-|(?:min_usage_version|name|bin|version|author|about|include|flag|flagset|arg|cmd)\s)/,
    imported: true,
    read: async (file, warn) => (await import("./usage/read.js")).readUsage(file, warn),
  },
  {
    name: "js",
    extensions: [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"],
    evaluated: true,
    read: async (file) => (await import("./module.js")).importModule(file),
  },
];
