import { flatten, plainText } from "../document/flatten.js";
import { type Block, type Code, type List, type Paragraph, styled, type Table } from "../document/nodes.js";
import { codeSpan, escapeHtml, longestRun, writeInlines } from "./markdown-inlines.js";

const RULES = { left: "---", center: ":-:", right: "--:" };

/** Escapes what would open a block at the start of a line. */
function escapeStart(line: string): string {
  return line.replace(/^(?=[#>=]|[-+](?: |$)|[-:][-: ]*$)|(?<=^\d+)(?=[.)](?: |$))/, "\\");
}

function writeLine({ content, indent = 0 }: Paragraph, inCell: boolean): string {
  const line = writeInlines(content, inCell).trim();
  return "&nbsp;".repeat(indent) + (inCell ? line : escapeStart(line));
}

function fenced({ text, language = "" }: Pick<Code, "text" | "language">): string {
  const fence = "`".repeat(Math.max(3, longestRun(text, /`+/g) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

function markerOf({ start }: List, index: number, bullet: string): string {
  return start === undefined ? `${bullet} ` : `${start + index}. `;
}

/** A cell holds one line of Markdown, so its blocks become rows parted by `<br>`. */
function cellRows(blocks: readonly Block[]): string[] {
  return blocks.flatMap((block) => {
    switch (block.type) {
      case "paragraph":
        return block.aligned ? codeSpan(plainText(block.content), true) : writeLine(block, true);
      case "heading":
        return writeInlines([styled("bold", block.content)], true);
      case "code":
        return block.text.split("\n").map((line) => (line.trim() ? codeSpan(line, true) : ""));
      case "list":
        return block.items.flatMap((item, index) =>
          cellRows(item).map(
            (row, place) => (place === 0 ? markerOf(block, index, "•") : "&nbsp;&nbsp;&nbsp;") + row,
          ),
        );
      case "table":
        return block.rows.map(({ cells }) =>
          cells.map((cell) => writeInlines(flatten(cell), true)).join(" \\| "),
        );
      case "rule":
        return "";
      default:
        return cellRows(block.blocks);
    }
  });
}

function writeTable({ rows, titled }: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const body = rows.map(({ cells }) => line(cells.map((cell) => cellRows(cell).join("<br>"))));
  const alignments = rows.at(-1)?.alignments ?? [];
  // GitHub renders no table without a row of titles.
  const titles = titled ? body.shift() : line(alignments.map(() => ""));
  return [titles, line(alignments.map((alignment) => RULES[alignment])), ...body].join("\n");
}

function writeList(list: List): string {
  const items = list.items.map((item, index) => {
    const marker = markerOf(list, index, "-");
    return (marker + writeBlocks(item).replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`)).trimEnd();
  });
  return items.join(list.loose ? "\n\n" : "\n");
}

/** Paragraphs with no blank line between them. Where columns line up, only a fence keeps them so. */
function writeLines(lines: readonly Paragraph[]): string {
  if (!lines.some((line) => line.aligned)) return lines.map((line) => writeLine(line, false)).join("<br>\n");
  const [first] = lines;
  if (first && !first.aligned && !first.indent)
    return `${writeLine(first, false)}\n\n${writeLines(lines.slice(1))}`;
  return fenced({
    language: "text",
    text: lines.map((line) => " ".repeat(line.indent ?? 0) + plainText(line.content)).join("\n"),
  });
}

function writeBlock(block: Exclude<Block, Paragraph>): string {
  switch (block.type) {
    // Only commands have real headings, so that the outline is the tree of commands.
    case "heading":
      return writeInlines([styled("bold", block.content)], false);
    case "code":
      return fenced(block);
    case "list":
      return writeList(block);
    case "quote":
      return writeBlocks(block.blocks).replace(/^/gm, "> ").replace(/^> $/gm, ">");
    case "table":
      return writeTable(block);
    case "rule":
      return "***";
    case "expandable": {
      const summary = escapeHtml(plainText(block.title));
      return `<details>\n<summary>${summary}</summary>\n\n${writeBlocks(block.blocks)}\n\n</details>`;
    }
  }
}

/** A document as Markdown that GitHub shows as the terminal does. */
export function writeBlocks(blocks: readonly Block[]): string {
  const runs: (Paragraph[] | Exclude<Block, Paragraph>)[] = [];
  for (const block of blocks) {
    const last = runs.at(-1);
    if (block.type !== "paragraph") runs.push(block);
    else if (block.attached && Array.isArray(last)) last.push(block);
    else runs.push([block]);
  }
  return runs.reduce<string>((written, run, index) => {
    const nests =
      !Array.isArray(run) &&
      run.type === "list" &&
      run.attached &&
      Array.isArray(runs[index - 1]) &&
      (run.start ?? 1) === 1;
    return (
      written +
      (index === 0 ? "" : nests ? "\n" : "\n\n") +
      (Array.isArray(run) ? writeLines(run) : writeBlock(run))
    );
  }, "");
}
