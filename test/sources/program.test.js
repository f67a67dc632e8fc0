import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { helpdown, projectWith } from "../support/run.js";

const ACT = 'process.getBuiltinModule("fs").writeFileSync("acted", "")';

function read(files, packages, env) {
  const cwd = projectWith(files, packages);
  const { status, stdout, stderr } = helpdown(["spec", Object.keys(files)[0]], { cwd, env });
  expect(existsSync(join(cwd, "acted"))).toBe(false);
  return { status, stderr, cwd, spec: status === 0 ? JSON.parse(stdout) : undefined };
}

const COMMANDER = `console.log("noise"); process.on("exit", () => ${ACT}); setInterval(() => {}, 1000);
  program.command("go <where>").description("Go on").option("-f, --fast", "Hurry").action(() => ${ACT});
  program.on("--help", () => console.log("See the manual."));
  try { program.parse(process.argv); } finally { ${ACT}; }`;
const YARGS = `yargs(process.argv.slice(2)).command("go <where>", "Go on", (y) => y.option("fast", { alias: "f", type: "boolean", describe: "Hurry" }), () => ${ACT})
  .command("stay", "Stay", (y) => y.option("fast", { describe: "Sit" }).argv).epilog("See the manual.").argv; ${ACT};`;
const GO = { name: "go", summary: "Go on", arguments: [{ name: "where", required: true }] };

test.each([
  ["commander-2", "app.cjs", 'const program = require("commander");'],
  ["commander-9", "app.cjs", 'const { program } = require("commander");'],
  [
    "commander",
    "app.mjs",
    'import { program } from "commander"; await new Promise((done) => setTimeout(done, 5));',
  ],
  [
    "commander-15",
    "app.mjs",
    'import { Command } from "commander"; const program = new (class extends Command {})();',
  ],
])("a program on %s is stopped where it would parse", (commander, name, opening) => {
  const { spec, stderr } = read({ [name]: opening + COMMANDER }, { commander });
  expect(stderr).toBe("");
  expect(spec).toMatchObject({ name: "app", footer: "See the manual.", commands: [GO] });
  expect(spec.commands[0].options[0]).toEqual({ long: "fast", short: "f", summary: "Hurry" });
});

test.each([
  ["yargs-15", "app.cjs", 'const yargs = require("yargs");'],
  ["yargs-17", "app.cjs", 'const yargs = require("yargs");'],
  ["yargs-17", "app.mjs", 'import yargs from "yargs";'],
  ["yargs", "app.mjs", 'import yargs from "yargs";'],
])("a program on %s in %s is stopped where it would parse", (yargs, name, opening) => {
  const { spec } = read({ [name]: opening + YARGS }, { yargs }, { LANG: "de_DE.UTF-8" });
  expect(spec).toMatchObject({
    name: "app",
    footer: "See the manual.",
    options: [{ summary: "Show help" }, { long: "version" }],
  });
  expect(spec.commands).toMatchObject([
    { ...GO, options: [{ long: "fast", short: "f" }] },
    { options: [{ summary: "Sit" }] },
  ]);
});

test.each(["parse", "parseAsync"])(
  "asynchronous builders are read though the script catches what %s throws",
  (method) => {
    const source = `import yargs from "yargs";
    const builder = async (y) => { await new Promise((done) => setTimeout(done, 20)); y.option("late"); };
    try { await yargs([]).command("go", "Go", builder).${method}(); ${ACT}; } catch { process.exit(1); }`;
    expect(read({ "app.mjs": source }, { yargs: "yargs" }).spec.commands[0].options).toMatchObject([
      { long: "late" },
    ]);
  },
);

test("a script with no extension, behind a main guard, takes its name and version from its package", () => {
  const source = `#!/usr/bin/env node\nexports.helper = 1;
    if (require.main === module) require("yargs").option("dir", { default: process.cwd() + "/out" }).parse();`;
  const manifest = { name: "@acme/tool", version: "3.1.0", bin: { acme: "./bin/run" } };
  const { spec } = read({ "bin/run": source, "package.json": manifest }, { yargs: "yargs-17" });
  expect(spec).toMatchObject({ name: "acme", version: "3.1.0", options: [{}, {}, { default: "./out" }] });
});

test("an old commander is stopped though it has no subcommand, and under another name", () => {
  const source = `const program = require("commander"); program.go = program.parse; program.option("--a1").go(process.argv); ${ACT}`;
  expect(read({ "a.cjs": source }, { commander: "commander-2" }).spec.options[0]).toEqual({ long: "a1" });
});

test("a program is found inside a bundle, and as an export", () => {
  const cwd = projectWith(
    { "app.cjs": `const { program } = require("commander"); ${COMMANDER}` },
    { commander: "commander" },
  );
  buildSync({
    entryPoints: [join(cwd, "app.cjs")],
    bundle: true,
    minify: true,
    platform: "node",
    outfile: join(cwd, "out.cjs"),
  });
  expect(read({ "out.cjs": readFileSync(join(cwd, "out.cjs")) }).spec.commands).toMatchObject([GO]);
  const exported = 'import { Command } from "commander"; export const cli = new Command("x").option("--a1");';
  expect(read({ "cli.mjs": exported }, { commander: "commander" }).spec).toMatchObject({
    name: "x",
    options: [{ long: "a1" }, {}],
  });
});

test("what the framework allows and the spec does not is a warning", () => {
  const { spec, stderr } = read(
    { "a.cjs": 'require("commander").program.option("-v, --vivid").option("-v, --vast").parse()' },
    { commander: "commander-9" },
  );
  expect(stderr).toContain("warning: a.cjs: options[1]: duplicate flag -v");
  expect(spec.options).toHaveLength(3);
});

test.each([
  [
    "setInterval(() => {}, 1000)",
    /a.cjs: the script was still running after 0.5 s[\s\S]*HELPDOWN_TIMEOUT/,
    { HELPDOWN_TIMEOUT: "0.5" },
  ],
  ["\nthrow new Error('no config')", /a.cjs:2: cannot load the module: no config\n$/],
  ["require('missing-package')", /cannot load the module: Cannot find module 'missing-package'\n$/],
  [
    "console.error('log in first'); process.exit(3)",
    /status 3: log in first[\s\S]*helpdown crawl -- node a.cjs/,
  ],
  [
    "const spec = { name: 'x' }; spec.commands = [spec]; module.exports = spec",
    /a.cjs.*(circular|contains itself)/,
  ],
])("%s is explained", (source, message, env) => {
  expect(read({ "a.cjs": source }, {}, env)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ["yargs([]).help(false).version(false).argv", 2, /declares nothing[\s\S]*helpdown crawl/],
  ['yargs([]).help(false).option("config").argv', 0, /^warning.*may be incomplete[\s\S]*helpdown crawl/],
  ['yargs([]).option("config").argv', 0, /^$/],
  ['new Command().helpOption(false).option("--config <file>").parse()', 0, /may be incomplete/],
  ['new Command().helpOption("-?", "Show help").parse()', 0, /^$/],
])(
  "a parser that may only peek, ahead of the real one, is not passed off as the program: %s",
  (line, status, message) => {
    const source = `import yargs from "yargs"; import { Command } from "commander"; ${line}; ${ACT};`;
    expect(read({ "app.mjs": source }, { yargs: "yargs", commander: "commander" })).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
  },
);

test("a default that a variable only happens to equal is kept, and one that comes from it is not", () => {
  const source = `export default { name: "app", options: [
    { long: "region", value: "R", env: "REGION", default: "eu-west" },
    { long: "mode", value: "M", default: "development" },
    { long: "token", value: "T", default: process.env.API_TOKEN },
  ] };`;
  const env = { REGION: "eu-west", CACHE_KEY: "development", API_TOKEN: "hunter2hunter2" };
  const { spec } = read({ "app.mjs": source }, {}, env);
  expect(spec.options.map((option) => option.default)).toEqual(["eu-west", "development", undefined]);
  expect(spec).toEqual(read({ "app.mjs": source }).spec);
});
