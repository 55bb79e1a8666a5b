import * as t from "getty-ts";
import { checkFormat } from "getty-ts/testing";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";

test("passes the suite that all formats share", () => {
  expect(checkFormat(zon).passed).not.toHaveLength(0);
});

describe("reading", () => {
  test.each<[string, unknown]>([
    [".{ .x = 1, .y = .{ true, false, null } }", { x: 1, y: [true, false, null] }],
    [".{}", {}],
    [".{ .a, .b, }", ["a", "b"]],
    [".{.{.{1}}}", [[[1]]]],
    ['.{ .@"a b" = .@"c\\n", .@"const" = 1 }', { "a b": "c\n", const: 1 }],
    ["// a\n. { // b\n . x // c\n = - 1 , } // d", { x: -1 }],
    [".{ 1_000, 0xF_f, -0o17, 0b1_01 }", [1000, 255, -15, 5]],
    ["0xffff_ffff_ffff_ffff", 2n ** 64n - 1n],
    [".{ 1_0.2_5e+0_1, 2E-1, -0.0, inf, -inf, nan }", [102.5, 0.2, -0, Infinity, -Infinity, NaN]],
    [
      String.raw`.{ 'A', 'é', '🌊', '\'', '\xff', '\u{1F30A}' }`,
      [65, 233, 127754, 39, 255, 127754],
    ],
    [String.raw`"\t\r\n\\\"\'\x41\u{e9}\xc3\xa9 // a"`, "\t\r\n\\\"'Aéé // a"],
    ['\\\\a "b" \\n\n  // c\n  \\\\\n  \\\\ d', 'a "b" \\n\n\n d'],
  ])("%j", (text, value) => expect(zon.fromSlice(t.any, text)).toEqual(value));

  test.each<[string, number]>([
    ["0x1.8p1", 3],
    ["-0x1p-2", -0.25],
    ["0xA.8", 10.5],
    ["0x1.p1", 2],
    ["0x1e.0P+1", 60],
    ["0x0p999999999999", 0],
    ["0x1.fffffffffffffp1023", Number.MAX_VALUE],
    ["0x1p-1074", Number.MIN_VALUE],
    ["0x1p-1075", 0],
    ["0x1.00000000000000001p-1075", Number.MIN_VALUE],
    ["0x1.8p-1074", 2 * Number.MIN_VALUE],
    ["0x1.00000000000008p0", 1],
    ["0x1.000000000000081p0", 1 + Number.EPSILON],
    ["0x1.00000000000018p0", 1 + 2 * Number.EPSILON],
    ["0x1p-999999999999", 0],
  ])("the hex float %s", (text, value) => expect(zon.fromSlice(t.f64, text)).toBe(value));

  test.each<[string, t.Type, unknown]>([
    [".{}", t.array(t.i32), []],
    [".{}", t.tuple([]), []],
    [".{}", t.map(t.i32, t.i32), new Map()],
    [".harbour", t.string, "harbour"],
    ['"red"', t.enum(["red"]), "red"],
    ["-0x1.8p100", t.bigint, -3n * 2n ** 99n],
    ["1.e3", t.i32, 1000],
    ['"\\xff"', t.ignored, undefined],
    ['.{ .@"404" = 2 }', t.map(t.u16, t.u8), new Map([[404, 2]])],
  ])("%s with a type", (text, type, value) => expect(zon.fromSlice(type, text)).toEqual(value));

  test.each<[string, t.ErrorCode, number]>([
    ["", "UnexpectedEnd", 0],
    [".{ .a", "UnexpectedEnd", 5],
    [".{ 0x", "UnexpectedEnd", 5],
    [".{ tru", "UnexpectedEnd", 6],
    ['"\\u{1', "UnexpectedEnd", 5],
    ['"\\xc3\\x', "UnexpectedEnd", 7],
    ["{}", "Syntax", 0],
    [".{ , }", "Syntax", 3],
    [".{ 1 2 }", "Syntax", 5],
    [".{ .a = 1, 2 }", "Syntax", 11],
    [".{ 1, .a = 2 }", "Syntax", 9],
    [".{ /* a */ }", "Syntax", 3],
    ...["01", "1_", "1__0", "1_.0", "0x_1", "0X1", "0b2", "0o8", "1.", "1e", "1.2.3", "+1"].map(
      (number): [string, t.ErrorCode, number] => [`.{ ${number} }`, "Syntax", 3],
    ),
    [".{ -nan }", "Syntax", 4],
    [".{ undefined }", "Syntax", 3],
    [".{ nullable }", "Syntax", 3],
    ['"a\nb"', "Syntax", 2],
    ['"\\a"', "Syntax", 1],
    ['"\\u{d800}"', "Syntax", 1],
    ['"\\u{110000}"', "Syntax", 1],
    ["'ab'", "Syntax", 2],
    ["''", "Syntax", 1],
    ['"a\\xe9"', "Encoding", 2],
    ["0x1p1024", "Overflow", 0],
  ])("refuses %j", (text, code, offset) => {
    expect(faultOf(() => zon.fromSlice(t.any, text))).toMatchObject({ code, offset });
  });

  test("a hex float with a fraction is not an integer", () => {
    expect(faultOf(() => zon.fromSlice(t.i32, "0x1.8p0")).code).toBe("InvalidType");
  });
});

describe("writing", () => {
  test.each<[unknown, string]>([
    [{ x: 1, y: [1, 2], z: [1], e: [] }, ".{ .x = 1, .y = .{ 1, 2 }, .z = .{1}, .e = .{} }"],
    [
      { "a-b": 1, fn: 2, é: 3, null: null },
      '.{ .@"a-b" = 1, .@"fn" = 2, .@"é" = 3, .null = null }',
    ],
    [[NaN, -Infinity, -0, 1e20, 1e21], ".{ nan, -inf, -0.0, 100000000000000000000.0, 1.0e+21 }"],
    ["\"\\\n\r\t\0\x7f'é", String.raw`"\"\\\n\r\t\x00\x7f'é"`],
    ["\x85\u2028", '"\\u{85}\\u{2028}"'],
  ])("%o", (value, text) => expect(zon.toSlice(value)).toBe(text));

  test("pretty output has four spaces and trailing commas", () => {
    expect(zon.toPrettySlice({ a: [1], b: {} })).toBe(
      ".{\n    .a = .{\n        1,\n    },\n    .b = .{},\n}",
    );
  });

  test.each<[unknown, string]>([
    [{ a: "x\n\ny" }, ".{\n    .a =\n    \\\\x\n    \\\\\n    \\\\y\n    ,\n}"],
    [["x\n"], ".{\n    \\\\x\n    \\\\\n    ,\n}"],
    ["x\ny", "\\\\x\n\\\\y\n"],
    ["x", '"x"'],
    ["x\r\ny", '"x\\r\\ny"'],
  ])("multilineStrings: %j", (value, text) => {
    expect(zon.toPrettySlice(value, t.any, { multilineStrings: true })).toBe(text);
    expect(zon.fromSlice(t.any, text)).toEqual(value);
    expect(zon.fromSlice(t.any, zon.toSlice(value, t.any, { multilineStrings: true }))).toEqual(
      value,
    );
  });

  test("half a surrogate pair is refused", () => {
    expect(faultOf(() => zon.toSlice(["\ud800"]))).toMatchObject({ code: "Encoding", path: [0] });
  });
});

describe("enums and unions", () => {
  const variants = { circle: t.struct({ r: t.f64 }), label: t.string, none: t.void };
  const Shape = t.union("kind", variants);
  const circle = { kind: "circle", r: 1.5 };

  test.each<[string, t.Type, unknown]>([
    [".red", t.enum(["red"]), "red"],
    ['.@"error"', t.enum(["error"]), "error"],
    [".{ .circle = .{ .r = 1.5 } }", Shape, circle],
    ['.{ .label = "a" }', Shape, { kind: "label", value: "a" }],
    [".{ .none, .none }", t.array(Shape), [{ kind: "none" }, { kind: "none" }]],
    ['.{ .kind = "circle", .r = 1.5 }', t.union("kind", variants, { tagging: "internal" }), circle],
    [
      '.{ .kind = "circle", .value = .{ .r = 1.5 } }',
      t.union("kind", variants, { tagging: "adjacent" }),
      circle,
    ],
    [".{ .kind = 1, .r = 1.5 }", t.union("kind", variants, { rename: { circle: 1 } }), circle],
    [
      ".{ .star = .{ .points = 5 } }",
      t.union("kind", variants, { fallback: "other" }),
      { kind: "other", value: { star: { points: 5 } } },
    ],
  ])("%s", (text, type, value) => {
    expect(zon.toSlice(value, type)).toBe(text);
    expect(zon.fromSlice(type, text)).toEqual(value);
  });

  test("a caller's tagging wins over Zig's", () => {
    const internal: t.Block = { is: (type) => type === Shape, attributes: { tagging: "internal" } };
    expect(zon.toSliceWith({ kind: "none" }, internal, Shape)).toBe('.{ .kind = "none" }');
  });
});
