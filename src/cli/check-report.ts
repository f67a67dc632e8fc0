import { wantsColor } from "../host/capabilities.js";
import { writeAll } from "../host/write.js";
import type { PageChange } from "../testing/compare-pages.js";
import { checkFile, type GeneratedFile } from "../testing/generated-file.js";
import { EXIT } from "./exit-codes.js";

/** Past this many pages, a change is most likely one global option, and the names say enough. */
const PAGES_SHOWN = 20;

type Painter = (code: number, text: string) => string;

function describeChanges(changes: readonly PageChange[], painted: Painter): string[] {
  if (changes.length === 0) return ["  The pages are the same, but their order or spacing is not."];
  const colorOf = (line: string): string =>
    /^[+-]/.test(line) ? painted(line.startsWith("+") ? 32 : 31, line) : line;
  return changes.flatMap(({ command, kind, diff }, index) => {
    const title = painted(1, `${kind}: ${command}`);
    if (index < PAGES_SHOWN) return ["", title, ...diff.map(colorOf)];
    return index === PAGES_SHOWN ? ["", title] : [title];
  });
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** This process's command line, less its `--check` and with `more`. */
export function updateAdvice(more: readonly string[] = []): string {
  const words = [...process.argv.slice(2).filter((word) => word !== "--check"), ...more];
  return `To update, run: helpdown ${words.map(shellWord).join(" ")}`;
}

/** Compares files with what they should hold, prints what differs, and sets the exit code. */
export function reportCheck(
  files: readonly GeneratedFile[],
  rootName: string,
  updateFlags?: readonly string[],
): void {
  const colored = wantsColor(process.stdout);
  const painted: Painter = (code, text) => (colored ? `\x1b[${code}m${text}\x1b[0m` : text);
  let isStale = false;
  const lines = files.flatMap((file) => {
    const verdict = checkFile(file, rootName);
    if (verdict.state === "fresh") return [`${file.path} is up to date`];
    isStale = true;
    if (verdict.state !== "stale") return [`${file.path} is missing`];
    return [`${file.path} is out of date`, ...describeChanges(verdict.changes, painted), ""];
  });
  if (isStale) lines.push(updateAdvice(updateFlags));
  writeAll(process.stdout, `${lines.join("\n")}\n`);
  if (isStale) process.exitCode = EXIT.difference;
}
