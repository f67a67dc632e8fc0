// The plain case. The spec has a use for `-h`, so help is `--help` alone.
import { run } from "helpdown";
import { spec } from "./calculator.js";

await run(spec);
