// Try: node examples/yargs/timer.js start --help
import { useHelpdown } from "helpdown/yargs";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";

useHelpdown(yargs(hideBin(process.argv)))
  .scriptName("timer")
  .version("0.3.0")
  .usage("Count down in the terminal")
  .alias("help", "h")
  .option("quiet", { alias: "q", type: "boolean", describe: "Print **nothing** until the end" })
  .command(
    "start <minutes>",
    "Start a countdown",
    (command) =>
      command
        .positional("minutes", { type: "number", describe: "How long it runs" })
        .option("bell", { type: "boolean", default: true, describe: "Ring at the end" })
        .example("$0 start 3 --no-bell", "Time an egg in silence"),
    ({ minutes, bell }) => console.log(`${minutes} minutes, ${bell ? "with" : "without"} a bell`),
  )
  .demandCommand()
  .parse();
