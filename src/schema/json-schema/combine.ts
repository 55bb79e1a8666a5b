import type { JsonSchema } from "./context.js";

export const isAnything = (schema: JsonSchema): boolean => Object.keys(schema).length === 0;

/** A schema that admits what any of these admits. */
export function anyOf(schemas: JsonSchema[]): JsonSchema {
  if (schemas.length === 1) return schemas[0]!;
  if (schemas.some(isAnything)) return {};
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? { not: {} });
}

/** A schema that admits exactly these strings, numbers and booleans. */
export function constants(values: readonly unknown[]): JsonSchema {
  const distinct = [...new Set(values)];
  const [type, other] = new Set(distinct.map((value) => typeof value));
  return {
    ...(!other && { type }),
    ...(distinct.length === 1 ? { const: distinct[0] } : { enum: distinct }),
  };
}
