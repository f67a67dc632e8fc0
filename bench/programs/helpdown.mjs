import { run } from "helpdown";
import spec from "./shipit.cjs";

run(spec);
