import type { ExampleSpec } from "../../spec/types.js";
import { dedent } from "../foreign/help-text.js";

function captioned(caption: string | undefined, command: string | undefined): ExampleSpec {
  const words = caption?.replace(/^#+ /gm, "").trim() || undefined;
  if (words?.includes("\n")) return { command, description: words };
  return { command, title: words?.replace(/:$/, "") };
}

/** An example in oclif is free text: perhaps a caption, then command lines, then perhaps what they print. */
export function readExample(text: string, bin: string, caption?: string): ExampleSpec {
  const isCommand = (line: string): boolean => line.startsWith("$ ") || `${line} `.startsWith(`${bin} `);
  const all = text.split("\n");
  const start = all.findIndex((line) => isCommand(line.trim()));
  if (start < 0) return captioned(caption, dedent(text) || undefined);

  const lines = dedent(all.slice(start).join("\n"))
    .split("\n")
    .map((line) => (isCommand(line.trim()) ? line.trim() : line));
  const isOutput = (line: string, index: number): boolean =>
    line !== "" && !isCommand(line) && !line.startsWith("#") && !lines[index - 1]?.endsWith("\\");
  // A prompt is only needed to tell commands from their output.
  const prompt = lines.some(isOutput) ? "$ " : "";
  const command = lines.map((line) => (isCommand(line) ? prompt + line.replace(/^\$ +/, "") : line));
  const before = dedent(all.slice(0, start).join("\n"));
  return captioned([caption, before].filter(Boolean).join("\n"), command.join("\n"));
}
