import type { ArgumentSpec } from "../../spec/types.js";
import { readArgumentRow } from "./arguments.js";
import { type CommandTerm, readCommandRow, readNameList } from "./commands.js";
import { readDefinition, type Surroundings } from "./definitions.js";
import type { FlagTerm } from "./flag-term.js";
import { kindOf, type SectionKind, titleAt } from "./headings.js";
import { BLANK, type Line, splitColumns } from "./lines.js";
import { type Row, readKeyedRow, readRow } from "./rows.js";
import { readSubparsers, subparserMarks } from "./subparsers.js";
import { commandWords, readBareUsage, readUsage } from "./usage.js";

interface Section {
  readonly kind: SectionKind;
  readonly title?: string;
  readonly indent: number;
  /** Whether it is one of several groups under a title such as "Commands". */
  readonly grouped?: boolean;
  /** The title's line, until a row or text follows it. */
  unused?: Line;
  /** The indent of its first row. */
  margin?: number;
  /** The leftmost column at which a description starts beside its term. */
  column?: number;
}

type Titled<Term> = Row<Term> & { readonly title?: string };

const VARIABLE = /^\$?([A-Z][A-Z\d_]+):?(?= |$)/;
const EXIT_CODE = /^(\d{1,3}):?(?= )/;

/** A page's lines sorted by what they are, in one pass from the top. */
export class Outline {
  readonly usage: string[] = [];
  /** The words that invoke the page's command. */
  program: readonly string[] = [];
  readonly options: Titled<FlagTerm>[] = [];
  /** Lines that show options in brackets, as a usage line does. */
  readonly optionSynopses: string[] = [];
  readonly commands: Titled<CommandTerm>[] = [];
  /** Commands of which the page gives only the name. */
  readonly commandNames: (readonly string[])[] = [];
  /** The word that stands for argparse's subcommands in the usage line. */
  subparsersTerm?: string;
  readonly arguments: Titled<ArgumentSpec>[] = [];
  readonly variables: Titled<string>[] = [];
  readonly exitCodes: Titled<string>[] = [];
  readonly examples: Line[] = [];
  readonly aliases: string[] = [];
  /** Text above the first list, and text from there on. */
  readonly introduction: Line[] = [];
  readonly footer: Line[] = [];

  private section: Section = { kind: "other", indent: -1 };
  private prose = this.introduction;
  private above: Surroundings["above"];
  private marks = new Set<string>();

  constructor(private readonly lines: readonly Line[]) {
    for (let index = 0; index < lines.length; ) index = this.take(index, lines[index] ?? BLANK);
  }

  /** Sorts the lines from `index` that belong together, and returns the index after them. */
  private take(index: number, line: Line): number {
    const isExample = this.section.kind === "examples" && this.isExample(index, line);
    if (line.text === "") {
      (isExample ? this.examples : this.prose).push(line);
      return index + 1;
    }
    if (isExample) {
      this.section.margin ??= line.indent;
      this.examples.push(line);
      return this.took(index + 1);
    }
    return (
      this.takeUsage(index, line) ??
      this.takeOption(index, line) ??
      this.takeSubparsers(index, line) ??
      this.takeListed(index, line) ??
      this.takeTitle(index, line) ??
      this.takeOddRow(index, line) ??
      this.takeText(index, line)
    );
  }

  private isExample(index: number, line: Line): boolean {
    const { indent, margin } = this.section;
    if (line.text === "" || (line.indent > indent && line.indent >= (margin ?? 0))) return true;
    // Examples that are set flush with their title run until the next title.
    const isFlush = (margin ?? indent) === indent && line.indent === indent;
    return isFlush && kindOf(titleAt(this.lines, index, false) ?? "example") === "examples";
  }

  private follows(index: number, what: Surroundings["above"]): boolean {
    return this.above === what && Boolean(this.lines[index - 1]?.text);
  }

  private took(next: number): number {
    this.section.unused = undefined;
    this.above = "row";
    this.prose.push(BLANK);
    return next;
  }

  private keep<Term>(list: Titled<Term>[], line: Line, row: Row<Term> | undefined): number | undefined {
    if (!row) return undefined;
    const { section } = this;
    section.margin ??= line.indent;
    const start = row.inline && line.text.includes("  ") ? row.body[0]?.indent : undefined;
    if (start !== undefined) section.column = Math.min(section.column ?? start, start);
    list.push({ ...row, title: section.title });
    this.prose = this.footer;
    return this.took(row.next);
  }

  private takeUsage(index: number, line: Line): number | undefined {
    if (this.usage.length > 0 && (this.prose === this.footer || line.indent > 0)) return undefined;
    const block = readUsage(this.lines, index) ?? (this.above ? undefined : readBareUsage(this.lines, index));
    if (!block) return undefined;
    if (this.program.length === 0) {
      this.program = block.name?.split(" ") ?? commandWords(block.usage);
      this.marks = subparserMarks(block.usage[0] ?? "");
    }
    for (const synopsis of block.usage) this.usage.push(synopsis);
    this.enter({ kind: block.usage.length > 0 ? "other" : "options", indent: -1 });
    for (const remark of [BLANK, ...block.remarks]) this.prose.push(remark);
    return this.took(block.next);
  }

  private takeOption(index: number, line: Line): number | undefined {
    const { kind, margin, column } = this.section;
    const isAnnounced = kind === "options";
    if (isAnnounced && line.text.startsWith("[-") && !line.text.includes("  ")) {
      this.optionSynopses.push(line.text);
      return this.took(index + 1);
    }
    const isStarted = margin !== undefined && this.options.length > 0;
    const row = readDefinition(this.lines, index, { above: this.above, isAnnounced, isStarted, column });
    return this.keep(this.options, line, row);
  }

  private takeSubparsers(index: number, line: Line): number | undefined {
    const { title, indent } = this.section;
    const found = title && line.indent > indent ? readSubparsers(this.lines, index, this.marks) : undefined;
    if (!found) return undefined;
    for (const row of found.rows) this.commands.push({ ...row, title });
    this.commandNames.push(found.names);
    this.subparsersTerm = found.term;
    this.prose = this.footer;
    return this.took(found.next);
  }

  /** A row of a section whose title tells what its rows are. */
  private takeListed(index: number, line: Line): number | undefined {
    const { lines } = this;
    const { kind, indent, margin = line.indent, column } = this.section;
    const [, aliases] = (line.indent === 0 && /^alias(?:es)?: (\S.*)/i.exec(line.text)) || [];
    if (aliases ?? (kind === "aliases" && line.indent > indent)) {
      this.aliases.push(aliases ?? line.text);
      return this.took(index + 1);
    }
    const isNextRow = this.follows(index, "row");
    const isAligned =
      line.indent === margin && (isNextRow || line.indent > indent) && !this.follows(index, "text");
    if (line.indent < indent || !(isAligned || line.text.includes("  "))) return undefined;
    if (kind === "arguments") return this.keep(this.arguments, line, readArgumentRow(lines, index));
    if (kind === "environment") return this.keep(this.variables, line, readKeyedRow(lines, index, VARIABLE));
    if (kind === "exit-codes") return this.keep(this.exitCodes, line, readKeyedRow(lines, index, EXIT_CODE));
    if (kind !== "commands") return undefined;

    const names = readNameList(line, isNextRow && this.commandNames.length > 0);
    if (!names) {
      return this.keep(
        this.commands,
        line,
        readCommandRow(lines, index, this.program, isNextRow ? column : undefined),
      );
    }
    this.commandNames.push(names);
    this.prose = this.footer;
    return this.took(index + 1);
  }

  private takeTitle(index: number, line: Line): number | undefined {
    const title = titleAt(this.lines, index, this.follows(index, "text"));
    if (title === undefined) return undefined;
    const outer = this.section;
    const kind = kindOf(title);
    // A title right under "Commands:", or indented below it, names a group of them; so do the like titles after it.
    const isGroup = outer.grouped
      ? line.indent === outer.indent && (line.indent > 0 || title === line.text)
      : outer.unused !== undefined || line.indent > outer.indent;
    const grouped = outer.kind === "commands" && kind === "other" && isGroup && this.above !== "text";
    this.enter({ kind: grouped ? "commands" : kind, title, indent: line.indent, unused: line, grouped });
    this.above = "title";
    return index + 1;
  }

  private enter(section: Section): void {
    const { unused, kind } = this.section;
    if (unused && kind === "other") this.prose.push(unused, BLANK);
    this.section = section;
  }

  /** A row such as `-NUM` or `@file` is kept as text, and the list goes on after it. */
  private takeOddRow(index: number, line: Line): number | undefined {
    const [term, rest] = splitColumns(line);
    if (!rest || this.above === "text" || !/^[-+@.]\S*$/.test(term)) return undefined;
    const { next } = readRow(this.lines, index, term, rest);
    for (const row of this.lines.slice(index, next)) this.footer.push(row);
    this.prose = this.footer;
    return this.took(next);
  }

  private takeText(index: number, line: Line): number {
    const { unused, kind, indent } = this.section;
    const isIntroduction = kind === "introduction" && (line.indent > indent || this.prose !== this.footer);
    const prose = isIntroduction ? this.introduction : this.prose;
    if (unused && !isIntroduction) {
      prose.push(BLANK, unused);
      this.section.unused = undefined;
    }
    // Text back at the title's margin ends the section.
    if (line.indent <= indent && !isIntroduction && this.above !== "title")
      this.enter({ kind: "other", indent: -1 });
    if (isIntroduction && !this.follows(index, "text")) prose.push(BLANK);
    prose.push(line);
    this.above = "text";
    return index + 1;
  }
}
