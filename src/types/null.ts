import type { Visitor } from "../core/deserializer.js";
import { mismatch } from "../core/faults.js";
import { defineType, type Type } from "../core/type.js";

/** The descriptor of `t.null`. */
export interface NullType extends Type<null> {
  readonly kind: "null";
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link NullType}. */
    null: NullType;
  }
}

const visitor: Visitor<null> = { expecting: "null", visitNull: () => null };

/** `null` alone. */
export const nullType: NullType = /* @__PURE__ */ defineType(
  { kind: "null" },
  {
    serialize(value, serializer) {
      if (value !== null) throw mismatch("null", value);
      // Where the type is needed to read, a type of one value takes no space.
      if (serializer.selfDescribing) serializer.serializeNull();
      else serializer.serializeVoid();
    },
    deserialize: (deserializer) => deserializer.deserializeVoid(visitor),
  },
);
