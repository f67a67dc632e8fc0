import { quote } from "../../base/errors.js";
import { nonEmpty } from "../../base/non-empty.js";
import { isOneCharacter, storedName } from "../../spec/flags.js";
import type {
  ArgumentSpec,
  ChoiceSpec,
  DefaultValue,
  OptionSpec,
  ParameterSpec,
  ValueType,
} from "../../spec/types.js";
import type { UsageNode } from "./node.js";

/** The kind of path that a value of this name is completed as. */
export type PathTypes = (name: string) => ValueType | undefined;

const ELLIPSIS = /\.\.\.|…/g;

export function joinParagraphs(...parts: readonly (string | undefined)[]): string | undefined {
  return nonEmpty(parts.filter(Boolean))?.join("\n\n");
}

export function deprecationOf(node: UsageNode): boolean | string | undefined {
  const value = node.setting("deprecated")?.args[0];
  return typeof value === "boolean" ? value || undefined : node.text("deprecated");
}

export function aliasesOf(node: UsageNode, hidden: boolean): string[] {
  return node.all("alias").flatMap((alias) => (Boolean(alias.isOn("hide")) === hidden ? alias.words : []));
}

function choicesOf(node: UsageNode): readonly (string | ChoiceSpec)[] | undefined {
  const choices = node.setting("choices");
  const listed = choices?.all("choice").filter((choice) => !choice.isOn("hide")) ?? [];
  const described = listed.map((choice) => ({ value: choice.subject, summary: choice.text("help") }));
  return nonEmpty([...(choices?.words ?? []), ...described]);
}

// Several defaults are the arguments of the node, or the names of its children.
function defaultOf(node: UsageNode): DefaultValue | undefined {
  const setting = node.setting("default");
  const values = [...(setting?.args ?? []), ...(setting?.children ?? []).map((child) => child.name)];
  const present = values.filter((value) => value !== null);
  return present.length > 1 ? present : present[0];
}

function parameterOf(node: UsageNode): ParameterSpec {
  const summary = node.text("help");
  const callouts = node.children
    .filter(({ name }) => name === "note" || name === "warning")
    .map(
      ({ name, subject }) =>
        `> **${name === "note" ? "Note" : "Warning"}:** ${subject.replaceAll("\n", "\n> ")}`,
    );
  return {
    summary,
    description: joinParagraphs(node.text("long_help", "help_long", "help_md"), ...callouts),
    default: defaultOf(node),
    secret: node.isOn("hide_default_value"),
    choices: choicesOf(node),
    env: node.isOn("hide_env") ? undefined : node.text("env"),
    hidden: node.isOn("hide"),
    deprecated: deprecationOf(node),
  };
}

/** Reads `<name>`, `[name]...`, `[-- name]` and their like. */
function placeholderOf(written: string): {
  name: string;
  optional: boolean;
  variadic: boolean;
  trailing: boolean;
} {
  const bare = written.replace(ELLIPSIS, "").trim();
  const name = bare
    .replace(/^-- |^\[--\] /, "")
    .replace(/^<(.*)>$|^\[(.*)\]$/, "$1$2")
    .replace(/^-- /, "");
  return {
    name,
    optional: bare.endsWith("]"),
    variadic: bare !== written.trim(),
    trailing: /^[<[]?-- /.test(bare),
  };
}

export function readArgument(node: UsageNode, pathTypes: PathTypes): ArgumentSpec {
  const { name, optional, variadic, trailing } = placeholderOf(node.subject);
  const parameter = parameterOf(node);
  return {
    name,
    ...parameter,
    type: parameter.choices ? undefined : pathTypes(name),
    required: (parameter.default === undefined && (node.boolean("required") ?? !optional)) || undefined,
    variadic: variadic || node.isOn("var"),
    trailing: trailing || node.text("double_dash") === "required" || undefined,
  };
}

// A switch's default is often written as text, and a counter's is zero.
function switchDefault(value: DefaultValue | undefined): DefaultValue | undefined {
  if (value === "true" || value === "false") return value === "true";
  return value === "0" || value === 0 ? undefined : value;
}

export function readFlag(node: UsageNode, pathTypes: PathTypes): OptionSpec {
  const words = node.subject.replace(ELLIPSIS, " ").match(/<[^>]*>|\S+/g) ?? [];
  const valueNode = node.setting("arg");
  const written = valueNode
    ? node.all("arg").map((arg) => arg.subject)
    : words.filter((word) => /^[<[]/.test(word));
  const values = written.map(placeholderOf);
  const [value] = values;

  const flags = [...words.filter((word) => word.startsWith("-")), ...aliasesOf(node, false)].map((flag) =>
    flag.replace(/,$/, ""),
  );
  const short = flags.find((flag) => isOneCharacter(flag.slice(1)));
  const long = flags.find((flag) => !isOneCharacter(flag.slice(1)));
  if (flags.length === 0)
    throw node.error(`${quote(node.subject)} names no flag`, 'Write it as "-f --force".');

  const own = parameterOf(node);
  const ofValue = valueNode ? parameterOf(valueNode) : {};
  const choices = own.choices ?? ofValue.choices;
  const negation = node.text("negate");
  const related = (name: string) => nonEmpty(node.all(name).flatMap((relation) => relation.words));
  const isVariadic = /\.\.\.|…/.test(node.subject) || value?.variadic || valueNode?.isOn("var");
  return {
    long,
    short,
    aliases: nonEmpty(flags.filter((flag) => flag !== short && flag !== long)),
    hiddenAliases: nonEmpty(aliasesOf(node, true)),
    value: values.length > 1 ? values.map(({ name }) => `<${name}>`).join(" ") : value?.name,
    valueOptional:
      (value &&
        (value.optional || node.isOn("value_optional") || node.setting("default_missing") !== undefined)) ||
      undefined,
    valueAttached: (value && node.isOn("require_equals")) || undefined,
    ...own,
    type: value && !choices ? pathTypes(value.name) : undefined,
    default: value ? (own.default ?? ofValue.default) : switchDefault(own.default),
    choices,
    required: own.default === undefined ? node.isOn("required") : undefined,
    repeatable: isVariadic || node.isOn("var") || node.isOn("count"),
    negatable: negation === undefined ? undefined : true,
    negation: negation && storedName(negation) !== `no-${storedName(long ?? "")}` ? negation : undefined,
    global: node.isOn("global"),
    heading: node.text("help_heading"),
    conflicts: related("conflicts"),
    requires: related("requires"),
  };
}
