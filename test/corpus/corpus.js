import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadSpec } from "../../src/sources/load.ts";

const folder = process.env.HELPDOWN_CORPUS;
if (!folder) throw new Error("Set HELPDOWN_CORPUS to the folder of real specs; see docs/development.md.");

export const corpusPath = (name) => resolve(folder, name);
export const corpusJson = (name) => JSON.parse(readFileSync(corpusPath(name), "utf8"));
export const corpusSpec = (name, warn = () => {}) => loadSpec(corpusPath(name), undefined, warn);
