import { colorCode } from "../skin/colors.js";
import type { Color, ColorDepth, Role, SingleColor, Skin, Style } from "../skin/types.js";
import type { Line, Span } from "./line.js";

export interface Paints {
  /** With everything that it inherits. */
  readonly skin: Skin;
  readonly depth: ColorDepth;
}

const ATTRIBUTES = { bold: 1, dim: 2, italic: 3, underline: 4, inverse: 7, strikethrough: 9 } as const;

function listOf(color: Color | undefined): readonly SingleColor[] {
  return color === undefined ? [] : typeof color === "object" ? color : [color];
}

function escapeFor(roles: readonly Role[], { skin, depth }: Paints): string {
  const styles = roles.map((role) => skin.styles?.[role] ?? {});
  const code = (key: "color" | "background", layer: 30 | 40): string | undefined => {
    const color = styles.findLast((style) => style[key] !== undefined)?.[key];
    const choices = listOf(color).flatMap((choice) => (choice === "accent" ? listOf(skin.accent) : choice));
    return colorCode(choices, depth, layer);
  };
  // Attributes add up, so that a flag in bold text is bold; the innermost colour wins.
  const attributes = Object.entries(ATTRIBUTES).filter(([name]) =>
    styles.some((style) => style[name as keyof Style]),
  );
  const codes = [...attributes.map(([, number]) => number), code("color", 30), code("background", 40)];
  return codes.map((parameters) => (parameters === undefined ? "" : `\x1b[${parameters}m`)).join("");
}

// An address inside an escape sequence must be printable ASCII.
function linkEscape(href = ""): string {
  return `\x1b]8;;${href.replace(/[^!-~]+/g, (run) => encodeURIComponent(Buffer.from(run).toString()))}\x1b\\`;
}

function withoutTrailingSpaces(spans: readonly Span[]): readonly Span[] {
  const end = spans.findLastIndex((span) => /[^ ]/.test(span.text));
  const last = spans[end];
  return last ? [...spans.slice(0, end), { ...last, text: last.text.replace(/(?<! ) +$/, "") }] : [];
}

/** Lines as text. Every line closes the styles and links that it opens, so nothing bleeds into the next. */
export function paint(lines: readonly Line[], paints?: Paints): string {
  const escapes = new Map<string, string>();
  const escapeOf = ({ roles }: Span): string => {
    if (!paints || roles.length === 0) return "";
    const key = roles.join();
    const known = escapes.get(key) ?? escapeFor(roles, paints);
    escapes.set(key, known);
    return known;
  };

  let page = "";
  for (const line of lines) {
    let style = "";
    let href: string | undefined;
    for (const span of withoutTrailingSpaces(line.spans)) {
      if (span.text === "") continue;
      const next = escapeOf(span);
      if (next !== style && style) page += "\x1b[0m";
      if (span.href !== href) page += (href ? linkEscape() : "") + (span.href ? linkEscape(span.href) : "");
      page += next === style ? span.text : next + span.text;
      style = next;
      href = span.href;
    }
    page += `${style ? "\x1b[0m" : ""}${href ? linkEscape() : ""}\n`;
  }
  return page;
}
