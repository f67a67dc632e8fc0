import { existsSync, statSync } from "node:fs";
import { faultError } from "../base/errors.js";
import { injectInto } from "../docs/inject.js";
import { markdownPage } from "../docs/markdown/page.js";
import { drawReference } from "../docs/reference.js";
import { drawSvg } from "../docs/svg.js";
import { drawHelp } from "../help/draw.js";
import { printPage, userPreferences } from "../help/print.js";
import { writeAll } from "../host/write.js";
import type { Command } from "../spec/command.js";
import { specToJson } from "../spec/to-json.js";
import { type GeneratedFile, updateFile } from "../testing/generated-file.js";
import { goldenFiles } from "../testing/golden.js";
import type { Invocation } from "./arguments.js";
import { reportCheck } from "./check-report.js";
import { crawlCommand } from "./crawl.js";
import { EXIT } from "./exit-codes.js";
import { folderCommand } from "./folders.js";
import { readSettings, readSource } from "./inputs.js";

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

/** The file that `-o` or `--inject` names, or `-`. */
function destination(invocation: Invocation): string {
  const path = invocation.text("inject") ?? invocation.text("output") ?? "-";
  if (isSameFile(path, invocation.positionals[0] ?? "")) {
    throw faultError({
      place: { file: path },
      message: "the output would overwrite the spec",
      remedy: "Name another file.",
    });
  }
  if (path === "-" && invocation.has("check"))
    throw faultError({ message: "--check needs a file", remedy: "Name it with --output." });
  return path;
}

function deliver(file: GeneratedFile, top: Command, invocation: Invocation): number {
  if (invocation.has("check"))
    return reportCheck(
      [file],
      top.fullName,
      invocation.argv.filter((word) => word !== "--check"),
    );
  return file.path === "-" ? print(file.text) : update([file]);
}

async function show(invocation: Invocation): Promise<number> {
  const path = destination(invocation);
  const settings = await readSettings(invocation);
  const command = (await readSource(invocation)).descend(invocation.positionals.slice(1));
  const [format = "text", when = "auto"] = [invocation.text("format"), invocation.text("color")];
  if (format === "text" && path === "-") {
    printPage(command, {
      ...userPreferences(),
      ...settings,
      color: when === "auto" ? undefined : when === "always",
    });
    return EXIT.success;
  }
  const draw = format === "svg" ? drawSvg : format === "markdown" ? markdownPage : drawHelp;
  return deliver(
    { path, text: draw(command, { ...settings, color: when === "always" }) },
    command,
    invocation,
  );
}

async function reference(invocation: Invocation): Promise<number> {
  const path = destination(invocation);
  const format = invocation.text("format") === "text" ? "text" : "markdown";
  const settings = {
    ...(await readSettings(invocation)),
    format,
    headingLevel: invocation.number("heading-level"),
  } as const;
  const root = await readSource(invocation);
  if (!invocation.has("inject"))
    return deliver({ path, text: drawReference(root, settings) }, root, invocation);
  const { bytes, stored, fresh } = injectInto(path, root, settings);
  return deliver({ path, text: fresh, part: { stored, file: bytes } }, root, invocation);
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
  site: folderCommand("site"),
  pages: folderCommand("pages"),
  man: folderCommand("man"),
  spec,
  crawl: crawlCommand,
};
