export { HelpPrinter, type Position } from "./api/help-printer.js";
export type {
  ContentOptions,
  HelpOptions,
  PrintOptions,
  ReferenceOptions,
  Variable,
  Variables,
} from "./api/options.js";
export { renderReference } from "./api/reference.js";
export { helpPages, printHelp, renderHelp } from "./api/render.js";
export { HelpdownError } from "./base/errors.js";
export type { OutputStream } from "./host/capabilities.js";
export type { Labels } from "./page/labels.js";
export type { Border, Color, ColorDepth, Role, Skin, Style } from "./skin/types.js";
export { defineCommand } from "./spec/define-command.js";
export type {
  ArgumentSpec,
  ChoiceSpec,
  CommandSpec,
  ExampleSpec,
  ExitCodeSpec,
  GroupSpec,
  OptionSpec,
  VariableSpec,
} from "./spec/types.js";
export type { Layout } from "./terminal/blocks.js";
