import * as commander from "commander";
import declare from "./declare.cjs";

declare(commander).parse();
