import * as t from "getty-ts";
import { checkRange, isBigInteger } from "./shared/integers.js";

/** Writes a `bigint` as a string of digits only if a double would round it. Both spellings read. */
export const unsafeIntsAsStrings: t.Block<bigint> = {
  is: isBigInteger,
  serialize(value, serializer, type) {
    if (typeof value === "bigint" && !Number.isSafeInteger(Number(value)))
      serializer.serializeString(`${checkRange(value, type)}`);
    else serializer.serializeDefault(value, type);
  },
  deserialize: (deserializer, type) => deserializer.deserializeDefault(type) as bigint,
  wire: (type) => t.oneOf([type, t.string]),
};
