import { defineCommand } from "helpdown";

const SHARE_OF_BOX = { rectangle: 1, triangle: 1 / 2, ellipse: Math.PI / 4 };

export const spec = defineCommand({
  name: "area",
  version: "1.0.0",
  summary: "Work out the area of a flat shape",
  description:
    "The shape fills a box of `--width` by `--height`. Any unit will do, if it is the *same* for both.",
  options: [
    {
      short: "h",
      long: "height",
      value: "LENGTH",
      type: "number",
      summary: "Distance from bottom to top",
      default: 1,
    },
    {
      short: "w",
      long: "width",
      value: "LENGTH",
      type: "number",
      summary: "Distance from side to side",
      default: 1,
    },
    {
      short: "s",
      long: "shape",
      value: "SHAPE",
      summary: "What to measure",
      choices: ["rectangle", "triangle", "ellipse"],
      default: "rectangle",
    },
  ],
  run({ options: { height, width, shape } }) {
    console.log(Number((height * width * SHARE_OF_BOX[shape]).toFixed(2)));
  },
});
