import * as t from "getty-ts";
import * as json5 from "getty-ts/json5";
import { checkFormat } from "getty-ts/testing";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";

test("passes the suite that all formats share", () => {
  expect(checkFormat(json5).passed).not.toHaveLength(0);
});

describe("reading", () => {
  test.each<[string, unknown]>([
    ["{a: 1, 'b': 2, \"c\": 3,}", { a: 1, b: 2, c: 3 }],
    ["[1, 2,]", [1, 2]],
    ["/* a */ [ // b\n 1 /***/ , /* c */ ] // d", [1]],
    ["// a\u20281", 1],
    ["\u00a0\u2003\v\f\ufeff1", 1],
    ["{$_1: 1, né: 2, \\u0061b: 3, 𠮷: 4, null: 5}", { $_1: 1, né: 2, ab: 3, 𠮷: 4, null: 5 }],
    ["[+1, .5, 5., -.5e1, 5.E2]", [1, 0.5, 5, -5, 500]],
    ["[0xFF, -0X1f, +0x0, -0x0, -0]", [255, -31, 0, -0, -0]],
    ["[Infinity, -Infinity, +Infinity, NaN, -NaN]", [Infinity, -Infinity, Infinity, NaN, NaN]],
    ["[0xffffffffffffffff, -9007199254740993]", [2n ** 64n - 1n, -9007199254740993n]],
    ["0x1fffffffffffff", 2 ** 53 - 1],
    [String.raw`'\x41\u00e9\0\v\'\"\q\😀'`, "Aé\0\v'\"q😀"],
    ["'a\\\nb\\\r\nc\\\rd\\\u2028e'", "abcde"],
    ["'a\tb\u2028'", "a\tb\u2028"],
  ])("%j", (text, value) => expect(json5.fromSlice(t.any, text)).toEqual(value));

  test.each<[string, t.Type, unknown]>([
    ["+1.e3", t.i32, 1000],
    [".5e1", t.i32, 5],
    ["-0x80", t.i8, -128],
    ["-0", t.i32, 0],
    ["1e30", t.bigint, 10n ** 30n],
    ["0x10", t.f64, 16],
    ["0x20000000000001", t.f64, 2 ** 53],
    ["1e999", t.ignored, undefined],
    ["{'404': 2}", t.map(t.u16, t.u8), new Map([[404, 2]])],
  ])("%s with a type", (text, type, value) => expect(json5.fromSlice(type, text)).toEqual(value));

  test.each<[string, t.ErrorCode, number]>([
    ["", "UnexpectedEnd", 0],
    ["/* a", "UnexpectedEnd", 4],
    ["[-Infin", "UnexpectedEnd", 7],
    ["[1e+", "UnexpectedEnd", 4],
    ["'\\u00", "UnexpectedEnd", 5],
    ["[,]", "Syntax", 1],
    ["[1,,]", "Syntax", 3],
    ["[1 2]", "Syntax", 3],
    ["[010]", "Syntax", 1],
    ["[0x]", "Syntax", 1],
    ["[1.2.3]", "Syntax", 1],
    ["[undefined]", "Syntax", 1],
    ["[1 / 2]", "Syntax", 3],
    ["{1: 2}", "Syntax", 1],
    ["{a-b: 2}", "Syntax", 2],
    ["{\\u0031: 2}", "Syntax", 1],
    ["'a\nb'", "Syntax", 2],
    ["'\\1'", "Syntax", 1],
    ["'\\01'", "Syntax", 1],
    ["'\\xg0'", "Syntax", 1],
    ["1 2", "Syntax", 2],
    ["[1e999]", "Overflow", 1],
  ])("refuses %j", (text, code, offset) => {
    expect(faultOf(() => json5.fromSlice(t.any, text))).toMatchObject({ code, offset });
  });

  test("an error has its path and place behind comments", () => {
    const text = "// é\n{\n  x: /* why */ NaN,\n}";
    expect(faultOf(() => json5.fromSlice(t.struct({ x: t.i32 }), text))).toMatchObject({
      code: "InvalidType",
      path: ["x"],
      line: 3,
      column: 16,
    });
  });
});

describe("writing", () => {
  test.each<[unknown, string]>([
    [{ x: 1, $y: "a", "a-b": null, 1: true, "": 0 }, '{"1":true,x:1,$y:"a","a-b":null,"":0}'],
    [[NaN, Infinity, -Infinity, -0, 0.1], "[NaN,Infinity,-Infinity,-0,0.1]"],
    [2n ** 64n, "18446744073709551616"],
    ["\u2028\u2029\ud800", '"\\u2028\\u2029\\ud800"'],
  ])("%o", (value, text) => expect(json5.toSlice(value)).toBe(text));

  test("pretty output has trailing commas", () => {
    expect(json5.toPrettySlice({ a: [1], b: {} })).toBe("{\n  a: [\n    1,\n  ],\n  b: {},\n}");
  });

  test("takes JSON's escapes", () => {
    const options = { escapeHtml: true, asciiOnly: true };
    expect(json5.toSlice({ é: "<\u2028" }, t.any, options)).toBe('{"\\u00e9":"\\u003c\\u2028"}');
  });
});
