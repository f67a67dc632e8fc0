import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI_SPEC } from "../../src/cli/spec.ts";
import { renderReference } from "../../src/index.ts";
import { ENGLISH } from "../../src/page/labels.ts";
import { SKIN_NAMES } from "../../src/skin/built-in.ts";
import { ROLES } from "../../src/skin/types.ts";
import { helpdown, ROOT } from "../support/run.js";

const read = (name) => readFileSync(join(ROOT, name), "utf8");

test("the command reference is up to date (vitest -u rewrites it)", async () => {
  await expect(renderReference(CLI_SPEC)).toMatchFileSnapshot("../../docs/command-reference.md");
});

test("the README's picture is what the spec page's example prints", () => {
  const input = /```yaml\n([^`]*)/.exec(read("docs/spec.md"))[1];
  expect(helpdown(["show", "-", "deploy"], { input }).stdout).toBe(
    /```text\n([^`]*)/.exec(read("README.md"))[1],
  );
});

test.each([
  ["docs/templates.md", Object.keys(ENGLISH)],
  ["docs/skins.md", [...SKIN_NAMES, ...ROLES]],
])("%s has every name", (page, names) => {
  expect(names.filter((name) => !read(page).includes(`\`${name}\``))).toEqual([]);
});
