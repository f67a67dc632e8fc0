import { type Fault, quote } from "../../base/errors.js";
import { nearest } from "../../base/suggest.js";
import type { UsageNode } from "./node.js";

const READ =
  `about after_help after_long_help alias arg author before_help before_long_help bin choice choices cmd
  conflicts count default default_subcommand deprecated double_dash env example exit_code flag flagset global group
  header help help_heading help_long hide include long_about long_help name negate required requires
  subcommand_required usage var version`.split(/\s+/);

/** Valid keys that look like a misspelling of one above. */
const LOOK_ALIKES = `after_help_md before_help_md default_if help_md heading note required_if requires_if use
  long_version mount`.split(/\s+/);

/** Warns of keys that are a slip away from one that is read. Any other may be valid in some version of usage. */
export function findTypos(
  node: UsageNode,
  warn: (fault: Fault) => void,
  verdicts = new Map<string, string | undefined>(),
): void {
  for (const child of node.children) {
    const { name, place } = child;
    if (!verdicts.has(name))
      verdicts.set(name, READ.includes(name) || LOOK_ALIKES.includes(name) ? undefined : nearest(name, READ));
    const meant = verdicts.get(name);
    if (meant)
      warn({ place, message: `unknown key ${quote(name)}`, remedy: `Did you mean ${quote(meant)}?` });
    if (["cmd", "flag", "arg", "flagset"].includes(name)) findTypos(child, warn, verdicts);
  }
}
