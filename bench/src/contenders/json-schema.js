import { translate, translateFields } from "../shape/translate.js";

const objectSchema = (fields, nested, tagProperty = {}) => ({
  type: "object",
  properties: { ...tagProperty, ...translateFields(fields, nested, (schema) => schema) },
  required: [
    ...Object.keys(tagProperty),
    ...fields.filter((field) => !field.optional).map((field) => field.name),
  ],
});

const rules = {
  unknown: () => ({}),
  null: () => ({ type: "null" }),
  boolean: () => ({ type: "boolean" }),
  string: () => ({ type: "string" }),
  integer: () => ({ type: "integer" }),
  wideInteger: () => ({ type: "number" }),
  float: () => ({ type: "number" }),
  nullable({ inner }, nested) {
    const schema = nested(inner);
    if (inner.kind === "union") return { anyOf: [{ type: "null" }, schema] };
    if (inner.kind === "mixed") return { ...schema, type: [...schema.type, "null"] };
    return { ...schema, nullable: true };
  },
  array: ({ element }, nested) => ({ type: "array", items: nested(element) }),
  record: ({ value }, nested) => ({ type: "object", additionalProperties: nested(value) }),
  struct: ({ fields }, nested) => objectSchema(fields, nested),
  // Alternatives differ in JSON type, so a list of types serves and is faster than `anyOf`.
  mixed({ alternatives }, nested) {
    const schemas = alternatives.map(nested);
    // Sorted, because fast-json-stringify takes an array for an object if "object" comes first.
    return Object.assign({}, ...schemas, { type: schemas.map((schema) => schema.type).sort() });
  },
  union: ({ tag, variants }, nested) => ({
    type: "object",
    discriminator: { propertyName: tag },
    oneOf: variants.map(({ name, fields }) =>
      objectSchema(fields, nested, { [tag]: { type: "string", const: name } }),
    ),
  }),
};

export const toJsonSchema = (shape) => translate(shape, rules);
