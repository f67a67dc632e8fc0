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

const secretsByMachine = new WeakMap<Machine, readonly string[]>();

function secretsOf(machine: Machine): readonly string[] {
  let secrets = secretsByMachine.get(machine);
  if (!secrets) {
    secrets = Object.entries(machine.env).flatMap(([name, value = ""]) =>
      SECRET_NAME.test(name) || URL_WITH_PASSWORD.test(value) ? [value] : [],
    );
    secretsByMachine.set(machine, secrets);
  }
  return secrets;
}

function revealsEnvironment(value: string, parameter: Parameter, machine: Machine): boolean {
  if (value.length < SHORTEST_EQUAL) return false;
  if (parameter.choices?.some((choice) => choice.value === value)) return false;
  if (parameter.env !== undefined && machine.env[parameter.env] === value) return true;
  return secretsOf(machine).some(
    (secret) => secret === value || (secret.length >= SHORTEST_CONTAINED && value.includes(secret)),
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
