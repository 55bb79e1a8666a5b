import { t } from "../library.js";
import { structToOverride } from "../shape/query.js";
import { translate, translateFields } from "../shape/translate.js";

const struct = ({ fields }, nested) => t.struct(translateFields(fields, nested, t.optional));

const rules = {
  unknown: () => t.any,
  null: () => t.null,
  boolean: () => t.boolean,
  string: () => t.string,
  integer: () => t.int,
  wideInteger: () => t.f64,
  float: () => t.f64,
  nullable: ({ inner }, nested) => t.nullable(nested(inner)),
  array: ({ element }, nested) => t.array(nested(element)),
  record: ({ value }, nested) => t.record(nested(value)),
  struct,
  mixed: ({ alternatives }, nested) => t.oneOf(alternatives.map(nested)),
  union: ({ tag, variants }, nested) =>
    t.union(
      tag,
      Object.fromEntries(variants.map((variant) => [variant.name, struct(variant, nested)])),
    ),
};

/** Integers beyond 2^53 are doubles, so that results equal those of `JSON.parse`. */
export const toType = (shape) => translate(shape, rules);

export const toExactType = (shape) =>
  translate(shape, {
    ...rules,
    wideInteger: ({ exactType }) => t[exactType],
    float: ({ hasWideIntegers }) => (hasWideIntegers ? t.any : t.f64),
  });

/** The type, and a maker of blocks that read and write one of its nested structs by hand. */
export function toTypeWithBlock(shape) {
  const overriddenShape = structToOverride(shape);
  const fieldTypes = new Map(
    overriddenShape.fields.map((field) => [field.name, toType(field.shape)]),
  );
  const overridden = toType(overriddenShape);
  const type = translate(shape, {
    ...rules,
    struct: (candidate, nested) =>
      candidate === overriddenShape ? overridden : struct(candidate, nested),
  });
  return { type, createBlock: () => handWrittenBlock(overridden, fieldTypes) };
}

const handWrittenBlock = (overridden, fieldTypes) => ({
  is: (type) => type === overridden,
  serialize(value, serializer) {
    const names = Object.keys(value);
    const fields = serializer.serializeStruct("Overridden", names.length);
    for (const name of names) fields.serializeField(name, value[name], fieldTypes.get(name));
    return fields.end();
  },
  deserialize: (deserializer) =>
    deserializer.deserializeMap({
      expecting: "an object",
      visitMap(map) {
        const value = {};
        while (map.hasNext()) {
          const name = map.nextKey(t.string);
          value[name] = map.nextValue(fieldTypes.get(name));
        }
        return value;
      },
    }),
});
