import { invalidValue } from "../core/faults.js";
import type { Type } from "../core/type.js";
import { defineTextual } from "./textual.js";

/** The descriptor of `t.date`. */
export interface DateType extends Type<Date> {
  readonly kind: "date";
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link DateType}. */
    date: DateType;
  }
}

const RFC_3339 =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:Z|([+-]\d\d)(?::?(\d\d))?|()))?$/i;

export function parseDate(text: string): Date {
  const match = RFC_3339.exec(text);
  if (!match) throw invalidValue("an RFC 3339 date, such as 2024-03-04T10:00:00Z");
  const [
    ,
    year,
    month,
    day,
    hour,
    minute,
    second,
    fraction = "",
    hours = "+00",
    minutes = "00",
    noOffset,
  ] = match;
  if (noOffset === "") throw invalidValue("a date with an offset, such as Z or +01:00");
  const time = hour
    ? `${hour}:${minute}:${second}.${fraction.padEnd(3, "0").slice(0, 3)}`
    : "00:00";
  // Engines roll February 30 and 24:00 over, and guess at the rest. The calendar repeats every 400 years.
  const calendar = new Date(Date.UTC(2000 + (Number(year) % 400), Number(month) - 1, Number(day)));
  const date = new Date(`${year}-${month}-${day}T${time}${hours}:${minutes}`);
  if (
    calendar.getUTCMonth() + 1 !== Number(month) ||
    hour === "24" ||
    Number.isNaN(date.getTime())
  ) {
    throw invalidValue("a day and a time that exist in the calendar");
  }
  return date;
}

function format(date: Date): string {
  if (Number.isNaN(date.getTime())) throw invalidValue("a valid Date");
  return date.toISOString();
}

/** A `Date`, in RFC 3339. A time needs an offset; a date alone is UTC. It holds milliseconds. */
export const date: DateType = /* @__PURE__ */ defineTextual("date", Date, format, parseDate);
