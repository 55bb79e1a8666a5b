import { translate, translateFields } from "../shape/translate.js";

function objectSchema(fields, nested) {
  const select = (optional) => {
    const selected = fields.filter((field) => field.optional === optional);
    return translateFields(selected, nested, (schema) => schema);
  };
  return { properties: select(false), optionalProperties: select(true) };
}

// RFC 8927 has no integers beyond 32 bits, no type for null alone and no untagged unions.
const rules = {
  unknown: () => ({}),
  null: () => ({ type: "boolean", nullable: true }),
  boolean: () => ({ type: "boolean" }),
  string: () => ({ type: "string" }),
  integer: () => ({ type: "float64" }),
  wideInteger: () => ({ type: "float64" }),
  float: () => ({ type: "float64" }),
  nullable: ({ inner }, nested) => ({ ...nested(inner), nullable: true }),
  array: ({ element }, nested) => ({ elements: nested(element) }),
  record: ({ value }, nested) => ({ values: nested(value) }),
  struct: ({ fields }, nested) => objectSchema(fields, nested),
  mixed: () => ({}),
  union: ({ tag, variants }, nested) => ({
    discriminator: tag,
    mapping: Object.fromEntries(
      variants.map(({ name, fields }) => [name, objectSchema(fields, nested)]),
    ),
  }),
};

export const toJsonTypeDefinition = (shape) => translate(shape, rules);
