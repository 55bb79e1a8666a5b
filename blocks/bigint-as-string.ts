import * as t from "getty-ts";
import { checkRange, isBigInteger } from "./shared/integers.js";

function parse(text: string, maxDigits: number): bigint {
  const digits = /^-?(0|[1-9]\d*)$/.exec(text)?.[1];
  if (!digits) throw new t.GettyError("InvalidValue", "expected a string of decimal digits");
  if (digits.length > maxDigits)
    throw new t.GettyError("LimitExceeded", `maxDigits (${maxDigits}) is exceeded`);
  return BigInt(text);
}

/** Writes every `bigint` as a string of decimal digits. A bare integer reads too. */
export const bigintAsString: t.Block<bigint> = {
  is: isBigInteger,
  serialize(value, serializer, type) {
    if (typeof value === "bigint") serializer.serializeString(`${checkRange(value, type)}`);
    else serializer.serializeDefault(value, type);
  },
  deserialize(deserializer, type) {
    // Where the input says what it holds, the default reads both spellings.
    if (deserializer.selfDescribing) return deserializer.deserializeDefault(type) as bigint;
    return deserializer.deserializeString({
      expecting: "a string of decimal digits",
      visitString: (text) => checkRange(parse(text, deserializer.settings.maxDigits), type),
    });
  },
  wire: () => t.string,
};
