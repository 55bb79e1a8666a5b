import Ajv from "ajv";
import AjvForTypeDefinitions from "ajv/dist/jtd.js";
import { toJsonSchema } from "./json-schema.js";
import { toJsonTypeDefinition } from "./json-type-definition.js";
import { readBytesVia, writeBytesVia } from "./via-text.js";

// Checking the schema itself would compile a meta-schema and inflate the first call.
const setupOptions = { meta: false, validateSchema: false };

export function readText(shape) {
  const ajv = new Ajv({ ...setupOptions, strict: false, discriminator: true });
  const validate = ajv.compile(toJsonSchema(shape));
  return (text) => {
    const value = JSON.parse(text);
    if (!validate(value)) throw new Error(ajv.errorsText(validate.errors));
    return value;
  };
}

export const writeText = (shape) =>
  new AjvForTypeDefinitions(setupOptions).compileSerializer(toJsonTypeDefinition(shape));

export const readBytes = readBytesVia(readText);
export const writeBytes = writeBytesVia(writeText);
