import { spawnSync } from "node:child_process";

const WARM_UP_ROUNDS = 3;

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

function timeOnce({ args, env }) {
  const start = performance.now();
  // The environment is bare, since variables such as NODE_EXTRA_CA_CERTS slow every process and flatter the ratio.
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env: { ...env }, encoding: "utf8" });
  if (status !== 0 || stdout === "")
    throw new Error(`node ${args.join(" ")} failed or printed nothing:\n${stderr}`);
  return performance.now() - start;
}

/** Runs two whole processes by turns. The ratio is the median over the rounds, which cancels a drifting machine. */
export function compare(subject, baseline, rounds) {
  const pairs = Array.from({ length: WARM_UP_ROUNDS + rounds }, (_, round) =>
    round % 2 === 0
      ? [timeOnce(subject), timeOnce(baseline)]
      : [timeOnce(baseline), timeOnce(subject)].reverse(),
  ).slice(WARM_UP_ROUNDS);
  return {
    subject: median(pairs.map(([time]) => time)),
    baseline: median(pairs.map(([, time]) => time)),
    ratio: median(pairs.map(([ours, theirs]) => ours / theirs)),
  };
}
