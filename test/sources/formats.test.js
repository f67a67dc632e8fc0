import { describe, expect, test } from "vitest";
import { load } from "../support/load.js";

const SPEC = {
  name: "café",
  version: "1.10",
  options: [{ long: "mode", short: "m", value: "N", default: 7 }],
};

const TEXTS = {
  json: '{\n  "name": "café",\n  "version": 1.10,\n  "options": [{ "long": "--mode", "short": "-m", "value": "N", "default": 7 }]\n}\n',
  jsonc:
    '// A comment\n{ "name": "café", /* more */ "version": "1.10",\n"options": [{ "long": "mode", "short": "m", "value": "N", "default": 7, },], }',
  yaml: "# A comment\nname: café\nversion: 1.10\nsummary:\noptions:\n  - long: mode\n    short: m\n    value: N\n    default: 7\n",
  toml: '# A comment\nname = "café"\nversion = 1.10\n\n[[options]]\nlong = "mode"\nshort = "m"\nvalue = "N"\ndefault = 7\n',
  kdl: '// A comment\nbin "café"\nversion "1.10"\nflag "-m --mode <N>" default=7\n',
};

const SAVED = {
  "as it is": (text) => text,
  "with a BOM and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "as UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "as UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "as UTF-16 without a BOM": (text) => Buffer.from(text, "utf16le"),
};

describe.each(Object.entries(TEXTS))("%s", (extension, text) => {
  test.each(Object.entries(SAVED))("%s", async (_, save) => {
    expect(await load({ [`CLI.${extension.toUpperCase()}`]: save(text) })).toEqual({
      spec: SPEC,
      warnings: [],
    });
  });

  test("is recognised without an extension", async () => {
    expect((await load({ spec: text })).spec).toEqual(SPEC);
  });

  test("in Windows-1252 is read, with a warning that names the guess", async () => {
    const bytes = Buffer.from(text.replace("café", "café \x96 \x80"), "latin1");
    expect(await load({ [`a.${extension}`]: bytes })).toEqual({
      spec: { ...SPEC, name: "café – €" },
      warnings: [expect.stringMatching(/:2: .* read as Windows-1252\n.*Save the file as UTF-8/)],
    });
  });

  test.each([
    ["Windows-1251", "\xea\xe0\xf4\xe5"],
    ["damaged UTF-8", "caf\xc3\xa9 \xe9"],
  ])("in %s is refused with the cause", async (_, word) => {
    const bytes = Buffer.from(text.replace("café", word), "latin1");
    await expect(load({ [`a.${extension}`]: bytes })).rejects.toThrow(
      /:2: the text is not valid UTF-8.*\n.*Save the file as UTF-8/,
    );
  });
});

test("a named format outranks the extension", async () => {
  expect((await load({ "a.json": TEXTS.yaml }, "yaml")).spec).toEqual(SPEC);
});

test("YAML anchors share options, and x- keys are kept", async () => {
  const text = "name: x\nx-all: &all { long: all, x-rank: 1.50 }\noptions:\n  - <<: *all\n    short: a\n";
  expect((await load({ "a.yaml": text })).spec.options).toEqual([{ long: "all", short: "a", "x-rank": 1.5 }]);
});

const bomb = Array.from(
  { length: 12 },
  (_, level) => `x-${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : "1")}]`,
).join("\n");

test.each([
  ["a.json", '{\n  "name": "x"\n  "summary": "y"\n}', 'a.json:3:3: invalid JSON: expected ","'],
  ["a.json", '{ "name": "x",\n"name": "y" }', 'a.json:2:1: duplicate key "name"'],
  [
    "a.json",
    '{ "name": "x", "options": [\n{ "long": "a1" },\n{ "long": "a1" }] }',
    "a.json:3:1: duplicate flag --a1",
  ],
  ["a.json", '{ "name": "x",\n "__proto__": {} }', 'a.json:2:2: unknown key "__proto__"'],
  ["a.json", "[".repeat(100_000), "nests too deeply"],
  ["a.json", "[]", "the top level must be an object, not a list"],
  ["a.yaml", "name: x\nsummary: a: b\n", /a\.yaml:2:10: invalid YAML.*\n.*in quotes/],
  [
    "a.yaml",
    "name: x\ncommands:\n  - name: y\n    sumary: z\n",
    'a.yaml:4:5: unknown key "sumary" in a command\n  Did you mean "summary"?',
  ],
  [
    "a.yaml",
    "name: x\nhidden: 3\nmarkdown: no\n",
    /a\.yaml:2:1: "hidden" must be true or false.*\n.*a\.yaml:3:1: "markdown"/,
  ],
  ["a.yaml", `name: x\n${bomb}`, "the aliases expand to more than the limit of 64 MB"],
  ["a.yaml", `name: ${"[".repeat(100_000)}`, "nests too deeply"],
  ["a.toml", 'name = "x"\nsummary = \n', "a.toml:2:"],
  [
    "a.toml",
    'name = "x"\n[[commands]]\nname = "a"\n[[commands]]\nname = "b"\n[[commands.options]]\nlong = "a1"\nglobl = true\n',
    'a.toml:8:1: unknown key "globl"',
  ],
  ["a.toml", `name = ${"[".repeat(100_000)}`, /nests too deeply|invalid TOML/],
  ["a.kdl", 'bin x\nflag --a hide=#true\ncmd "b {\n', "a.kdl:3:"],
  ["a.kdl", "a {".repeat(100_000), "nests too deeply"],
  ["a.txt", "Dear reader,", "cannot tell the format"],
  ["a.json", " \n", "the file is empty"],
  ["a.json", Buffer.alloc(64 * 1024 * 1024 + 1, 32), "limit of 64 MB"],
])("faulty file %# is refused with its place and cause", async (name, text, message) => {
  await expect(load({ [name]: text })).rejects.toThrow(message);
});

test("a reference to an unknown option is a warning", async () => {
  const { warnings } = await load({
    "a.yaml": "name: x\noptions:\n  - long: force\n  - long: safe\n    conflicts: [froce]\n",
  });
  expect(warnings).toEqual([
    expect.stringMatching(
      /a\.yaml:4:5: --safe refers to the unknown option --froce\n {2}Did you mean "--force"\?/,
    ),
  ]);
});

test.each([
  ["a.kdl", 'name "a"\nflag "--std <NAME>" require_equals=#true\n'],
  [
    "a.yml",
    "name: a\nargs:\n  - std:\n      long: std\n      takes_value: true\n      require_equals: true\n",
  ],
  ["a.json", { name: "a", options: [{ name: "--std", requiresSeparator: true, args: { name: "NAME" } }] }],
])("%s can say that a value is attached", async (name, content) => {
  expect(await load({ [name]: content })).toMatchObject({
    spec: { options: [{ valueAttached: true }] },
    warnings: [],
  });
});
