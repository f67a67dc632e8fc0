import { runMain } from "citty";
import { useHelpdown } from "helpdown/citty";
import { main } from "./declare-citty.mjs";

runMain(main, useHelpdown(main));
