import { useHelpdown } from "helpdown/yargs";
import { declare } from "./declare-yargs.mjs";

useHelpdown(declare()).parse();
