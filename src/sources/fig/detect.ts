import { isRecord } from "../../base/check.js";

type Item = Readonly<Record<string, unknown>>;

const FIG_KEYS = new Set(
  `isOptional isVariadic isRequired isPersistent isRepeatable isDangerous isCommand requiresSubcommand
  requiresSeparator requiresEquals exclusiveOn dependsOn suggestions generators template loadSpec parserDirectives
  filterStrategy additionalSuggestions insertValue displayName icon priority`.split(/\s+/),
);

const OWN_KEYS = new Set(
  `specVersion version author summary footer usage examples aliases commands arguments flags long short value type
  choices env required variadic repeatable global heading about help`.split(/\s+/),
);

const itemsOf = (value: unknown): Item[] => [value].flat().filter(isRecord);

/** Both formats have `name`, `description` and `options`, so this counts the signs of each in the whole tree. */
export function isFig(root: Item, isYaml: boolean): boolean {
  if (isYaml || "specVersion" in root) return false;
  let fig = 0;
  let own = 0;
  const weigh = (item: Item): void => {
    if (Array.isArray(item.name)) fig++;
    for (const key of Object.keys(item)) {
      if (FIG_KEYS.has(key)) fig++;
      else if (OWN_KEYS.has(key)) own++;
    }
    itemsOf(item.args).forEach(weigh);
    itemsOf(item.subcommands).forEach(weigh);
    for (const option of itemsOf(item.options)) {
      if (typeof option.name === "string" && !("args" in option)) {
        if (option.name.startsWith("-")) fig++;
        else own++;
      } else if ("args" in option) fig++;
      weigh(option);
    }
  };
  weigh(root);
  return fig > own || (own === 0 && ("subcommands" in root || "args" in root));
}
