import type { Cursor } from "../../base/check.js";
import { quote } from "../../base/errors.js";
import { nonEmpty } from "../../base/non-empty.js";
import { nearest } from "../../base/suggest.js";
import type { GroupSpec, OptionSpec } from "../../spec/types.js";
import { referenceTo } from "../foreign/options.js";
import { type Arg, type Group, merged } from "./entries.js";

/** Each id that a command knows, with its option. A positional has none. */
export type Scope = ReadonlyMap<string, OptionSpec | undefined>;

/** clap's rules name args and groups by id; the model's name options by flag. */
export class Relations {
  /** The ids of each group's members. An arg may join a group that is declared nowhere else. */
  private readonly members = new Map<string, Set<string>>();

  constructor(
    private readonly scope: Scope,
    args: readonly Arg[],
    private readonly declared: readonly Group[],
  ) {
    const join = (group: string, ids: readonly string[]): void => {
      const members = this.members.get(group) ?? new Set();
      for (const id of ids) members.add(id);
      this.members.set(group, members);
    };
    for (const group of declared) join(group.id, merged(group.arg, group.args));
    for (const arg of args) for (const group of merged(arg.group, arg.groups)) join(group, [arg.id]);
    for (const group of declared) {
      for (const key of ["arg", "args", "requires", "conflicts_with"] as const)
        this.checkIds(group[key], group.at.at(key));
    }
  }

  groups(): GroupSpec[] {
    return [...this.members].flatMap(([name, ids]) => {
      const { required, multiple } = this.declared.find(({ id }) => id === name) ?? {};
      const options = this.references([...ids]);
      // A positional can satisfy the group too, which a usage line of its options alone would deny.
      const hasPositional = [...ids].some((id) => this.scope.has(id) && !this.scope.get(id));
      if (!options) return [];
      return {
        name,
        options,
        required: (required && !hasPositional) || undefined,
        multiple: multiple || undefined,
      };
    });
  }

  /** An arg's own rules, and those of its groups. */
  rulesOf(arg: Arg): Pick<OptionSpec, "conflicts" | "requires"> {
    for (const key of ["requires", "requires_all", "conflicts_with", "conflicts_with_all"] as const) {
      this.checkIds(arg[key], arg.at.at(key));
    }
    const groups = this.declared.filter(({ id }) => this.members.get(id)?.has(arg.id));
    const conflicts = arg.exclusive
      ? [...this.scope.keys()]
      : merged(arg.conflicts_with, arg.conflicts_with_all, ...groups.map((group) => group.conflicts_with));
    const requires = merged(arg.requires, arg.requires_all, ...groups.map((group) => group.requires));
    const others = (ids: readonly string[]) => this.references(ids.filter((id) => id !== arg.id));
    return {
      conflicts: others(
        conflicts.flatMap((id) => (this.scope.has(id) ? id : [...(this.members.get(id) ?? [])])),
      ),
      // To require a group is to require any one member, which the model cannot say.
      requires: others(requires),
    };
  }

  private references(ids: readonly string[]): string[] | undefined {
    return nonEmpty([...new Set(ids.flatMap((id) => this.scope.get(id) ?? []))].map(referenceTo));
  }

  private checkIds(ids: readonly string[] = [], at: Cursor): void {
    for (const [index, id] of ids.entries()) {
      if (this.scope.has(id) || this.members.has(id)) continue;
      const byFlag = [...this.scope].find(([, option]) => option?.long === id)?.[0];
      const meant = byFlag ?? nearest(id, [...this.scope.keys(), ...this.members.keys()]);
      at.at(index).report(`there is no arg or group ${quote(id)}`, meant && `Did you mean ${quote(meant)}?`);
    }
  }
}
