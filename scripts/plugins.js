// The esbuild plugins of the build.
import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join, relative, resolve } from "node:path";

/**
 * Where an ES module leaves `createRequire` for the CommonJS files. Bundled into an ES module, they have no `require`,
 * and before Node 20.16 and 22.3 no other way to Node's own modules.
 */
export const LENT_LOADER = 'globalThis[Symbol.for("helpdown.createRequire")]';

/** In an ES module, the plain `require` is for a user's bundler to follow. Node has none there, and takes the other. */
function loaderOf(chunk, format) {
  const file = `"./${chunk}.cjs"`;
  if (format === "cjs") return `const read = () => require(${file});`;
  return `import { createRequire } from "node:module";
    function read() {
      ${LENT_LOADER} = createRequire;
      try { return BUNDLERS_REQUIRE(${file}); } catch { return createRequire(import.meta.url)(${file}); }
    }`;
}

function lazyStub(chunk, source, format) {
  const names = Array.from(
    readFileSync(source, "utf8").matchAll(/^export (?:async )?function (\w+)/gm),
    ([, name]) => name,
  );
  const stubs = names.map(
    (name) => `export function ${name}(...args) { return (chunk ??= read()).${name}(...args); }`,
  );
  return `let chunk; ${loaderOf(chunk, format)}\n${stubs.join("\n")}`;
}

/** Builds the entry `chunk:NAME` of the sources in `chunks[NAME]`; elsewhere, their functions load it when called. */
export function lazyModules(chunks, format) {
  const names = new Map(
    Object.entries(chunks).flatMap(([name, sources]) => sources.map((source) => [resolve(source), name])),
  );
  return {
    name: "lazy-modules",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^chunk:/ }, ({ path }) => ({
        path: path.slice("chunk:".length),
        namespace: "chunk",
      }));
      onLoad({ filter: /./, namespace: "chunk" }, ({ path }) => ({
        contents: chunks[path].map((source) => `export * from "./${source}";`).join("\n"),
        resolveDir: ".",
      }));
      onResolve({ filter: /./, namespace: "lazy" }, ({ path }) => ({ path, external: true }));
      onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
        const source = resolve(resolveDir, path.replace(/js$/, "ts"));
        return names.has(source) ? { path: relative(".", source), namespace: "lazy" } : undefined;
      });
      onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
        contents: lazyStub(names.get(resolve(path)), path, format),
      }));
    },
  };
}

export const rawFiles = {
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
  const load = `process.getBuiltinModule?.("${name}") ?? ${LENT_LOADER}?.(process.execPath)("${name}") ?? require("${name}")`;
  if (!asModule) return `module.exports = ${load};`;
  const names = Object.keys(require(name)).filter((key) => /^[a-z]\w+$/i.test(key));
  const constants = names.map((key) => `export const ${key} = /* @__PURE__ */ pick("${key}");`);
  return `const all = ${load}; const pick = (key) => all[key]; export default all;\n${constants.join("\n")}`;
}

// A user who bundles these files into an ES module has no `require` for Node's own modules.
export const builtIns = {
  name: "built-ins",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[\w:]+$/ }, ({ path, namespace, kind }) => {
      if (!isBuiltin(path)) return undefined;
      if (namespace.startsWith("built-in")) return { path, external: true };
      return {
        path: path.replace(/^(?:node:)?/, "node:"),
        namespace: `built-in-${kind}`,
        sideEffects: false,
      };
    });
    onLoad({ filter: /^node:/ }, ({ path, namespace }) => ({
      contents: builtInSource(path, namespace !== "built-in-require-call"),
    }));
  },
};
