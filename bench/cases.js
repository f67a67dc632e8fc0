import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import generated from "./programs/generated.cjs";

const HELP = ["--help"];
const ORDINARY = ["--region", "us", "deploy"];
const COLOUR = { FORCE_COLOR: "3" };
/** Shares of the rounds. A difference of a few percent takes more of them to tell from noise. */
const [FEW, MANY] = [1 / 15, 6];

function program(file, args = [], env = {}) {
  return { args: [fileURLToPath(new URL(`programs/${file}`, import.meta.url)), ...args], env };
}

function pair(name, target, subject, baseline, args, env) {
  return { name, target, subject: program(subject, args, env), baseline: program(baseline, args, env) };
}

const helpdown = (...args) => program("../../dist/cli.cjs", args);

function helpCases() {
  return [
    ...["cjs", "mjs"].flatMap((type) => [
      pair(`help: run / commander, ${type}`, 1.2, `helpdown.${type}`, `commander.${type}`, HELP),
      pair(
        `help: run / commander, ${type}, colour`,
        1.2,
        `helpdown.${type}`,
        `commander.${type}`,
        HELP,
        COLOUR,
      ),
      pair(
        `help: hooked / plain commander, ${type}`,
        1.35,
        `hooked-commander.${type}`,
        `commander.${type}`,
        HELP,
      ),
    ]),
    ...[{}, COLOUR].flatMap((env) => {
      const look = env === COLOUR ? ", colour" : "";
      return [
        pair(`help: run / yargs${look}`, 0.55, "helpdown.mjs", "yargs.mjs", HELP, env),
        {
          name: `help: run / oclif${look}`,
          target: 0.55,
          subject: program("helpdown.cjs", HELP, env),
          baseline: program("oclif/run.js", ["all", "--help"], env),
        },
      ];
    }),
    {
      name: "help: one of 5,000 commands / alone",
      target: 1.1,
      subject: program("one-of-many.cjs"),
      baseline: program("one-of-many.cjs", [], { ALONE: "1" }),
    },
  ];
}

function ordinaryCases() {
  return [
    ...["cjs", "mjs"].map((type) =>
      pair(`ordinary: run / commander, ${type}`, 1, `helpdown.${type}`, `commander.${type}`, ORDINARY),
    ),
    ...["commander.cjs", "commander.mjs", "yargs.mjs", "citty.mjs"].map((file) =>
      pair(`ordinary: hooked / plain ${file}`, 1.05, `hooked-${file}`, file, ORDINARY),
    ),
  ].map((each) => ({ ...each, share: MANY }));
}

function sizeCases(scratch) {
  const out = join(scratch, "out");
  const on = (commandCount, optionCount, command, ...args) => {
    const file = join(scratch, `${commandCount}-${optionCount}.json`);
    writeFileSync(file, JSON.stringify(generated(commandCount, optionCount)));
    return {
      ...helpdown(command, file, ...args),
      before: () => rmSync(out, { recursive: true, force: true }),
    };
  };
  const jobs = [["reference"], ["golden", "--dir", out, "--update"], ["site", "-o", out]];
  return [
    ...jobs.map((job) => ({
      name: `size: ${job[0]} of 5,000 / 500 commands`,
      target: 11,
      megabytes: 500,
      share: FEW,
      subject: on(5000, 8, ...job),
      baseline: on(500, 8, ...job),
    })),
    {
      name: "size: a table of 10,000 / 1,000 options",
      target: 12,
      share: FEW,
      subject: on(1, 10_000, "show", "command-0"),
      baseline: on(1, 1000, "show", "command-0"),
    },
  ];
}

function corpusCases() {
  const mise = join(process.env.HELPDOWN_CORPUS ?? "", "usage/mise.usage.kdl");
  if (existsSync(mise))
    return [
      {
        name: "mise: reference / an empty process",
        target: 6,
        subject: helpdown("reference", mise),
        baseline: program("empty.cjs"),
      },
    ];
  console.log("The case of mise is left out: HELPDOWN_CORPUS does not name the corpus.");
  return [];
}

/** `scratch` is a folder for generated specs and outputs. */
export function allCases(scratch) {
  return [...helpCases(), ...ordinaryCases(), ...corpusCases(), ...sizeCases(scratch)];
}
