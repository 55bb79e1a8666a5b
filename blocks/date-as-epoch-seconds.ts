import * as t from "getty-ts";
import { dateAt, epochMillis } from "./shared/epoch.js";

const visitor: t.Visitor<Date> = {
  expecting: "seconds since 1970",
  visitFloat(seconds) {
    // Scaling the fraction alone stays exact for dates far from 1970.
    const whole = Math.trunc(seconds);
    const date = dateAt(whole * 1000 + Math.round((seconds - whole) * 1000));
    if (date.getTime() / 1000 !== seconds) {
      throw new t.GettyError("InvalidValue", "expected seconds with at most three decimals", {
        hint: "a Date holds milliseconds; t.f64 keeps a finer time",
      });
    }
    return date;
  },
};

/** Writes a `Date` as the seconds since 1970, with a fraction if it has milliseconds. */
export const dateAsEpochSeconds: t.Block<Date> = {
  is: (type) => type.kind === "date",
  serialize(date, serializer, type) {
    const millis = epochMillis(date);
    if (millis === undefined) serializer.serializeDefault(date, type);
    else if (millis % 1000 === 0 && serializer.selfDescribing)
      serializer.serializeInt(millis / 1000);
    else serializer.serializeFloat(millis / 1000);
  },
  deserialize: (deserializer) => deserializer.deserializeFloat(visitor),
  wire: () => t.f64,
};
