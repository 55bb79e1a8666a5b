import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as json from "getty-ts/json";
import * as json5 from "getty-ts/json5";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import * as toml from "getty-ts/toml";
import { toValue } from "getty-ts/value";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import { expect, test } from "vitest";
import { faultOf, faultsWriting, listed } from "../support/faults.js";

const all = { errors: "all" } as const;

const Point = t.struct({ x: t.u8, y: t.u8 });
const Even = t.refine(t.u8, (n) => n % 2 === 0, "expected an even number");

const Type = t.struct({ a: Even, list: t.array(Point), map: t.map(t.u8, t.string) });
const map = new Map<unknown, unknown>([
  [300, ""],
  [1, 1],
]);
const value = { a: 1, list: [{ x: -1 }, 0], map } as never;
const expected = [
  "InvalidValue a",
  "Overflow list.0.x",
  "InvalidType list.0.y",
  "InvalidType list.1",
  "Overflow map.300",
  "InvalidType map.1",
];

test.each(Object.entries({ json, json5, yaml, toml, zon, cbor, msgpack, s2s }))(
  "%s",
  (_, format) => {
    const { toSlice } = format as typeof json;
    expect(listed(faultOf(() => toSlice(value, Type, all)))).toEqual(expected);
  },
);

test("plain data, and sorted keys", () => {
  expect(listed(faultOf(() => toValue(value, Type, all)))).toEqual(expected);
  expect(faultsWriting(value, Type, { sortKeys: true })).toEqual(expected);
});

test("what only the format refuses is found too, with or without a type", () => {
  const paths = (type: t.TypeLike) =>
    faultsWriting([NaN, 1, Infinity], type).map((fault) => fault.at(-1));
  expect([paths(t.array(t.f64)), paths(t.any)]).toEqual([
    ["0", "2"],
    ["0", "2"],
  ]);
});

test("a Builder finds those too, and is as it was before", () => {
  const builder = new json.Builder(all).array().value(1);
  expect(listed(faultOf(() => builder.value([NaN, 1, Infinity])))).toEqual([
    "InvalidValue 1.0",
    "InvalidValue 1.2",
  ]);
  expect(builder.value(2).endArray().finish()).toBe("[1,2]");
});

test("after the format has stopped inside a value, the type's faults are still found", () => {
  const twoTags = new yaml.Tagged("!a", new Uint8Array(1));
  const documents = [["a"], [twoTags, "b", Symbol()], [Symbol()]];
  expect(listed(faultOf(() => yaml.writeDocuments(documents, t.any, all)))).toEqual([
    "Unsupported 1.0",
    "InvalidType 1.2",
  ]);
});

test("an encoder of the user's gets no call after the first fault", () => {
  const written: number[] = [];
  const encoder = {
    begin() {},
    end() {},
    beginElement() {},
    writeInt: (int: number) => void written.push(int),
  };
  const error = faultOf(() => t.serialize([1, 300, 2, 400], encoder, t.array(t.u8), all));
  expect([listed(error), written]).toEqual([["Overflow 1", "Overflow 3"], [1]]);
});

test("a writer gets nothing of the search for more faults", () => {
  const chunks: string[] = [];
  const writer = { write: (chunk: string) => chunks.push(chunk) };
  const strings = [1, "x".repeat(100_000), 2] as never;
  const error = faultOf(() => json.toWriter(strings, writer, t.array(t.string), all));
  expect([error.issues.length, chunks]).toEqual([2, []]);
});

test("a flattened value that is no struct does not hide the others", () => {
  const Flat = t.struct({ a: t.u8, point: t.field(Point, { flatten: true }), b: t.u8 });
  expect(faultsWriting({ a: "", point: 1, b: "" }, Flat)).toEqual([
    "InvalidType point",
    "InvalidType a",
    "InvalidType b",
  ]);
});
