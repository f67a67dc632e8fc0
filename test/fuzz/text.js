import fc from "fast-check";

/** Names that every object seems to have. */
export const INHERITED = ["__proto__", "constructor", "toString", "hasOwnProperty", "valueOf", "length"];

const WORDS = ["a", "b", "run", "FILE", "Two words", "help", "no-a", "1.10", "a:b", "a/b", "", ...INHERITED];
const SIGNS = [..."[]{}()<>\"'`\\|*_~#$&!?=:;,./@%+- \t\n", "--", "...", "\r\n", "\n\n", "  ", "$&", "[..]"];
const RARE = ["\0", "\x08", "\x1b[31m", "\x85", "\xa0", "\u2028", "\ufdd0", "\ufeff", "\ud800", "ß", "İ"];
const WIDE = ["漢字", "🧑‍💻", "e\u0301", "\u200d"];

export const word = fc.constantFrom(...WORDS);
export const piece = fc.oneof(word, fc.constantFrom(...SIGNS), fc.constantFrom(...RARE, ...WIDE));

export const joined = (item, separator = "", maxLength = 6) =>
  fc.array(item, { maxLength, size: "max" }).map((items) => items.join(separator));

export const noise = joined(piece);

/** A tag for template literals whose holes are generators. */
export const shaped = (literals, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: literals }, ...values));

/** A text with a few slips: parts put in, cut out, repeated or moved, or its end lost. */
export function mutated(text) {
  const place = fc.noBias(fc.nat(9999));
  const slip = fc.tuple(fc.nat(8), place, fc.nat(12), piece);
  return fc.tuple(text, fc.array(slip, { minLength: 1, maxLength: 3 })).map(([start, slips]) =>
    slips.reduce((done, [kind, at, length, added]) => {
      const from = Math.floor((at / 9999) * done.length);
      const [before, part, after] = [
        done.slice(0, from),
        done.slice(from, from + length),
        done.slice(from + length),
      ];
      const kinds = [before + after, before + part + part + after, before + after + part, before];
      return kinds[kind] ?? before + added + (kind % 2 ? part : "") + after;
    }, start),
  );
}

export const orMutated = (text) => fc.oneof(text, mutated(text));

/** Help Markdown, with `leaf` for its words. */
export function markdownOf(leaf) {
  return fc.letrec((tie) => {
    const inline = tie("inline");
    const line = joined(inline, " ", 4);
    const inside = (first, rest) => tie("blocks").map((text) => first + text.replaceAll("\n", `\n${rest}`));
    return {
      inline: fc.oneof(
        { maxDepth: 3 },
        { weight: 6, arbitrary: leaf },
        fc.tuple(fc.constantFrom("*", "**", "***", "_", "~~", "`", "``"), inline).map(([m, t]) => m + t + m),
        shaped`[${inline}](${fc.constantFrom("https://a.example/", "#", "./", "")}${leaf})`,
        shaped`![${inline}](a.png)`,
        shaped`[${word}]`,
        shaped`https://a.example/${leaf}`,
      ),
      block: fc.oneof(
        { maxDepth: 2 },
        line,
        shaped`${fc.constantFrom("# ", "###### ", "$ ", "    ", " ", "- [x] ", "---\n")}${line}`,
        shaped`[${word}]: https://a.example/`,
        shaped`~~~${fc.constantFrom("sh", "js", "json", "console", ...INHERITED)}\n${line}\n~~~`,
        shaped`| ${line} | ${line} |\n|:-|-:|\n| ${line} |`,
        inside("> ", "> "),
        inside("- ", "  "),
        inside("9. ", "   "),
      ),
      blocks: joined(shaped`${tie("block")}${fc.constantFrom("", "\n")}`, "\n", 3),
    };
  }).blocks;
}

export const markdown = markdownOf(fc.oneof(word, noise));
