import * as commander from "commander";
import { useHelpdown } from "helpdown/commander";
import declare from "./declare.cjs";

useHelpdown(declare(commander)).parse();
