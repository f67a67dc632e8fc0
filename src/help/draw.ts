import { composePage } from "../page/compose.js";
import { ENGLISH, fillLabel } from "../page/labels.js";
import { type Background, resolveSkin } from "../skin/resolve.js";
import type { Skin } from "../skin/types.js";
import type { Command } from "../spec/command.js";
import type { Line } from "../terminal/line.js";
import { layOutPage } from "../terminal/page.js";
import { paint } from "../terminal/paint.js";
import { DEFAULT_WIDTH, type Settings } from "./settings.js";

/** One command's help as lines, and the skin to paint them in. It depends on its arguments alone. */
export function layOutHelp(
  command: Command,
  settings: Settings,
  background?: () => Background | undefined,
): { lines: Line[]; skin: Skin } {
  const { short = false, layout = "table", width = DEFAULT_WIDTH, color = false } = settings;
  const labels = { ...ENGLISH, ...settings.labels };
  const skin = resolveSkin(settings.skin ?? {}, () => (color ? background?.() : undefined));
  const border = layout === "linear" ? "ascii" : (skin.border ?? "rounded");

  const document = composePage({ command, short, labels, ascii: border === "ascii" }, layout, settings);
  const lines = layOutPage(document, {
    width,
    layout,
    border,
    colored: color !== false,
    hyperlinks: color !== false && settings.hyperlinks === true,
    foldAdvice: short ? fillLabel(labels.seeLongHelp, { command: command.fullName }) : undefined,
  });
  return { lines, skin };
}

export function drawHelp(
  command: Command,
  settings: Settings,
  background?: () => Background | undefined,
): string {
  const { lines, skin } = layOutHelp(command, settings, background);
  const { color } = settings;
  return paint(lines, color ? { skin, depth: color === true ? "truecolor" : color } : undefined);
}

/** The help of a command and of every visible one below it, by full name. */
export function drawPages(top: Command, settings: Settings): Map<string, string> {
  return new Map(Array.from(top.walk(), (command) => [command.fullName, drawHelp(command, settings)]));
}
