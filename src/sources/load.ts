import { describePath, type Problem } from "../base/check.js";
import { FAULTS_SHOWN, type Fault, faultError } from "../base/errors.js";
import { readText } from "../files/read-text.js";
import { thisMachine } from "../host/machine.js";
import { checkTree } from "../spec/check-tree.js";
import { Command } from "../spec/command.js";
import { MAX_MEGABYTES } from "../spec/limits.js";
import { readFormat } from "./detect.js";

/** Reads and checks a whole spec. `source` is a path, or `-` for standard input. */
export async function loadSpec(
  source: string,
  from: string | undefined,
  warn: (fault: Fault) => void,
): Promise<Command> {
  const file = readText(source, MAX_MEGABYTES);
  if (!/\S/.test(file.text)) {
    throw faultError({
      place: { file: file.name },
      message: "the file is empty",
      remedy: 'A spec needs at least a "name".',
    });
  }
  const { value, locate, imported, evaluated } = await readFormat(file, from, warn);

  const faults: Fault[] = [];
  const report = ({ path, kind, message, remedy }: Problem): void => {
    const place = locate(path);
    // Code has no lines to point to, so the keys say where.
    const where =
      place.line === undefined && path.length > 0 ? `${describePath(path).replace(/^\./, "")}: ` : "";
    const fault = { place, message: where + message, remedy };
    if (kind === "doubt") warn(fault);
    else if (kind === "duplicate" && imported) warn({ ...fault, remedy: "The first is kept." });
    else if (imported && evaluated) warn({ ...fault, remedy: "It is left out." });
    else if (faults.push(fault) > FAULTS_SHOWN) throw faultError(...faults);
  };
  const root = Command.from(value, evaluated ? thisMachine() : undefined, report);
  checkTree(root);
  if (faults.length > 0) throw faultError(...faults);
  return root;
}
