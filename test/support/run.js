import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.cjs");
export const LIBRARY = JSON.stringify(join(ROOT, "dist/index.cjs"));

/** Runs Node in a bare environment, so that the machine's colour and width settings do not count. */
export function node(args, { env, ...options } = {}) {
  const settings = {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { PATH: process.env.PATH, ...env },
    ...options,
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, settings);
  return { status, stdout, stderr };
}

export function helpdown(args, options) {
  return node([CLI, ...args], options);
}

/** A folder with these files, removed after the test. An object is saved as JSON. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "helpdown-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isText ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

/** Skips the test where a system program is missing, except in CI. */
export function needProgram(context, program) {
  if (!spawnSync(program, ["--version"]).error) return;
  if (process.env.CI) throw new Error(`${program} is not installed`);
  context.skip(`${program} is not installed`);
}

/** A folder with these files, in which Helpdown and some of its development packages are installed, by any name. */
export function projectWith(files, packages = {}) {
  const folder = folderWith(files);
  const targets = Object.entries(packages).map(([name, real]) => [name, join(ROOT, "node_modules", real)]);
  for (const [name, target] of [["helpdown", ROOT], ...targets]) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(target, join(folder, "node_modules", name), "junction");
  }
  return folder;
}
