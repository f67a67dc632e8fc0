import { declare } from "./declare-yargs.mjs";

declare().parse();
