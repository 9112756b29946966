/** The configuration's JSON schema. Only the build imports this, and writes it to the package's `schema.json`. */
import { type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import type * as v from "valibot";
import { configShape } from "./keys.ts";

function convertShape(shape: v.GenericSchema): JsonSchema {
  const { $schema, $defs, ...schema } = toJsonSchema(shape, {
    ignoreActions: ["raw_check", "transform"],
    overrideSchema({ valibotSchema, jsonSchema }) {
      // In place, since beside a `$ref` a description does not count.
      if ("getter" in valibotSchema && typeof valibotSchema.getter === "function")
        return convertShape(valibotSchema.getter());
      // The library objects to a list of names for the keys, though it converts that rightly.
      return valibotSchema.type === "record" ? jsonSchema : undefined;
    },
  });
  return schema;
}

export const SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "mf2kit.config.json",
  allowComments: true,
  allowTrailingCommas: true,
  ...convertShape(configShape((path) => path)),
  dependencies: { syntaxOptions: ["syntax"], delimiters: { not: { required: ["syntax"] } } },
};
