import { nonEmpty } from "../../base/non-empty.js";
import { MAX_LEVELS } from "../../spec/limits.js";
import type { CommandSpec } from "../../spec/types.js";
import { programName, readLevel, readListings, readVersion, UNNAMED, withProgramUsage } from "./level.js";
import { keysOf } from "./parameters.js";
import { entryOf, instanceOf, internalsOf, type Yargs, type YargsHandler } from "./types.js";

/** Work that yields what a builder returned, and waits only if that is a promise. */
type Steps<Result> = Generator<unknown, Result>;

/** What a builder may call that acts, or that yargs cannot undo. */
const SILENCED = [
  "fail",
  "help",
  "addHelpOpt",
  "version",
  "wrap",
  "locale",
  "scriptName",
  "parserConfiguration",
  "showHelp",
  "showHelpOnFail",
  "exit",
];
const PARSERS = ["parse", "parseSync", "parseAsync", "_parseArgs"];

/** Calls one of the private methods with which yargs saves and restores its state around a parse. */
function callPrivate(yargs: Yargs, name: "freeze" | "unfreeze"): void {
  const key = Object.getOwnPropertySymbols(Object.getPrototypeOf(yargs)).find(
    (symbol) => symbol.description === name,
  );
  if (key) Reflect.get(yargs, key).call(yargs);
}

/** Makes the instance safe to run builders on, and returns the way back. */
function borrow(yargs: Yargs): () => void {
  const saved = [...SILENCED, ...PARSERS].map(
    (name) => [name, Object.getOwnPropertyDescriptor(yargs, name)] as const,
  );
  for (const [name] of saved) {
    Object.defineProperty(yargs, name, {
      value: () => (PARSERS.includes(name) ? { _: [] } : yargs),
      configurable: true,
    });
  }
  callPrivate(yargs, "freeze");
  yargs.parsed = false;
  return () => {
    callPrivate(yargs, "unfreeze");
    for (const [name, descriptor] of saved) {
      if (descriptor) Object.defineProperty(yargs, name, descriptor);
      else Reflect.deleteProperty(yargs, name);
    }
  };
}

/** Runs a builder on an emptied instance, so that all it then holds is that command's own. */
function enter(yargs: Yargs, { builder }: YargsHandler, envPrefix: string | undefined): unknown {
  const options = yargs.getOptions();
  const { local } = options;
  options.local = [
    "_",
    ...keysOf(yargs),
    ...Object.values(options.alias).flatMap((aliases) => aliases ?? []),
    ...Object.values(yargs.getGroups()).flatMap((keys) => keys ?? []),
  ];
  internalsOf(yargs).reset();
  options.local = local;
  Object.assign(yargs.getOptions(), { local: [], envPrefix });
  return typeof builder === "function" ? builder(yargs, true) : yargs.options(builder ?? {});
}

/** A command and its unnamed default command, as one. */
function merge(
  level: Omit<CommandSpec, "name">,
  unnamed: Omit<CommandSpec, "name">,
): Omit<CommandSpec, "name"> {
  const both = <Item>(a: readonly Item[] = [], b: readonly Item[] = []) => nonEmpty([...a, ...b]);
  return {
    ...level,
    summary: level.summary ?? unnamed.summary,
    description: level.description ?? unnamed.description,
    usage: level.usage ?? unnamed.usage,
    footer: both(level.footer ? [level.footer] : [], unnamed.footer ? [unnamed.footer] : [])?.join("\n"),
    arguments: both(level.arguments, unnamed.arguments),
    options: both(level.options, unnamed.options),
    examples: both(level.examples, unnamed.examples),
    commands: both(level.commands, unnamed.commands),
  };
}

function* readTree(
  yargs: Yargs,
  own: readonly YargsHandler[],
  depth: number,
): Steps<Omit<CommandSpec, "name">> {
  const level = readLevel(yargs, own);
  const handlers = internalsOf(yargs).getCommandInstance().getCommandHandlers();
  const { envPrefix } = yargs.getOptions();
  function* below(name: string): Steps<Omit<CommandSpec, "name">> {
    const handler = entryOf(handlers, name);
    // A builder may add itself as a subcommand.
    if (!handler || depth === MAX_LEVELS) return {};
    yield enter(yargs, handler, envPrefix);
    return yield* readTree(yargs, [handler], depth + 1);
  }

  const commands: CommandSpec[] = [];
  for (const listing of readListings(yargs)) commands.push({ ...listing, ...(yield* below(listing.name)) });
  return merge({ ...level, commands }, yield* below(UNNAMED));
}

function* readProgram(yargs: Yargs): Steps<CommandSpec> {
  const giveBack = borrow(yargs);
  try {
    return withProgramUsage({
      name: programName(yargs),
      version: readVersion(yargs),
      ...(yield* readTree(yargs, [], 0)),
    });
  } finally {
    giveBack();
  }
}

function finish<Result>(steps: Steps<Result>, first = steps.next()): Result | Promise<Result> {
  let step = first;
  while (!step.done && !(step.value instanceof Promise)) step = steps.next();
  if (step.done) return step.value;
  return (step.value as Promise<unknown>).then(
    () => finish(steps),
    (error) => finish(steps, steps.throw(error)),
  );
}

/** A whole program. Every builder runs, and no handler. It is a promise only if a builder is asynchronous. */
export function readYargs(yargs: Yargs): CommandSpec | Promise<CommandSpec> {
  return finish(readProgram(instanceOf(yargs)));
}
