import assert from "node:assert/strict";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import * as msgpack from "getty-ts/msgpack";
import { checkFormat } from "getty-ts/testing";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { bytesOf, hexOf, tight } from "../../support/hex.js";

const { Extension } = msgpack;
const read = (type: t.TypeLike, hex: string) => msgpack.fromSlice(type, bytesOf(hex));

test("passes the suite that all formats share", () => {
  expect(checkFormat(msgpack, { integerBits: 64 }).passed.length).toBeGreaterThan(50);
});

describe("the shortest form is written and read back", () => {
  test.each<[string, t.TypeLike, unknown]>([
    ["7f", t.u64, 127n],
    ["cc 80", t.int, 128],
    ["cd 01 00", t.u64, 256n],
    ["ce 0001 0000", t.int, 65536],
    ["cf 00000001 00000000", t.int, 2 ** 32],
    ["cf 00200000 00000001", t.u64, 2n ** 53n + 1n],
    ["cf ffffffff ffffffff", t.u128, 2n ** 64n - 1n],
    ["e0", t.i8, -32],
    ["d0 df", t.i8, -33],
    ["d1 ff7f", t.i16, -129],
    ["d2 ffff7fff", t.i32, -32769],
    ["d3 ffffffff 7fffffff", t.int, -(2 ** 31) - 1],
    ["d3 ffe00000 00000001", t.any, -Number.MAX_SAFE_INTEGER],
    ["d3 ffe00000 00000000", t.any, -(2n ** 53n)],
    ["d3 80000000 00000000", t.i64, -(2n ** 63n)],
    ["cb 40000000 00000000", t.f64, 2],
    ["cb 80000000 00000000", t.any, -0],
    ["cb 7ff00000 00000000", t.f64, Infinity],
    ["ca 3fc00000", t.f32, 1.5],
    ["ca 3fc00000", t.f16, 1.5],
    ["c0", t.void, undefined],
    ["c4 02 0706", t.bytes, Uint8Array.of(9, 8, 7, 6).subarray(2)],
    ["81 07 c3", t.map(t.u8, t.boolean), new Map([[7, true]])],
    ["81 07 c3", t.any, new Map([[7, true]])],
    ["81 9101 c2", t.any, new Map([[[1], false]])],
    ["81 a178 01", t.struct({ x: t.i32 }), { x: 1 }],
    ["81 a2c3a9 01", t.struct({ é: t.i32 }), { é: 1 }],
    ["d6 ff 00000002", t.date, new Date(2000)],
    ["d7 ff 003d0900 00000000", t.any, new Date(1)],
    ["d7 ff 00000001 00000000", t.date, new Date(2 ** 32 * 1000)],
    ["c7 0c ff 3b8b87c0 ffffffff ffffffff", t.date, new Date(-1)],
    ["d4 05 07", t.any, new Extension(5, Uint8Array.of(7))],
    ["c7 00 80", t.any, new Extension(-128, Uint8Array.of())],
    ["d6 ff 00000002", Extension, new Extension(-1, Uint8Array.of(0, 0, 0, 2))],
  ])("%s", (hex, type, value) => {
    expect(hexOf(msgpack.toSlice(value, type))).toBe(tight(hex));
    expect(read(type, hex)).toStrictEqual(value);
    // Inside an array, generated code reads and writes it.
    expect(hexOf(msgpack.toSlice([value], t.array(type)))).toBe(tight(`91${hex}`));
    expect(read(t.array(type), `91${hex}`)).toStrictEqual([value]);
  });

  const nulls = (length: number) => Array(length).fill(null);
  const entries = (length: number) => new Map(nulls(length).entries());
  test.each<[string, unknown]>([
    ["bf", "a".repeat(31)],
    ["d9 20", "a".repeat(32)],
    ["d9 20", "é".repeat(16)],
    ["da 0100", "é".repeat(128)],
    ["db 00010000", "é".repeat(32768)],
    ["c4 ff", new Uint8Array(255)],
    ["c5 0100", new Uint8Array(256)],
    ["c6 00010000", new Uint8Array(65536)],
    ["9f", nulls(15)],
    ["dc 0010", nulls(16)],
    ["dd 00010000", nulls(65536)],
    ["8f", entries(15)],
    ["de 0010", entries(16)],
    ["d8 01", new Extension(1, new Uint8Array(16))],
    ["c8 0100 01", new Extension(1, new Uint8Array(256))],
    ["c9 00010000 01", new Extension(1, new Uint8Array(65536))],
  ])("the header %s", (header, value) => {
    const bytes = msgpack.toSlice(value);
    expect(hexOf(bytes.subarray(0, tight(header).length / 2))).toBe(tight(header));
    assert.deepEqual(msgpack.fromSlice(t.any, bytes), value);
  });
});

test.each<[string, t.TypeLike, unknown]>([
  ["cf 00000000 00000001", t.u8, 1],
  ["cf 00000000 00000001", t.any, 1],
  ["cb 41f00000 00000000", t.int, 2 ** 32],
  ["cb 43e00000 00000000", t.u64, 2n ** 63n],
  ["cb 80000000 00000000", t.i32, 0],
  ["02", t.f64, 2],
  ["db 00000001 61", t.string, "a"],
  ["de 0001 d901 78 01", t.struct({ x: t.i32 }), { x: 1 }],
  ["aa 323032342d30332d3034", t.date, new Date("2024-03-04")],
  ["d7 ff ee6b27fc 00000000", t.date, new Date(999)],
])("another writer's %s is read by the declared type", (hex, type, value) => {
  expect(read(type, hex)).toStrictEqual(value);
  expect(read(t.array(type), `91${hex}`)).toStrictEqual([value]);
});

test.each<[string, t.TypeLike, t.ErrorCode, number]>([
  ["", t.any, "UnexpectedEnd", 0],
  ["c1", t.any, "Syntax", 0],
  ["01 02", t.any, "Syntax", 1],
  ["dd 00989680", t.array(t.u8), "UnexpectedEnd", 0],
  ["92 01 cd01", t.array(t.u16), "UnexpectedEnd", 2],
  ["92 01 cd0100", t.array(t.u8), "Overflow", 2],
  ["91 cb 3ff80000 00000000", t.array(t.i32), "InvalidType", 1],
  ["91 cf 00200000 00000001", t.array(t.f64), "Overflow", 1],
  ["91 a1 ff", t.array(t.string), "Encoding", 1],
  ["91 a1 ff", t.ignored, "Encoding", 1],
  ["c4 01 61", t.string, "InvalidType", 0],
  ["a1 61", t.bytes, "InvalidType", 0],
  ["81 01 01", t.struct({ x: t.i32 }), "InvalidType", 1],
  ["d4 ff 00", t.date, "InvalidValue", 0],
  ["d7 ff ee6b2800 00000000", t.date, "InvalidValue", 0],
  ["c7 0c ff 00000000 7fffffff ffffffff", t.date, "Overflow", 0],
  ["d4 01 00", t.date, "InvalidType", 0],
  ["01", Extension, "InvalidType", 0],
])("refuses to read %s", (hex, type, code, offset) => {
  expect(faultOf(() => read(type, hex))).toMatchObject({ code, offset });
});

test.each<[string, unknown, t.ErrorCode]>([
  ["2^64", 2n ** 64n, "Unsupported"],
  ["-2^63 - 1", -(2n ** 63n) - 1n, "Unsupported"],
  ["an invalid date", new Date(Number.NaN), "InvalidValue"],
  ["an extension numbered 128", new Extension(128, Uint8Array.of()), "InvalidValue"],
  ["an extension of text", new Extension(1, "a" as never), "InvalidType"],
])("refuses to write %s", (_, value, code) => {
  expect(faultOf(() => msgpack.toSlice({ at: value }))).toMatchObject({ code, path: ["at"] });
});

test("an error names the path and the offset", () => {
  const Points = t.array(t.struct({ x: t.i32 }));
  expect(faultOf(() => read(Points, "92 81a17801 81a178d40100")).message).toBe(
    "expected i32, found an extension at $[1].x (offset 8)",
  );
});

test("a caller's block overrides the timestamp", () => {
  const seconds: t.Block<Date> = {
    is: (type) => type.kind === "date",
    serialize: (date, serializer) => serializer.serializeInt(date.getTime() / 1000),
    deserialize: (deserializer) => new Date(deserializer.deserialize(t.int) * 1000),
  };
  expect(hexOf(msgpack.toSliceWith([new Date(2000)], seconds))).toBe("9102");
  expect(msgpack.fromSliceWith(t.date, bytesOf("02"), seconds)).toEqual(new Date(2000));
});

test("a block reads and writes an extension", () => {
  const Level = t.custom<number>({
    serialize: (level, serializer) => serializer.serialize(new Extension(9, Uint8Array.of(level))),
    deserialize: (deserializer) => deserializer.deserialize(Extension).data[0]!,
  });
  expect(hexOf(msgpack.toSlice(3, Level))).toBe("d40903");
  expect(read(Level, "d40903")).toBe(3);
});

test("another format refuses an extension", () => {
  expect(faultOf(() => json.toSlice(new Extension(1, Uint8Array.of()))).code).toBe("Unsupported");
});

test("1 and 1n, which are one key on the wire, are refused", () => {
  const clashing = new Map<unknown, string>([
    [1, "a"],
    [1n, "b"],
  ]);
  expect(faultOf(() => msgpack.toSlice(clashing)).code).toBe("DuplicateField");
});
