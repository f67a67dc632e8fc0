import type { Code } from "../document/nodes.js";
import { expandTabs } from "../markdown/blocks.js";
import { indentOf } from "../markdown/lines.js";
import { highlight } from "./highlight.js";
import { BLANK, type Box, indented, type Span, stack } from "./line.js";
import { shellBox } from "./shell-line.js";
import { WordList } from "./words.js";
import { wordBox } from "./wrap.js";

const SHELLS = ["sh", "bash", "zsh", "shell", "console"];
const UNHIGHLIGHTED = ["text", "txt", "plain", "plaintext"];
const INDENT = 2;

export const BLANK_BOX: Box = { natural: 0, widestWord: 0, widestFlag: 0, lines: () => [BLANK] };

function verbatim(spans: readonly Span[]): Box {
  const list = new WordList();
  for (const span of spans) list.addSpan(span);
  const [first] = list.words;
  return first ? indented(wordBox(list.words, INDENT), first.gap?.text.length ?? 0) : BLANK_BOX;
}

/** With prompts, the lines between commands are their output. */
function shellLines(lines: readonly string[], hasPrompts: boolean): Box[] {
  let continues = false;
  return lines.map((line) => {
    const content = line.trim();
    const isCommand = content !== "" && (!hasPrompts || continues || /^(?:\$ |#(?: |$))/.test(content));
    const box = isCommand ? shellBox(content, !continues) : undefined;
    continues = isCommand && content.endsWith("\\");
    return box ? indented(box, indentOf(line)) : verbatim([{ text: line, roles: [] }]);
  });
}

/** A block of code. `colored` says whether highlighting would show. */
export function codeBox({ text, language: name }: Code, colored: boolean): Box {
  const language = name?.toLowerCase();
  const lines = text.split("\n").map(expandTabs);
  const hasPrompts = lines.some((line) => line.trimStart().startsWith("$ "));
  if (language === undefined ? hasPrompts : SHELLS.includes(language)) {
    return indented(stack(shellLines(lines, hasPrompts)), INDENT);
  }
  const wanted = colored && language !== undefined && !UNHIGHLIGHTED.includes(language);
  const highlighted = wanted ? highlight(lines.join("\n"), language) : undefined;
  const spans = highlighted ?? lines.map((line): Span[] => [{ text: line, roles: ["code"] }]);
  return indented(stack(spans.map(verbatim)), INDENT);
}
