import manifest from "../../package.json" with { type: "json" };
import { DEFAULT_LIMITS } from "../crawl/limits.js";
import { FLAVORS } from "../help/settings.js";
import { MAX_COMMANDS, MAX_LEVELS } from "../spec/limits.js";
import type { CommandSpec } from "../spec/types.js";
import { CHECK, FOLDER, FROM, LAYOUT, OUTPUT, SHORT, SKIN, SOURCE, TEMPLATES, width } from "./parameters.js";

/** Helpdown's own command line. */
export const CLI_SPEC: CommandSpec = {
  name: "helpdown",
  version: manifest.version,
  summary: "Help, a command reference and golden files from one spec",
  commandRequired: true,
  options: [
    { short: "h", long: "help", summary: "Show help: short for `-h`, long for `--help`", global: true },
    { short: "V", long: "version", summary: "Show the version" },
  ],
  examples: [
    "helpdown show cli.yaml deploy",
    "helpdown reference cli.yaml -o command-reference.md",
    "helpdown golden cli.yaml --dir golden --update",
  ],
  exitCodes: { 0: "Success", 1: "A check found a difference", 2: "Bad usage or bad input" },
  commands: [
    {
      name: "show",
      summary: "Print one command's help",
      arguments: [SOURCE, { name: "COMMAND", variadic: true, summary: "The command's path below the root" }],
      options: [
        SHORT,
        width("the terminal's"),
        { ...LAYOUT, env: "HELPDOWN_LAYOUT" },
        { ...SKIN, env: "HELPDOWN_SKIN" },
        {
          long: "color",
          value: "WHEN",
          summary: "When to colour",
          choices: ["auto", "always", "never"],
          default: "auto",
        },
        {
          long: "format",
          value: "FORMAT",
          summary: "What to print",
          choices: ["text", "markdown", "svg"],
          default: "text",
        },
        OUTPUT,
        CHECK,
        TEMPLATES,
        FROM,
      ],
      environment: [
        { name: "COLUMNS", summary: "Width, in place of the terminal's" },
        { name: "NO_COLOR", summary: "Turns colour off" },
        { name: "FORCE_COLOR", summary: "Turns colour on, in a pipe too; so does `CLICOLOR_FORCE`" },
      ],
      examples: ["helpdown show git.yaml stash pop --skin light"],
    },
    {
      name: "reference",
      summary: "Put every visible command in one document",
      arguments: [SOURCE],
      options: [
        OUTPUT,
        {
          long: "inject",
          value: "FILE",
          type: "file",
          summary: "File in which to replace the text between two markers",
          description: "They are `<!-- helpdown:start -->` and `<!-- helpdown:end -->`.",
          conflicts: ["output"],
        },
        CHECK,
        {
          long: "format",
          value: "FORMAT",
          summary: "What to write",
          choices: ["markdown", "text"],
          default: "markdown",
        },
        SHORT,
        {
          long: "heading-level",
          value: "N",
          type: "integer",
          min: 1,
          max: 6,
          summary: "Level of the first heading in Markdown",
          default: 1,
        },
        { ...width("80"), summary: "Width of text, in columns" },
        { ...LAYOUT, summary: "How lists are laid out in text" },
        TEMPLATES,
        FROM,
      ],
      examples: ["helpdown reference cli.yaml -o command-reference.md --check"],
    },
    {
      name: "golden",
      summary: "Compare all help with its golden files",
      description: `
        The files are \`command-reference.golden\` and \`command-reference-short.golden\`: every page at 80
        columns, without colour. Commit them, and each change to the interface shows in review. A missing file
        counts as a difference.
      `,
      arguments: [SOURCE],
      options: [
        {
          long: "dir",
          value: "DIR",
          type: "directory",
          required: true,
          summary: "Folder of the golden files",
        },
        { long: "update", summary: "Write the files instead of comparing" },
        { long: "check", hidden: true, conflicts: ["update"] },
        LAYOUT,
        TEMPLATES,
        FROM,
      ],
      examples: ["helpdown golden cli.yaml --dir test/golden"],
    },
    {
      name: "site",
      summary: "Write a static docs site",
      arguments: [SOURCE],
      options: [FOLDER, CHECK, { ...SKIN, summary: "The skin whose accent the site takes" }, TEMPLATES, FROM],
      examples: ["helpdown site cli.yaml -o site"],
    },
    {
      name: "pages",
      summary: "Write a Markdown file for each command",
      arguments: [SOURCE],
      options: [
        FOLDER,
        CHECK,
        {
          long: "flavor",
          value: "FLAVOR",
          summary: "What will read the files",
          choices: FLAVORS,
          default: "gfm",
        },
        { long: "base", value: "PATH", summary: "The folder's path on the site, such as `/cli/`" },
        TEMPLATES,
        FROM,
      ],
      examples: ["helpdown pages cli.yaml -o docs/cli --flavor vitepress --base /cli/"],
    },
    {
      name: "man",
      summary: "Write a man page for each command",
      arguments: [SOURCE],
      options: [
        FOLDER,
        CHECK,
        { long: "date", value: "YYYY-MM-DD", summary: "Date of the pages" },
        TEMPLATES,
        FROM,
      ],
      environment: [
        { name: "SOURCE_DATE_EPOCH", summary: "The date, in seconds since 1970, unless `--date` gives one" },
      ],
      examples: ["helpdown man cli.yaml -o man/man1"],
    },
    {
      name: "spec",
      summary: "Print the spec as JSON, hidden items included",
      arguments: [SOURCE],
      options: [FROM],
      examples: ["helpdown spec mise.usage.kdl > mise.json"],
    },
    {
      name: "crawl",
      summary: "Build a spec from any program's help, and print it as JSON",
      description: `
        Runs the program with \`--help\`, and then each subcommand listed there with \`--help\`. A page that
        cannot be read gives a warning, and the others are kept. To read one saved page, give any other command
        \`--from help\`.
      `,
      usage: "helpdown crawl [OPTIONS] -- <PROGRAM> [ARG]...",
      arguments: [
        { name: "PROGRAM", required: true, summary: "The program to run, without a shell" },
        {
          name: "ARG",
          variadic: true,
          summary: "Words that go before each subcommand, such as a script's path",
        },
      ],
      options: [
        {
          long: "timeout",
          value: "SECONDS",
          type: "integer",
          min: 1,
          summary: "Time limit for each page",
          default: DEFAULT_LIMITS.timeout,
        },
        {
          long: "depth",
          value: "N",
          type: "integer",
          min: 0,
          // The last pages that are read list one level more.
          max: MAX_LEVELS - 1,
          summary: "Levels of subcommands to follow",
          default: DEFAULT_LIMITS.depth,
        },
        {
          long: "max-pages",
          value: "N",
          type: "integer",
          min: 1,
          max: MAX_COMMANDS,
          summary: "Most pages to read",
          default: DEFAULT_LIMITS.pages,
        },
        {
          short: "j",
          long: "jobs",
          value: "N",
          type: "integer",
          min: 1,
          max: 64,
          summary: "Pages to ask for at once",
          default: DEFAULT_LIMITS.jobs,
        },
      ],
      examples: ["helpdown crawl -- cargo > cargo.json", "helpdown crawl --depth 1 -- python3 -m pip"],
    },
  ],
};
