import type { Visitor } from "../core/deserializer.js";
import { defineForWriting, type Type, withReading } from "../core/type.js";
import { withKeyCache } from "./shortcuts/enable.js";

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

export const stringForWriting: StringType = /* @__PURE__ */ defineForWriting(
  { kind: "string" },
  (value, serializer) => serializer.serializeString(value as string),
);

const visitor: Visitor<string> = { expecting: "a string", visitString: (value) => value };

// Blocks read keys as this type, so it brings the key cache.

/** A string. */
export const string: StringType = /* @__PURE__ */ withReading(
  /* @__PURE__ */ withKeyCache(stringForWriting),
  {
    deserialize: (deserializer) => deserializer.deserializeString(visitor),
    emitRead: ({ snippets }, otherwise) => `${snippets.string}??${otherwise}`,
    emitWrite: (_context, x, otherwise) =>
      `typeof ${x}==="string"?w.writeString(${x}):${otherwise}`,
  },
);
