import { existsSync, readFileSync, statSync } from "node:fs";
import { readText } from "../files/read-text.js";
import { writeAtomically } from "../files/write-file.js";
import { comparePages, type PageChange } from "./compare-pages.js";

/** A reference as it should stand in a file. */
export interface GeneratedFile {
  readonly path: string;
  readonly text: string;
}

export type Verdict =
  | { readonly state: "fresh" | "missing" }
  /** With no changes, the pages are the same but their order or spacing is not. */
  | { readonly state: "stale"; readonly changes: readonly PageChange[] };

/** Compares a file with what it should hold. Its encoding and line ends do not count. */
export function checkFile({ path, text }: GeneratedFile, rootName: string): Verdict {
  if (!existsSync(path)) return { state: "missing" };
  const stored = readText(path).text;
  return stored === text
    ? { state: "fresh" }
    : { state: "stale", changes: comparePages(stored, text, rootName) };
}

function holds(path: string, text: string): boolean {
  try {
    return (
      statSync(path, { throwIfNoEntry: false })?.isFile() === true && readFileSync(path, "utf8") === text
    );
  } catch {
    // The write that follows reports what is wrong with the path.
    return false;
  }
}

/** Writes the file unless it is up to date, and says whether it did. */
export function updateFile({ path, text }: GeneratedFile): boolean {
  if (holds(path, text)) return false;
  writeAtomically(path, text);
  return true;
}
