import type { Visitor } from "../core/deserializer.js";
import { defineType, type Type } from "../core/type.js";

/** The descriptor of `t.string`. */
export interface StringType extends Type<string> {
  readonly kind: "string";
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link StringType}. */
    string: StringType;
  }
}

const visitor: Visitor<string> = { expecting: "a string", visitString: (value) => value };

/** A string. */
export const string: StringType = /* @__PURE__ */ defineType(
  { kind: "string" },
  {
    serialize: (value, serializer) => serializer.serializeString(value as string),
    deserialize: (deserializer) => deserializer.deserializeString(visitor),
  },
);
