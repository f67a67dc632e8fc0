import { faultError, type Place, quote } from "../../base/errors.js";

export type UsageValue = string | number | boolean | null;

/** A KDL node as usage reads it: a setting may be a property of the node, or a child of it. */
export class UsageNode {
  constructor(
    readonly name: string,
    readonly args: readonly UsageValue[],
    readonly children: readonly UsageNode[],
    readonly place: Place,
  ) {}

  all(name: string): UsageNode[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The setting under the first of these names that is there. Of two with one name, the later holds. */
  setting(...names: readonly string[]): UsageNode | undefined {
    for (const name of names) {
      const found = this.children.findLast((child) => child.name === name);
      if (found) return found;
    }
    return undefined;
  }

  text(...names: readonly string[]): string | undefined {
    const value = this.setting(...names)?.args[0];
    return value === undefined || value === null ? undefined : String(value);
  }

  /** True, or nothing: absent and false mean the same. */
  isOn(name: string): true | undefined {
    return this.boolean(name) || undefined;
  }

  boolean(name: string): boolean | undefined {
    const setting = this.setting(name);
    const value = setting?.args[0] ?? true;
    if (!setting) return undefined;
    if (typeof value === "boolean") return value;
    throw setting.error(
      `${quote(name)} must be true or false, not ${quote(String(value))}`,
      "Write #true, or true in KDL 1.",
    );
  }

  get words(): string[] {
    return this.args.map(String);
  }

  /** The first argument, which says what the node declares. */
  get subject(): string {
    const [first] = this.words;
    if (first === undefined) throw this.error(`${quote(this.name)} needs a name`);
    return first;
  }

  error(message: string, remedy?: string): Error {
    return faultError({ place: this.place, message, remedy });
  }
}
