import type { CommandSpec } from "./types.js";

/** Returns the spec unchanged. It is there for type checking and editor completion, and costs nothing at run time. */
export function defineCommand<const Spec extends CommandSpec>(spec: Spec): Spec {
  return spec;
}
