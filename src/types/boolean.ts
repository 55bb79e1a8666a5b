import type { Visitor } from "../core/deserializer.js";
import { defineType, type Type } from "../core/type.js";

/** The descriptor of `t.boolean`. */
export interface BooleanType extends Type<boolean> {
  readonly kind: "boolean";
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link BooleanType}. */
    boolean: BooleanType;
  }
}

const visitor: Visitor<boolean> = { expecting: "a boolean", visitBool: (value) => value };

/** `true` or `false`. */
export const boolean: BooleanType = /* @__PURE__ */ defineType(
  { kind: "boolean" },
  {
    serialize: (value, serializer) => serializer.serializeBool(value as boolean),
    deserialize: (deserializer) => deserializer.deserializeBool(visitor),
  },
);
