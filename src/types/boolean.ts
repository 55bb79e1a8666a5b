import type { Visitor } from "../core/deserializer.js";
import { defineForWriting, type Type, withReading } from "../core/type.js";
import { type Constant, readConstants, writeConstants } from "./constants.js";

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

export const booleanForWriting: BooleanType = /* @__PURE__ */ defineForWriting(
  { kind: "boolean" },
  (value, serializer) => serializer.serializeBool(value as boolean),
);

const BOTH: Constant[] = [
  [true, true],
  [false, false],
];

const visitor: Visitor<boolean> = { expecting: "a boolean", visitBool: (value) => value };

/** `true` or `false`. */
export const boolean: BooleanType = /* @__PURE__ */ withReading(booleanForWriting, {
  deserialize: (deserializer) => deserializer.deserializeBool(visitor),
  emitRead: (context, otherwise) => readConstants(context, BOTH, otherwise),
  emitWrite: (context, x, otherwise) => writeConstants(context, BOTH, x, otherwise),
});
