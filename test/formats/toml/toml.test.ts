import * as t from "getty-ts";
import { checkFormat } from "getty-ts/testing";
import * as toml from "getty-ts/toml";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";

const instant = new Date("2024-03-04T10:00:00Z");
const readValue = (type: t.Type, text: string) =>
  toml.fromSlice(t.struct({ a: type }), `a = ${text}`).a;

test("passes the suite that all formats share", () => {
  const capabilities = { null: false, anyTopLevel: false, delimited: false };
  expect(checkFormat(toml, capabilities).passed).not.toHaveLength(0);
});

describe("reading", () => {
  test.each<[string, unknown]>([
    ["", {}],
    ["a . 'b.c' .d = 1 # [x] = \"\n\"\\u00e9\" = '#'", { a: { "b.c": { d: 1 } }, é: "#" }],
    ["[a.b]\nx = 1\n[c]\n[a]\ny = 2", { a: { b: { x: 1 }, y: 2 }, c: {} }],
    ["[[a]]\n[[a]]\nx = 1\n[a.b]\n[[a.c]]\n[[ a ]]", { a: [{}, { x: 1, b: {}, c: [{}] }, {}] }],
    ["a = [[1], # ]\n {b.c = 2, b.d = [],\n},]", { a: [[1], { b: { c: 2, d: [] } }] }],
    ["a = \"\"\"\"\\\"\"\"\"\"\"\nb = '''\\'''''\nc = ''", { a: '""""', b: "\\''", c: "" }],
    [
      "a = [+1_000, 0xdead_beef, 0o17, 0b11, -0.0, -inf, nan]",
      { a: [1000, 0xdeadbeef, 15, 3, -0, -Infinity, NaN] },
    ],
    ["a = 9_007_199_254_740_993", { a: 9007199254740993n }],
    ["2024-03-04 = 1\n1.5 = 2", { "2024-03-04": 1, 1: { 5: 2 } }],
  ])("%j", (text, value) => expect(toml.fromSlice(t.any, text)).toEqual(value));

  test("keeps the order of integer-like keys", () => {
    const read = toml.fromSlice(t.map(t.string, t.any), "b = 1\n9 = 1\n[1]");
    expect([...read.keys()]).toEqual(["b", "9", "1"]);
  });

  test.each<[string, t.Type, unknown]>([
    ["1e30", t.bigint, 10n ** 30n],
    ["1", t.f64, 1],
    ["2024-03-04 11:00:00+01:00", t.any, instant],
    ["2024-03-04t10:00z", t.date, instant],
    ["'2024-03-04T10:00:00Z'", t.date, instant],
    ["2024-03-04", t.date, new Date("2024-03-04T00:00:00Z")],
    ["2024-03-04", t.any, "2024-03-04"],
    ["2024-03-04T10:00:00", t.any, "2024-03-04T10:00:00"],
    ["07:32:00.123456789", t.any, "07:32:00.123456789"],
    ["07:32", t.string, "07:32:00"],
    ["2024-03-04T11:00:00.123456+01:00", t.string, "2024-03-04T11:00:00.123456+01:00"],
  ])("%s with a type", (text, type, value) => expect(readValue(type, text)).toEqual(value));

  test.each<[string, t.Type, t.ErrorCode]>([
    ["2024-03-04T10:00:00", t.date, "InvalidValue"],
    ["07:32:00", t.date, "InvalidValue"],
    ["2024-02-30", t.any, "InvalidValue"],
    ["2023-02-29T10:00:00", t.string, "InvalidValue"],
    ["2024-02-30T10:00:00Z", t.date, "InvalidValue"],
    ["2024-03-04T10:00:00Z", t.i64, "InvalidType"],
    ["1e999", t.any, "Overflow"],
    ["1.0000000000000000001", t.i32, "InvalidType"],
    ["3.10", t.string, "InvalidType"],
  ])("refuses the value %s", (text, type, code) => {
    expect(faultOf(() => readValue(type, text))).toMatchObject({ code, path: ["a"], column: 5 });
  });

  test.each<[string, t.ErrorCode, number, number]>([
    ["a = 1\r\nb = secret", "Syntax", 2, 5],
    ["a = 'secret'\na = 2", "DuplicateField", 2, 1],
    ["[a]\n[a]", "DuplicateField", 2, 2],
    ["a = 'secret", "UnexpectedEnd", 1, 5],
    ["a = [2024-'1-01, 'secret']", "Syntax", 1, 6],
    ["a = null", "Syntax", 1, 5],
  ])("refuses %j without quoting it", (text, code, line, column) => {
    const fault = faultOf(() => toml.fromSlice(t.any, text));
    expect(fault).toMatchObject({ code, line, column });
    expect(fault.message).not.toContain("secret");
  });

  test.each<[string, t.ErrorCode, t.PathKey[], number, number]>([
    ["[[s]]\nport = 1\n[[s]]\nport = 'x'", "InvalidType", ["s", 1, "port"], 4, 8],
    ["[[s]]\nport = 1\n  [[s]]", "MissingField", ["s", 1], 3, 3],
    ["s = [{ port = 1, prot.x = 2 }]", "UnknownField", ["s", 0], 1, 18],
  ])("places the fault in %j", (text, code, path, line, column) => {
    const type = t.struct({ s: t.array(t.struct({ port: t.u16 })) });
    expect(faultOf(() => toml.fromSlice(type, text))).toMatchObject({ code, path, line, column });
  });
});

describe("writing", () => {
  const Shape = t.union("kind", { none: t.void }, { tagging: "external" });

  test.each<[string, t.Type, unknown]>([
    ["x = 1\n\n[a]\ny = 2\n\n[[b]]\nz = 3\n", t.any, { a: { y: 2 }, x: 1, b: [{ z: 3 }] }],
    [
      "a = [ 1.0, -0.0, 0.5, 1.0e+21, nan ]\n",
      t.record(t.array(t.f64)),
      { a: [1, -0, 0.5, 1e21, NaN] },
    ],
    ["a = 18446744073709551615\n", t.record(t.u64), { a: 2n ** 64n - 1n }],
    ["at = 2024-03-04T10:00:00.000Z\n", t.any, { at: instant }],
    ['at = "+275760-09-13T00:00:00.000Z"\n', t.record(t.date), { at: new Date(8.64e15) }],
    ['"2024-03-04T10:00:00.000Z" = 1\n', t.map(t.date, t.u8), new Map([[instant, 1]])],
    [
      "9 = 1\n1 = 2\n",
      t.map(t.u8, t.u8),
      new Map([
        [9, 1],
        [1, 2],
      ]),
    ],
    ['shape = "none"\n', t.record(Shape), { shape: { kind: "none" } }],
  ])("%j", (text, type, value) => {
    expect(toml.toSlice(value, type)).toBe(text);
    expect(toml.fromSlice(type, text)).toEqual(value);
  });

  test.each<[unknown, t.ErrorCode, t.PathKey[]]>([
    [{ a: null }, "Unsupported", ["a"]],
    [{ a: [1, undefined] }, "Unsupported", ["a", 1]],
    [[{ a: 1 }], "Unsupported", []],
    [1, "Unsupported", []],
    [instant, "Unsupported", []],
    [{ a: "\ud800" }, "Encoding", ["a"]],
    [{ "\ud800": 1 }, "Encoding", ["\ud800"]],
    [{ a: new Date(NaN) }, "InvalidValue", ["a"]],
  ])("refuses %o", (value, code, path) => {
    expect(faultOf(() => toml.toSlice(value))).toMatchObject({ code, path });
  });

  test("omitNulls carries a nullable field", () => {
    const codec = toml.codec(t.struct({ a: t.nullable(t.u8), b: t.u8 }), { omitNulls: true });
    expect(codec.toSlice({ a: null, b: 1 })).toBe("b = 1\n");
    expect(codec.fromSlice("b = 1")).toEqual({ a: null, b: 1 });
  });
});
