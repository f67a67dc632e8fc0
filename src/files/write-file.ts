import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileError } from "./file-error.js";

/** The file that a path leads to, which need not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function replace(path: string, text: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
  if (existing && !existing.isFile()) {
    writeFileSync(path, text);
    return;
  }
  if (existing) accessSync(path, constants.W_OK);
  const target = followLinks(path);
  mkdirSync(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.${basename(target)}.${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, text, { flag: "wx", flush: true });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Writes a file whole or not at all. A symbolic link stays a link, and a file keeps its permissions. */
export function writeAtomically(path: string, text: string): void {
  try {
    replace(path, text);
  } catch (error) {
    throw fileError("write", path, error);
  }
}
