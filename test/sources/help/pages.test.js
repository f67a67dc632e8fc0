import fc from "fast-check";
import { expect, test } from "vitest";
import { commandNamesOf, readPage } from "../../support/help-page.js";
import { load } from "../../support/load.js";

const CLAP = `oven 1.2.0
Bakes things

Usage: oven [OPTIONS] --tray <N> <DISH> [SIDES]... <COMMAND>

Commands:
  bake, b  Bake it
  cool     Let it cool [aliases: rest]
  help     Print this message

Arguments:
  <DISH>      What to make
  [SIDES]...  What goes with it [default: rice]

Options:
      --tray <N>  Which tray

Safety:
  -l, --lock  Lock the door

Mind your *fingers*.
`;

test("clap", () => {
  expect(readPage(CLAP)).toEqual({
    name: "oven",
    version: "1.2.0",
    summary: "Bakes things",
    usage: "oven [OPTIONS] --tray <N> <DISH> [SIDES]... <COMMAND>",
    arguments: [
      { name: "DISH", required: true, summary: "What to make" },
      { name: "SIDES", variadic: true, summary: "What goes with it", default: "rice" },
    ],
    options: [
      { long: "tray", value: "N", summary: "Which tray", required: true },
      { long: "lock", short: "l", summary: "Lock the door", heading: "Safety" },
    ],
    commandRequired: true,
    commands: [
      { name: "bake", aliases: ["b"], summary: "Bake it" },
      { name: "cool", aliases: ["rest"], summary: "Let it cool" },
    ],
    footer: "Mind your *fingers*.",
  });
});

test.each([
  ["CRLF", (page) => page.replaceAll("\n", "\r\n")],
  ["colour", (page) => page.replace(/--\w+|^\w+:/gm, "\x1b[1;32m$&\x1b[0m")],
  ["overstrike", (page) => page.replace(/[a-z]/g, "$&\b$&").replace(/[A-Z]/g, "_\b$&")],
  ["trailing spaces", (page) => page.replaceAll("\n", "   \n")],
  ["a complaint above it", (page) => `error: no dish given\n\n${page}`],
])("a page with %s reads the same", (_, change) => {
  expect(readPage(change(CLAP))).toEqual(readPage(CLAP));
});

test("cobra", () => {
  expect(
    readPage(`Remove a jar

Usage:
  pantry jar remove NAME [flags]

Aliases:
  remove, rm

Examples:
  # Forget the jam
  pantry jar remove jam \\
    --force

Flags:
  -f, --force   do not ask

Global Flags:
      --shelf int   which shelf (default 2)
`),
  ).toEqual({
    name: "pantry jar remove",
    aliases: ["rm"],
    summary: "Remove a jar",
    usage: "pantry jar remove NAME [flags]",
    arguments: [{ name: "NAME", required: true }],
    options: [
      { long: "force", short: "f", summary: "do not ask" },
      { long: "shelf", value: "int", type: "integer", summary: "which shelf", default: 2, global: true },
    ],
    examples: [{ title: "Forget the jam", command: "pantry jar remove jam \\\n  --force" }],
  });
});

test("argparse's subparsers are commands, and a positional's choices are not", () => {
  const spec = readPage(`usage: pot [-h]
           --soil SOIL
           {wet,dry} {sow,s,reap,weed} ...

positional arguments:
  {wet,dry}          the weather
  {sow,s,reap,weed}  what to do
    sow (s)          put seeds
                     in
    reap             take them out

options:
  --soil SOIL
`);
  expect(spec.commands).toEqual([
    { name: "sow", aliases: ["s"], summary: "put seeds in" },
    { name: "reap", summary: "take them out" },
    { name: "weed" },
  ]);
  expect(spec.arguments).toEqual([
    { name: "wet|dry", required: true, choices: ["wet", "dry"], summary: "the weather" },
  ]);
  expect(spec.options).toEqual([{ long: "soil", value: "SOIL", required: true }]);
});

test("argparse's name for its subcommands is no argument", () => {
  const spec = readPage("usage: pot [-h] STEP ...\n\nsteps:\n  STEP\n    sow  put seeds in\n");
  expect([spec.arguments, spec.commands]).toEqual([
    undefined,
    [{ name: "sow", summary: "put seeds in", heading: "Steps" }],
  ]);
});

test("commander puts an alias in the usage line", () => {
  const spec = readPage("Usage: pot sow|s [options] <seed> [plot name]");
  expect(spec).toMatchObject({
    name: "pot sow",
    aliases: ["s"],
    arguments: [{ name: "seed" }, { name: "plot name" }],
  });
});

test("an example's second column is its title, however it wraps", () => {
  expect(
    readPage("Usage: pot\n\nExamples:\n  pot sow  Put the seeds\n           in the soil").examples,
  ).toEqual([{ command: "pot sow", title: "Put the seeds in the soil" }]);
});

test("Go's flag", () => {
  expect(
    readPage(
      'Usage of /tmp/build/mill:\n  -grain string\n    \twhat to grind (default "rye")\n  -v\tchatter\n',
    ),
  ).toEqual({
    name: "mill",
    options: [
      { long: "-grain", value: "string", summary: "what to grind", default: "rye" },
      { short: "v", summary: "chatter" },
    ],
  });
});

test("GNU getopt", () => {
  const spec = readPage(`Usage: knit [OPTION]... PATTERN [YARN]...
  or:  knit --list
Knit a PATTERN.

  -p, --purl         purl every
                       other row
      --list         list patterns

Environment:
  KNIT_GAUGE  stitches per inch

Exit status:
 0  if done,
 1  if tangled.
`);
  expect(spec).toMatchObject({
    summary: "Knit a PATTERN.",
    usage: ["knit [OPTION]... PATTERN [YARN]...", "knit --list"],
    options: [{ long: "purl", summary: "purl every other row" }, { long: "list" }],
    environment: [{ name: "KNIT_GAUGE", summary: "stitches per inch" }],
    exitCodes: [{ code: 0 }, { code: 1, summary: "if tangled." }],
  });
  expect(spec.arguments).toEqual([{ name: "PATTERN" }, { name: "YARN", variadic: true }]);
});

test("yargs repeats the program on each command's row", () => {
  const spec = readPage(`barn cow

Commands:
  barn cow [name]        Greet one
  barn cow feed <what>   Feed one      [default] [aliases: f]

Options:
  --help  Show help  [boolean]
`);
  expect(spec).toMatchObject({ name: "barn cow", defaultCommand: "feed" });
  expect(spec.commands).toEqual([
    { name: "feed", aliases: ["f"], summary: "Feed one", arguments: [{ name: "what", required: true }] },
  ]);
});

test.each([
  ["commander", "Commands:\n  one|1 [options] <x>  First\n  two\n  help [command]  Help"],
  [
    "titles in capitals",
    "MAIN COMMANDS\n  one:  First\n\nMORE COMMANDS\n  two:  Second\n\nHELP TOPICS\n  three:  No",
  ],
  [
    "groups",
    "These are the usual commands:\n\nto begin\n   one   First\n\nto end\n   two   Second\n\nThat is all.",
  ],
  ["dashes", "Commands:\n  one - First\n  two - Second"],
  ["a list of names", "All commands:\n\n  one, help,\n  two"],
  ["descriptions below", "SUBCOMMANDS:\n    one\n            First\n    two\n            Second"],
])("commands are found in %s", (_, text) => {
  expect(commandNamesOf(`Usage: tool <command>\n\n${text}\n`)).toEqual(["one", "two"]);
});

test.each([
  ["prose", "Commands:\n  one  First\n\n  Each of them can be told to\n  wipe\n\nwipe is gone."],
  ["a wrapped summary", "Commands:\n  one  First, then\n       wipe  it"],
  ["examples", "Commands:\n  one  First\n\nExample commands:\n  wipe  Removes all"],
  ["a caption", "Commands:\n  one  First\n\n  wipe\n  Removes all of it."],
  ["instructions", "Commands:\n  one  First\n\nRun these commands:\n  wipe  Removes all"],
  ["another list", "Commands:\n  one  First\n\nFormats:\n  wipe  Blank"],
  [
    "shell syntax",
    "Commands:\n  one  First\n  $(wipe)  No\n  a;b  No\n  ../x  No\n  -rf  No\n  @f  No\n  ...  More",
  ],
])("no command is taken from %s", (_, text) => {
  expect(commandNamesOf(`Usage: tool <command>\n\n${text}\n`)).toEqual(["one"]);
});

test("a command may be named alias, and a command may have aliases on one line", () => {
  const spec = readPage("Usage: tool one\n\nCOMMANDS\n  alias: Make one\n\naliases: o, uno\n");
  expect([spec.commands, spec.aliases]).toEqual([[{ name: "alias", summary: "Make one" }], ["o", "uno"]]);
});

test("a saved page is read as plain text, by --from or by its first line", async () => {
  const { spec, warnings } = await load({ "page.txt": CLAP }, "help");
  expect([spec.name, spec.markdown, warnings]).toEqual(["oven", false, []]);
  expect((await load({ "page.txt": "Usage: oven [DISH]" })).spec.arguments).toEqual([{ name: "DISH" }]);
  expect((await load({ "spec.txt": "usage: oven [DISH]\nname: stove" })).spec.name).toBe("stove");
});

test("a text that is not help is kept as the description, with a warning", async () => {
  const { spec, warnings } = await load({ "notes.txt": "Buy milk.\n\nThen bread." }, "help");
  expect(spec).toMatchObject({ name: "notes", summary: "Buy milk.", description: "Then bread." });
  expect(warnings).toEqual([expect.stringContaining("found no usage line, options or commands")]);
});

test("any page gives a spec that our own format accepts", () => {
  const pieces = [
    ...[
      "\n",
      "\n\n",
      "\n  ",
      "\n    ",
      "  ",
      " ",
      "\t",
      ", ",
      "|",
      " / ",
      "=",
      ":",
      "...",
      '"',
      "\u200b",
      "\u3000",
    ],
    ...[
      "Usage: ",
      "\nOptions:\n  ",
      "\nCommands:\n  ",
      "\nArguments:\n  ",
      "\nExamples:\n  ",
      "\nAliases:\n  ",
    ],
    ...[
      "-a",
      "--a",
      "--bb",
      "-bb",
      "--no-bb",
      "--[no-]",
      "-",
      "a",
      "bb",
      "A",
      "1",
      "<",
      ">",
      "[",
      "]",
      "{",
      "}",
      "(",
      ")",
    ],
    ...[
      "<a>",
      "[a]",
      "{a,bb}",
      "[default: ",
      "[aliases: ",
      "[env: A=",
      "[choices: ",
      "[array]",
      "[x>=1]",
      "[required]",
    ],
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: "max" }), (parts) => {
      expect(readPage(parts.join("")).name).not.toBe("");
    }),
    { numRuns: 1000 },
  );
});
