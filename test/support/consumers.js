// The real programs that read what Helpdown writes.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { evaluate } from "@mdx-js/mdx";
import { chromium } from "playwright-core";
import frontMatter from "remark-frontmatter";
import gfm from "remark-gfm";
import { expect, onTestFinished } from "vitest";
import { needProgram, node, ROOT } from "./run.js";

/** The text that an MDX page shows. It fails on any expression or import in the page. */
export async function mdxText(source) {
  const refuseCode = () =>
    function walk({ type, children = [], attributes = [] }) {
      expect(type).not.toMatch(/Expression|esm/i);
      [...children, ...attributes].forEach(walk);
    };
  const jsx = (_, { children }) => [children ?? []].flat(9).join("");
  const page = await evaluate(source, {
    jsx,
    jsxs: jsx,
    Fragment: "div",
    remarkPlugins: [frontMatter, gfm, refuseCode],
  });
  return page.default({});
}

/** Builds the pages in a folder, with their sidebar, and gives the folder of the result. */
export function buildVitePress(folder) {
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  mkdirSync(join(folder, ".vitepress"));
  const config = 'import sidebar from "../sidebar.json"; export default { themeConfig: { sidebar } };';
  writeFileSync(join(folder, ".vitepress/config.mjs"), config);
  const { status, stderr } = node([join(ROOT, "node_modules/vitepress/bin/vitepress.js"), "build"], {
    cwd: folder,
    timeout: 100_000,
  });
  expect(status, stderr).toBe(0);
  return join(folder, ".vitepress/dist");
}

/** A page in Chromium. `problems` gathers console errors and requests that fail or leave the given origin. */
export async function browse(context, options = {}) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? needProgram(context, "chromium"),
    args: ["--disable-background-networking", "--disable-component-update"],
  });
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext(options)).newPage();
  const problems = [];
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && problems.push(message.text()),
  );
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("requestfailed", (request) => problems.push(`failed: ${request.url()}`));
  page.on(
    "request",
    (request) => /^(?:file|data|http:\/\/127\.0\.0\.1)/.test(request.url()) || problems.push(request.url()),
  );
  return { page, problems, open: (...path) => page.goto(pathToFileURL(join(...path)).href) };
}

export async function seriousFindings(page) {
  await page.evaluate(readFileSync(join(ROOT, "node_modules/axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

/** The links of a site's files that lead to no file, or to no anchor in it. */
export function brokenLinks(files) {
  const decoded = (text) =>
    text
      .replaceAll("&quot;", '"')
      .replaceAll("&#39;", "'")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&amp;", "&");
  const ids = new Map(
    Object.entries(files).map(([path, html]) => [
      path,
      new Set(Array.from(html.matchAll(/ id="([^"]*)"/g), ([, id]) => decoded(id))),
    ]),
  );
  return Object.entries(files)
    .filter(([path]) => path.endsWith(".html"))
    .flatMap(([path, html]) =>
      Array.from(
        html.matchAll(/<[^<>]* (?:href|src)="(?!https?:|mailto:)([^"]*)"/g),
        ([, href]) => new URL(decoded(href), `file:///site/${path}`),
      )
        .filter(
          ({ pathname, hash }) =>
            !ids.get(pathname.slice("/site/".length))?.has(decodeURIComponent(hash.slice(1))) &&
            (hash || !ids.has(pathname.slice("/site/".length))),
        )
        .map((url) => `${path}: ${url}`),
    );
}

/** What `mandoc -T lint` says of some pages. */
export function manFindings(context, folder, names) {
  const { stdout, stderr } = spawnSync(needProgram(context, "mandoc"), ["-T", "lint", ...names], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return `${stdout}${stderr}`.split("\n").filter(Boolean);
}
