import { isRecord, isText } from "../../base/check.js";

const OWN_KEYS = ["specVersion", "summary", "commands", "options", "arguments"];

const CLAP_KEYS =
  `about long_about bin_name before_help after_help setting settings global_setting global_settings
  arg_groups`.split(/\s+/);

/** Such as `- verbose: {...}`, where Helpdown and Fig have `- name: verbose`. */
function isKeyedByName(item: unknown): boolean {
  if (!isRecord(item) || isText(item.name)) return false;
  const [body] = Object.values(item);
  return (isRecord(body) || body === null) && !("name" in item && Object.keys(item).length > 1);
}

function hasKeyedLists({ args, subcommands }: Readonly<Record<string, unknown>>): boolean {
  return [args, subcommands].some((list) => Array.isArray(list) && list.some(isKeyedByName));
}

export function isClap(root: Readonly<Record<string, unknown>>, isYaml: boolean): boolean {
  if (OWN_KEYS.some((key) => key in root)) return false;
  // Fig's unnamed arguments can look keyed, as in `{ "generators": {} }`.
  if (!isYaml) return hasKeyedLists(root) && CLAP_KEYS.some((key) => key in root);
  const [only, ...others] = Object.values(root);
  if (hasKeyedLists(others.length === 0 && isRecord(only) ? only : root)) return true;
  // With `about` alone to go by, any list in another shape makes it a spec with misspelled keys.
  const isPlain = (key: string): boolean => ["name", "version", "author", ...CLAP_KEYS].includes(key);
  const keys = Object.keys(root).filter((key) => root[key] !== null);
  return keys.some((key) => CLAP_KEYS.includes(key) && (key !== "about" || keys.every(isPlain)));
}
