import type { Block } from "../../core/block.js";
import type { Visitor } from "../../core/deserializer.js";
import { copyType } from "../../core/type.js";
import { dateAt, timeOf } from "../../io/binary/time.js";
import { i64 } from "../../types/int.js";

/** Hidden, so that a caller's block for `t.i64` does not change the signature of a date. */
const Milliseconds = /* @__PURE__ */ copyType(i64, {}, { hidden: true });

const visitor: Visitor<Date> = { expecting: "a Date", visitInt: (time) => dateAt(Number(time)) };

/** A date as signed 64-bit milliseconds since 1970. */
export const datesAsMilliseconds: Block = {
  is: (type) => type.kind === "date",
  serialize: (value, serializer) => serializer.serializeInt(timeOf(value)),
  deserialize: (deserializer) => deserializer.deserializeInt(visitor),
  wire: () => Milliseconds,
};
