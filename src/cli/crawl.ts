import { faultError } from "../base/errors.js";
import { crawl } from "../crawl/crawl.js";
import { DEFAULT_LIMITS } from "../crawl/limits.js";
import { thisMachine } from "../host/machine.js";
import { Progress } from "../host/progress.js";
import { writeAll } from "../host/write.js";
import { Command } from "../spec/command.js";
import { specToJson } from "../spec/to-json.js";
import type { Invocation } from "./arguments.js";
import { EXIT } from "./exit-codes.js";
import { warn } from "./inputs.js";

export async function crawlCommand(invocation: Invocation): Promise<number> {
  const { positionals } = invocation;
  const words = positionals.at(-1) === "--help" ? positionals.slice(0, -1) : positionals;
  if (!words[0])
    throw faultError({ message: "no program to crawl", remedy: "Name one: helpdown crawl -- git" });
  const limits = {
    timeout: invocation.number("timeout") ?? DEFAULT_LIMITS.timeout,
    depth: invocation.number("depth") ?? DEFAULT_LIMITS.depth,
    pages: invocation.number("max-pages") ?? DEFAULT_LIMITS.pages,
    jobs: invocation.number("jobs") ?? DEFAULT_LIMITS.jobs,
  };
  const progress = new Progress();
  const spec = await crawl(words, limits, {
    progress: (done, known, awaited) => progress.show(`Reading help ${done}/${known} ${awaited}`),
    warn: (fault) => {
      progress.erase();
      warn(fault);
    },
  }).finally(() => progress.erase());
  // A program prints the defaults that it worked out on this machine, which may be private.
  writeAll(process.stdout, specToJson(Command.from(spec, thisMachine(), warn)));
  return EXIT.success;
}
