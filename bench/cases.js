import { fileURLToPath } from "node:url";

const HELP = ["--help"];
const ORDINARY = ["--region", "us", "deploy"];
const COLOUR = { FORCE_COLOR: "3" };

function program(file, args, env) {
  return { args: [fileURLToPath(new URL(`programs/${file}`, import.meta.url)), ...args], env };
}

function pair(name, target, subject, baseline, args, env) {
  return { name, target, subject: program(subject, args, env), baseline: program(baseline, args, env) };
}

export const CASES = [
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
    pair(`no help: run / commander, ${type}`, 1, `helpdown.${type}`, `commander.${type}`, ORDINARY),
  ]),
  ...["commander.cjs", "commander.mjs", "yargs.mjs", "citty.mjs"].map((file) =>
    pair(`no help: hooked / plain ${file}`, 1.05, `hooked-${file}`, file, ORDINARY),
  ),
];
