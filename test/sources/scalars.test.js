import { expect, test } from "vitest";
import { CLAP, FIG, OCLIF, OPENCLI } from "../support/foreign-samples.js";
import { load } from "../support/load.js";

const SAMPLES = [
  ["a.json", { name: "a", version: "1", options: [{ long: "b", choices: ["c"] }], examples: ["a"] }],
  ["a.yaml", { ...CLAP, args: [...CLAP.args, { name: "slow", long: "slow" }] }],
  ["a.json", OCLIF],
  ["a.json", FIG],
  ["a.json", OPENCLI],
];

/** These take true or false as well as text. */
const TYPED = ["deprecated", "default"];

test.each(SAMPLES)("in %s %#, a number or boolean stands for its spelling", async (name, sample) => {
  const json = JSON.stringify(sample);
  const read = async (text) => {
    const { spec, warnings } = await load({ [name]: text });
    return [spec, warnings.length];
  };
  for (const { 0: text, index } of json.matchAll(/"[^"]*":?/g)) {
    const [before, after] = [json.slice(0, index), json.slice(index + text.length)];
    if (text.endsWith(":") || TYPED.some((key) => before.endsWith(`"${key}":`))) continue;
    for (const bare of ["1.10", "7", "true"]) {
      const where = `${before.slice(-30)}${bare}`;
      expect.soft(await read(before + bare + after), where).toEqual(await read(`${before}"${bare}"${after}`));
    }
  }
});
