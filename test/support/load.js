import { join } from "node:path";
import { describeFault } from "../../src/base/errors.ts";
import { loadSpec } from "../../src/sources/load.ts";
import { specToJson } from "../../src/spec/to-json.ts";
import { folderWith } from "./run.js";

/** Loads the first of some files, and gives its spec as plain data, and the warnings. */
export async function load(files, from) {
  const warnings = [];
  const path = join(folderWith(files), Object.keys(files)[0]);
  const root = await loadSpec(path, from, (fault) => warnings.push(describeFault(fault)));
  const { specVersion: _, ...spec } = JSON.parse(specToJson(root));
  return { spec, warnings };
}
