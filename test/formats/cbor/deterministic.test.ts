import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import { expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { hexOf, tight } from "../../support/hex.js";

const sorted = { sortKeys: true };
const write = (value: unknown, type?: t.TypeLike) => hexOf(cbor.toSlice(value, type, sorted));

test("keys come in the order of RFC 8949, section 4.2.1", () => {
  const keys = [false, [-1], "aa", 100, [100], "z", -1, 10];
  expect(write(new Map(keys.map((key) => [key, 0])))).toBe(
    tight("a8 0a00 186400 2000 617a00 62616100 81186400 812000 f400"),
  );
});

test("structs and records are sorted at every depth, a shorter key first", () => {
  const Inner = t.struct({ aa: t.u8, b: t.u8 });
  const value = { aa: [{ aa: 1, b: 2 }], b: [] };
  const expected = tight("a2 6162 80 626161 81 a2 616202 62616101");
  expect(write(value, t.record(t.array(Inner)))).toBe(expected);
  expect(write(value)).toBe(expected);
});

test("keys are sorted as they are written, after blocks and tags", () => {
  const keys = [new cbor.Tagged(9, { b: "x" }), new Date(2000), new cbor.Tagged(9, { a: "y" })];
  expect(write(new Map(keys.map((key, i) => [key, i])))).toBe(
    tight("a3 c102 01 c9a161616179 02 c9a161626178 00"),
  );
});

test.each([
  [0, "f9 0000"],
  [1.5, "f9 3e00"],
  [65504, "f9 7bff"],
  [65505, "fa 477fe100"],
  [2 ** -24, "f9 0001"],
  [2 ** -25, "fa 33000000"],
  [1000000.5, "fa 49742408"],
  [1.1, "fb 3ff19999 9999999a"],
  [Number.NaN, "f9 7e00"],
  [-Infinity, "f9 fc00"],
])("the float %d takes the shortest form that keeps it", (value, hex) => {
  expect(write([value], t.array(t.f64))).toBe(tight(`81 ${hex}`));
});

test("two keys with one encoding are refused", () => {
  const map = new Map<unknown, unknown>([
    [1, 0],
    [2, 0],
    [1n, 0],
  ]);
  expect(faultOf(() => write(map)).code).toBe("DuplicateField");
});

test("a writer gets the same bytes for a map larger than its chunks", () => {
  const record = Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`k${i}`, i]));
  const chunks: Uint8Array[] = [];
  cbor.toWriter([record], { write: (chunk) => chunks.push(chunk) }, t.any, sorted);
  const bytes = Buffer.concat(chunks);
  expect(Object.keys(cbor.fromSlice(t.array(t.record(t.int)), bytes)[0]!)).toEqual(
    Object.keys(record),
  );
  expect(hexOf(bytes)).toBe(write([record]));
});
