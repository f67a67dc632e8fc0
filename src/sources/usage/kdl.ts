import { type Document, getLocation, InvalidKdlError, type Node, type Primitive } from "@bgotink/kdl";
import { parseCompat } from "@bgotink/kdl/v1-compat";
import { faultError, type Place, quote } from "../../base/errors.js";
import type { TextFile } from "../../files/read-text.js";
import { placeAt, syntaxError, tooDeep } from "../data.js";

/** A KDL node as usage reads it: a setting may be a property of the node, or a child of it. */
export class UsageNode {
  constructor(
    readonly name: string,
    readonly args: readonly Primitive[],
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

function fromNode(node: Node, file: string): UsageNode {
  const placeOf = (element: Parameters<typeof getLocation>[0]): Place => {
    const start = getLocation(element)?.start;
    return { file, line: start?.line, column: start?.column };
  };
  const properties = node
    .getPropertyEntries()
    .map((entry) => new UsageNode(entry.getName() ?? "", [entry.getValue()], [], placeOf(entry)));
  const children = (node.children?.nodes ?? []).map((child) => fromNode(child, file));
  return new UsageNode(node.getName(), node.getArguments(), [...properties, ...children], placeOf(node));
}

/** Both versions have refused the text. The one that got further is the one that it was written in. */
function furthest(error: unknown, file: TextFile): unknown {
  const attempts: unknown[] = error instanceof AggregateError ? error.errors : [error];
  if (attempts.some((attempt) => /RangeError/.test(String(attempt)))) return tooDeep({ file: file.name });
  const firsts = attempts.flatMap((attempt) =>
    attempt instanceof InvalidKdlError ? [...attempt.flat()].slice(0, 1) : [],
  );
  const offsetOf = (fault: InvalidKdlError): number => fault.start?.offset ?? file.text.length;
  const [best] = firsts.sort((a, b) => offsetOf(b) - offsetOf(a));
  return best
    ? syntaxError("KDL", best.message.replace(/ at \d+:\d+$/, ""), placeAt(file, offsetOf(best)))
    : error;
}

/** The top-level nodes of a file in KDL 1 or 2. */
export function parseKdl(file: TextFile): UsageNode[] {
  try {
    const document: Document = parseCompat(file.text, { storeLocations: true });
    return document.nodes.map((node) => fromNode(node, file.name));
  } catch (error) {
    throw furthest(error, file);
  }
}
