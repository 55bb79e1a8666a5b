import * as t from "getty-ts";
import * as blocks from "getty-ts/blocks";
import * as cbor from "getty-ts/cbor";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import { expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const Point = t.struct({ x: t.i32, y: t.optional(t.i32) });
const bytes = Uint8Array.of(1, 255);

type Row = [name: string, block: t.Block, type: t.Type, value: unknown, onTheWire: unknown];

const rows: Row[] = [
  ["dateAsEpochMillis", blocks.dateAsEpochMillis, t.date, new Date(5), 5],
  ["dateAsEpochSeconds", blocks.dateAsEpochSeconds, t.date, new Date(2000), 2],
  ["bigintAsString", blocks.bigintAsString, t.i128, -(2n ** 100n), `${-(2n ** 100n)}`],
  ["numbersFromStrings", blocks.numbersFromStrings, t.u16, 7, 7],
  ["nonFiniteAsNull", blocks.nonFiniteAsNull, t.f32, 1.5, 1.5],
  ["nonFiniteAsNull", blocks.nonFiniteAsNull, t.f32, Number.NaN, null],
  ["floatPrecision", blocks.floatPrecision(1), t.f64, 1.5, 1.5],
  ["bytesAsHex", blocks.bytesAsHex, t.bytes, bytes, "01ff"],
  ["bytesAsBase64Url", blocks.bytesAsBase64Url, t.bytes, bytes, "Af8"],
  ["bytesAsArray", blocks.bytesAsArray, t.bytes, bytes, bytes],
  ["enumAsNumber", blocks.enumAsNumber, t.enum(["a", "b", "c"]), "c", 2],
  ["enumAsNumber", blocks.enumAsNumber, t.enum(["a"], { tag: t.u64 }), "a", 0n],
  ["mapAsEntries", blocks.mapAsEntries, t.map(t.u8, t.u8), new Map([[1, 2]]), [[1, 2]]],
  ["structAsTuple", blocks.structAsTuple(Point), Point, { x: 1 }, [1, undefined]],
];

test.each(rows)("%s round-trips in the binary formats", (_name, block, type, value) => {
  for (const format of [msgpack, cbor, s2s])
    expect(format.fromSliceWith(type, format.toSliceWith(value, block, type), block)).toEqual(
      value,
    );
});

test.each(rows)("%s writes exactly its wire type", (_name, block, type, value, onTheWire) => {
  const wire = block.wire!(type as t.Descriptor) as t.Type;
  expect(s2s.toSliceWith(value, block, type)).toEqual(s2s.toSlice(onTheWire, wire));
});

test("whole seconds are an integer in MessagePack", () => {
  expect([...msgpack.toSliceWith(new Date(2000), blocks.dateAsEpochSeconds)]).toEqual([2]);
});

test("nonFiniteAsNull keeps the type's range check in s2s", () => {
  expect(faultOf(() => s2s.toSliceWith(1e39, blocks.nonFiniteAsNull, t.f32)).code).toBe("Overflow");
});

test.each([
  ["", "InvalidValue"],
  ["1e3", "InvalidValue"],
  ["-1", "Overflow"],
  ["1".repeat(4301), "LimitExceeded"],
])("bigintAsString checks a string from s2s", (text, code) => {
  const input = s2s.toSlice(text, t.string);
  expect(faultOf(() => s2s.fromSliceWith(t.u64, input, blocks.bigintAsString)).code).toBe(code);
});
