// Try: node examples/commander/pantry.js add --help
import { Option, program } from "commander";
import { useHelpdown } from "helpdown/commander";

useHelpdown(program);

program.name("pantry").version("1.2.0").description("Keep track of what is in the kitchen");
program.addOption(
  new Option("-f, --file <path>", "The list to work on").default("pantry.json").env("PANTRY_FILE"),
);

program
  .command("add")
  .alias("a")
  .description("Put something on a shelf")
  .argument("<item>", "What you bought")
  .argument("[count]", "How many", "1")
  .addOption(
    new Option("-s, --shelf <name>", "Where it goes").choices(["dry", "cold", "frozen"]).default("dry"),
  )
  .addHelpText("after", "\nFrozen things keep for three months.")
  .action((item, count, { shelf }) => console.log(`${count} ${item} on the ${shelf} shelf`));

program
  .command("list")
  .description("Show what is left, *oldest* first")
  .option("--json", "Print JSON, for `jq`")
  .action(({ json }) => console.log(json ? "[]" : "The pantry is empty."));

program.parse();
