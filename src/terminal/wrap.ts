import { type Box, indentLine, type Line, largest, type Span } from "./line.js";
import { graphemes, graphemeWidth, textWidth } from "./width.js";
import { type Word, wordText } from "./words.js";

/** Where a word that fits on no line is best cut: between the parts of a path, a list or `<--a|--b>`. */
const SEAM = /(?<=[/|,=(<])|(?=[,)>|.;:]{1,3}$)/;

function piecesOf(word: Word, room: number): Word[] {
  const pieces = word.spans.flatMap((span) =>
    span.text.split(SEAM).flatMap((text) => {
      const width = textWidth(text);
      if (width <= room) return { spans: [{ ...span, text }], width };
      return graphemes(text).map((part) => ({
        spans: [{ ...span, text: part }],
        width: graphemeWidth(part),
      }));
    }),
  );
  return pieces.map((piece, index) => (index === 0 ? { ...piece, gap: word.gap } : piece));
}

function widthOf(words: readonly Word[], start: number, end: number): number {
  let width = words[start]?.width ?? 0;
  for (let index = start + 1; index < end; index++) {
    width += (words[index]?.gap?.text.length ?? 0) + (words[index]?.width ?? 0);
  }
  return width;
}

/** Fills lines from the left. Rows after the first are indented by `hang`. */
function wrap(words: readonly Word[], width: number, room: number, hang: number): Line[] {
  const lines: Line[] = [];
  let spans: Span[] = [];
  let used = 0;
  const endLine = (): void => {
    lines.push(indentLine({ spans, width: used }, lines.length > 0 ? hang : 0, width));
    spans = [];
    used = 0;
  };
  const place = (word: Word, needed: number): void => {
    const gap = word.gap?.text.length ?? 0;
    if (spans.length > 0 && used + gap + needed > width - (lines.length > 0 ? hang : 0)) endLine();
    if (spans.length > 0 && word.gap) {
      spans.push(word.gap);
      used += gap;
    }
    for (const span of word.spans) spans.push(span);
    used += word.width;
  };

  for (let index = 0, word = words[0]; word; word = words[++index]) {
    const together = word.keep ? widthOf(words, index, index + word.keep + 1) : word.width;
    if (word.width <= room) place(word, together <= width - hang ? together : word.width);
    else for (const piece of piecesOf(word, room)) place(piece, piece.width);
  }
  if (spans.length > 0) endLine();
  return lines;
}

/** Words as a box. `hang` is cut down where it would take more than half the width. */
export function wordBox(words: readonly Word[], hang = 0): Box {
  return {
    natural: widthOf(words, 0, words.length),
    widestWord: largest(words, (word) => word.width),
    get widestFlag() {
      return largest(words, (word) => (/(?:^|[^\w-])--?[^\s-]/.test(wordText(word)) ? word.width : 0));
    },
    lines: (width, room) => wrap(words, width, room, hang * 2 > width ? Math.min(hang, 2) : hang),
  };
}
