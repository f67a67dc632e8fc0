import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAnyKdl } from "../../src/sources/usage/any-kdl.ts";
import { parsePlainKdl } from "../../src/sources/usage/plain-kdl.ts";

const value = fc.constantFrom(
  "a",
  "--a-b",
  "<A>…",
  "-",
  ".",
  "+x",
  '#"""\n  \nx \n"""#',
  '"x y"',
  '""',
  '"é\\n\\"\\\\"',
  '"日本😀"',
  '#"a"b"#',
  '##"\\"##',
  "#true",
  "#false",
  "0",
  "12",
  '#"""\nx\n\n  "y"\n"""#',
  '#"""\n\n"""#',
);
const odd = fc.constantFrom(
  "true",
  "#null",
  "1.5",
  ".5",
  "-inf",
  "[",
  "/",
  "01",
  "-1",
  'r"x"',
  '"\\u{41}"',
  '"""',
  '#"""\n  x\n  """#',
  '#"""\n \n"""#',
  '#"a"#b"#',
  "/-",
  "/* c */",
  "\\\n",
  "(t)a",
  "=",
  "{",
  "}",
  ";",
  "\n",
  '"',
  "#",
  " ",
  "\u00a0",
  "\u2028",
  "// c",
);
const entry = fc.tuple(fc.constantFrom("", "", "key=", "help_x="), value).map((parts) => parts.join(""));
const { nodes } = fc.letrec((tie) => ({
  node: fc
    .tuple(
      fc.constantFrom("cmd", "  flag", '"a b"'),
      fc.array(entry, { maxLength: 3 }),
      fc.option(tie("nodes"), { freq: 2, maxDepth: 2 }),
      fc.constantFrom("\n", "\n\n", ";", " // c\n"),
    )
    .map(
      ([name, entries, children, end]) =>
        `${[name, ...entries].join(" ")}${children === null ? "" : ` {\n${children}}`}${end}`,
    ),
  nodes: fc.array(tie("node"), { maxLength: 3 }).map((list) => list.join("")),
}));
const damaged = fc.tuple(nodes, fc.nat(), fc.nat(2), odd).map(([text, place, cut, added]) => {
  const at = place % (text.length + 1);
  return text.slice(0, at) + added + text.slice(at + cut);
});

test("the fast reader gives what the library gives, places included, or declines", () => {
  const tally = { read: 0, declined: 0 };
  fc.assert(
    fc.property(fc.oneof(nodes, damaged, damaged), (text) => {
      const fast = parsePlainKdl(text, "a");
      tally[fast ? "read" : "declined"]++;
      if (fast) expect(fast).toEqual(parseAnyKdl({ name: "a", text }));
    }),
    { seed: 3, numRuns: Number(process.env.HELPDOWN_RUNS ?? 2000) },
  );
  expect(Math.min(tally.read, tally.declined)).toBeGreaterThan((tally.read + tally.declined) / 5);
});
