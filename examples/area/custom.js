// A skin and an options template of the program's own.
import { readFileSync } from "node:fs";
import { HelpPrinter } from "helpdown";
import { main, spec } from "./calculator.js";

main(() =>
  new HelpPrinter(spec)
    .with("options", readFileSync(new URL("options.md", import.meta.url), "utf8"))
    .skin({
      accent: "#d9662b",
      border: "heavy",
      styles: { bold: { color: "accent" }, italic: { color: 66 } },
    })
    .print(),
);
