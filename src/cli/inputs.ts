import { existsSync } from "node:fs";
import { describeFault, type Fault, faultError, quote } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import { readText } from "../files/read-text.js";
import { checkOptions, type Settings } from "../help/settings.js";
import { writeAll } from "../host/write.js";
import { SKIN_NAMES } from "../skin/built-in.js";
import { skin } from "../skin/check.js";
import type { Skin } from "../skin/types.js";
import { checkData } from "../sources/data.js";
import { loadSpec } from "../sources/load.js";
import type { Command } from "../spec/command.js";
import { LAYOUTS } from "../terminal/blocks.js";
import type { Invocation } from "./arguments.js";
import { readTemplateFolder } from "./template-folder.js";

export function warn(fault: Fault): void {
  writeAll(process.stderr, `warning: ${describeFault(fault)}\n`);
}

export function readSource(invocation: Invocation): Promise<Command> {
  return loadSpec(invocation.positionals[0] ?? "-", invocation.text("from"), warn);
}

async function readSkin(nameOrFile: string): Promise<Skin> {
  const name = nameOrFile.toLowerCase();
  if (SKIN_NAMES.includes(name)) return { extends: name };
  if (!/[./\\]/.test(name) && !existsSync(nameOrFile)) {
    throw faultError({ message: `unknown skin ${quote(nameOrFile)}`, remedy: suggest(name, SKIN_NAMES) });
  }
  return checkData((await import("../sources/json.js")).parseJson(readText(nameOrFile)), skin);
}

/** The settings that the commands share. Those that were not given are absent. */
export async function readSettings(invocation: Invocation): Promise<Settings> {
  const folder = invocation.text("templates");
  const layout = LAYOUTS.find((name) => name === invocation.text("layout"));
  const skinName = invocation.text("skin");
  const given = Object.fromEntries(["flavor", "base", "date"].map((name) => [name, invocation.text(name)]));
  return {
    ...checkOptions(given),
    ...(skinName !== undefined && { skin: await readSkin(skinName) }),
    ...(folder !== undefined && (await readTemplateFolder(folder, warn))),
    ...(layout && { layout }),
    short: invocation.has("short"),
    width: invocation.number("width"),
  };
}
