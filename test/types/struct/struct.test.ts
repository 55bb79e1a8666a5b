import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { reads, refusesToRead, refusesToWrite, roundTrips, writes } from "../../support/tables.js";

const Point = t.struct({ x: t.i32, y: t.i32 });
const Loose = t.struct({ a: t.optional(t.i32) });

describe("fields", () => {
  roundTrips([
    ['{"x":1,"y":2}', Point, { y: 2, x: 1 }],
    ["{}", t.struct({}), {}],
    [
      '{"kind":"field","type":1}',
      t.struct({ kind: t.string, type: t.u8 }),
      { kind: "field", type: 1 },
    ],
  ]);
  reads([['{ "y" : 2 , "\\u0078" : 1 }', Point, { x: 1, y: 2 }]]);
  writes([['{"x":1,"y":2}', Point, { x: 1, y: 2, password: "secret" }]]);
  refusesToRead([
    ["‸[1,2]", Point, "InvalidType"],
    ["‸null", Point, "InvalidType"],
    ['[‸{"x":1}]', t.array(Point), ["MissingField", 0]],
    ['{"x":1,‸"X":2}', Point, "UnknownField"],
    ['{"x":1,"y":2,‸"z":3}', Point, "UnknownField"],
  ]);
  refusesToWrite([
    [{ x: 1 }, Point, ["InvalidType", "y"]],
    [null, Point, "InvalidType"],
    [[], Loose, "InvalidType"],
    // These keep their data out of sight, and would be written as empty.
    [new Map([["a", 1]]), Loose, "InvalidType"],
    [Promise.resolve({ a: 1 }), Loose, "InvalidType"],
    [new Date(0), Loose, "InvalidType"],
  ]);

  test("results have their keys in declared order", () => {
    expect(Object.keys(json.fromSlice(Point, '{"y":2,"x":1}'))).toEqual(["x", "y"]);
  });

  test("results are plain objects, with or without optional fields", () => {
    expect(Object.getPrototypeOf(json.fromSlice(Loose, '{"a":1}'))).toBe(Object.prototype);
    expect(Object.getPrototypeOf(json.fromSlice(Point, '{"x":1,"y":2}'))).toBe(Object.prototype);
  });

  test("the descriptor does not follow later changes to the declaration", () => {
    const fields: Record<string, t.Type> = { x: t.i32 };
    const Early = t.struct(fields);
    fields.y = t.i32;
    expect(Object.keys(Early.fields)).toEqual(["x"]);
    expect(json.toSlice({ x: 1, y: 2 }, Early)).toBe('{"x":1}');
  });
});

describe.each([29, 30, 31, 64, 300])("%i fields", (size) => {
  const keys = Array.from({ length: size }, (_, i) => `f${i}`);
  const Wide = t.struct(Object.fromEntries(keys.map((key) => [key, t.u16])));
  const entries = keys.map((key, i) => [key, i] as const);
  const textOf = (some: typeof entries) => JSON.stringify(Object.fromEntries(some));
  roundTrips([[textOf(entries), Wide, Object.fromEntries(entries)]]);
  reads([[textOf(entries.toReversed()), Wide, Object.fromEntries(entries)]]);
  refusesToRead([
    [`‸${textOf(entries.slice(0, -1))}`, Wide, "MissingField"],
    [`${textOf(entries).slice(0, -1)},‸"f${size - 1}":0}`, Wide, "DuplicateField"],
  ]);
});

describe("names that every object inherits", () => {
  const Odd = t.struct({ ["__proto__"]: t.record(t.boolean), toString: t.optional(t.i32) });
  const Renamed = t.struct({ a: t.field(t.record(t.boolean), { rename: "__proto__" }) });
  roundTrips([
    ['{"__proto__":{"admin":true}}', Odd, { ["__proto__"]: { admin: true } }],
    ['{"__proto__":{},"toString":1}', Odd, { ["__proto__"]: {}, toString: 1 }],
    ['{"__proto__":{"admin":true}}', Renamed, { a: { admin: true } }],
  ]);
  reads([['{"__proto__":{"a":1}}', Loose, {}, { unknownFields: "ignore" }]]);
  refusesToRead([
    ['{‸"__proto__":{}}', Loose, "UnknownField"],
    ['{‸"constructor":{}}', Loose, "UnknownField"],
    ["‸{}", Odd, "MissingField"],
  ]);
  refusesToWrite([[{}, Odd, ["InvalidType", "__proto__"]]]);
});

describe("unknownFields", () => {
  const text = '{"z":[{"x":9}],"x":1,"w":"é","y":2,"z":null}';
  const strict = t.struct(Point.fields, { unknownFields: "error" });
  const lenient = t.struct({ p: t.optional(Point) }, { unknownFields: "ignore" });
  reads([
    [text, Point, { x: 1, y: 2 }, { unknownFields: "ignore" }],
    [text, lenient, {}, { unknownFields: "error" }],
  ]);
  refusesToRead([
    ['{‸"z":1}', strict, "UnknownField", { unknownFields: "ignore" }],
    ['{"p":{‸"z":1}}', lenient, ["UnknownField", "p"]],
    ['{"z":[1‸}}', lenient, ["Syntax", "z"]],
  ]);
});

describe("duplicateFields", () => {
  const Aliased = t.struct({ a: t.field(t.i32, { aliases: ["b"] }) });
  reads([
    ['{"x":1,"y":2,"x":3}', Point, { x: 1, y: 2 }, { duplicateFields: "first" }],
    ['{"x":1,"x":"bad","y":2}', Point, { x: 1, y: 2 }, { duplicateFields: "first" }],
    ['{"y":0,"x":1,"y":2,"x":3}', Point, { x: 3, y: 2 }, { duplicateFields: "last" }],
    ['{"b":1,"a":2}', Aliased, { a: 1 }, { duplicateFields: "first" }],
    ['{"a":1,"b":2}', Aliased, { a: 2 }, { duplicateFields: "last" }],
  ]);
  refusesToRead([
    ['{"x":1,‸"x":1,"y":2}', Point, "DuplicateField"],
    ['{"y":2,"x":1,‸"y":2}', Point, "DuplicateField"],
    ['{"a":1,‸"b":1}', Aliased, "DuplicateField"],
    ['{"a":1,‸"a":1}', Loose, "DuplicateField", { duplicateKeys: "last" }],
  ]);
});

describe("sortKeys", () => {
  const Inner = t.struct({ z: t.u8, a: t.u8 });
  const sortKeys = { sortKeys: true };
  writes([
    ['{"10":0,"9":0}', t.map(t.u8, t.u8), new Map().set(9, 0).set(10, 0), sortKeys],
    ['{"a":2,"z":1}', Inner, { z: 1, a: 2 }, sortKeys],
    [
      '{"a":2,"z":1}',
      t.struct({ b: t.field(t.u8, { rename: "z" }), c: t.field(t.u8, { rename: "a" }) }),
      { b: 1, c: 2 },
      sortKeys,
    ],
    ['{"B":[{"a":2,"z":1}],"a":0}', t.any, { a: 0, B: [{ z: 1, a: 2 }] }, sortKeys],
    ['{"a":2,"b":1}', t.map(t.string, t.u8), new Map(Object.entries({ b: 1, a: 2 })), sortKeys],
    [
      '{"a":2,"m":0,"z":1}',
      t.struct({ m: t.u8, i: t.field(Inner, { flatten: true }) }),
      { m: 0, i: { z: 1, a: 2 } },
      sortKeys,
    ],
    [
      '{"a":2,"kind":"i","z":1}',
      t.union("kind", { i: Inner }),
      { kind: "i", z: 1, a: 2 },
      sortKeys,
    ],
    [
      '{"High":1,"Low":0}',
      t.map(t.enum({ Low: 0, High: 1 }), t.u8),
      new Map([
        [0, 0],
        [1, 1],
      ]),
      sortKeys,
    ],
  ]);
  refusesToWrite([
    [{ i: { z: 1, a: "" } }, t.struct({ i: Inner }), ["InvalidType", "i", "a"], sortKeys],
  ]);
});
