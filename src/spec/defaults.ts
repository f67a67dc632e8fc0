import { remembered } from "../base/remembered.js";
import type { Parameter } from "./parameter-fields.js";
import type { DefaultValue } from "./types.js";

/** What a spec in code may have computed its defaults from. */
export interface Machine {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly home?: string;
}

export const SECRET_NAME =
  /TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|(?:^|_|API)(?:KEY|AUTH|PASS|PAT|DSN)(?:_|$)/i;
export const URL_WITH_PASSWORD = /:\/\/[^\s/:@]*:[^\s/@]+@/;
// A shorter value, such as "1" or "eu", would match ordinary defaults by chance.
const SHORTEST_EQUAL = 4;
const SHORTEST_CONTAINED = 8;

/** Where a service is, as in AUTH_HOST, is no secret. */
const ADDRESS_NAME = /_(?:HOST|PORT)$/i;

const secretsByMachine = new WeakMap<Machine, readonly (readonly [name: string, value: string])[]>();

/** The variables whose value a text would give away: the secret ones, and `own`. */
export function revealedVariables(text: string, own: string | undefined, machine: Machine): string[] {
  if (text.length < SHORTEST_EQUAL) return [];
  const secrets = remembered(secretsByMachine, machine, () =>
    Object.entries(machine.env).flatMap(([name, value = ""]) =>
      (SECRET_NAME.test(name) && !ADDRESS_NAME.test(name)) || URL_WITH_PASSWORD.test(value)
        ? [[name, value] as const]
        : [],
    ),
  );
  const names = secrets
    .filter(([, secret]) => secret === text || (secret.length >= SHORTEST_CONTAINED && text.includes(secret)))
    .map(([name]) => name);
  return own !== undefined && machine.env[own] === text ? [own, ...names] : names;
}

function revealsEnvironment(value: string, { choices, env }: Parameter, machine: Machine): boolean {
  return (
    !choices?.some((choice) => choice.value === value) && revealedVariables(value, env, machine).length > 0
  );
}

function abbreviateHome(value: string, home = ""): string {
  const folder = home.replace(/[\\/]+$/, "");
  if (!folder || !value.startsWith(folder)) return value;
  const rest = value.slice(folder.length);
  return /^(?:[\\/]|$)/.test(rest) ? `~${rest.replaceAll("\\", "/")}` : value;
}

/** The default as readers may see it: never a secret, and with the home folder as `~`. */
export function publicDefault(parameter: Parameter, machine?: Machine): DefaultValue | undefined {
  const value = parameter.default;
  if (parameter.secret || value === undefined) return undefined;
  if (!machine) return value;
  const items = typeof value === "object" ? value : [value];
  if (items.some((item) => typeof item === "string" && revealsEnvironment(item, parameter, machine))) {
    return undefined;
  }
  const shown = items.map((item) => (typeof item === "string" ? abbreviateHome(item, machine.home) : item));
  return typeof value === "object" ? shown : shown[0];
}
