import spec from "./shipit.cjs";

/** The benchmark's interface on citty. */
export const main = {
  meta: { name: spec.name, description: spec.summary },
  args: Object.fromEntries(
    spec.options.map(({ short, long, value, summary, default: preset }) => [
      long,
      { alias: short, type: value ? "string" : "boolean", description: summary, default: preset },
    ]),
  ),
  subCommands: Object.fromEntries(
    spec.commands.map(({ name, summary }) => [
      name,
      { meta: { description: summary }, run: () => console.log(name) },
    ]),
  ),
};
