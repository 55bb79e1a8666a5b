import * as t from "getty-ts";
import { describe } from "vitest";
import {
  reads,
  refusesToDeclare,
  refusesToRead,
  refusesToWrite,
  roundTrips,
} from "../support/tables.js";

const mapOf = (...entries: [unknown, unknown][]) => new Map(entries);

describe("arrays and tuples", () => {
  const List = t.array(t.i32);
  const Two = t.array(t.i32, { length: 2 });
  const Pair = t.tuple([t.string, t.u64]);
  roundTrips([
    ["[[],[1],[1,2],[1,2,3],[1,2,3,4]]", t.array(List), [[], [1], [1, 2], [1, 2, 3], [1, 2, 3, 4]]],
    ["[1,2]", Two, [1, 2]],
    ['["a",1]', Pair, ["a", 1n]],
    ["[]", t.tuple([]), []],
  ]);
  refusesToRead([
    ["‸{}", List, "InvalidType"],
    ["[1,‸null]", List, ["InvalidType", 1]],
    ["‸[1]", Two, "InvalidLength"],
    ["‸[1,2,3]", Two, "InvalidLength"],
    ['‸["a"]', Pair, "InvalidLength"],
    ['‸["a",1,2]', Pair, "InvalidLength"],
    ["[‸1,1]", Pair, ["InvalidType", 0]],
  ]);
  refusesToWrite([
    [new Set([1]), List, "InvalidType"],
    [{ length: 0 }, List, "InvalidType"],
    [Object.assign([1], { 2: 3 }), List, ["InvalidType", 1]],
    [[1], Two, "InvalidLength"],
    [["a", 1n, 2], Pair, "InvalidLength"],
    ["ab", Pair, "InvalidType"],
  ]);
  refusesToDeclare([
    [/length/, () => t.array(t.i32, { length: -1 })],
    [/t\.lazy|a type or a class/, () => t.array(undefined as never)],
    [/a type or a class/, () => t.array(t.field(t.i32) as never)],
    [/a type or a class/, () => t.tuple([{ x: t.i32 } as never])],
  ]);
});

describe("typed arrays", () => {
  roundTrips([
    ["[0.5,-0]", t.typedArray(Float32Array), Float32Array.of(0.5, -0)],
    ["[0.1]", t.typedArray(Float64Array), Float64Array.of(0.1)],
    ["[]", t.typedArray(Int32Array), new Int32Array(0)],
    ["[3]", t.typedArray(Uint16Array), Uint16Array.of(1, 2, 3).subarray(2)],
    ["[255]", t.typedArray(Uint8ClampedArray), Uint8ClampedArray.of(255)],
    ["[18446744073709551615]", t.typedArray(BigUint64Array), BigUint64Array.of(2n ** 64n - 1n)],
  ]);
  refusesToRead([
    ["[‸256]", t.typedArray(Uint8ClampedArray), ["Overflow", 0]],
    ["[‸1.5]", t.typedArray(Int8Array), ["InvalidType", 0]],
    ["[‸1e39]", t.typedArray(Float32Array), ["Overflow", 0]],
  ]);
  refusesToWrite([[Float64Array.of(1), t.typedArray(Float32Array), "InvalidType"]]);
  refusesToDeclare([[/typed array/, () => t.typedArray(Array as never)]]);
});

describe("sets", () => {
  const Numbers = t.set(t.i32);
  roundTrips([["[3,1]", Numbers, new Set([3, 1])]]);
  reads([["[1,2,1]", Numbers, new Set([1, 2])]]);
  refusesToRead([["[1,2,‸1]", Numbers, ["DuplicateField", 2], { duplicateKeys: "error" }]]);
  refusesToWrite([
    [[1], Numbers, "InvalidType"],
    [new Set([1, "2"]), Numbers, ["InvalidType", 1]],
  ]);
});

describe("records", () => {
  const Counts = t.record(t.i32);
  roundTrips([
    ['{"b":1,"":2,"constructor":3}', Counts, { b: 1, "": 2, constructor: 3 }],
    ['{"__proto__":1}', Counts, { ["__proto__"]: 1 }],
    ['{"a":null}', t.record(t.optional(t.i32)), { a: undefined }],
  ]);
  refusesToRead([
    ["‸[]", Counts, "InvalidType"],
    ['{"a":‸""}', Counts, ["InvalidType", "a"]],
  ]);
  refusesToWrite([
    [mapOf(["a", 1]), Counts, "InvalidType"],
    [[], Counts, "InvalidType"],
    [{ a: undefined }, Counts, ["InvalidType", "a"]],
  ]);
});

describe("maps", () => {
  const by = (key: t.Type) => t.map(key, t.i32);
  roundTrips([
    ['{"b":1,"2":2,"__proto__":3}', by(t.string), mapOf(["b", 1], ["2", 2], ["__proto__", 3])],
    ['{"-7":1}', by(t.i32), mapOf([-7, 1])],
    ['{"18446744073709551615":1}', by(t.u64), mapOf([2n ** 64n - 1n, 1])],
    ['{"1.5":1,"1e+21":2}', by(t.f64), mapOf([1.5, 1], [1e21, 2])],
    ['{"true":1,"false":2}', by(t.boolean), mapOf([true, 1], [false, 2])],
    ['{"A":1}', by(t.enum(["a"], { renameAll: "UPPERCASE" })), mapOf(["a", 1])],
    ['{"1970-01-01T00:00:00.000Z":1}', by(t.date), mapOf([new Date(0), 1])],
    ['{"AQ==":1}', by(t.bytes), mapOf([Uint8Array.of(1), 1])],
    ['{"7":1}', by(t.nullable(t.i32)), mapOf([7, 1])],
    ['{"7":1,"a":2}', by(t.oneOf([t.i32, t.string])), mapOf([7, 1], ["a", 2])],
    ['{"7":1}', by(t.any), mapOf(["7", 1])],
  ]);
  refusesToRead([
    ['{‸"a":1}', by(t.i32), ["InvalidType", "a"]],
    ['{‸"01":1}', by(t.i32), ["InvalidType", "01"]],
    ['{‸"":1}', by(t.f64), ["InvalidType", ""]],
    ['{‸"256":1}', by(t.u8), ["Overflow", "256"]],
    ['{‸"1e999":1}', by(t.f64), ["Overflow", "1e999"]],
    ['{‸"True":1}', by(t.boolean), ["InvalidType", "True"]],
    ['{"7":‸""}', by(t.i32), ["InvalidType", "7"]],
    ['{‸"a":1}', by(t.array(t.i32)), ["InvalidType", "a"]],
  ]);
  refusesToWrite([
    [{ a: 1 }, by(t.string), "InvalidType"],
    [mapOf(["a", 1]), by(t.i32), ["InvalidType", "a"]],
    [mapOf([7, ""]), by(t.i32), ["InvalidType", 7]],
    [mapOf([[1], 1]), by(t.array(t.i32)), ["Unsupported", 0]],
    [mapOf([null, 1]), by(t.nullable(t.i32)), ["Unsupported", 0]],
    [mapOf([Infinity, 1]), by(t.f64), ["Unsupported", Infinity]],
    [mapOf([1, 1], ["1", 2]), by(t.any), ["DuplicateField", "1"]],
    [mapOf([new Date(0), 1], [new Date(0), 2]), by(t.date), ["DuplicateField", 1]],
  ]);
});

describe("a key that comes twice", () => {
  const date = "1970-01-01T00:00:00.000Z";
  describe.each<[string, t.Type, (value: number) => unknown]>([
    ["a", t.record(t.i32), (a) => ({ a })],
    ["a", t.any, (a) => ({ a })],
    ["__proto__", t.any, (a) => ({ ["__proto__"]: a })],
    ["a", t.map(t.string, t.i32), (a) => mapOf(["a", a])],
    ["5", t.map(t.u64, t.i32), (a) => mapOf([5n, a])],
    [date, t.map(t.date, t.i32), (a) => mapOf([new Date(0), a])],
  ])("%s", (key, type, holding) => {
    const text = `{"${key}":1,"${key}":2}`;
    reads([
      [text, type, holding(2)],
      [text, type, holding(1), { duplicateKeys: "first" }],
    ]);
    refusesToRead([
      [`{"${key}":1,‸"${key}":2}`, type, "DuplicateField", { duplicateKeys: "error" }],
    ]);
  });
  reads([['{"toString":1}', t.record(t.i32), { toString: 1 }, { duplicateKeys: "error" }]]);
});
