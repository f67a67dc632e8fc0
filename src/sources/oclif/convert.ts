import { Cursor, isRecord, type Report } from "../../base/check.js";
import { nonEmpty } from "../../base/non-empty.js";
import type { CommandSpec } from "../../spec/types.js";
import { distinctCommands } from "../foreign/distinct.js";
import { type HelpText, paragraphs } from "../foreign/help-text.js";
import { readCommand, splitHelp } from "./command.js";
import { type CommandEntry, commandEntry } from "./entries.js";
import { type Fill, templateFiller } from "./templates.js";
import { aliasesOf, type TopicNode, topicTree } from "./topic-tree.js";

export interface OclifTopic {
  /** With colons, such as `db:backups`. */
  readonly name: string;
  readonly description?: string;
  readonly hidden?: boolean;
}

export interface OclifProgram {
  readonly bin: string;
  /** The package's name. */
  readonly name?: string;
  readonly version?: string;
  readonly description?: string;
  /** oclif's `topicSeparator`: a space, or by default a colon. */
  readonly separator?: string;
  /** The whole package.json, for tags such as `<%= config.pjson.homepage %>`. */
  readonly pjson?: unknown;
  /** Inside the running program, its own way to fill the tags that hold code. */
  readonly evaluate?: (text: string, id: string) => string;
  readonly topics: readonly OclifTopic[];
  /** Entries as a manifest has them, with colons in their ids. */
  readonly commands: readonly unknown[];
}

function withFallbackHelp(spec: CommandSpec, { summary, description }: HelpText): CommandSpec {
  return spec.summary ? spec : { ...spec, summary, description: paragraphs(description, spec.description) };
}

class OclifConverter {
  private readonly separator: string;
  private readonly topics: ReadonlyMap<string, OclifTopic>;

  constructor(private readonly program: OclifProgram) {
    this.separator = program.separator === " " ? " " : ":";
    this.topics = new Map(program.topics.map((topic) => [topic.name, topic]));
  }

  root(node: TopicNode): CommandSpec {
    const { bin, version, description } = this.program;
    const spec = this.runnable(node, bin, this.subcommands(node));
    const isNested = [...node.children.values()].some(({ children }) => children.size > 0);
    return {
      ...withFallbackHelp(spec, splitHelp({ description }, this.filler(""))),
      version,
      hidden: undefined,
      commandSeparator: this.separator === ":" && isNested ? ":" : undefined,
    };
  }

  private subcommands({ children }: TopicNode): CommandSpec[] {
    const sorted = [...children].sort(([a], [b]) => (a < b ? -1 : 1));
    return distinctCommands(
      sorted.map(([name, child]) => ({ spec: this.command(child, name), at: child.entry?.at ?? child.at })),
    );
  }

  private command(node: TopicNode, name: string): CommandSpec {
    const commands = this.subcommands(node);
    const spec = this.runnable(node, name, commands);
    const topic = this.topics.get(node.path.join(":"));
    const topicHelp = splitHelp(
      { description: topic?.description },
      this.filler(node.path.join(this.separator)),
    );
    const first = topic?.hidden ? undefined : commands.find(({ hidden }) => !hidden);
    if (node.entry && !(spec.hidden && first)) return withFallbackHelp(spec, topicHelp);

    // What is left is a topic, perhaps over a hidden command of the same name.
    const hide = <Item extends object>(item: Item): Item => ({ ...item, hidden: true });
    const runsAsTopic = ([, { entry }]: [string, TopicNode]): unknown =>
      entry && aliasesOf(entry).includes(node.path.join(":"));
    return {
      name,
      // As in oclif, a topic that nothing describes borrows from its first command.
      summary: topicHelp.summary ?? first?.summary,
      description: topicHelp.description,
      hidden: first ? undefined : true,
      arguments: spec.arguments?.map(hide),
      options: spec.options?.map(hide),
      commands,
      commandRequired: spec.commandRequired,
      defaultCommand: node.entry ? undefined : [...node.children].find(runsAsTopic)?.[0],
    };
  }

  private runnable({ entry, path }: TopicNode, name: string, commands: CommandSpec[]): CommandSpec {
    if (!entry)
      return { name, commands: nonEmpty(commands), commandRequired: commands.length > 0 || undefined };
    const id = path.join(this.separator);
    return {
      name,
      ...readCommand(entry, { bin: this.program.bin, id, fill: this.filler(id) }),
      ...this.aliases(entry, path),
      commands: nonEmpty(commands),
    };
  }

  /** An alias is a whole id. One in another topic is a shortcut, and the footer names it. */
  private aliases(entry: CommandEntry, path: readonly string[]): Partial<CommandSpec> {
    const topic = path.slice(0, -1).join(":");
    const isSibling = (id: string): boolean =>
      path.length > 0 && id.split(":").slice(0, -1).join(":") === topic;
    const names = (ids: readonly string[]): string[] =>
      ids
        .filter(isSibling)
        .map((id) => id.slice(id.lastIndexOf(":") + 1))
        .filter(Boolean);
    const shown = entry.deprecateAliases ? [] : (entry.aliases ?? []);
    const elsewhere = shown
      .filter((id) => !isSibling(id))
      .map((id) => `\`${this.program.bin} ${id.replaceAll(":", this.separator)}\``);
    return {
      aliases: nonEmpty(names(shown)),
      hiddenAliases: nonEmpty(names(aliasesOf(entry).filter((id) => !shown.includes(id)))),
      shortcuts: nonEmpty(
        aliasesOf(entry)
          .filter((id) => id && !isSibling(id))
          .map((id) => id.replaceAll(":", this.separator)),
      ),
      footer: elsewhere.length > 0 ? `Also runs as ${elsewhere.join(", ")}.` : undefined,
    };
  }

  private filler(id: string): Fill {
    const { bin, name, version, pjson = { name, version }, evaluate } = this.program;
    const fillValues = templateFiller({
      config: { bin, name, version, pjson, topicSeparator: this.separator },
      command: { id },
    });
    const fill: Fill = (text) => {
      const filled = fillValues(text);
      return evaluate && filled.includes("<%") ? evaluate(filled, id) : filled;
    };
    // An empty id would leave two spaces in a row.
    return id ? fill : (text) => fill(text.replace(/ <%[=-]\s*command\.id\s*%>/g, ""));
  }
}

/**
 * The spec of an oclif program. It is free of duplicates and faulty parts, each of which `warn` hears of with a
 * path that starts with `commands` and the entry's index.
 */
export function oclifToSpec(program: OclifProgram, warn: Report = () => {}): CommandSpec {
  return convertProgram(program, new Cursor(warn).at("commands"));
}

/** As `oclifToSpec`, reporting below `list`. */
export function convertProgram(program: OclifProgram, list: Cursor): CommandSpec {
  const entries = program.commands.flatMap((value, index) => {
    const at = list.at(index);
    if (isRecord(value) && typeof value.id !== "string") return at.report('a command needs an "id"') ?? [];
    return commandEntry(value, at) ?? [];
  });
  return new OclifConverter(program).root(topicTree(entries, list));
}
