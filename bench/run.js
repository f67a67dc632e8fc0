// Usage: npm run bench -- [ROUNDS]
import { fileURLToPath } from "node:url";
import { compare } from "./compare.js";

const TARGET = 1.2;
const rounds = Number(process.argv[2] ?? 60);

function help(program, env) {
  return { args: [fileURLToPath(new URL(`programs/${program}`, import.meta.url)), "--help"], env };
}

const CASES = [
  ["CommonJS, plain", "cjs", {}],
  ["CommonJS, colour", "cjs", { FORCE_COLOR: "3" }],
  ["ES module, plain", "mjs", {}],
  ["ES module, colour", "mjs", { FORCE_COLOR: "3" }],
];

console.log(
  `Cold --help of 25 options and 8 commands; ${rounds} rounds on Node ${process.version}; target ${TARGET}x\n`,
);
for (const [name, extension, env] of CASES) {
  const { subject, baseline, ratio } = compare(
    help(`helpdown.${extension}`, env),
    help(`commander.${extension}`, env),
    rounds,
  );
  const times = `printHelp ${subject.toFixed(1)} ms, commander ${baseline.toFixed(1)} ms`;
  console.log(`${name.padEnd(18)} ${ratio.toFixed(2)}x  ${ratio <= TARGET ? "met   " : "MISSED"}  ${times}`);
}
