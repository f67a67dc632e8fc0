import { AS_WRITTEN } from "./as-written.js";

/** What a site builder, a browser or a formatter would act on. Each must be shown as it stands. */
export const ACTIVE = [
  ...AS_WRITTEN,
  "name-{lang} and <repo>",
  "{{ 1 + 1 }} {.red} {#id} {onclick=hit()}",
  "<script>hit()</script><img src=x onerror=hit()>",
  "</script><!-- x --><!--@include: ./index.md-->",
  "import x from 'y'",
  "export default 1",
  ":::tip db:reset :smile:",
  "[[toc]] <<< ./file",
  ".env is read",
  "'quoted' \\fBnot bold\\n(.g",
  ".so /etc/hostname",
  "[<remote>:]<name> ~/x ^a",
  'say "hi" 日本語 é',
];

export const CODE = [
  "{{ x }} <b> ${y} \\ &amp;",
  "<!--@include: ./index.md-->",
  "a // [!code ++]",
  ".so x",
  ":::",
];

export const NAMES = [
  "../x",
  "a/b",
  "a:b",
  "a-b",
  "a--b",
  "con",
  "index",
  "Up",
  "up",
  "README",
  "assets",
  "-x",
  "_x",
  ".",
  "日本",
  "é",
  "e\u0301",
  '<i>&"',
  "{{x}}",
  "01-a",
  "x".repeat(300),
];

export const AWKWARD = {
  name: "odd",
  version: '1.0 "<b>"',
  summary: ACTIVE.slice(-12, -8).join(" "),
  description: `${ACTIVE.join("\n\n")}\n\nSee [a page](./missing.md), [a server](http://localhost:3000/x) and <https://example.com/a_b>.`,
  footer: [...CODE.map((code) => `\`${code}\``), ...CODE.map((code) => `\`\`\`js-vue\n${code}\n\`\`\``)].join(
    "\n\n",
  ),
  options: [
    ...ACTIVE.map((summary, index) => ({ long: `o${index}`, summary })),
    {
      long: "all",
      global: true,
      summary: "Lists",
      description:
        "Such as\n\n- one\n  - two\n\n  more\n\n```sh\nodd --all\n```\n> Quoted\n\n| a | b | c |\n|-|-|-|\n| 1 | 2 | 3 |",
    },
    { long: "secret-flag", hidden: true },
  ],
  commands: [
    ...NAMES.map((name) => ({ name, summary: ACTIVE[0] })),
    { name: "a", summary: '"></title><script>hit()</script>', commands: [{ name: "a" }, { name: "b" }] },
    { name: "secret-command", hidden: true },
  ],
};
