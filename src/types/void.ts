import type { Visitor } from "../core/deserializer.js";
import { mismatch } from "../core/faults.js";
import { defineForWriting, type Type, withReading } from "../core/type.js";

/** The descriptor of `t.void`. */
export interface VoidType extends Type<undefined> {
  readonly kind: "void";
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link VoidType}. */
    void: VoidType;
  }
}

export const voidForWriting: VoidType = /* @__PURE__ */ defineForWriting(
  { kind: "void" },
  (value, serializer) => {
    if (value !== undefined) throw mismatch("undefined", value);
    serializer.serializeVoid();
  },
);

export const voidVisitor: Visitor<undefined> = { expecting: "null", visitVoid: () => undefined };

/** `undefined`, written as null. */
export const voidType: VoidType = /* @__PURE__ */ withReading(voidForWriting, {
  deserialize: (deserializer) => deserializer.deserializeVoid(voidVisitor),
});
