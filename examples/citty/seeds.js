// Try: node examples/citty/seeds.js sow --help
import { defineCommand, runMain } from "citty";
import { useHelpdown } from "helpdown/citty";

const main = defineCommand({
  meta: { name: "seeds", version: "2.0.0", description: "Plan a vegetable garden" },
  subCommands: { sow: () => import("./sow.js").then((module) => module.default) },
});

runMain(main, useHelpdown(main));
