import { extname } from "node:path";
import { describePath, type Problem } from "../base/check.js";
import { FAULTS_SHOWN, type Fault, faultError } from "../base/errors.js";
import { readText, type TextFile } from "../files/read-text.js";
import { thisMachine } from "../host/machine.js";
import { checkTree } from "../spec/check-tree.js";
import { Command } from "../spec/command.js";
import { MAX_MEGABYTES } from "../spec/limits.js";
import { FORMATS, type Format } from "./formats.js";

const COMMENTS = /^(?:\s+|(?:#|\/\/).*|\/\*[\s\S]*?\*\/)/;

function firstLine(text: string): string {
  let rest = text;
  for (let skipped = COMMENTS.exec(rest); skipped; skipped = COMMENTS.exec(rest))
    rest = rest.slice(skipped[0].length);
  return rest.slice(0, 200).split("\n", 1)[0] ?? "";
}

function detect({ name, text }: TextFile): Format {
  const extension = extname(name).toLowerCase();
  const opening = firstLine(text);
  const format =
    FORMATS.find(({ extensions }) => extensions.includes(extension)) ??
    FORMATS.find((candidate) => candidate.opening?.test(opening));
  if (format) return format;
  const remedy = `Name it with --from: ${FORMATS.map((known) => known.name).join(", ")}.`;
  throw faultError({ place: { file: name }, message: "cannot tell the format of this file", remedy });
}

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
  const format = FORMATS.find(({ name }) => name === from) ?? detect(file);
  if (format.evaluated && source === "-") {
    throw faultError({ message: "a module cannot be read from standard input", remedy: "Name its file." });
  }
  const { value, locate } = await format.read(file, warn);

  const faults: Fault[] = [];
  const report = ({ path, kind, message, remedy }: Problem): void => {
    const place = locate(path);
    // Code has no lines to point to, so the keys say where.
    const where =
      place.line === undefined && path.length > 0 ? `${describePath(path).replace(/^\./, "")}: ` : "";
    const fault = { place, message: where + message, remedy };
    if (kind === "doubt") warn(fault);
    else if (kind === "duplicate" && format.imported) warn({ ...fault, remedy: "The first is kept." });
    else if (faults.push(fault) > FAULTS_SHOWN) throw faultError(...faults);
  };
  const root = Command.from(value, format.evaluated ? thisMachine() : undefined, report);
  checkTree(root);
  if (faults.length > 0) throw faultError(...faults);
  return root;
}
