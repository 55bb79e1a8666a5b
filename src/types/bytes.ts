import type { Visitor } from "../core/deserializer.js";
import { defineForWriting, type Type, withReading } from "../core/type.js";

/** The descriptor of `t.bytes`. */
export interface BytesType extends Type<Uint8Array> {
  readonly kind: "bytes";
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link BytesType}. */
    bytes: BytesType;
  }
}

export const bytesForWriting: BytesType = /* @__PURE__ */ defineForWriting(
  { kind: "bytes", class: Uint8Array },
  (value, serializer) => serializer.serializeBytes(value as Uint8Array),
);

const visitor: Visitor<Uint8Array> = { expecting: "bytes", visitBytes: (value) => value };

/** A `Uint8Array`: native in binary formats, padded base64 in text. */
export const bytes: BytesType = /* @__PURE__ */ withReading(bytesForWriting, {
  deserialize: (deserializer) => deserializer.deserializeBytes(visitor),
});
