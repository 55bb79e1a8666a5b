import { withReading } from "../../core/type.js";
import { withKeyCache, withQuickDoubles } from "../shortcuts/enable.js";
import { readAny } from "./read.js";
import { type AnyType, untyped } from "./untyped.js";

export type { AnyType };

/** Any value. Writing picks the type from the value; reading gives plain data with exact integers. */
export const any: AnyType = /* @__PURE__ */ withReading(
  /* @__PURE__ */ withKeyCache(/* @__PURE__ */ withQuickDoubles(untyped)),
  {
    deserialize: (deserializer) => readAny(deserializer, untyped),
  },
);
