import * as t from "getty-ts";
import { describe, expect, test } from "vitest";
import {
  reads,
  refusesToDeclare,
  refusesToRead,
  refusesToWrite,
  roundTrips,
  writes,
} from "../support/tables.js";

/** Inside an array too, where generated code has its own way with numbers. */
describe.each<[string, t.IntType, bigint, bigint]>([
  ["i8", t.i8, -128n, 127n],
  ["u8", t.u8, 0n, 255n],
  ["i16", t.i16, -32768n, 32767n],
  ["u16", t.u16, 0n, 65535n],
  ["i32", t.i32, -(2n ** 31n), 2n ** 31n - 1n],
  ["u32", t.u32, 0n, 2n ** 32n - 1n],
  ["int", t.int, 1n - 2n ** 53n, 2n ** 53n - 1n],
  ["i1", t.integer({ bits: 1, signed: true }), -1n, 0n],
  ["u5", t.integer({ bits: 5, signed: false }), 0n, 31n],
  ["u53", t.integer({ bits: 53, signed: false }), 0n, 2n ** 53n - 1n],
  ["i64", t.i64, -(2n ** 63n), 2n ** 63n - 1n],
  ["u64", t.u64, 0n, 2n ** 64n - 1n],
  ["i128", t.i128, -(2n ** 127n), 2n ** 127n - 1n],
  ["u128", t.u128, 0n, 2n ** 128n - 1n],
])("%s", (_name, type, min, max) => {
  const held = max > 2n ** 53n ? BigInt : Number;
  roundTrips([
    [`${max}`, type, held(max)],
    [`[${min},0,${max}]`, t.array(type), [held(min), held(0), held(max)]],
  ]);
  refusesToRead([
    [`‸${max + 1n}`, type, "Overflow"],
    [`[0,‸${max + 1n}]`, t.array(type), ["Overflow", 1]],
    [`[‸${min - 1n}]`, t.array(type), ["Overflow", 0]],
  ]);
  refusesToWrite([
    [held(max + 1n), type, "Overflow"],
    [[held(min - 1n)], t.array(type), ["Overflow", 0]],
  ]);
});

describe("spellings", () => {
  reads([
    ["[1.0,1e3,1E+2,1200e-2,0.5e1]", t.array(t.i32), [1, 1000, 100, 12, 5]],
    ["[-0,-0.0,0e999999999,0.000]", t.array(t.i32), [0, 0, 0, 0]],
    ["9007199254740993.0", t.u64, 9007199254740993n],
    ["1.8446744073709551615e19", t.u64, 2n ** 64n - 1n],
    ["1e400", t.bigint, 10n ** 400n],
    ['["18446744073709551615","0"]', t.array(t.u64), [2n ** 64n - 1n, 0n]],
    ['"-5"', t.bigint, -5n],
  ]);
  writes([["[0]", t.array(t.i32), [-0]]]);
  roundTrips([[`-1${"0".repeat(99)}`, t.bigint, -(10n ** 99n)]]);
  refusesToRead([
    ["[‸1.5]", t.array(t.i32), ["InvalidType", 0]],
    ["‸1.0000000000000000000001", t.i32, "InvalidType"],
    ["‸9007199254740992.5", t.u64, "InvalidType"],
    ["‸1e-400", t.i32, "InvalidType"],
    ["‸1e400", t.i32, "Overflow"],
    ['‸"1"', t.i32, "InvalidType"],
    ["‸true", t.i32, "InvalidType"],
    ["‸null", t.u64, "InvalidType"],
    ['‸"-1"', t.u64, "Overflow"],
    ...["", " 1", "1 ", "+1", "01", "0x10", "1e3", "1.0", "1n", "1\\n"].map(
      (text): [string, t.Type, "InvalidType"] => [`‸"${text}"`, t.u64, "InvalidType"],
    ),
  ]);
});

describe("nothing is coerced", () => {
  refusesToWrite([
    [1.5, t.i32, "InvalidType"],
    [[Number.NaN], t.array(t.i32), ["InvalidType", 0]],
    [Infinity, t.int, "InvalidType"],
    ["1", t.i32, "InvalidType"],
    [[1n], t.array(t.i32), ["InvalidType", 0]],
    [[1], t.array(t.u64), ["InvalidType", 0]],
    [undefined, t.bigint, "InvalidType"],
  ]);
});

describe("descriptors", () => {
  test("tell their width", () => {
    expect(t.u8).toMatchObject({ kind: "int", bits: 8, signed: false });
    expect(t.i128).toMatchObject({ kind: "int", bits: 128, signed: true });
  });
  refusesToDeclare(
    [0, 54, 1.5, Number.NaN].map((bits) => [/53 bits/, () => t.integer({ bits, signed: true })]),
  );
});
