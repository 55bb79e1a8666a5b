import * as z from "zod";
import { translate, translateFields } from "../shape/translate.js";
import { readBytesVia } from "./via-text.js";

const rules = {
  unknown: () => z.unknown(),
  null: () => z.null(),
  boolean: () => z.boolean(),
  string: () => z.string(),
  integer: () => z.int(),
  wideInteger: () => z.number(),
  float: () => z.number(),
  nullable: ({ inner }, nested) => z.nullable(nested(inner)),
  array: ({ element }, nested) => z.array(nested(element)),
  record: ({ value }, nested) => z.record(z.string(), nested(value)),
  struct: ({ fields }, nested) => z.object(translateFields(fields, nested, z.optional)),
  mixed: ({ alternatives }, nested) => z.union(alternatives.map(nested)),
  union: ({ tag, variants }, nested) =>
    z.discriminatedUnion(
      tag,
      variants.map(({ name, fields }) =>
        z.object({ [tag]: z.literal(name), ...translateFields(fields, nested, z.optional) }),
      ),
    ),
};

export function readText(shape) {
  // Without `strict`, a schema that cannot be compiled would silently be timed on the slow path.
  const schema = z.compile(translate(shape, rules), { strict: true });
  return (text) => schema.parse(JSON.parse(text));
}

export const readBytes = readBytesVia(readText);
