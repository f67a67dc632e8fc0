import { plainText } from "../document/flatten.js";
import type { Inline } from "../document/nodes.js";
import type { Role } from "../skin/types.js";
import type { Span } from "./line.js";
import { graphemes, graphemeWidth, isNarrow, textWidth } from "./width.js";

/** Text between two places where a line may break. */
export interface Word {
  readonly spans: Span[];
  width: number;
  /** The spaces before it, dropped at a break. */
  readonly gap?: Span;
  /** How many of the words after it should share its line. */
  keep?: number;
}

const LONGEST_UNBROKEN_CODE = 20;
const NEVER_STARTS_LINE = /^[、。，．：；！？）」』】〕〉》ー々,.:;!?)\]]/;
const NEVER_ENDS_LINE = /[（「『【〔〈《([]$/;
// Korean is written with spaces, and breaks at them.
const HANGUL = /^[\u1100-\u11ff\uac00-\ud7a3]/;

/** Unspaced Chinese and Japanese, and runs of emoji, may break beside any wide character. */
function breakWide(text: string): string[] {
  if (isNarrow(text)) return [text];
  const parts: string[] = [];
  let previous = "";
  let afterWide = false;
  for (const grapheme of graphemes(text)) {
    const isWide = graphemeWidth(grapheme) === 2 && !HANGUL.test(grapheme);
    const mayBreak =
      (isWide || afterWide) && !NEVER_STARTS_LINE.test(grapheme) && !NEVER_ENDS_LINE.test(previous);
    parts.push(mayBreak ? grapheme : (parts.pop() ?? "") + grapheme);
    [previous, afterWide] = [grapheme, isWide];
  }
  return parts;
}

export class WordList {
  readonly words: Word[] = [];
  private gap?: Span;

  /** `whole` text breaks only at its spaces, whatever its script. */
  addSpan({ text, roles, href }: Span, whole = false): void {
    for (const run of text.match(/ +|[^ ]+/g) ?? []) {
      if (run.startsWith(" ")) {
        this.gap = { text: (this.gap?.text ?? "") + run, roles, href };
        continue;
      }
      for (const [index, part] of (whole ? [run] : breakWide(run)).entries()) {
        let word = this.words.at(-1);
        if (!word || this.gap || index > 0) {
          word = { spans: [], width: 0, gap: this.gap };
          this.words.push(word);
          this.gap = undefined;
        }
        word.spans.push({ text: part, roles, href });
        word.width += textWidth(part);
      }
    }
  }

  /** Without `hyperlinks`, a link is followed by its address. */
  addInlines(inlines: readonly Inline[], roles: readonly Role[], hyperlinks: boolean, href?: string): void {
    for (const inline of inlines) {
      if (inline.type === "text") this.addSpan({ text: inline.text, roles, href }, href !== undefined);
      else if (inline.type === "token")
        this.addToken({ text: inline.text, roles: [...roles, inline.role], href });
      else if (inline.type === "styled")
        this.addInlines(inline.children, [...roles, inline.role], hyperlinks, href);
      else if (inline.type === "link") this.addLink(inline, roles, hyperlinks);
      else if (inline.type === "group")
        this.keepTogether(() => this.addInlines(inline.children, roles, hyperlinks, href));
    }
  }

  private addToken(span: Span): void {
    if (span.text.length > LONGEST_UNBROKEN_CODE || !span.text.includes(" ")) this.addSpan(span, true);
    else this.keepTogether(() => this.addSpan(span, true));
  }

  private addLink(
    { href, children }: Inline & { type: "link" },
    roles: readonly Role[],
    hyperlinks: boolean,
  ): void {
    const isClickable = hyperlinks && /^(?:https?|mailto):/i.test(href);
    const showsAddress = isClickable || plainText(children) === href;
    this.addInlines(
      children,
      showsAddress ? [...roles, "link"] : roles,
      hyperlinks,
      isClickable ? href : undefined,
    );
    if (showsAddress) return;
    this.addSpan({ text: " (", roles });
    this.addSpan({ text: href, roles: [...roles, "link"] }, true);
    this.addSpan({ text: ")", roles });
  }

  private keepTogether(add: () => void): void {
    const start = this.words.length - (this.gap || this.words.length === 0 ? 0 : 1);
    add();
    const [first, ...rest] = this.words.slice(start);
    if (first) first.keep = Math.max(first.keep ?? 0, rest.length);
  }
}

export function wordText({ spans }: Word): string {
  return spans.map((span) => span.text).join("");
}
