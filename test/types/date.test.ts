import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { faultOf } from "../support/faults.js";
import { reads, refusesToRead, refusesToWrite, roundTrips } from "../support/tables.js";

const utc = (...parts: [number, number, ...number[]]) => new Date(Date.UTC(...parts));

roundTrips([
  ['"1970-01-01T00:00:00.000Z"', t.date, new Date(0)],
  ['"2024-02-29T23:59:59.999Z"', t.date, utc(2024, 1, 29, 23, 59, 59, 999)],
  ['"0000-02-29T00:00:00.000Z"', t.date, new Date(utc(2000, 1, 29).setUTCFullYear(0))],
  ['"+275760-09-13T00:00:00.000Z"', t.date, new Date(8.64e15)],
  ['"-271821-04-20T00:00:00.000Z"', t.date, new Date(-8.64e15)],
]);

reads([
  ['"2024-03-04"', t.date, utc(2024, 2, 4)],
  ['"2024-03-04 10:00:00Z"', t.date, utc(2024, 2, 4, 10)],
  ['"2024-03-04t10:00:00z"', t.date, utc(2024, 2, 4, 10)],
  ['"2024-03-04T10:00:00+05:30"', t.date, utc(2024, 2, 4, 4, 30)],
  ['"2024-03-04T10:00:00+0530"', t.date, utc(2024, 2, 4, 4, 30)],
  ['"2024-03-04 10:00:00-02"', t.date, utc(2024, 2, 4, 12)],
  ['"2024-03-04T23:00:00-02:00"', t.date, utc(2024, 2, 5, 1)],
  ['"2024-03-04T10:00:00.5Z"', t.date, utc(2024, 2, 4, 10, 0, 0, 500)],
  ['"2024-03-04T10:00:00.123999999Z"', t.date, utc(2024, 2, 4, 10, 0, 0, 123)],
  ['"2000-02-29"', t.date, utc(2000, 1, 29)],
]);

test.each([
  ["2024-03-04T10:00:00", /offset/],
  ["03/04/2024", /RFC 3339/],
  ["March 4, 2024", /RFC 3339/],
  ["2024-3-4", /RFC 3339/],
  ["2024-03-04\n", /RFC 3339/],
  ["1709546400", /RFC 3339/],
  ["", /RFC 3339/],
  ["2024-02-30", /exist/],
  ["2023-02-29", /exist/],
  ["1900-02-29T00:00:00Z", /exist/],
  ["2024-04-31", /exist/],
  ["2024-13-01", /exist/],
  ["2024-00-10", /exist/],
  ["2024-01-00", /exist/],
  // Engines hand these to a lenient parser, which takes them for a month, a day and a year.
  ["0001-13-01", /exist/],
  ["0012-25-24", /exist/],
  ["0001-01-00", /exist/],
  ["-000000-01-01", /exist/],
  ["2024-03-04T24:00:00Z", /exist/],
  ["2024-03-04T10:60:00Z", /exist/],
  ["2024-03-04T10:00:61Z", /exist/],
  ["2024-03-04T10:00:00+24:00", /exist/],
  ["2024-03-04T10:00:00+01:60", /exist/],
  ["+275760-09-13T00:00:00.001Z", /exist/],
])("%j is refused, and the error names the cause", (text, cause) => {
  const error = faultOf(() => json.fromSlice(t.date, JSON.stringify(text)));
  expect(error.code).toBe("InvalidValue");
  expect(error.message).toMatch(cause);
});

refusesToRead([["‸0", t.date, "InvalidType"]]);

refusesToWrite([
  [new Date(Number.NaN), t.date, "InvalidValue"],
  ["2024-03-04", t.date, "InvalidType"],
  [0, t.date, "InvalidType"],
]);
