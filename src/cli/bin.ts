#!/usr/bin/env node
import { main } from "./main.js";

// A spec's module may have left a timer or a server running. All output has been written by now.
main(process.argv.slice(2)).then((status) => process.stdout.write("", () => process.exit(status)));
