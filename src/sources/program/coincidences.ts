import { isRecord } from "../../base/check.js";
import { type Machine, revealedVariables } from "../../spec/defaults.js";

function suspectsIn(data: unknown, machine: Machine): string[] {
  if (typeof data !== "object" || data === null) return [];
  const below = Object.values(data).flatMap((part) => suspectsIn(part, machine));
  if (!isRecord(data)) return below;
  const own = typeof data.env === "string" ? data.env : undefined;
  const texts = [data.default].flat().filter((each) => typeof each === "string");
  return [...texts.flatMap((text) => revealedVariables(text, own, machine)), ...below];
}

/**
 * The machine, less the variables that a default only happens to equal. Those would hide the default here and not
 * elsewhere. `readAgain` tells them from the ones that the program uses: it gives the spec under other values.
 */
export async function withoutCoincidences(
  spec: unknown,
  machine: Machine,
  readAgain: (changed: Readonly<Record<string, string>>) => Promise<unknown>,
): Promise<Machine> {
  const suspects = new Set(suspectsIn(spec, machine));
  if (suspects.size === 0) return machine;
  // One more digit leaves a number, an address or a token well-formed.
  const changed = Object.fromEntries(Array.from(suspects, (name) => [name, `${machine.env[name]}0`]));
  const again = JSON.stringify((await readAgain(changed)) ?? null);
  const remains = (value = ""): boolean => again.includes(JSON.stringify(value).slice(1, -1));
  const isCoincidence = (name: string): boolean =>
    suspects.has(name) && remains(machine.env[name]) && !remains(changed[name]);
  const env = Object.fromEntries(Object.entries(machine.env).filter(([name]) => !isCoincidence(name)));
  return { ...machine, env };
}
