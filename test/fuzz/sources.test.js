import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { loadSpec } from "../../src/sources/load.ts";
import { specToJson } from "../../src/spec/to-json.ts";
import { CLAP, FIG, OCLIF, OPENCLI } from "../support/foreign-samples.js";
import { folderWith } from "../support/run.js";
import { SPEC, toToml, varied } from "./data.js";
import { drawEverything, fuzz, LIMIT, look, unlessRefused } from "./fuzz.js";
import { joined, mutated, noise, orMutated, shaped, word } from "./text.js";

const any = (words) => fc.constantFrom(...words.split(" "));
const json = (data) => JSON.stringify(data, null, 1);
const written = (data, write) =>
  fc.oneof(
    { weight: 3, arbitrary: data.map((value) => write(value)) },
    mutated(data.map((value) => write(value))),
  );

const own = varied(SPEC, "commandSeparator markdown secret trailing valueOptional negation requires x-a");
const anchors = joined(
  shaped`${any("x-a x-b options commands <<")}: ${fc.constantFrom("", "&a ", "&b ", "!!set ", "!!binary ")}${fc.constantFrom("*a", "*b", "[*a, *b]", "{<<: *a}", "[{name: a, long: a}]", "{[a]: b}", ".inf", "0x1F", "|\n  a")}`,
  "\n",
  3,
).map((lines) => `name: app\n${lines}\n`);

const flag = shaped`${fc.constantFrom("-a", "--all", "-b, --bee", "--[no-]c", "-long", "--")}${fc.oneof(fc.constant(""), shaped` <${word}>`, shaped`[=${word}]`, shaped` {a,${word}}...`, noise)}`;
const positional = fc.oneof(shaped`<${word}>`, shaped`[${word}]...`, noise);

const kdlText = fc.oneof(word, flag, positional).map(json);
const kdlSetting = fc.oneof(
  shaped`${any("help long_help default env negate help_heading display_order deprecated type")}=${fc.oneof(kdlText, any("1 1.10 #true #null"))}`,
  shaped`${any("hide global required var count subcommand_required")}=#true`,
);
const { nodes } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    shaped`${any("alias choices example exit_code group complete conflicts requires default version usage")} ${kdlText} ${joined(kdlText, " ", 1)}`,
    shaped`flag ${flag.map(json)} ${joined(kdlSetting, " ", 2)} {\n${tie("nodes")}\n}`,
    shaped`arg ${positional.map(json)} ${joined(kdlSetting, " ", 2)}`,
    shaped`${any("cmd cmd flagset use")} ${word.map(json)} ${joined(kdlSetting, " ", 1)} {\n${tie("nodes")}\n}`,
  ),
  nodes: joined(tie("node"), "\n", 3),
}));

const note = shaped`${any("[ (")}${fc.constantFrom("default: ", "default ", "env: ", "possible values: ", "aliases: ", "choices: ", "string", "1<=x<=")}${noise}${any("] )")}`;
const row = shaped`${fc.constantFrom("  ", "    ", "\t", "")}${fc.oneof(flag, flag, positional, word)}${fc.constantFrom("  ", " ", "\n        ")}${word} ${fc.oneof(note, noise)}`;
const section = shaped`${fc.constantFrom("Options:", "Commands:", "positional arguments:", "FLAGS", "Examples:", "Environment:", "Exit status:", "Aliases:", "Usage:", "")}\n${joined(row, "\n", 4)}`;
const page = shaped`Usage: ${word} ${joined(fc.oneof(positional, shaped`[${flag}]`, flag), " ", 4)}\n\n${joined(section, "\n\n", 4)}`;

const READERS = [
  ["JSON", "a.json", written(own, json)],
  ["YAML", "a.yaml", fc.oneof(written(own, stringify), orMutated(anchors))],
  [
    "TOML",
    "a.toml",
    written(
      own.filter((data) => data.name),
      toToml,
    ),
  ],
  ["usage", "a.kdl", orMutated(shaped`bin "app"\n${nodes}\n`)],
  ["help", "a.txt", orMutated(page)],
  [
    "clap",
    "a.yml",
    written(varied(CLAP, "multiple last requires display_order value_names bin_name env"), stringify),
  ],
  [
    "oclif",
    "a.json",
    written(varied(OCLIF, "strict state relationships dependsOn helpGroup summary hidden"), json),
  ],
  [
    "Fig",
    "a.json",
    written(varied(FIG, "loadSpec isOptional isVariadic dependsOn template deprecated"), json),
  ],
  ["OpenCLI", "a.json", written(varied(OPENCLI, "command group hidden"), json)],
];

test.for(READERS)(
  "%s is refused, or it loads, draws and is saved as a spec that loads",
  LIMIT,
  ([, name, text]) => {
    const folder = folderWith();
    const load = (file, content) => {
      writeFileSync(join(folder, file), content);
      return loadSpec(join(folder, file), file === "saved.json" ? "json" : undefined, () => {});
    };
    return fuzz(40, fc.tuple(text, look), async ([content, options]) => {
      const root = await unlessRefused(() => load(name, content));
      if (!root) return false;
      drawEverything(root, options);
      const saved = specToJson(root);
      const names = (top) => [...top.walk()].map(({ fullName, options }) => [fullName, options.length]);
      expect(names(await load("saved.json", saved))).toEqual(names(root));
    });
  },
);
