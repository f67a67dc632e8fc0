// Builds dist/: CommonJS bundles, a thin ES module over them, types and licence notices.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licenceNotices } from "./licence-notices.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** What users import: `index` is `helpdown`, and each other is `helpdown/NAME`. package.json lists them too. */
const LIBRARIES = {
  index: "src/index.ts",
  commander: "src/frameworks/commander.ts",
  yargs: "src/frameworks/yargs.ts",
  citty: "src/frameworks/citty.ts",
  oclif: "src/frameworks/oclif.ts",
};

const PROGRAMS = { cli: "src/cli/bin.ts", probe: "src/sources/program/probe.ts" };

/**
 * Modules that become files of their own, loaded at the first call of one of their functions. Rendering is
 * synchronous, so `import()` cannot do this. Such a module exports only functions.
 */
const LAZY = {
  render: "src/api/render.ts",
  reference: "src/api/reference.ts",
  adopted: "src/api/adopted.ts",
  lexer: "src/markdown/lexer.ts",
  highlight: "src/terminal/highlight.ts",
  "process-groups": "src/host/process-groups.ts",
};

/** Only the command line uses these, so their loading time does not count against help. */
const EXTERNAL = ["@bgotink/kdl", "diff", "jsonc-parser", "toml-eslint-parser", "yaml"];

function lazyStub(chunk) {
  const names = [...readFileSync(LAZY[chunk], "utf8").matchAll(/^export function (\w+)/gm)].map(
    (match) => match[1],
  );
  const stubs = names.map((name) => `export function ${name}(...args) { return load().${name}(...args); }`);
  return `let chunk; const load = () => (chunk ??= require("./${chunk}.cjs"));\n${stubs.join("\n")}`;
}

const lazyModules = {
  name: "lazy-modules",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/[\w-]+\.cjs$/, namespace: "lazy" }, ({ path }) => ({ path, external: true }));
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const source = resolve(resolveDir, path.replace(/js$/, "ts"));
      const chunk = Object.keys(LAZY).find((name) => resolve(LAZY[name]) === source);
      return chunk && { path: chunk, namespace: "lazy" };
    });
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({ contents: lazyStub(path) }));
  },
};

const rawFiles = {
  name: "raw-files",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: relative(".", join(resolveDir, path.slice(0, -4))),
      namespace: "raw",
    }));
    onLoad({ filter: /./, namespace: "raw" }, ({ path }) => ({
      contents: readFileSync(path, "utf8"),
      loader: "text",
    }));
  },
};

const require = createRequire(import.meta.url);

/** An ES module of constants, since esbuild's wrapper for a CommonJS one copies every property at start-up. */
function builtInSource(name, asModule) {
  const load = `process.getBuiltinModule?.("${name}") ?? require("${name}")`;
  if (!asModule) return `module.exports = ${load};`;
  const names = Object.keys(require(name)).filter((key) => /^[a-z]\w+$/i.test(key));
  const constants = names.map((key) => `export const ${key} = /* @__PURE__ */ pick("${key}");`);
  return `const all = ${load}; const pick = (key) => all[key]; export default all;\n${constants.join("\n")}`;
}

// A user who bundles these files into an ES module has no `require` for Node's own modules.
const builtIns = {
  name: "built-ins",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[\w:]+$/ }, ({ path, namespace, kind }) => {
      if (!isBuiltin(path)) return undefined;
      if (namespace.startsWith("built-in")) return { path, external: true };
      return { path: path.replace(/^(?:node:)?/, "node:"), namespace: `built-in-${kind}` };
    });
    onLoad({ filter: /^node:/ }, ({ path, namespace }) => ({
      contents: builtInSource(path, namespace !== "built-in-require-call"),
    }));
  },
};

rmSync("dist", { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: { ...LIBRARIES, ...PROGRAMS, ...LAZY },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  external: [...EXTERNAL, "@oclif/core"],
  define: { "import.meta.url": "__filename" },
  plugins: [lazyModules, rawFiles, builtIns],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
});
chmodSync("dist/cli.cjs", 0o755);
writeFileSync("dist/THIRD-PARTY-NOTICES.md", licenceNotices(Object.keys(metafile.inputs)));

for (const [name, source] of Object.entries(LIBRARIES)) {
  const exported = Object.keys(require(`../dist/${name}.cjs`));
  const named = exported.filter((key) => key !== "default");
  const types = `./types/${source.slice("src/".length, -"ts".length)}js`;
  const module = [`export { ${named.join(", ")} } from "./${name}.cjs";`];
  const declarations = [`export * from "${types}";`];
  if (exported.includes("default")) {
    // Node gives all of a CommonJS module's exports as its default; a bundler gives what was meant.
    module.push(`import all from "./${name}.cjs";`, "export default all.default ?? all;");
    declarations.push(`import all from "${types}";`, "export default all.default;");
  }
  writeFileSync(`dist/${name}.mjs`, `${module.join("\n")}\n`);
  writeFileSync(`dist/${name}.d.mts`, `${declarations.join("\n")}\n`);
}

const compiler = join(dirname(require.resolve("typescript/package.json")), "bin/tsc");
execFileSync(process.execPath, [compiler], { stdio: ["ignore", 2, 2] });
writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
