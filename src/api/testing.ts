import { boolean, Cursor, isRecord, objectOf, type Problem, sameFor, throwProblems } from "../base/check.js";
import { type Change, plain } from "../diff/change.js";
import { compareSpecs } from "../diff/compare.js";
import { checkOptions } from "../help/settings.js";
import { thisMachine } from "../host/machine.js";
import { UNPAINTED } from "../host/painter.js";
import { type LintFinding, lintSpec, lintText, type ReadingFault, type RuleSwitches } from "../lint/lint.js";
import { RULE_NAMES } from "../lint/rules.js";
import { readCitty } from "../sources/citty.js";
import { readCommander } from "../sources/commander/read.js";
import { isCommander } from "../sources/commander/types.js";
import { readYargs } from "../sources/yargs/read.js";
import { isYargs } from "../sources/yargs/types.js";
import { checkTree } from "../spec/check-tree.js";
import { Command } from "../spec/command.js";
import type { CommandSpec } from "../spec/types.js";
import { checkFiles } from "../testing/check-files.js";
import { updateFile } from "../testing/generated-file.js";
import { goldenFiles } from "../testing/golden.js";
import { soundSpec } from "./adopted.js";
import type { ContentOptions, HelpOptions } from "./options.js";

export { type CaseOptions, type CaseReport, type CaseResult, testCases } from "./cases.js";
export type { Change, LintFinding, RuleSwitches };

export interface GoldenOptions extends Omit<ContentOptions, "short">, Pick<HelpOptions, "layout"> {
  /** Write the files instead of comparing. The default is whether `HELPDOWN_UPDATE` is set. */
  readonly update?: boolean;
}

/** Every test runner shows an error of this name as a failed expectation. */
function fail(message: string): never {
  throw Object.assign(new Error(message.trimEnd()), { name: "AssertionError" });
}

function specOf(program: object): CommandSpec | Promise<CommandSpec> {
  if (isCommander(program)) return soundSpec(readCommander(program));
  const isCitty =
    isRecord(program) &&
    !("name" in program) &&
    ["meta", "args", "subCommands"].some((key) => key in program);
  const read = isYargs(program) ? readYargs(program) : isCitty ? readCitty(program) : undefined;
  return read === undefined
    ? (program as CommandSpec)
    : "then" in read
      ? read.then(soundSpec)
      : soundSpec(read);
}

function rootOf(spec: CommandSpec): Command {
  return Command.from(spec, thisMachine());
}

/**
 * Compares every page of help with the golden files in a folder, and throws if one differs. It takes a spec, or a
 * program on commander, yargs or citty; for citty, and for yargs with an asynchronous builder, await it.
 */
export function assertGolden(
  program: object,
  folder: string,
  { update, ...options }: GoldenOptions = {},
): void | Promise<void> {
  const check = (spec: CommandSpec): void => {
    const root = rootOf(spec);
    const files = goldenFiles(root, folder, checkOptions(options));
    if (update ?? /^(?:1|true)$/i.test(process.env.HELPDOWN_UPDATE ?? "")) return void files.map(updateFile);
    const { isStale, lines } = checkFiles(files, root.fullName, UNPAINTED);
    if (isStale) fail([...lines, "To update, run the tests with HELPDOWN_UPDATE=1."].join("\n"));
  };
  const spec = specOf(program);
  return isRecord(spec) && "then" in spec
    ? (spec as Promise<CommandSpec>).then(check)
    : check(spec as CommandSpec);
}

/** How the interface has changed between two specs, the most serious first. */
export function diff(old: CommandSpec, now: CommandSpec): Change[] {
  return compareSpecs(rootOf(old), rootOf(now)).map(plain);
}

/** Throws if a command line that worked with the old spec may not work with the new one. */
export function assertCompatible(old: CommandSpec, now: CommandSpec): void {
  const breaking = diff(old, now).filter(({ level }) => level === "breaking");
  if (breaking.length > 0)
    fail(
      ["Breaking changes:", ...breaking.map(({ command, message }) => `  ${command}: ${message}`)].join("\n"),
    );
}

/** The faults of a spec's help. */
export function lint(spec: CommandSpec, rules: RuleSwitches = {}): LintFinding[] {
  const switches = objectOf("the rules", sameFor(RULE_NAMES, boolean))(
    rules,
    new Cursor(throwProblems("rules.")),
  );
  const faults: ReadingFault[] = [];
  const root = Command.from(spec, thisMachine(), (problem: Problem) => {
    if (problem.kind === "invalid") throwProblems("spec.")(problem);
    faults.push(problem);
  });
  checkTree(root);
  return lintSpec(root, faults, switches ?? {});
}

/** Throws if the subcommands at any level are not in alphabetical order, and shows both orders. */
export function assertSorted(spec: CommandSpec): void {
  const findings = lint(
    spec,
    Object.fromEntries(RULE_NAMES.map((name) => [name, name === "sorted-commands"])),
  );
  if (findings.length > 0) fail(lintText(findings, UNPAINTED));
}
