import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { mapConcurrently } from "../../src/base/map-concurrently.ts";

test("runs as many at once as it may, and keeps the order", async () => {
  let [running, most] = [0, 0];
  const results = await mapConcurrently([5, 1, 3, 1, 2], 2, async (turns) => {
    most = Math.max(most, ++running);
    for (let count = 0; count < turns; count++) await turn();
    running--;
    return turns * 10;
  });
  expect([results, most]).toEqual([[50, 10, 30, 10, 20], 2]);
});

test("starts nothing after a failure", async () => {
  const started = [];
  const mapped = mapConcurrently([1, 2, 3, 4], 2, async (item) => {
    started.push(item);
    if (item === 1) throw new Error("first");
    await turn();
  });
  await expect(mapped).rejects.toThrow("first");
  await turn();
  expect(started).toEqual([1, 2]);
});
