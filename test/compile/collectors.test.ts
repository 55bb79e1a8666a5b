import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../properties/formats.js";
import { faultOf } from "../support/faults.js";
import { onBothRoutes } from "./both-routes.js";

const all = { errors: "all" } as const;

let passes = 0;
/** The first field of each document, which tells how often that is read. */
const Counted = t.refine(t.u8, () => ++passes > 0, "");
const Adult = t.constrain(t.u16, { min: 18 });
const Person = t.struct({ age: Adult });
const Tree: t.Type = t.struct({ age: Adult, children: t.array(t.lazy(() => Tree)) });
const mustNotRun = (): never => expect.unreachable("it was given a value with a fault inside");

class Account {
  static [t.TYPE] = t.class(Account, { age: Adult }, { create: mustNotRun });
  age = 0;
}

type Row = [name: string, type: t.TypeLike, data: unknown, faults: string[]];

const IN_ONE_PASS: Row[] = [
  [
    "two constraints",
    t.constrain(t.string, { minLength: 3, format: "email" }),
    "a",
    ["InvalidLength", "InvalidValue"],
  ],
  ["a refinement", t.refine(t.u8, () => false, "no"), 1, ["InvalidValue"]],
  [
    "a refinement with a path",
    t.refine(Person, () => false, "no", { path: ["age"] }),
    { age: 20 },
    ["InvalidValue age"],
  ],
  ["a string for a number", t.f64, "a", ["InvalidType"]],
  ["a number out of range", t.u8, 256, ["Overflow"]],
  ["a number for a struct", Person, 1, ["InvalidType"]],
  ["an unknown member", t.enum(["a"]), "b", ["UnknownVariant"]],
  ["an unknown and a missing field", Person, { aeg: [1] }, ["UnknownField", "MissingField"]],
  ["elements", t.array(Adult), [1, 2, 3, 18, 4], [0, 1, 2, 4].map((i) => `InvalidValue ${i}`)],
  ["a typed array", t.typedArray(Int8Array), [200, 1, 300], ["Overflow 0", "Overflow 2"]],
  ["a record", t.record(Adult), { a: 1, b: 18, c: 2 }, ["InvalidValue a", "InvalidValue c"]],
  ["a short tuple", t.tuple([Adult, t.optional(Adult)]), [1], ["InvalidValue 0"]],
  ["the rest", t.tuple([Adult], { rest: Adult }), [1, 2], ["InvalidValue 0", "InvalidValue 1"]],
  ["a present value", t.optional(t.nullable(Person)), { age: 1 }, ["InvalidValue age"]],
  [
    "a variant",
    t.union("k", { p: Person }, { tagging: "internal" }),
    { age: 1, k: "p" },
    ["InvalidValue age"],
  ],
  [
    "a recursive type",
    Tree,
    { age: 1, children: [{ age: 2, children: [] }] },
    ["InvalidValue age", "InvalidValue children 0 age"],
  ],
  ["a class", Account, { age: 1 }, ["InvalidValue age"]],
  ["what is refined", t.refine(Person, mustNotRun, "no"), { age: 1 }, ["InvalidValue age"]],
  [
    "what is converted",
    t.convert(Person, { from: mustNotRun, to: mustNotRun }),
    { age: 1 },
    ["InvalidValue age"],
  ],
  [
    "an embedded document",
    t.embedded(json, t.array(Adult)),
    "[1,2]",
    ["InvalidValue 0", "InvalidValue 1"],
  ],
];

const throwing = (): never => {
  throw new Error("no");
};

const IN_TWO_PASSES: Row[] = [
  ["a set", t.set(Adult), [1, 2], ["InvalidValue 0", "InvalidValue 1"]],
  ["a choice", t.oneOf([Adult, t.boolean]), 1, ["NoMatchingVariant"]],
  ["a function that throws", t.convert(t.u8, { from: throwing, to: throwing }), 1, ["Custom"]],
  [
    "a flattened struct",
    t.struct({ person: t.field(Person, { flatten: true }) }),
    { age: 1 },
    ["InvalidValue age"],
  ],
];

describe.runIf(process.env.GETTY_ROUTE === "compiled")('generated code under errors: "all"', () => {
  describe.each(FORMATS)("in %s", (_name, format) => {
    function passesFor(type: t.TypeLike, data: unknown, faults: string[]): number {
      const Whole = t.struct({ counted: Counted, inner: t.struct({ v: type }), last: Person });
      const input = format.toSlice({ counted: 0, inner: { v: data }, last: { age: 0 } });
      const { error } = onBothRoutes(all, (options) => format.fromSlice(Whole, input, options));
      const found = error!.issues.map(({ code, path }) => [code, ...path.slice(2)].join(" "));
      expect(found).toEqual([...faults, "InvalidValue"]);
      passes = 0;
      faultOf(() => format.fromSlice(Whole, input, all));
      return passes;
    }

    test.each(IN_ONE_PASS)("reads once, for %s", (_row, type, data, faults) => {
      expect(passesFor(type, data, faults)).toBe(1);
    });

    test.each(IN_TWO_PASSES)("leaves %s to a second pass", (_row, type, data, faults) => {
      expect(passesFor(type, data, faults)).toBe(2);
    });
  });

  test.each([
    ["a syntax error", '{"a":1,"b":[1,}', ["InvalidValue", "InvalidType", "Syntax"]],
    ["a repeated field", '{"a":1,"a":2,"b":3}', ["InvalidValue", "DuplicateField", "InvalidValue"]],
    ["a container for a scalar", '{"a":{"x":[1]},"b":1}', ["InvalidType", "InvalidValue"]],
  ])("keeps the faults around %s", (_name, text, codes) => {
    const Pair = t.struct({ a: Adult, b: Adult });
    const { error } = onBothRoutes(all, (options) => json.fromSlice(Pair, text, options));
    expect(error!.issues.map(({ code }) => code)).toEqual(codes);
  });

  test.each([1, 2, 3, 4, 5, 6, 7])("stops at fault %i if maxIssues says so", (maxIssues) => {
    const Code = t.constrain(t.string, { minLength: 3, pattern: /\d/ });
    const Rows = t.array(t.struct({ a: Code, b: t.u8, c: t.u8 }));
    const text = '[{"a":"x","z":1,"b":"1"},{}]';
    const { error } = onBothRoutes({ ...all, maxIssues }, (o) => json.fromSlice(Rows, text, o));
    expect(error!.issues).toHaveLength(maxIssues);
  });

  test("a block of strings decides what an embedded document may be", () => {
    const numbersAsText = t.block(t.string, t.convert(t.u8, { from: String, to: Number }));
    const Type = t.array(t.embedded(json, t.u8));
    expect(json.fromSlice(Type, "[7]", { ...all, blocks: numbersAsText })).toEqual([7]);
  });

  test("valid data behind CBOR's file mark is read", () => {
    const marked = Uint8Array.of(0xd9, 0xd9, 0xf7, ...cbor.toSlice({ age: 20 }));
    expect(cbor.fromSlice(Person, marked, all)).toEqual({ age: 20 });
  });
});
