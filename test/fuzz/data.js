import fc from "fast-check";
import { INHERITED, noise, word } from "./text.js";

export const SPEC = {
  name: "app",
  version: "1.0",
  author: "Ada",
  summary: "Do *things*",
  description: "More.\n\n- one\n- two",
  footer: "End",
  bugs: "https://a.example/",
  exitCodes: { 2: "Bad" },
  environment: [{ name: "HOME", summary: "Home" }],
  defaultCommand: "run",
  options: [
    { long: "all", short: "a", negatable: true, global: true, conflicts: ["b"], heading: "Scope" },
    { short: "b", value: "N", type: "integer", min: 1, default: 2, env: "B", repeatable: true },
  ],
  groups: [{ name: "one", options: ["all", "b"], required: false }],
  include: [{ prefix: "db", set: { options: [{ long: "url", value: "URL", aliases: ["uri"] }] } }],
  commands: [
    {
      name: "run",
      aliases: ["r"],
      usage: "app run FILE",
      deprecated: "Walk",
      arguments: [{ name: "FILE", variadic: true, choices: ["a", { value: "b", summary: "Bee" }] }],
      examples: [{ command: "app run a", title: "Run" }],
      commands: [{ name: "fast", hidden: false, shortcuts: ["fast"], "x-note": [1] }],
    },
  ],
};

const isNest = (value) => typeof value === "object" && value !== null;

/** Every key in some data, with what holds it. */
function slotsOf(value) {
  if (!isNest(value)) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])]);
}

function put(holder, key, value) {
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A sample with a few values replaced, removed or copied from elsewhere in it, and keys added from `more`. */
export function varied(sample, more) {
  const own = slotsOf(sample).map(([, key]) => key);
  const key = fc.constantFrom(...own, ...more.split(" "), ...INHERITED);
  const scalar = fc.oneof(word, noise, fc.constantFrom(true, false, null, 0, -1, 1.5, 1e21, "--a", "-b"));
  const value = fc.oneof(
    { weight: 3, arbitrary: scalar },
    fc.array(scalar, { maxLength: 2 }),
    fc.tuple(key, scalar).map((pair) => Object.fromEntries([pair])),
    fc.tuple(key, scalar).map((pair) => [Object.fromEntries([pair])]),
  );
  const place = fc.noBias(fc.nat(9999));
  const change = fc.tuple(fc.nat(5), place, place, key, value);
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
    const data = structuredClone(sample);
    for (const [kind, here, there, added, fresh] of structuredClone(changes)) {
      const slots = slotsOf(data);
      if (slots.length === 0) break;
      const [[holder, name], [other, otherName]] = [here, there].map((at) => slots[at % slots.length]);
      if (kind === 0) put(holder, name, structuredClone(other[otherName]));
      else if (kind <= 2) put(holder, name, fresh);
      else if (Array.isArray(holder)) holder.splice(name, kind % 2, structuredClone(holder[0]));
      else if (kind === 3) delete holder[name];
      else put(holder, added, fresh);
    }
    return data;
  });
}

function tomlValue(value) {
  if (Array.isArray(value)) return `[${value.map(tomlValue).join(", ")}]`;
  return isNest(value) ? `{ ${tomlPairs(value).join(", ")} }` : JSON.stringify(value ?? "");
}

function tomlPairs(table) {
  return Object.entries(table).map(([key, value]) => `${JSON.stringify(key)} = ${tomlValue(value)}`);
}

/** Data as TOML, with lists of objects under `[[headers]]`. */
export function toToml(table, path = []) {
  const isTables = ([, value]) =>
    Array.isArray(value) && value.length > 0 && value.every((item) => isNest(item) && !Array.isArray(item));
  const entries = Object.entries(table);
  const sections = entries.filter(isTables).flatMap(([key, items]) => {
    const below = [...path, JSON.stringify(key)];
    return items.map((item) => `[[${below.join(".")}]]\n${toToml(item, below)}`);
  });
  return [...tomlPairs(Object.fromEntries(entries.filter((entry) => !isTables(entry)))), ...sections].join(
    "\n",
  );
}
