import type { Visitor } from "../core/deserializer.js";
import { mismatch } from "../core/faults.js";
import { defineForWriting, type Type, withReading } from "../core/type.js";
import { NULL, readConstants, writeConstants } from "./constants.js";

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

export const nullForWriting: NullType = /* @__PURE__ */ defineForWriting(
  { kind: "null" },
  (value, serializer) => {
    if (value !== null) throw mismatch("null", value);
    serializer.serializeNull();
  },
);

const visitor: Visitor<null> = { expecting: "null", visitNull: () => null };

/** `null` alone. */
export const nullType: NullType = /* @__PURE__ */ withReading(nullForWriting, {
  deserialize: (deserializer) => deserializer.deserializeVoid(visitor),
  acceptsNull: () => true,
  emitRead: (context, otherwise) => readConstants(context, NULL, otherwise),
  emitWrite: (context, x, otherwise) => writeConstants(context, NULL, x, otherwise),
});
