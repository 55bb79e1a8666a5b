import * as t from "getty-ts";
import * as s2s from "getty-ts/s2s";
import { checkFormat } from "getty-ts/testing";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { bytesOf, hexOf } from "../../support/hex.js";

/** A message from the pieces of its signature, one character a byte, and its value's bytes. */
function message(pieces: string, value: string): Uint8Array {
  let hash = 14695981039346656037n;
  for (const byte of Buffer.from(pieces.replaceAll(" ", ""), "latin1"))
    hash = ((hash ^ BigInt(byte)) * 1099511628211n) % 2n ** 64n;
  return bytesOf(hexOf(bytesOf(hash.toString(16).padStart(16, "0")).reverse()) + value);
}

const ONE = "01000000 00000000";
const TWO = "02000000 00000000";

const Point = t.struct({ x: t.i32, y: t.i32 });
const Color = t.enum(["red", "green", "blue"]);
const COLOR = "enum.exhaustive u2 blue\x02 green\x01 red\x00";

class Money {
  static [t.TYPE] = t.class(Money, { cents: t.u8 });
  cents = 5;
}

test("passes the suite that all formats share", () => {
  const report = checkFormat(s2s, { selfDescribing: false, recursion: false, integerBits: 128 });
  expect(report.passed.length).toBeGreaterThan(50);
});

test.each<[string, string, t.TypeLike, unknown]>([
  ["void", "", t.void, undefined],
  ["void", "", t.null, null],
  ["bool", "01", t.boolean, true],
  ["i5", "fd", t.integer({ bits: 5, signed: true }), -3],
  ["u53", "ffffffffffff1f", t.integer({ bits: 53, signed: false }), 2 ** 53 - 1],
  ["i48", "000000000080", t.integer({ bits: 48, signed: true }), -(2 ** 47)],
  ["i64", "feffffff ffffffff", t.int, -2],
  ["u128", `${"00".repeat(15)} 80`, t.u128, 2n ** 127n],
  ["f16", "00c1", t.f16, -2.5],
  ["f32", "0000c03f", t.f32, 1.5],
  ["slice u8", `${TWO} c3a9`, t.string, "é"],
  ["slice u8", `${TWO} 0706`, t.bytes, Uint8Array.of(9, 8, 7, 6).subarray(2)],
  ["slice u8", `${TWO} 613a`, t.url, new URL("a:")],
  ["slice u8", `${ONE} 61`, t.literal("a"), "a"],
  ["slice i16", `${ONE} ffff`, t.typedArray(Int16Array), Int16Array.of(-1)],
  ["slice u8", `${ONE} 07`, t.set(t.u8), new Set([7])],
  ["slice void", TWO, t.array(t.void), [undefined, undefined]],
  ["\x02\0\0\0\0\0\0\0 u8", "01 02", t.array(t.u8, { length: 2 }), [1, 2]],
  ["slice struct u8 bool", `${ONE} 07 01`, t.map(t.u8, t.boolean), new Map([[7, true]])],
  ["slice struct slice u8 u8", `${ONE} ${ONE} 61 07`, t.record(t.u8), { a: 7 }],
  ["i64", "18fcffff ffffffff", t.date, new Date(-1000)],
  ["struct u8", "05", Money, new Money()],
  ["struct optional u8", "00", t.struct({ a: t.optional(t.u8) }), {}],
  ["optional optional u8", "01 00", t.optional(t.nullable(t.u8)), null],
  ["u8", "07", t.lazy(() => t.refine(t.u8, (n) => n > 0, "positive")), 7],
  ["u8", "07", t.convert(t.u8, { from: String, to: Number }), "7"],
  [COLOR, "01", Color, "green"],
  ["enum.exhaustive u0 only", "", t.enum(["only"]), "only"],
  [
    "enum.exhaustive u24 a\x01\0\0\0",
    "010000",
    t.enum({ a: 1 }, { tag: t.integer({ bits: 24, signed: false }) }),
    1,
  ],
  ["enum.exhaustive i2 a\xfe b\x01", "fe", t.enum({ a: -2, b: 1 }), -2],
  [
    "enum.exhaustive u2 B\x02 a\x01 aa\x00",
    "02",
    t.enum(["aa", "a", "b"], { rename: { b: "B" } }),
    "b",
  ],
  [
    "union enum.exhaustive u1 a\x01 b\x00 struct i32 i32 void",
    "00 01000000 02000000",
    t.union("kind", { b: Point, a: t.void }),
    { kind: "b", x: 1, y: 2 },
  ],
  [
    "struct u8",
    "01",
    t.struct({ a: t.u8, b: t.field(t.any, { skip: true, default: 2 }) }),
    { a: 1, b: 2 },
  ],
])("%j with %s", (pieces, bytes, type, value) => {
  expect(hexOf(s2s.toSlice(value, type))).toBe(hexOf(message(pieces, bytes)));
  expect(s2s.fromSlice(type, message(pieces, bytes))).toStrictEqual(value);
});

test("field names play no part, and no option leaves out or moves a field", () => {
  const Sparse = t.struct({ z: t.field(t.i32, { default: 1 }), a: t.i32 });
  const bytes = s2s.toSlice({ z: 1, a: 2 }, Sparse, { omitDefaults: true, sortKeys: true });
  expect(s2s.fromSlice(Point, bytes)).toEqual({ x: 1, y: 2 });
});

test.each<[string, string, t.TypeLike, t.ErrorCode, number]>([
  ["u16", "0100", t.i16, "SignatureMismatch", 0],
  ["u8", "01 02", t.u8, "Syntax", 9],
  ["struct i32 i32", "01000000 02", Point, "UnexpectedEnd", 12],
  ["bool", "02", t.boolean, "InvalidValue", 8],
  ["optional u8", "02 01", t.nullable(t.u8), "InvalidValue", 8],
  ["i5", "10", t.integer({ bits: 5, signed: true }), "Overflow", 8],
  ["i64", "00000000 00002000", t.int, "Overflow", 8],
  ["i64", "00000000 00000001", t.date, "Overflow", 8],
  ["slice u8", `${ONE} ff`, t.string, "Encoding", 8],
  ["slice u8", "ffffffff ffffffff", t.bytes, "UnexpectedEnd", 8],
  [COLOR, "03", Color, "UnknownVariant", 8],
])("refuses %j with %s", (pieces, bytes, type, code, offset) => {
  expect(faultOf(() => s2s.fromSlice(type, message(pieces, bytes)))).toMatchObject({
    code,
    offset,
  });
});

const Chain: t.Type = t.struct({ next: t.nullable(t.lazy(() => Chain)) });

test.each<[string, t.TypeLike]>([
  ["t.any", t.any],
  ["t.ignored", t.ignored],
  ["t.oneOf", t.oneOf([t.u8, t.string])],
  ["t.bigint", t.bigint],
  ["a recursive type", Chain],
  ["the class Bare", class Bare {}],
  ["an enum whose numbers", t.enum({ half: 0.5 })],
  [
    "the type custom under a block that has no wire",
    t.custom({ serialize() {}, deserialize() {} }),
  ],
])("cannot carry %s, even where no value has it", (what, type) => {
  const Holder = t.struct({ items: t.array(type) });
  for (const call of [
    () => s2s.toSlice({ items: [] }, Holder),
    () => s2s.fromSlice(Holder, bytesOf(ONE)),
  ]) {
    const { code, reason, path } = faultOf(call);
    expect([code, path[0]]).toEqual(["Unsupported", "items"]);
    expect(reason).toContain(`s2s cannot carry ${what}`);
  }
});

describe("blocks", () => {
  const asText: t.Block<number> = {
    is: (type) => type.kind === "int",
    serialize: (value, serializer) => serializer.serializeString(`${value}`),
    deserialize: (deserializer) => Number(deserializer.deserialize(t.string)),
    wire: () => t.string,
  };

  test("the signature is that of the wire type, however the block is given", () => {
    const expected = message("slice slice u8", `${ONE} ${ONE} 37`);
    const Numbers = t.array(t.u8);
    expect(s2s.toSliceWith([7], asText, Numbers)).toEqual(expected);
    expect(s2s.toSlice([7], Numbers, { blocks: [asText] })).toEqual(expected);
    expect(s2s.toSlice([7], t.array(t.with(t.u8, asText)))).toEqual(expected);
    expect(s2s.fromSliceWith(Numbers, expected, asText)).toEqual([7]);
    expect(faultOf(() => s2s.fromSlice(Numbers, expected)).code).toBe("SignatureMismatch");
  });

  test("a block with one half changes one direction", () => {
    const { serialize: _, ...reading } = asText;
    expect(s2s.toSliceWith(7, reading, t.u8)).toEqual(message("u8", "07"));
    expect(s2s.fromSliceWith(t.u8, message("slice u8", `${ONE} 37`), reading)).toBe(7);
  });

  test("a block for integers leaves dates alone", () => {
    expect(s2s.toSliceWith(new Date(1), asText, Date)).toEqual(message("i64", ONE));
    expect(s2s.toSliceWith(new Date(1), asText, t.date)).toEqual(message("i64", ONE));
  });

  test("a block that wraps the default names its own type inside its wire", () => {
    const zeroAsMost: t.Block<number> = {
      is: (type) => type === t.u8,
      serialize: (value, serializer, type) => serializer.serializeDefault(value || 255, type),
      wire: (type) => type,
    };
    expect(s2s.toSliceWith(0, zeroAsMost, t.u8)).toEqual(message("u8", "ff"));
  });

  test("attributes need no wire, and an enum's wire names count", () => {
    const upper: t.Block = { is: (type) => type === Color, attributes: { renameAll: "UPPERCASE" } };
    expect(s2s.toSliceWith("red", upper, Color)).toEqual(
      message("enum.exhaustive u2 BLUE\x02 GREEN\x01 RED\x00", "00"),
    );
  });

  test.each<[string, t.Type, (serializer: t.Serializer) => void, t.ErrorCode]>([
    ["an integer", t.u8, (to) => to.serializeInt(256, { bits: 8, signed: false }), "Overflow"],
    ["a negative integer", t.u64, (to) => to.serializeInt(-1n, t.u64), "Overflow"],
    ["a float", t.f32, (to) => to.serializeFloat(1e39, 32), "Overflow"],
    ["a width", t.bigint, (to) => to.serializeInt(1n, t.bigint), "Unsupported"],
  ])("%s that does not fit is never cut", (_, wire, write, code) => {
    const type = t.custom({
      serialize: (_value, serializer) => write(serializer),
      wire: () => wire,
    });
    expect(faultOf(() => s2s.toSlice(0, type)).code).toBe(code);
  });

  test("a struct cannot be read without its field names", () => {
    const type = t.custom({
      deserialize: (deserializer) => deserializer.deserializeStruct({ expecting: "a point" }),
      wire: () => t.void,
    });
    expect(faultOf(() => s2s.fromSlice(type, message("void", ""))).code).toBe("Unsupported");
  });
});

describe("items of no size", () => {
  const HUGE = "00000000 00010000";

  test.each<[string, t.Type]>([
    ["void", t.void],
    ["struct", t.struct({})],
    ["enum.exhaustive u0 a", t.enum(["a"])],
    ["\0\0\0\0\0\0\0\0 u8", t.array(t.u8, { length: 0 })],
  ])("a huge count of %j is refused", (pieces, item) => {
    expect(
      faultOf(() => s2s.fromSlice(t.array(item), message(`slice ${pieces}`, HUGE))),
    ).toMatchObject({
      code: "LimitExceeded",
      offset: 8,
    });
  });

  test("the limit is on all counts together, and follows maxBytes", () => {
    const type = t.array(t.array(t.void));
    const thousands = (count: number) =>
      s2s.toSlice(Array(count).fill(Array(1000).fill(undefined)), type);
    expect(s2s.fromSlice(type, thousands(2), { maxBytes: 2 ** 21 })).toHaveLength(2);
    expect(faultOf(() => s2s.fromSlice(type, thousands(3), { maxBytes: 2 ** 21 }))).toMatchObject({
      code: "LimitExceeded",
      path: [2],
    });
  });
});
