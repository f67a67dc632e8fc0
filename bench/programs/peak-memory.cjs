// Loaded ahead of a program, it reports the program's peak memory in kilobytes on descriptor 3.
process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
