import type { Command } from "./command.js";
import { mainFlag, type OptionNames } from "./flags.js";

// Capitals are spelled out because GitHub lower-cases the fragment of a link.
const SPELLED_OUT = /[^\p{Ll}\p{Lo}\p{N}-]/gu;

/**
 * The command's anchor in a document, such as `git.stash.pop`. It depends on the path alone and no two paths
 * share one, so adding a command moves no link. The dots keep it apart from the anchors that GitHub makes of
 * headings, where `repo list` and `repo-list` collide.
 */
export function anchorOf(command: Command): string {
  const own = command.fields.name.replace(SPELLED_OUT, (sign) => `_${sign.codePointAt(0)?.toString(16)}_`);
  return command.parent ? `${anchorOf(command.parent)}.${own}` : own;
}

/** An option's anchor on its command's page: its flag. No heading's starts with a dash. */
export function optionAnchor(option: OptionNames): string {
  return mainFlag(option);
}

export function argumentAnchor({ name }: { readonly name: string }): string {
  return `arg.${name.replace(/\s/g, "_")}`;
}
