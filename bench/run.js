// Usage: npm run bench -- [ROUNDS] [WORD]; the word picks the cases whose names hold it.
import { CASES } from "./cases.js";
import { compare } from "./compare.js";

const rounds = Number(process.argv[2] ?? 60);
const word = process.argv[3] ?? "";

console.log(`Whole processes, by turns; ${rounds} rounds on Node ${process.version}\n`);
for (const { name, target, ...pair } of CASES.filter(({ name }) => name.includes(word))) {
  const { subject, baseline, ratio } = compare(pair.subject, pair.baseline, rounds);
  const verdict = `${ratio <= target ? "met   " : "MISSED"} ${target.toFixed(2)}`;
  console.log(
    `${name.padEnd(52)} ${ratio.toFixed(2)}x  ${verdict}  (${subject.toFixed(1)} ms / ${baseline.toFixed(1)} ms)`,
  );
}
