import { defineType, type Type } from "../core/type.js";
import { voidVisitor } from "./void.js";

/** The descriptor of `t.ignored`. */
export interface IgnoredType extends Type<unknown> {
  readonly kind: "ignored";
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link IgnoredType}. */
    ignored: IgnoredType;
  }
}

/** Any value, checked and skipped without being built. It reads as `undefined` and writes null. */
export const ignored: IgnoredType = /* @__PURE__ */ defineType(
  { kind: "ignored" },
  {
    serialize: (_value, serializer) =>
      serializer.selfDescribing ? serializer.serializeNull() : serializer.serializeVoid(),
    deserialize: (deserializer) => deserializer.deserializeIgnored(voidVisitor),
  },
);
