import { runMain } from "citty";

import { main } from "./declare-citty.mjs";

runMain(main);
