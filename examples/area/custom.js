// A skin and an options template of the program's own.
import { readFileSync } from "node:fs";
import { HelpPrinter, run } from "helpdown";
import { spec } from "./calculator.js";

const help = new HelpPrinter(spec)
  .with("options", readFileSync(new URL("options.md", import.meta.url), "utf8"))
  .skin({
    accent: "#d9662b",
    border: "heavy",
    styles: { bold: { color: "accent" }, italic: { color: 66 } },
  });

await run(spec, help.options);
