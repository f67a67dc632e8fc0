// A section filled from a list of the program's own.
import { HelpPrinter, run } from "helpdown";
import { spec } from "./calculator.js";

const TEMPLATE = `
## Things to measure
\${recipes
- \${what}: \`\${command}\`
\${if remark
  \${remark}
}
}
`;

const RECIPES = [
  { what: "A door", command: "area -h 2 -w 0.9" },
  { what: "A sail", command: "area -h 6 -w 2.5 -s triangle" },
  {
    what: "A round table",
    command: "area -h 1.2 -w 1.2 -s ellipse",
    remark: { markdown: "A circle is an ellipse with **equal** sides." },
  },
];

const help = new HelpPrinter(spec).with("examples", TEMPLATE).set("recipes", RECIPES);

await run(spec, help.options);
