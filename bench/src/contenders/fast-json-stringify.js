import build from "fast-json-stringify";
import { toJsonSchema } from "./json-schema.js";
import { writeBytesVia } from "./via-text.js";

export const writeText = (shape) => build(toJsonSchema(shape));
export const writeBytes = writeBytesVia(writeText);
