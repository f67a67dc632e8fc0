import { printPage } from "../help/print.js";
import type { OutputStream } from "../host/capabilities.js";
import { writeAll } from "../host/write.js";
import type { Request } from "../parse/reading.js";
import { settingsOf, withBuiltIns } from "./own-help.js";

/** Prints what `-h`, `--help` or `--version` asks for. */
export function answerFlag({ kind, command }: Request, options: unknown, stream: OutputStream): undefined {
  if (kind === "version") return void writeAll(stream, `${command.fields.version}\n`);
  const settings = settingsOf(options, stream);
  printPage(withBuiltIns(command, settings), { ...settings, short: kind === "short-help" });
}
