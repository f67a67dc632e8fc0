// The plain case. Helpdown claims no flag, so `-h` is free to mean height.
import { printHelp } from "helpdown";
import { main, spec } from "./calculator.js";

main(() => printHelp(spec));
