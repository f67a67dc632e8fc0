// A git-like tool that only explains itself: try `forge.js stash pop --help`, or `-h`.
import { HelpdownError, printHelp } from "helpdown";
import spec from "./spec.js";

const words = process.argv.slice(2);
try {
  printHelp(spec, { path: words.filter((word) => !word.startsWith("-")), short: words.includes("-h") });
} catch (error) {
  if (!(error instanceof HelpdownError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
