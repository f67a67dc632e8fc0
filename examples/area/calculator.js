import { parseArgs } from "node:util";
import { defineCommand } from "helpdown";

export const spec = defineCommand({
  name: "area",
  version: "1.0.0",
  summary: "Work out the area of a flat shape",
  description:
    "The shape fills a box of `--width` by `--height`. Any unit will do, if it is the *same* for both.",
  options: [
    { short: "h", long: "height", value: "LENGTH", summary: "Distance from bottom to top", default: 1 },
    { short: "w", long: "width", value: "LENGTH", summary: "Distance from side to side", default: 1 },
    {
      short: "s",
      long: "shape",
      value: "SHAPE",
      summary: "What to measure",
      choices: ["rectangle", "triangle", "ellipse"],
      default: "rectangle",
    },
    { long: "help", summary: "Show this help" },
  ],
});

const SHARE_OF_BOX = new Map([
  ["rectangle", 1],
  ["triangle", 1 / 2],
  ["ellipse", Math.PI / 4],
]);

function calculate({ height, width, shape }) {
  const area = Number(height) * Number(width) * SHARE_OF_BOX.get(shape);
  if (Number.isNaN(area)) throw new Error("give two numbers and a known shape");
  return Number(area.toFixed(2));
}

/** Runs the calculator. The three programs beside this file differ only in `showHelp`. */
export function main(showHelp) {
  try {
    const { values } = parseArgs({
      options: {
        height: { type: "string", short: "h", default: "1" },
        width: { type: "string", short: "w", default: "1" },
        shape: { type: "string", short: "s", default: "rectangle" },
        help: { type: "boolean" },
      },
    });
    if (values.help) showHelp();
    else console.log(calculate(values));
  } catch (error) {
    console.error(`area: ${error.message}; see area --help`);
    process.exitCode = 2;
  }
}
