import { readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import * as s2s from "getty-ts/s2s";
import { expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";
import { bytesOf, hexOf } from "../support/hex.js";

const Point = t.struct({ x: t.i32, y: t.i32 });
const Color = t.enum(["red", "green", "blue"]);
const Shape = t.union(
  "kind",
  { circle: t.f64, label: t.string, none: t.void },
  { tagging: "external" },
);

/** The twin of each vector's Zig type. */
const TYPES: Record<string, t.Type> = {
  bool: t.boolean,
  u8: t.u8,
  i16: t.i16,
  u32: t.u32,
  u24: t.integer({ bits: 24, signed: false }),
  i5: t.integer({ bits: 5, signed: true }),
  u64: t.u64,
  i128: t.i128,
  f16: t.f16,
  f32: t.f32,
  f64: t.f64,
  string: t.string,
  slice: t.array(t.i32),
  "fixed array": t.array(t.u16, { length: 3 }),
  "optional none": t.nullable(t.u32),
  "optional some": t.nullable(t.u32),
  struct: Point,
  tuple: t.tuple([t.boolean, t.u8]),
  enum: Color,
  "enum with values": t.enum({ a: 1, b: 6, c: 9 }, { tag: t.u8 }),
  "union float": Shape,
  "union string": Shape,
  "union void": Shape,
  nested: t.struct({
    id: t.u64,
    name: t.string,
    at: t.nullable(Point),
    tags: t.array(t.string),
    c: Color,
  }),
};

const Vectors = t.array(
  t.struct({ name: t.string, zigType: t.string, value: t.any, hex: t.string }),
);
const vectors = hasData ? json.fromSlice(Vectors, readFileSync(dataPath("s2s/vectors.json"))) : [];

test.skipIf(!hasData)("every vector has a type", () => {
  expect(vectors.map(({ name }) => name)).toEqual(Object.keys(TYPES));
});

test.each(vectors)("ziglibs/s2s: $name, byte for byte", ({ name, value, hex }) => {
  const type = TYPES[name]!;
  const typed = json.fromSlice(type, json.toSlice(value));
  expect(hexOf(s2s.toSlice(typed, type))).toBe(hex);
  expect(s2s.fromSlice(type, bytesOf(hex))).toStrictEqual(typed);
});
