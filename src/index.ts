export { HelpPrinter, type Position } from "./api/help-printer.js";
export type {
  ContentOptions,
  HelpOptions,
  PrintOptions,
  ReferenceOptions,
  Variable,
  Variables,
} from "./api/options.js";
export { type ParseOptions, type PartlyParsed, parse, parsePartial } from "./api/parse.js";
export { renderReference } from "./api/reference.js";
export { helpPages, printHelp, renderHelp } from "./api/render.js";
export { type RunOptions, run } from "./api/run.js";
export { HelpdownError } from "./base/errors.js";
export type { OutputStream } from "./host/capabilities.js";
export type { Labels } from "./page/labels.js";
export { UsageError } from "./parse/usage-error.js";
export type { Border, Color, ColorDepth, Role, Skin, Style } from "./skin/types.js";
export { type DefinedCommand, defineCommand, defineOptions } from "./spec/define-command.js";
export type { ParseResult, Unwritten } from "./spec/inferred.js";
export type {
  ArgumentSpec,
  Candidate,
  ChoiceSpec,
  CommandSpec,
  Completer,
  ExampleSpec,
  ExitCodeSpec,
  GroupSpec,
  Inclusion,
  OptionSet,
  OptionSpec,
  Parsed,
  VariableSpec,
} from "./spec/types.js";
export type { Layout } from "./terminal/blocks.js";
