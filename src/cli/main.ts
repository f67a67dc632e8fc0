import { HelpdownError, messageOf } from "../base/errors.js";
import { printPage, userPreferences } from "../help/print.js";
import { writeAll } from "../host/write.js";
import { Command } from "../spec/command.js";
import { readArguments } from "./arguments.js";
import { EXIT } from "./exit-codes.js";
import { CLI_SPEC } from "./spec.js";

async function dispatch(argv: readonly string[]): Promise<number> {
  const root = Command.from(CLI_SPEC);
  const [first, ...rest] = argv;
  if (first === undefined) {
    printPage(root, { ...userPreferences(), short: true, stream: process.stderr });
    return EXIT.badInput;
  }
  if (first === "help") {
    printPage(root.descend(rest), userPreferences());
    return EXIT.success;
  }

  const command = first.startsWith("-") ? root : root.descend([first]);
  const helpFlag = argv.find((word) => word === "-h" || word === "--help" || word === "--");
  if (helpFlag !== undefined && helpFlag !== "--") {
    printPage(command, { ...userPreferences(), short: helpFlag === "-h" });
    return EXIT.success;
  }
  const invocation = readArguments(command, argv);
  if (invocation.has("version")) {
    writeAll(process.stdout, `${CLI_SPEC.version}\n`);
    return EXIT.success;
  }
  const handler = (await import("./commands.js")).HANDLERS[command.fields.name];
  return handler ? handler(invocation) : dispatch([]);
}

/** Runs a command line and returns its exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    return await dispatch(argv);
  } catch (error) {
    const isOurs = !(error instanceof HelpdownError) && process.env.HELPDOWN_DEBUG;
    writeAll(process.stderr, `error: ${isOurs && error instanceof Error ? error.stack : messageOf(error)}\n`);
    return EXIT.badInput;
  }
}
