import { readHelpPage } from "../../src/sources/help/page.ts";
import { Command } from "../../src/spec/command.ts";
import { specToJson } from "../../src/spec/to-json.ts";

/** The spec that a page of help gives, after the checks of our own format. */
export function readPage(page) {
  const {
    specVersion: _,
    markdown: __,
    ...spec
  } = JSON.parse(specToJson(Command.from(readHelpPage(page, "unnamed"))));
  return spec;
}

export const optionsIn = (rows) => readPage(`Usage: tool [OPTIONS]\n\nOptions:\n${rows}\n`).options;
export const longFlagsOf = (page) => (readPage(page).options ?? []).map(({ long }) => long);
export const commandNamesOf = (page) => (readPage(page).commands ?? []).map(({ name }) => name);
