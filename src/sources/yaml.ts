import { type Document, isAlias, isMap, isNode, isPair, isScalar, isSeq, parseDocument, visit } from "yaml";
import type { KeyPath } from "../base/check.js";
import { messageOf } from "../base/errors.js";
import type { TextFile } from "../files/read-text.js";
import { type Data, numberAsWritten, placeAt, syntaxError, tooDeep } from "./data.js";

/** Far above what sharing options through anchors needs, and far below what an alias bomb asks for. */
const MAX_ALIAS_COUNT = 10_000;

function offsetOf(document: Document, path: KeyPath): number | undefined {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0];
  for (const key of path) {
    const parent = isAlias(node) ? node.resolve(document) : node;
    const pair = isMap(parent) ? parent.items.find((item) => String(item.key) === String(key)) : undefined;
    node = isSeq(parent) ? parent.items[Number(key)] : pair?.value;
    const start = pair?.key ?? node;
    if (isNode(start)) offset = start.range?.[0];
  }
  return offset;
}

function keepSpelling(document: Document): void {
  visit(document, {
    Scalar(_, scalar, ancestors) {
      if (typeof scalar.value !== "number" || scalar.source === undefined) return;
      const keys = ancestors.flatMap((node) =>
        isPair(node) && isScalar(node.key) ? String(node.key.value) : [],
      );
      scalar.value = numberAsWritten(scalar.value, scalar.source, keys);
    },
  });
}

export function parseYaml(file: TextFile): Data {
  try {
    const document = parseDocument(file.text, { merge: true, prettyErrors: false, logLevel: "error" });
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION") throw new RangeError();
    if (error) {
      const cause = error.code === "MULTIPLE_DOCS" ? "the file holds more than one document" : error.message;
      const remedy =
        error.code === "BLOCK_AS_IMPLICIT_KEY" ? 'Put text that holds ": " in quotes.' : undefined;
      throw syntaxError("YAML", cause, placeAt(file, error.pos[0]), remedy);
    }
    keepSpelling(document);
    const value: unknown = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
    return { value, locate: (path) => placeAt(file, offsetOf(document, path)) };
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep({ file: file.name });
    // yaml finds an unknown or explosive alias only when it builds the values.
    throw error instanceof ReferenceError
      ? syntaxError("YAML", messageOf(error), { file: file.name })
      : error;
  }
}
