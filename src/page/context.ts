import type { Command } from "../spec/command.js";
import type { Labels } from "./labels.js";

/** What the wording of one command's page depends on. */
export interface PageContext {
  readonly command: Command;
  readonly short: boolean;
  readonly labels: Labels;
  /** Whether Helpdown's own signs must be ASCII. */
  readonly ascii: boolean;
  /** The address of another command's page, if the output holds that page. */
  readonly linkTo?: (command: Command) => string | undefined;
}
