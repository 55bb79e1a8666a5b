import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import { checkFormat } from "getty-ts/testing";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { bytesOf, hexOf, tight } from "../../support/hex.js";

const { Simple, Tagged } = cbor;
const Point = t.struct({ x: t.i32 });
const read = (type: t.TypeLike, hex: string, options?: t.Options) =>
  cbor.fromSlice(type, bytesOf(hex), options);

test("passes the suite that all formats share", () => {
  expect(checkFormat(cbor).skipped).toEqual([]);
});

test.each<[string, t.TypeLike, unknown]>([
  ["17", t.u64, 23n],
  ["18 18", t.int, 24],
  ["19 0100", t.u64, 256n],
  ["1a 00010000", t.int, 65536],
  ["1b 00000001 00000000", t.int, 2 ** 32],
  ["1b 00200000 00000001", t.any, 2n ** 53n + 1n],
  ["37", t.i8, -24],
  ["38 18", t.i8, -25],
  ["3b 001fffff fffffffe", t.int, -Number.MAX_SAFE_INTEGER],
  ["3b 001fffff ffffffff", t.any, -(2n ** 53n)],
  ["3b ffffffff ffffffff", t.i128, -(2n ** 64n)],
  ["c2 49 01 00000000 00000000", t.any, 2n ** 64n],
  ["c3 49 01 00000000 00000000", t.bigint, -(2n ** 64n) - 1n],
  ["fb 40000000 00000000", t.f64, 2],
  ["fa 3fc00000", t.f32, 1.5],
  ["f9 3e00", t.f16, 1.5],
  ["f6", t.null, null],
  ["f6", t.literal(null), null],
  ["f7", t.void, undefined],
  ["f7", t.any, undefined],
  ["42 0706", t.bytes, Uint8Array.of(9, 8, 7, 6).subarray(2)],
  [`78 18 ${"c3a9".repeat(12)}`, t.string, "é".repeat(12)],
  [`98 18 ${"f5".repeat(24)}`, t.array(t.boolean), Array(24).fill(true)],
  ["a1 61 78 01", Point, { x: 1 }],
  ["a1 07 f5", t.any, new Map([[7, true]])],
  ["a1 61 61 f6", t.union("kind", { a: t.void }, { tagging: "external" }), { kind: "a" }],
  ["c1 02", t.date, new Date(2000)],
  ["c1 21", t.any, new Date(-2000)],
  ["c1 fb 41f00000 00000000", t.date, new Date(2 ** 32 * 1000)],
  ["c1 fb 3ff80000 00000000", t.date, new Date(1500)],
  ["d8 25 41 07", t.any, new Tagged(37, Uint8Array.of(7))],
  ["db ffffffff ffffffff c4 01", t.any, new Tagged(2n ** 64n - 1n, new Tagged(4, 1))],
  ["d9 d9f7 01", t.any, new Tagged(55799, 1)],
  ["c1 02", Tagged, new Tagged(1, 2)],
  ["c2 41 01", Tagged, new Tagged(2, Uint8Array.of(1))],
  ["f0", t.any, new Simple(16)],
  ["f8 20", Simple, new Simple(32)],
])("%s is written and read back", (hex, type, value) => {
  expect(hexOf(cbor.toSlice(value, type))).toBe(tight(hex));
  expect(read(type, hex)).toStrictEqual(value);
  // Inside an array, generated code reads and writes it.
  expect(hexOf(cbor.toSlice([value], t.array(type)))).toBe(tight(`81${hex}`));
  expect(read(t.array(type), `81${hex}`)).toStrictEqual([value]);
});

test.each([1, -1, 8.64e15 - 1, 1 - 8.64e15, 4.4e15 + 333])("the date at %d ms is exact", (time) => {
  expect(cbor.fromSlice(t.date, cbor.toSlice(new Date(time))).getTime()).toBe(time);
});

test.each<[string, t.TypeLike, unknown]>([
  ["1b 00000000 00000001", t.u8, 1],
  ["c2 43 000001", t.u8, 1],
  ["c3 40", t.any, -1],
  ["c2 5f 4101 4100 ff", t.any, 256],
  ["f9 4000", t.i32, 2],
  ["f9 0001", t.f64, 2 ** -24],
  ["f7", t.nullable(t.i32), null],
  ["f7", t.optional(t.i32), undefined],
  ["7f 6161 62c3a9 60 ff", t.string, "aé"],
  ["5f 4101 420203 ff", t.bytes, Uint8Array.of(1, 2, 3)],
  ["9f 01 02 ff", t.tuple([t.u8, t.u8]), [1, 2]],
  ["bf 7f6178ff 01 ff", Point, { x: 1 }],
  ["bf 6178 01 ff", Point, { x: 1 }],
  ["bf 6178 01 616b 6161 ff", t.union("k", { a: Point }), { k: "a", x: 1 }],
  ["c0 6a 323032342d30332d3034", t.any, new Date("2024-03-04")],
  ["d820 62 613a", t.url, new URL("a:")],
  ["d840 41 01", t.bytes, Uint8Array.of(1)],
  ["d90102 81 01", t.set(t.u8), new Set([1])],
  ["d90103 a1 01 02", t.map(t.u8, t.u8), new Map([[1, 2]])],
  ["c4 9f c101 f7 c240 ff", t.ignored, undefined],
])("another writer's %s is read", (hex, type, value) => {
  expect(read(type, hex)).toStrictEqual(value);
  expect(read(t.array(type), `81${hex}`)).toStrictEqual([value]);
});

test("a type passes over the tag that marks a file as CBOR", () => {
  expect(read(Point, "d9d9f7 a1617801")).toEqual({ x: 1 });
  expect(read(t.nullable(Point), "d9d9f7 f6")).toBe(null);
});

describe("what is not well-formed (RFC 8949, appendix F) is refused", () => {
  const cases = (code: t.ErrorCode, list: string) =>
    list.split(",").map((hex): [string, t.ErrorCode] => [hex.trim(), code]);
  test.each([
    ...cases("UnexpectedEnd", "18, 1b01020304050607, 41, 61, 5affffffff00, 7b7fffffffffffffff01"),
    ...cases("UnexpectedEnd", "81, 8200, a1, a20102, a100, c0, c4, 5f4100, 7f6100, 9f, bf0102, f8"),
    ...cases("Syntax", "1c, 3d, 5e, 7c, 9d, be, dc, fc, fd, fe, 1f, 3f, df, f800, f818, f81f"),
    ...cases("Syntax", "5f00ff, 5f6100ff, 7f4100ff, 5f5f4100ffff, ff, 81ff, a100ff, bf00ff, c4ff"),
  ])("%s", (hex, code) => {
    expect(faultOf(() => read(t.any, hex)).code).toBe(code);
    expect(faultOf(() => read(t.ignored, hex)).code).toBe(code);
  });
});

test.each<[string, t.TypeLike, t.ErrorCode, number]>([
  ["01 02", t.any, "Syntax", 1],
  ["82 01 61ff", t.any, "Encoding", 2],
  ["7f 61c3 61a9 ff", t.string, "Encoding", 0],
  ["c0 01", t.any, "InvalidValue", 0],
  ["c0 6161", t.date, "InvalidValue", 1],
  ["c1 6161", t.date, "InvalidValue", 0],
  ["c1 f97e00", t.date, "Overflow", 1],
  ["c1 1b 00010000 00000000", t.date, "Overflow", 1],
  ["c2 01", t.bigint, "InvalidValue", 0],
  ["c2 49 01 00000000 00000000", t.u64, "Overflow", 0],
  ["81 c4 01", t.array(t.i32), "InvalidType", 1],
  ["81 f7", t.array(t.i32), "InvalidType", 1],
  ["f0", Tagged, "InvalidType", 0],
  ["9f 01", t.array(t.u8), "UnexpectedEnd", 2],
  ["9f 01 ff", t.tuple([t.u8, t.u8]), "InvalidLength", 0],
  ["bf 6178 01", Point, "UnexpectedEnd", 4],
  ["bf 6178 ff", Point, "Syntax", 3],
  ["bf ff", Point, "MissingField", 0],
])("refuses to read %s", (hex, type, code, offset) => {
  expect(faultOf(() => read(type, hex))).toMatchObject({ code, offset });
});

test.each<[bigint, boolean]>([
  [10n ** 30n - 1n, true],
  [1n - 10n ** 30n, true],
  [10n ** 30n, false],
  [-(10n ** 30n), false],
])("maxDigits: 30 and the bignum %d", (value, fits) => {
  expect(cbor.tryFromSlice(t.bigint, cbor.toSlice(value), { maxDigits: 30 })).toMatchObject(
    fits ? { value } : { error: { code: "LimitExceeded" } },
  );
});

test.each([
  new Simple(20),
  new Simple(31),
  new Simple(256),
  new Tagged(-1, 0),
  new Tagged(1.5, 0),
  new Tagged(2n ** 64n, 0),
])("refuses to write %o", (value) => {
  expect(faultOf(() => cbor.toSlice([value]))).toMatchObject({ code: "InvalidValue", path: [0] });
});

test("a tag that holds itself is a cycle", () => {
  const tagged = new Tagged(4, []);
  (tagged.value as unknown[]).push(tagged);
  expect(faultOf(() => cbor.toSlice(tagged)).code).toBe("Cycle");
});

test("a caller's block writes dates under another tag", () => {
  const textDates: t.Block<Date> = {
    is: (type) => type.kind === "date",
    serialize: (date, serializer) => serializer.serialize(new Tagged(0, date.toISOString())),
  };
  const bytes = cbor.toSliceWith(new Date(0), textDates);
  expect(hexOf(bytes)).toBe(`c07818${hexOf(Buffer.from("1970-01-01T00:00:00.000Z"))}`);
  expect(cbor.fromSlice(t.date, bytes)).toEqual(new Date(0));
});
