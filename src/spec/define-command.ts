import type { HandlerInput, Unwritten } from "./inferred.js";
import type { ArgumentSpec, CommandSpec, Inclusion, OptionSet, OptionSpec } from "./types.js";

type Inferred = "name" | "options" | "arguments" | "include" | "inherits" | "commands";

/** A spec that remembers its names and kinds of value. */
export interface DefinedCommand<Name extends string, Options, Arguments, Include, Inherits, Commands>
  extends Omit<CommandSpec, Inferred> {
  readonly name: Name;
  readonly options: Options;
  readonly arguments: Arguments;
  readonly include: Include;
  readonly inherits: Inherits;
  readonly commands: Commands;
}

/** Returns the spec unchanged. It gives the types of its handler's input and of `parse`'s result. */
export function defineCommand<
  const Name extends string,
  const Options extends readonly OptionSpec[] = Unwritten<OptionSpec>,
  const Arguments extends readonly ArgumentSpec[] = Unwritten<ArgumentSpec>,
  const Include extends readonly Inclusion[] = Unwritten<Inclusion>,
  const Inherits extends OptionSet = OptionSet,
  const Commands extends readonly CommandSpec[] = Unwritten<CommandSpec>,
>(
  spec: Omit<CommandSpec, Inferred | "run"> & {
    readonly name: Name;
    readonly options?: Options;
    readonly arguments?: Arguments;
    readonly include?: Include;
    readonly inherits?: Inherits;
    readonly commands?: Commands;
    readonly run?: (
      input: NoInfer<HandlerInput<DefinedCommand<Name, Options, Arguments, Include, Inherits, []>>>,
    ) => unknown;
  },
): DefinedCommand<Name, Options, Arguments, Include, Inherits, Commands> {
  return spec as never;
}

/** Returns the set unchanged, with the types that let each command that includes it infer its values. */
export function defineOptions<const Set extends OptionSet>(set: Set): Set {
  return set;
}
