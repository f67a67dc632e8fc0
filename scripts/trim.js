// Leaves out of the bundles what Helpdown's use of its libraries never reaches, but would load at every start.
import { readFileSync } from "node:fs";

const LANGUAGES =
  `bash c cpp csharp css diff dockerfile go http ini java javascript json lua makefile markdown nix
  php powershell python ruby rust sql typescript xml yaml`.split(/\s+/);

/** By the package that imports it, a module and what stands in for it. */
const STAND_INS = {
  // It draws frames only: empty cells, one column for each sign, and no colour.
  "cli-table3": { "string-width": "module.exports = (text) => text.length;", "@colors/colors/safe": "" },
  "marked-terminal": { "node-emoji": "export const get = () => undefined;" },
  // All 190 languages would add more than a megabyte to a program that is bundled into one file.
  "cli-highlight": {
    "highlight.js": `const core = (module.exports = require("highlight.js/lib/core"));
      ${LANGUAGES.map((name) => `core.registerLanguage("${name}", require("highlight.js/lib/languages/${name}"));`).join("\n")}`,
  },
};

export const trim = {
  name: "trim",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[@\w]/, namespace: "file" }, ({ path, importer, resolveDir }) => {
      const contents = STAND_INS[/.*node_modules[\\/]([\w-]+)/.exec(importer)?.[1]]?.[path];
      return contents === undefined
        ? undefined
        : { path, namespace: "stand-in", pluginData: { contents, resolveDir } };
    });
    onLoad({ filter: /./, namespace: "stand-in" }, ({ pluginData }) => pluginData);
    // Their default exports look at both standard streams as soon as they load. As getters, they do so only if used.
    onLoad({ filter: /supports-(?:color|hyperlinks)[\\/]index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /^\t(stdout|stderr): (.*),$/gm,
        "\tget $1() { return $2; },",
      ),
    }));
  },
};
