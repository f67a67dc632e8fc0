import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../support/load.js";
import { folderWith } from "../support/run.js";

const read = async (text) => (await load({ "x.kdl": `bin "x"\n${text}` })).spec;

test("KDL 1 and 2 say the same", async () => {
  const one = await read('flag "--all" global=true {\n  long_help r#"Say "all""#\n}');
  expect(one.options).toEqual([{ long: "all", global: true, description: 'Say "all"' }]);
  expect(await read('flag --all global=#true {\n  long_help #"Say "all""#\n}')).toEqual(one);
});

test.each([
  [
    '"-u --user --login <user>" help=Who env=USER_NAME',
    { long: "user", short: "u", aliases: ["login"], value: "user", summary: "Who", env: "USER_NAME" },
  ],
  [
    "--user { alias -u; alias --old hide=#true; arg <U> }",
    { long: "user", short: "u", hiddenAliases: ["old"], value: "U" },
  ],
  ['"-v" count=#true default="0"', { short: "v", repeatable: true }],
  ['"--add... <X>"', { long: "add", value: "X", repeatable: true }],
  ['"--range <from> <to>"', { long: "range", value: "<from> <to>" }],
  ['"--bump [LEVEL]"', { long: "bump", value: "LEVEL", valueOptional: true }],
  ['--color negate=--no-color default="true"', { long: "color", negatable: true, default: true }],
  ["--loud negate=--quiet", { long: "loud", negatable: true, negation: "quiet" }],
  [
    '"--in <file>" required=#true help_heading=Input deprecated="use --from"',
    { long: "in", value: "file", type: "file", required: true, heading: "Input", deprecated: "use --from" },
  ],
  [
    "--sh { arg <S> { choices a { choice b help=Bee; choice c hide=#true } } }",
    { long: "sh", value: "S", choices: ["a", { value: "b", summary: "Bee" }] },
  ],
  [
    '"--tag <T>" var=#true { default { a; b } }',
    { long: "tag", value: "T", repeatable: true, default: ["a", "b"] },
  ],
])("flag %s", async (text, option) => {
  expect((await read(`flag ${text}`)).options).toEqual([option]);
});

test.each([
  ["<A>", { name: "A", required: true }],
  ['"[A]…"', { name: "A", variadic: true }],
  ["<A> default=b", { name: "A", default: "b" }],
  ['"[-- REST]..."', { name: "REST", variadic: true, trailing: true }],
  ['"<[USER@]HOST>" double_dash=required', { name: "[USER@]HOST", required: true, trailing: true }],
])("arg %s", async (text, argument) => {
  expect((await read(`arg ${text}`)).arguments).toEqual([argument]);
});

test("commands", async () => {
  const text = `cmd b help=Bee subcommand_required=#true display_order=2 {
    alias bb; alias old hide=#true; after_help Short; after_long_help Long
    example "x b" header=Title help=More; exit_code 3 Three
    flag --p; flag --q; group pq --p --q required=#true
    cmd c hide=#true
  }
  cmd a display_order=1`;
  expect((await read(text)).commands).toEqual([
    { name: "a" },
    {
      name: "b",
      summary: "Bee",
      commandRequired: true,
      aliases: ["bb"],
      hiddenAliases: ["old"],
      footer: "Short",
      longFooter: "Long",
      examples: [{ command: "x b", title: "Title", description: "More" }],
      exitCodes: [{ code: 3, summary: "Three" }],
      options: [{ long: "p" }, { long: "q" }],
      groups: [{ name: "pq", options: ["p", "q"], required: true }],
      commands: [{ name: "c", hidden: true }],
    },
  ]);
});

test("flagsets expand in place, across includes, and the nearer flag wins", async () => {
  const { spec, warnings } = await load({
    "x.kdl": 'bin x\ninclude file="sets/more.kdl"\ncmd a { flag --first; use out; flag --json help=Own }',
    "sets/more.kdl":
      'include file="../x.kdl"\nflagset out { use base; flag --json }\nflagset base { flag --quiet; use out }',
  });
  expect(spec.commands[0].options).toEqual([
    { long: "first" },
    { long: "quiet" },
    { long: "json", summary: "Own" },
  ]);
  expect(warnings).toEqual([]);
});

test("duplicates and typos are warned of, and other keys pass in silence", async () => {
  const { spec, warnings } = await load({
    "x.kdl":
      'bin x\nflag "-f --force" hlep=a effect=write\nflag --force\nflag "-f --file"\ncmd a\ncmd a help=Second',
  });
  expect(spec).toEqual({
    name: "x",
    options: [{ long: "force", short: "f" }, { long: "file" }],
    commands: [{ name: "a" }],
  });
  expect(warnings.map((warning) => /x\.kdl:(.*)/.exec(warning)[1])).toEqual([
    '2:19: unknown key "hlep"',
    "3:1: duplicate flag --force",
    "4:1: duplicate flag -f (on --file)",
    '6:1: duplicate command "a"',
  ]);
});

test("a command that the spec names is never run", async () => {
  const trace = join(folderWith(), "ran");
  const run = JSON.stringify(`touch ${trace}`);
  expect(await load({ "x.kdl": `bin x\nmount run=${run}\ncomplete a run=${run}` })).toEqual({
    spec: { name: "x" },
    warnings: [],
  });
  expect(existsSync(trace)).toBe(false);
});

test.each([
  ["flag --a hide=yes", 'x.kdl:2:10: "hide" must be true or false, not "yes"'],
  ["flag force", '"force" names no flag'],
  ["cmd", '"cmd" needs a name'],
  ["flagset out\nuse otu", 'unknown flagset "otu"\n  Did you mean "out"?'],
])("%s is refused", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("a number keeps its spelling, and a file that is cut short says so", async () => {
  expect((await load({ "a.kdl": 'bin "a"\nversion 1.10' })).spec.version).toBe("1.10");
  await expect(load({ "a.kdl": 'bin "a"\nflag "-x" var=#' })).rejects.toThrow(
    /a.kdl:2:\d+: invalid KDL: the file ends too early/,
  );
});
