// KDL as usage writes it, read in a third of the time that the library takes. Anything else, every error included, is
// left to the library.
import type { Place } from "../../base/errors.js";
import { UsageNode, type UsageValue } from "./node.js";

const WORD = "(?![-+]?\\.?\\d)[-\\w<>.,:@+*?!|~^%&$'\u2026]+";
const STRING = '"((?:[^"\\\\\\n]|\\\\["\\\\nt])*)"(?!")';
/** Spaces, then: the end of a node, a brace, or an entry with its property's name if it has one. */
const TOKEN = new RegExp(
  `([ \\t]*)(?:((?://[^\\n]*)?\\n|;)|([{}])|(?:(${WORD})=)?(?:#"""\\n([^]*?)\\n"""#|(#+)"(?!"")([^\\n]*?)"\\6|${STRING}|(#?${WORD})|(0|[1-9]\\d{0,8}))(?=[ \\t\\n;]))`,
  "y",
);
/** What KDL forbids, or takes for a line end, or treats differently in its two versions. */
const UNUSUAL = /[\0-\x08\x0b-\x1f\x7f\x85\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/u;
const KEYWORD = /^(?:true|false|null|-?inf|nan)$/;
const ESCAPED: Readonly<Record<string, string>> = { n: "\n", t: "\t" };
const DEEPEST = 100;

interface Open {
  readonly name: string;
  readonly place: Place;
  readonly args: UsageValue[];
  readonly properties: UsageNode[];
  children?: UsageNode[];
}

function valueOfToken([, , , , , lines, , raw, quoted, word, digits]: RegExpExecArray):
  | UsageValue
  | undefined {
  // KDL empties a line that holds only spaces.
  if (lines !== undefined) return /[^\S\n \t]|"""#/.test(lines) ? undefined : lines.replace(/^[ \t]+$/gm, "");
  if (word === "#true" || word === "#false") return word === "#true";
  if (word !== undefined) return word.startsWith("#") || KEYWORD.test(word) ? undefined : word;
  if (raw !== undefined) return raw.includes('"#') ? undefined : raw;
  return quoted?.replace(/\\(.)/g, (_, sign: string) => ESCAPED[sign] ?? sign) ?? Number(digits);
}

/** The top-level nodes, or nothing if the text is not plain KDL 2. */
export function parsePlainKdl(source: string, file: string): UsageNode[] | undefined {
  if (UNUSUAL.test(source)) return undefined;
  const text = `${source}\n`;
  const hasPairs = /[\ud800-\udbff]/.test(text);
  const top: UsageNode[] = [];
  const parents: Open[] = [];
  let node: Open | undefined;
  let [line, lineStart] = [1, 0];
  TOKEN.lastIndex = 0;
  while (TOKEN.lastIndex < text.length) {
    const token = TOKEN.exec(text);
    if (!token) return undefined;
    const [whole, spaces = "", end, brace, key, lines] = token;
    if (end) {
      if (node)
        (parents.at(-1)?.children ?? top).push(
          new UsageNode(node.name, node.args, [...node.properties, ...(node.children ?? [])], node.place),
        );
      else if (end === ";") return undefined;
      node = undefined;
    } else if (brace === "{") {
      if (!node || node.children || parents.length === DEEPEST) return undefined;
      node.children = [];
      parents.push(node);
      node = undefined;
    } else if (brace) {
      if (node || parents.length === 0) return undefined;
      node = parents.pop();
    } else {
      const value = valueOfToken(token);
      const start = token.index + spaces.length;
      // The library counts columns by code point.
      const place = {
        file,
        line,
        column: (hasPairs ? [...text.slice(lineStart, start)].length : start - lineStart) + 1,
      };
      if (
        value === undefined ||
        node?.children ||
        start - lineStart > 2000 ||
        (key !== undefined && (!node || KEYWORD.test(key)))
      )
        return undefined;
      if (node && key !== undefined) node.properties.push(new UsageNode(key, [value], [], place));
      else if (node) node.args.push(value);
      else if (typeof value === "string") node = { name: value, place, args: [], properties: [] };
      else return undefined;
    }
    if (end?.endsWith("\n") || lines !== undefined) {
      line += whole.split("\n").length - 1;
      lineStart = token.index + whole.lastIndexOf("\n") + 1;
    }
  }
  return parents.length === 0 ? top : undefined;
}
