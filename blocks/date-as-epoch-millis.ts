import * as t from "getty-ts";
import { dateAt, epochMillis } from "./shared/epoch.js";

const visitor: t.Visitor<Date> = { expecting: "whole milliseconds since 1970", visitInt: dateAt };

/** Writes a `Date` as the milliseconds since 1970. */
export const dateAsEpochMillis: t.Block<Date> = {
  is: (type) => type.kind === "date",
  serialize(date, serializer, type) {
    const millis = epochMillis(date);
    // The default refuses what is not a date, in the usual words.
    if (millis === undefined) serializer.serializeDefault(date, type);
    else serializer.serializeInt(millis);
  },
  deserialize: (deserializer) => deserializer.deserializeInt(visitor),
  wire: () => t.int,
};
