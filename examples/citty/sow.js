import { defineCommand } from "citty";

export default defineCommand({
  meta: { description: "Note that a row is sown" },
  args: {
    plant: { type: "positional", description: "Such as `radish`" },
    bed: { type: "enum", options: ["north", "south"], default: "south", alias: "b", description: "Where" },
  },
  run: ({ args }) => console.log(`${args.plant} in the ${args.bed} bed`),
});
