import * as t from "getty-ts";
import * as msgpack from "getty-ts/msgpack";
import { fromTokens, toTokens } from "getty-ts/testing";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

describe("a format that is not self-describing", () => {
  const options = { selfDescribing: false };

  test("refuses untyped values in both directions", () => {
    expect(faultOf(() => toTokens(1, t.any, options)).reason).toMatch(/cannot carry t\.any/);
    for (const type of [t.any, t.ignored]) {
      expect(faultOf(() => fromTokens(type, [], options)).reason).toMatch(/without a type/);
    }
  });

  test("names the field whose getter throws", () => {
    const value = {
      get a(): number {
        throw new Error("no");
      },
    };
    expect(faultOf(() => toTokens(value, t.struct({ a: t.u8 }), options))).toMatchObject({
      code: "Custom",
      path: ["a"],
    });
  });
});

describe("where keys are values, a flattened map's keys become names", () => {
  const flattened = (key: t.Type) =>
    t.struct({ a: t.u8, rest: t.field(t.map(key, t.u8), { flatten: true }) });

  test("and are read back", () => {
    const Type = flattened(t.u8);
    const value = { a: 1, rest: new Map([[7, 2]]) };
    const bytes = msgpack.toSlice(value, Type);
    expect(msgpack.fromSlice(t.any, bytes)).toEqual({ a: 1, "7": 2 });
    expect(msgpack.fromSlice(Type, bytes)).toEqual(value);
  });

  test("or are refused with their path", () => {
    const value = { a: 1, rest: new Map([[[7], 2]]) };
    expect(faultOf(() => msgpack.toSlice(value, flattened(t.array(t.u8))))).toMatchObject({
      code: "Unsupported",
      path: ["rest", 0],
    });
  });
});
