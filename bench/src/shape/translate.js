/**
 * Builds a library's schema from a shape, given one rule per kind. A rule is called with the shape
 * and a function that translates nested shapes.
 */
export function translate(shape, rules) {
  const nested = (child) => rules[child.kind](child, nested);
  return nested(shape);
}

/** Fields as the object of schemas that most libraries take. */
export const translateFields = (fields, nested, optional) =>
  Object.fromEntries(
    fields.map((field) => {
      const schema = nested(field.shape);
      return [field.name, field.optional ? optional(schema) : schema];
    }),
  );
