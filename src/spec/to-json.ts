import { visibleJson } from "../base/clean-text.js";
import { faultError, messageOf } from "../base/errors.js";
import type { Command } from "./command.js";
import { publicDefault } from "./defaults.js";
import type { Parameter } from "./parameter-fields.js";

function parameterData(parameter: Parameter, command: Command): object {
  return {
    ...parameter,
    default: publicDefault(parameter, command.machine),
    choices: parameter.choices?.map((choice) => (Object.keys(choice).length > 1 ? choice : choice.value)),
  };
}

function commandData(command: Command): object {
  const { $schema: _schema, specVersion: _version, commands, ...fields } = command.fields;
  return {
    ...fields,
    usage: fields.usage?.length === 1 ? fields.usage[0] : fields.usage,
    arguments: fields.arguments?.map((argument) => parameterData(argument, command)),
    options: fields.options?.map((option) => parameterData(option, command)),
    commands: commands && command.commands.map(commandData),
  };
}

/** The whole spec in Helpdown's own format: hidden items included, functions and secret defaults left out. */
export function specToJson(root: Command): string {
  const data = { specVersion: 1, ...commandData(root) };
  try {
    return `${visibleJson(data, 2)}\n`;
  } catch (error) {
    throw faultError({ message: `an "x-" key holds what JSON cannot: ${messageOf(error).split("\n")[0]}` });
  }
}
