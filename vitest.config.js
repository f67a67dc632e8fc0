import { defineConfig } from "vitest/config";

// Many tests start processes, which is slow on a busy machine. No test asserts a time.
const testTimeout = 120_000;
// Otherwise vitest empties the stylesheets that the site embeds.
const shared = { testTimeout, css: true };

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["test/**/*.test.js"], exclude: ["test/corpus/**"], ...shared } },
      { test: { name: "corpus", include: ["test/corpus/*.test.js"], ...shared } },
    ],
  },
});
