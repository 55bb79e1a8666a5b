import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const Counts = t.record(t.u8);

test.each<[string, unknown]>([
  ["an object with a tag", { a: 1, [Symbol.toStringTag]: "Tagged" }],
  ["a Map", new Map([["a", 1]])],
  ["an array", [1]],
  ["null", null],
])("%s is no record, on any route", (_name, value) => {
  expect(faultOf(() => json.toSlice(value as never, Counts)).code).toBe("InvalidType");
});

test.each<[string, object]>([
  ["no prototype", Object.create(null)],
  ["a class", new (class Tally {})()],
])("an object with %s is a record, on any route", (_name, object) => {
  expect(json.toSlice(Object.assign(object, { a: 1 }), Counts)).toBe('{"a":1}');
});
