import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as msgpack from "getty-ts/msgpack";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { bytesOf } from "../../support/hex.js";

const MILLION = 1_000_000;

const Nested: t.Type = t.array(t.lazy(() => Nested));

const repeated = (hex: string, count: number, tail = ""): Buffer =>
  Buffer.concat([Buffer.alloc(bytesOf(hex).length * count, bytesOf(hex)), bytesOf(tail)]);

const formats = { msgpack, cbor };
type Name = keyof typeof formats;

describe.each<[Name, string, string, t.Type]>([
  ["msgpack", "arrays", "91", Nested],
  ["msgpack", "maps", "81 a161", t.any],
  ["msgpack", "keys", "81", t.any],
  ["cbor", "arrays", "81", Nested],
  ["cbor", "indefinite arrays", "9f", Nested],
  ["cbor", "keys", "a1", t.any],
  ["cbor", "tags", "c4", t.any],
  ["cbor", "file marks", "d9d9f7", t.any],
])("%s: a million nested %s", (name, _, level, type) => {
  const input = repeated(level, MILLION, "00");

  test("exceed maxDepth", () => {
    for (const each of [type, t.any, t.ignored])
      expect(faultOf(() => formats[name].fromSlice(each, input)).reason).toBe(
        "maxDepth (512) is exceeded",
      );
  });
});

test.each<[Name, string, t.Type]>([
  ["msgpack", "91", Nested],
  ["msgpack", "81", t.any],
  ["cbor", "c4", t.any],
  ["cbor", "c4", t.ignored],
])("%s: a raised maxDepth that exhausts the stack on %s is a limit too", (name, level, type) => {
  const read = () =>
    formats[name].fromSlice(type, repeated(level, MILLION), { maxDepth: Infinity });
  expect(faultOf(read).reason).toBe("the value is too deep or large for the runtime");
});

test.each<[t.Type, string]>([
  [t.date, "c0"],
  [t.date, "c1"],
  [t.bigint, "c2"],
  [t.set(t.u8), "d90102"],
  [t.nullable(t.u8), "d9d9f7"],
])("cbor: a known tag does not nest, %#", (type, tag) => {
  const { code, offset } = faultOf(() => cbor.fromSlice(type, repeated(tag, MILLION)));
  expect(code).toMatch(/^Invalid/);
  expect(offset).toBeLessThan(4);
});

test.each<[Name, string]>([
  ["msgpack", "dd ffffffff"],
  ["msgpack", "df ffffffff"],
  ["msgpack", "db ffffffff"],
  ["msgpack", "c6 ffffffff"],
  ["msgpack", "c9 ffffffff 01"],
  ["cbor", "9b ffffffff ffffffff"],
  ["cbor", "bb 00000001 00000000"],
  ["cbor", "7a ffffffff"],
  ["cbor", "5b 00000001 00000000"],
  ["cbor", "5f 5a ffffffff"],
  ["cbor", "c2 5a ffffffff"],
])("%s: the header %s has no data behind it", (name, header) => {
  for (const type of [t.any, t.ignored, Nested])
    expect(faultOf(() => formats[name].fromSlice(type, repeated(header, 1000))).code).toBe(
      "UnexpectedEnd",
    );
});

test.each<[Name, string, string]>([
  ["msgpack", "dd 00989680", "c1"],
  ["cbor", "9a 00989680", "fc"],
])("%s: nested counts that each fit the input size no allocation", (name, header, malformed) => {
  // Arrays of ten million slots at 500 levels would take 40 GB.
  const input = Buffer.concat([repeated(header, 500), repeated(malformed, 10 * MILLION)]);
  for (const type of [t.any, Nested])
    expect(faultOf(() => formats[name].fromSlice(type, input))).toMatchObject({
      code: "Syntax",
      offset: 2500,
    });
});

test("cbor: a bignum of millions of digits exceeds maxDigits, but leading zeros do not count", () => {
  const bignum = (byte: string) =>
    Buffer.concat([bytesOf("c2 5a 004c4b40"), repeated(byte, 5 * MILLION)]);
  expect(faultOf(() => cbor.fromSlice(t.any, bignum("ff"))).reason).toContain("maxDigits");
  expect(cbor.fromSlice(t.any, bignum("00"))).toBe(0);
});
