import { existsSync, statSync } from "node:fs";
import { faultError } from "../base/errors.js";
import { markdownPage } from "../docs/markdown-page.js";
import { drawReference } from "../docs/reference.js";
import { printPage, userPreferences } from "../help/print.js";
import { writeAll } from "../host/write.js";
import { specToJson } from "../spec/to-json.js";
import { type GeneratedFile, updateFile } from "../testing/generated-file.js";
import { goldenFiles } from "../testing/golden.js";
import type { Invocation } from "./arguments.js";
import { reportCheck } from "./check-report.js";
import { crawlCommand } from "./crawl.js";
import { EXIT } from "./exit-codes.js";
import { readSettings, readSkin, readSource } from "./inputs.js";

function print(text: string): number {
  writeAll(process.stdout, text);
  return EXIT.success;
}

function update(files: readonly GeneratedFile[]): number {
  for (const file of files) {
    // On standard error, so that `-o /dev/stdout` gives the document alone.
    writeAll(process.stderr, updateFile(file) ? `Wrote ${file.path}\n` : `${file.path} is up to date\n`);
  }
  return EXIT.success;
}

function isSameFile(path: string, other: string): boolean {
  const [a, b] = [path, other].map((name) =>
    existsSync(name) ? statSync(name, { bigint: true }) : undefined,
  );
  return a?.isFile() === true && a.ino === b?.ino && a.dev === b.dev;
}

async function show(invocation: Invocation): Promise<number> {
  const skinName = invocation.text("skin");
  const skin = skinName === undefined ? undefined : await readSkin(skinName);
  const settings = await readSettings(invocation);
  const command = (await readSource(invocation)).descend(invocation.positionals.slice(1));
  if (invocation.text("format") === "markdown") return print(markdownPage(command, settings));
  const when = invocation.text("color") ?? "auto";
  printPage(command, {
    ...userPreferences(),
    ...settings,
    ...(skin && { skin }),
    color: when === "auto" ? undefined : when === "always",
  });
  return EXIT.success;
}

async function reference(invocation: Invocation): Promise<number> {
  const path = invocation.text("output") ?? "-";
  if (isSameFile(path, invocation.positionals[0] ?? "")) {
    throw faultError({
      place: { file: path },
      message: "the output would overwrite the spec",
      remedy: "Name another file.",
    });
  }
  const settings = await readSettings(invocation);
  const root = await readSource(invocation);
  const format = invocation.text("format") === "text" ? "text" : "markdown";
  const text = drawReference(root, { ...settings, format, headingLevel: invocation.number("heading-level") });
  if (invocation.has("check")) {
    return reportCheck(
      [{ path, text }],
      root.fullName,
      invocation.argv.filter((word) => word !== "--check"),
    );
  }
  return path === "-" ? print(text) : update([{ path, text }]);
}

async function golden(invocation: Invocation): Promise<number> {
  const settings = await readSettings(invocation);
  const root = await readSource(invocation);
  const files = goldenFiles(root, invocation.text("dir") ?? ".", settings);
  if (invocation.has("update")) return update(files);
  return reportCheck(files, root.fullName, [
    ...invocation.argv.filter((word) => word !== "--check"),
    "--update",
  ]);
}

async function spec(invocation: Invocation): Promise<number> {
  return print(specToJson(await readSource(invocation)));
}

/** Each returns the exit status. */
export const HANDLERS: Readonly<Record<string, (invocation: Invocation) => Promise<number>>> = {
  show,
  reference,
  golden,
  spec,
  crawl: crawlCommand,
};
