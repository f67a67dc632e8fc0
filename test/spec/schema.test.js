import Ajv from "ajv";
import { expect, test } from "vitest";
import forge from "../../examples/forge/spec.js";
import schema from "../../schema/spec.schema.json" with { type: "json" };
import { Command } from "../../src/spec/command.ts";
import { COMMAND_FIELDS, ROOT_FIELDS } from "../../src/spec/command-fields.ts";
import { ARGUMENT_FIELDS, OPTION_FIELDS } from "../../src/spec/parameter-fields.ts";
import { specToJson } from "../../src/spec/to-json.ts";

const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
const ONLY_IN_CODE = ["run", "inherits", "validate", "complete"];

test.each([
  ["root", schema, ROOT_FIELDS],
  ["command", schema.definitions.command, COMMAND_FIELDS],
  ["option", schema.definitions.option, OPTION_FIELDS],
  ["argument", schema.definitions.argument, ARGUMENT_FIELDS],
])("the schema of the %s has the fields that Helpdown reads", (_, { properties }, fields) => {
  expect(Object.keys(properties).sort()).toEqual(
    Object.keys(fields)
      .filter((key) => !ONLY_IN_CODE.includes(key))
      .sort(),
  );
});

test("it accepts a spec as written and as printed", () => {
  expect(validate(forge)).toBe(true);
  expect(validate(JSON.parse(specToJson(Command.from({ ...forge, "x-own": { a: 1 } }))))).toBe(true);
});

test.each([
  {},
  { name: "x", sumary: "" },
  { name: "x", options: [{}] },
  { name: "x", commands: [{ name: "y", hidden: 1 }] },
])("it refuses %j", (spec) => {
  expect(validate(spec)).toBe(false);
});
