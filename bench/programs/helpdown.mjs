import { printHelp } from "helpdown";
import spec from "./shipit.cjs";

printHelp(spec);
