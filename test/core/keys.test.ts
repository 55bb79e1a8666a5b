import * as t from "getty-ts";
import * as json from "getty-ts/json";
import * as msgpack from "getty-ts/msgpack";
import { expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const withKeys = (...keys: unknown[]) =>
  t.custom({
    serialize(_value, serializer) {
      const map = serializer.serializeMap(keys.length);
      for (const key of keys) map.serializeEntry(key, 0);
      map.end();
    },
  });

test.each([
  ["JSON", json, [1, 1n], {}],
  ["JSON", json, ["a", "a"], { sortKeys: true }],
  ["JSON", json, ["1", 1], { sortKeys: true }],
  ["MessagePack", msgpack, [1, 1n], {}],
  ["MessagePack", msgpack, [1n, 1], { sortKeys: true }],
  ["MessagePack", msgpack, ["a", "a"], { sortKeys: true }],
])("%s refuses keys that would be one: row %#", (_name, format, keys, options) => {
  expect(faultOf(() => format.toBytes(0, withKeys(...keys), options)).code).toBe("DuplicateField");
});

test.each([-1, 1.5, Number.NaN])("a length of %s never reaches a header", (length) => {
  const Wrong = t.custom({
    serialize: (_value, serializer) => void serializer.serializeSeq(length),
  });
  expect(faultOf(() => msgpack.toSlice(0, Wrong))).toMatchObject({
    code: "InvalidLength",
    reason: "a length is a whole number",
  });
});

test.each([
  ["JSON", json],
  ["MessagePack", msgpack],
])("%s refuses 1 beside 1n under a key type that takes both", (_name, format) => {
  const Type = t.map(t.oneOf([t.i32, t.i64]), t.u8);
  const value = new Map<number | bigint, number>([
    [1, 0],
    [1n, 0],
  ]);
  expect(faultOf(() => format.toBytes(value, Type)).code).toBe("DuplicateField");
});
