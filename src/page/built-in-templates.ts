import author from "../../templates/author.md?raw";
import bugs from "../../templates/bugs.md?raw";
import compactCommands from "../../templates/compact/commands.md?raw";
import compactEnvironment from "../../templates/compact/environment.md?raw";
import compactExitCodes from "../../templates/compact/exit-codes.md?raw";
import compactGlobalOptions from "../../templates/compact/global-options.md?raw";
import compactOptions from "../../templates/compact/options.md?raw";
import examples from "../../templates/examples.md?raw";
import footer from "../../templates/footer.md?raw";
import introduction from "../../templates/introduction.md?raw";
import linearCommands from "../../templates/linear/commands.md?raw";
import linearEnvironment from "../../templates/linear/environment.md?raw";
import linearExitCodes from "../../templates/linear/exit-codes.md?raw";
import linearGlobalOptions from "../../templates/linear/global-options.md?raw";
import linearOptions from "../../templates/linear/options.md?raw";
import linearPositionals from "../../templates/linear/positionals.md?raw";
import markdownAuthor from "../../templates/markdown/author.md?raw";
import markdownCommands from "../../templates/markdown/commands.md?raw";
import markdownEnvironment from "../../templates/markdown/environment.md?raw";
import markdownExamples from "../../templates/markdown/examples.md?raw";
import markdownExitCodes from "../../templates/markdown/exit-codes.md?raw";
import markdownGlobalOptions from "../../templates/markdown/global-options.md?raw";
import markdownOptions from "../../templates/markdown/options.md?raw";
import markdownPositionals from "../../templates/markdown/positionals.md?raw";
import markdownTitle from "../../templates/markdown/title.md?raw";
import markdownUsage from "../../templates/markdown/usage.md?raw";
import positionals from "../../templates/positionals.md?raw";
import tableCommands from "../../templates/table/commands.md?raw";
import tableEnvironment from "../../templates/table/environment.md?raw";
import tableExitCodes from "../../templates/table/exit-codes.md?raw";
import tableGlobalOptions from "../../templates/table/global-options.md?raw";
import tableOptions from "../../templates/table/options.md?raw";
import title from "../../templates/title.md?raw";
import usage from "../../templates/usage.md?raw";

/** The files of templates/, embedded so that help reads nothing from disk and survives bundling. */
export const BUILT_IN_TEMPLATES: Readonly<Record<string, string>> = {
  author: author,
  bugs: bugs,
  examples: examples,
  footer: footer,
  introduction: introduction,
  positionals: positionals,
  title: title,
  usage: usage,
  "compact/commands": compactCommands,
  "compact/environment": compactEnvironment,
  "compact/exit-codes": compactExitCodes,
  "compact/global-options": compactGlobalOptions,
  "compact/options": compactOptions,
  "linear/commands": linearCommands,
  "linear/environment": linearEnvironment,
  "linear/exit-codes": linearExitCodes,
  "linear/global-options": linearGlobalOptions,
  "linear/options": linearOptions,
  "linear/positionals": linearPositionals,
  "markdown/author": markdownAuthor,
  "markdown/commands": markdownCommands,
  "markdown/environment": markdownEnvironment,
  "markdown/examples": markdownExamples,
  "markdown/exit-codes": markdownExitCodes,
  "markdown/global-options": markdownGlobalOptions,
  "markdown/options": markdownOptions,
  "markdown/positionals": markdownPositionals,
  "markdown/title": markdownTitle,
  "markdown/usage": markdownUsage,
  "table/commands": tableCommands,
  "table/environment": tableEnvironment,
  "table/exit-codes": tableExitCodes,
  "table/global-options": tableGlobalOptions,
  "table/options": tableOptions,
};
