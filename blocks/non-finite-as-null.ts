import * as t from "getty-ts";

/** Writes NaN and the infinities as null, as `JSON.stringify` does. Null reads as NaN. */
export const nonFiniteAsNull: t.Block<number> = {
  is: (type) => type.kind === "float",
  serialize(value: unknown, serializer, type) {
    if (type === Present) serializer.serializeDefault(...(value as [unknown, t.Descriptor]));
    else if (typeof value === "number" && !Number.isFinite(value)) serializer.serializeNull();
    else if (serializer.selfDescribing) serializer.serializeDefault(value, type);
    else serializer.serializeSome([value, type], Present);
  },
  deserialize: (deserializer, type) =>
    deserializer.deserializeOptional({
      expecting: "a number or null",
      visitNull: () => Number.NaN,
      visitSome: (present) => present.deserializeDefault(type) as number,
    }),
  wire: (type) => t.nullable(type),
};

// `serializeSome` starts over at the first block. A type that only this block matches brings the
// number back here, from where it can go on to the next.
const Present: t.Descriptor = /* @__PURE__ */ t.custom(nonFiniteAsNull);
