import yargs from "yargs";
import spec from "./shipit.cjs";

/** Declares the benchmark's interface on yargs. */
export function declare() {
  const program = yargs(process.argv.slice(2)).scriptName(spec.name).usage(spec.summary);
  for (const { short, long, value, summary, choices, default: preset } of spec.options) {
    const type = value ? "string" : "boolean";
    program.option(long, { alias: short, type, describe: summary, choices, default: preset });
  }
  for (const { name, summary } of spec.commands) program.command(name, summary, {}, () => console.log(name));
  return program;
}
