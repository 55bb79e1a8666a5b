import * as t from "getty-ts";
import { readStringOrDefault } from "./shared/read-string.js";

const NAMES = ["NaN", "Infinity", "-Infinity"];

/** Writes NaN and the infinities as `"NaN"`, `"Infinity"` and `"-Infinity"`, and reads them back. */
export const nonFiniteAsStrings: t.Block<number> = {
  is: (type) => type.kind === "float",
  serialize(value, serializer, type) {
    if (typeof value === "number" && !Number.isFinite(value))
      serializer.serializeString(`${value}`);
    else serializer.serializeDefault(value, type);
  },
  deserialize: (deserializer, type) =>
    readStringOrDefault(deserializer, type, (text) =>
      NAMES.includes(text) ? Number(text) : undefined,
    ),
  wire: (type) => t.oneOf([type, t.enum(NAMES)]),
};
