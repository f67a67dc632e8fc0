import { faultError } from "../base/errors.js";

export const START = "<!-- helpdown:start -->";
export const END = "<!-- helpdown:end -->";

/** A marker, or what hides one: an escaped character or a code span. */
const PIECE = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|<!--\s*helpdown:(start|end)\s*-->/gi;
const FENCE = /^(?:[ \t>]|[-+*] |\d+[.)] )*(`{3,}(?!.*`)|~{3,})(.*)/;
const INDENTED_CODE = /^(?: {4}|\t)/;

interface Marker {
  readonly isStart: boolean;
  readonly line: number;
  readonly from: number;
  readonly to: number;
}

function markersOf(text: string): Marker[] {
  const markers: Marker[] = [];
  let fence: string | undefined;
  let offset = 0;
  for (const [index, line] of text.split(/(?<=\n|\r(?!\n))/).entries()) {
    const [, mark, info = ""] = FENCE.exec(line.replace(/^(?:\ufeff|\xef\xbb\xbf)/, "")) ?? [];
    if (fence) {
      if (mark?.startsWith(fence) && !info.trim()) fence = undefined;
    } else if (mark) {
      fence = mark;
    } else if (!INDENTED_CODE.test(line) && /helpdown:/i.test(line)) {
      for (const { 0: piece, 2: kind, index: column } of line.matchAll(PIECE)) {
        const from = offset + column;
        if (kind)
          markers.push({
            isStart: kind.toLowerCase() === "start",
            line: index + 1,
            from,
            to: from + piece.length,
          });
      }
    }
    offset += line.length;
  }
  return markers;
}

/** Where the text between a Markdown file's two markers starts and ends. */
export function findRegion(text: string, file: string): { from: number; to: number } {
  const [start, end, extra] = markersOf(text);
  const refuse = (message: string, line?: number): never => {
    throw faultError({
      place: { file, line },
      message,
      remedy: `The file needs one ${START} and, after it, one ${END}, outside any code. It was not changed.`,
    });
  };
  if (!start) return refuse("there are no markers");
  if (!start.isStart) return refuse("this end marker has no start marker before it", start.line);
  if (!end) return refuse("this start marker has no end marker", start.line);
  if (end.isStart)
    return refuse(`a second start marker comes before the one on line ${start.line} has ended`, end.line);
  if (extra) return refuse("this marker comes after the first pair", extra.line);
  return { from: start.to, to: end.from };
}
