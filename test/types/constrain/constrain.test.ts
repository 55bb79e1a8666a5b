import * as t from "getty-ts";
import * as blocks from "getty-ts/blocks";
import * as cbor from "getty-ts/cbor";
import * as csv from "getty-ts/csv";
import { fromEnv } from "getty-ts/env";
import * as form from "getty-ts/form";
import * as json from "getty-ts/json";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { EVERY_FORMAT, thereAndBack } from "../../support/every-format.js";
import { faultOf } from "../../support/faults.js";

const Age = t.constrain(t.u8, { min: 18 });
const Short = t.constrain(t.string, { maxLength: 2 });
const Point = t.struct({ x: t.u8 });

type Row = [
  type: t.Type,
  constraints: t.Constraints,
  taken: unknown[],
  refused: unknown[],
  reason: string,
];

describe.each<Row>([
  [t.u8, { min: 18 }, [18], [17], "expected at least 18"],
  [t.i8, { max: -1 }, [-1], [0], "expected at most -1"],
  [t.f64, { exclusiveMin: 0 }, [5e-324], [0, -1], "expected more than 0"],
  [
    t.u64,
    { exclusiveMax: 2n ** 60n + 1n },
    [2n ** 60n],
    [2n ** 60n + 1n],
    "expected less than 1152921504606846977",
  ],
  [
    t.f64,
    { multipleOf: 0.01 },
    [0.07, -19.99, 0, 1e300],
    [0.075, 1e-7],
    "expected a multiple of 0.01",
  ],
  [t.f64, { multipleOf: 3 }, [9, 3e30], [10, 1e30, 1.5], "expected a multiple of 3"],
  [t.u64, { multipleOf: 2 }, [2n ** 60n], [2n ** 60n + 1n], "expected a multiple of 2"],
  [
    t.decimal,
    { max: 0.1 },
    ["0.10", "-1e30", "1e-1"],
    ["0.10000000000000000001", "1e30"],
    "expected at most 0.1",
  ],
  [t.decimal, { exclusiveMin: "-0.5" }, ["-0.49", "0"], ["-0.50", "-5"], "expected more than -0.5"],
  [t.decimal, { multipleOf: "0.05" }, ["19.95", "1e30"], ["19.96"], "expected a multiple of 0.05"],
  [
    t.date,
    { min: new Date(0) },
    [new Date(0)],
    [new Date(-1)],
    "expected a date at or after 1970-01-01T00:00:00.000Z",
  ],
  [t.string, { minLength: 2 }, ["ab", "😀😀"], ["", "😀"], "expected at least 2 characters"],
  [t.string, { maxLength: 1 }, ["", "😀"], ["ab", "😀a"], "expected at most 1 character"],
  [t.string, { pattern: /a/g }, ["a", "a", "ba"], ["b"], "expected a string that matches /a/"],
  [t.string, { pattern: "^.$" }, ["😀"], ["ab"], "expected a string that matches /^.$/u"],
  [t.string, { format: "email" }, ["a@b.c"], ["secret"], "expected an email address"],
  [t.string, { minLength: 1, message: 'say `it` "now"' }, ["a"], [""], 'say `it` "now"'],
  [t.bytes, { maxLength: 1 }, [Uint8Array.of(1)], [Uint8Array.of(1, 2)], "expected at most 1 byte"],
  [
    t.typedArray(Int16Array),
    { minLength: 1 },
    [Int16Array.of(1)],
    [Int16Array.of()],
    "expected at least 1 element",
  ],
  [
    t.set(t.u8),
    { minLength: 2 },
    [new Set([1, 2])],
    [new Set([1])],
    "expected at least 2 elements",
  ],
  [
    t.map(t.string, t.u8),
    { maxLength: 0 },
    [new Map()],
    [new Map([["a", 1]])],
    "expected at most 0 entries",
  ],
  [t.record(t.u8), { minLength: 1 }, [{ a: 1 }], [{}], "expected at least 1 entry"],
  [
    t.array(t.u8),
    { unique: true },
    [[1, 2]],
    [
      [1, 2, 1],
      [...Array(30).keys(), 7],
    ],
    "expected unique elements",
  ],
  [
    t.array(t.array(t.string)),
    { unique: true },
    [[["a,b"], ["a", "b"]]],
    [[["a"], ["a"]]],
    "expected unique elements",
  ],
  [
    t.array(t.decimal),
    { unique: true },
    [["1", "10"]],
    [["1.0", "1.00"]],
    "expected unique elements",
  ],
  [
    t.array(t.url),
    { unique: true },
    [[new URL("a:1"), new URL("a:2")]],
    [[new URL("a:1"), new URL("a:1")]],
    "expected unique elements",
  ],
  [
    t.array(t.record(t.u8)),
    { unique: true },
    [[{ a: 1 }, { b: 1 }]],
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
    "expected unique elements",
  ],
])("row %#", (base, constraints, taken, refused, reason) => {
  const type = t.constrain(base, constraints);
  const code =
    "minLength" in constraints || "maxLength" in constraints ? "InvalidLength" : "InvalidValue";

  test.each(EVERY_FORMAT)(`${reason}, in %s`, (_name, format) => {
    for (const value of taken)
      expect(thereAndBack(format, value, type)).toEqual(thereAndBack(format, value, base));
    const Holder = t.struct({ value: type });
    for (const value of refused) {
      const fault = { code, reason, path: ["value"] };
      expect(faultOf(() => format.toSlice({ value }, Holder))).toMatchObject(fault);
      const written = format.toSlice({ value }, t.struct({ value: base }));
      expect(faultOf(() => format.fromSlice(Holder, written))).toMatchObject(fault);
    }
  });
});

test("a type keeps its kind and shows its constraints, the tighter of two", () => {
  const Adult = t.constrain(Age, { min: 1, max: 120 });
  expect([Adult.kind, Adult.name, Adult.constraints]).toEqual(["int", "u8", { min: 18, max: 120 }]);
  expect(t.u8.constraints).toBeUndefined();
  expect(faultOf(() => json.fromSlice(Adult, "5")).reason).toBe("expected at least 18");
});

test("a fault is placed at the start of its value", () => {
  const List = t.struct({ tags: t.constrain(t.array(Short), { maxLength: 1 }) });
  expect(faultOf(() => json.fromSlice(List, '{"tags":\n ["a", "b"]}'))).toMatchObject({
    line: 2,
    column: 2,
  });
  expect(faultOf(() => json.fromSlice(List, '{"tags":\n ["a", "bcd"]}'))).toMatchObject({
    path: ["tags", 1],
    column: 8,
  });
});

test("NaN is in no range", () => {
  for (const constraints of [{ min: 0 }, { max: 0 }, { multipleOf: 1 }])
    expect(faultOf(() => cbor.toSlice(NaN, t.constrain(t.f64, constraints))).code).toBe(
      "InvalidValue",
    );
});

test.each([t.f32, t.f16])(
  "what a narrow float writes reads back, though it is rounded",
  (float) => {
    const type = t.constrain(float, { min: 0.07, max: 0.3, multipleOf: 0.01 });
    for (let cents = 7; cents <= 30; cents++)
      expect(thereAndBack(cbor, cents / 100, type)).toBeCloseTo(cents / 100, 3);
    for (const value of [0.06, 0.31, 0.075]) expect(() => cbor.toSlice(value, type)).toThrow();
  },
);

test("unique looks only at the fields that a struct has", () => {
  const Points = t.constrain(t.array(Point), { unique: true });
  expect(
    faultOf(() =>
      json.toSlice(
        [
          { x: 1, y: 1 },
          { x: 1, y: 2 },
        ] as never,
        Points,
      ),
    ).code,
  ).toBe("InvalidValue");
});

test("the type is checked before the constraints", () => {
  const Points = t.constrain(t.array(Point), { unique: true, minLength: 3 });
  expect(faultOf(() => json.toSlice([null, null] as never, Points)).code).toBe("InvalidType");
  expect(faultOf(() => json.toSlice("3" as never, Age)).code).toBe("InvalidType");
  const anything: t.Block = {
    is: () => true,
    serialize: (_value, serializer) => serializer.serializeNull(),
  };
  expect(faultOf(() => json.toSlice(null as never, Short, { blocks: anything })).code).toBe(
    "InvalidType",
  );
});

describe("under blocks", () => {
  test.each<[string, t.Type, t.Block, string, string]>([
    ["numbersFromStrings", Age, blocks.numbersFromStrings, '"18"', '"17"'],
    ["oneOrMany", t.constrain(t.array(t.u8), { minLength: 2 }), blocks.oneOrMany, "[1,2]", "1"],
    [
      "mapAsEntries",
      t.constrain(t.map(t.u8, t.u8), { minLength: 1 }),
      blocks.mapAsEntries,
      "[[1,2]]",
      "[]",
    ],
    [
      "dateAsEpochMillis",
      t.constrain(t.date, { max: new Date(5) }),
      blocks.dateAsEpochMillis,
      "5",
      "6",
    ],
    [
      "a block for the bare type",
      Age,
      t.block(t.u8, t.convert(t.string, { from: Number, to: String })),
      '"18"',
      '"17"',
    ],
  ])("%s", (_name, type, block, taken, refused) => {
    for (const [Type, options] of [
      [type, { blocks: block }],
      [t.with(type, block), {}],
    ] as const) {
      expect(json.tryFromSlice(Type, taken, options).ok).toBe(true);
      expect(faultOf(() => json.fromSlice(Type, refused, options)).reason).toMatch(
        /^expected (at|a date at)/,
      );
    }
  });

  test("they hold for what a block writes", () => {
    const Pairs = t.constrain(t.map(t.u8, t.u8), { minLength: 1 });
    expect(json.toSlice(new Map([[1, 2]]), Pairs, { blocks: blocks.mapAsEntries })).toBe("[[1,2]]");
    expect(
      faultOf(() => json.toSlice(new Map(), Pairs, { blocks: blocks.mapAsEntries })).code,
    ).toBe("InvalidLength");
  });

  test.each([t.string, Short])(
    "they judge the block's result, and the block runs once",
    (target) => {
      let calls = 0;
      const trimmed = t.block(target, {
        deserialize(deserializer) {
          calls++;
          return deserializer.deserializeDefault(target).trim();
        },
      });
      expect([json.fromSlice(Short, '" ab "', { blocks: trimmed }), calls]).toEqual(["ab", 1]);
    },
  );

  test("a block of the type inside stays", () => {
    const Loose = t.constrain(t.with(t.u8, blocks.numbersFromStrings), { min: 18 });
    expect(json.fromSlice(Loose, '"18"')).toBe(18);
    expect(faultOf(() => json.fromSlice(Loose, '"17"')).code).toBe("InvalidValue");
  });

  test("the bytes of a string in ZON", () => {
    expect(faultOf(() => zon.fromSlice(t.array(Age), '"a\\x01"'))).toMatchObject({
      code: "InvalidValue",
      path: [1],
    });
    const { issues } = faultOf(() =>
      zon.fromSlice(t.array(Age), '"\\x01a\\x02"', { errors: "all" }),
    );
    expect(issues.map(({ path }) => path)).toEqual([[0], [2]]);
  });
});

test.each(EVERY_FORMAT)("keys are checked in %s", (_name, format) => {
  const rows: [t.Type, t.Type, unknown][] = [
    [t.map(Short, t.u8), t.map(t.string, t.u8), new Map([["abc", 1]])],
    [t.map(Age, t.u8), t.map(t.u8, t.u8), new Map([[17, 1]])],
    [t.record(Short, t.u8), t.record(t.string, t.u8), { abc: 1 }],
    [t.record(Age, t.u8), t.record(t.u8, t.u8), { 17: 1 }],
  ];
  for (const [type, bare, value] of rows) {
    expect(faultOf(() => format.toSlice(value, type)).reason).toMatch(/^expected at/);
    expect(faultOf(() => format.fromSlice(type, format.toSlice(value, bare))).reason).toMatch(
      /^expected at/,
    );
  }
});

test("t.oneOf goes on to the next alternative", () => {
  const Either = t.oneOf([
    Short,
    t.convert(t.string, { from: (text) => [text], to: ([text]) => text! }),
  ]);
  expect(json.fromSlice(t.array(Either), '["ab","abc"]')).toEqual(["ab", ["abc"]]);
  expect(json.toSlice("abc", t.oneOf([Short, t.string]))).toBe('"abc"');
  expect(() => json.toSlice("abc", t.oneOf([Short, t.u8]))).toThrow("at most 2");
});

test("they hold in text-only formats and in streams", async () => {
  const Person = t.struct({ age: Age });
  const reason = "expected at least 18";
  expect(() => form.fromSlice(Person, "age=17")).toThrow(reason);
  expect(() => fromEnv(Person, { AGE: "17" })).toThrow(reason);
  expect(() => csv.fromSlice(t.array(Person), "age\n17\n")).toThrow(reason);
  expect(() =>
    csv.fromSlice(t.constrain(t.array(Person), { maxLength: 1 }), "age\n18\n19\n"),
  ).toThrow("at most 1");
  const read = async (items: AsyncIterable<unknown>) => {
    for await (const _item of items);
  };
  await expect(read(json.readArray(Age, new Response("[18,17]").body!))).rejects.toMatchObject({
    reason,
    path: [1],
  });
  await expect(read(json.readLines(Age, new Response("18\n17\n").body!))).rejects.toMatchObject({
    reason,
    line: 2,
  });
  await expect(new Response(json.writeLines([18, 17], Age)).text()).rejects.toMatchObject({
    reason,
  });
});

describe('errors: "all"', () => {
  const Code = t.constrain(t.string, { minLength: 3, maxLength: 4, pattern: /^\d+$/ });
  const reasons = (run: () => unknown) =>
    faultOf(run).issues.map(({ path, reason }) => `${path} ${reason}`);
  const all = { errors: "all" } as const;
  const expected = [
    "0 expected at least 3 characters",
    "0 expected a string that matches /^\\d+$/",
    "1 expected at most 4 characters",
  ];

  test("lists each broken constraint, but runs no pattern on a string that is too long", () => {
    expect(reasons(() => json.fromSlice(t.array(Code), '["a","abcde"]', all))).toEqual(expected);
    expect(reasons(() => json.toSlice(["a", "abcde"], t.array(Code), all))).toEqual(expected);
  });

  test("keeps to maxIssues, and gives a message once", () => {
    expect(reasons(() => json.fromSlice(Code, '"a"', { ...all, maxIssues: 1 }))).toHaveLength(1);
    const Pin = t.constrain(t.string, { minLength: 4, pattern: /\d/, message: "a PIN" });
    expect(reasons(() => json.fromSlice(Pin, '"a"', all))).toEqual([" a PIN"]);
  });
});

test.each<[t.Type, object, string]>([
  [t.u8, { pattern: /a/ }, "pattern does not apply"],
  [t.string, { min: 1 }, "min does not apply"],
  [t.set(t.u8), { unique: true }, "unique does not apply"],
  [t.date, { multipleOf: 1 }, "multipleOf does not apply"],
  [Point, { minLength: 1 }, "no constraint applies"],
  [t.optional(t.u8), { min: 1 }, "around the type inside"],
  [t.u8, { min: 2, max: 1 }, "no value fits both min (2) and max (1)"],
  [t.u8, { exclusiveMin: 1, exclusiveMax: 2 }, "no value fits"],
  [t.u8, { min: 1.2, max: 1.8 }, "no value fits"],
  [t.u8, { min: 256 }, "the range of u8"],
  [t.f64, { min: 1, exclusiveMax: 1 }, "no value fits"],
  [t.decimal, { min: "10", max: 9 }, "no value fits"],
  [t.date, { min: new Date(1), max: new Date(0) }, "no value fits"],
  [Age, { max: 17 }, "no value fits"],
  [t.f64, { min: NaN }, "finite number"],
  [t.date, { min: 0 }, "valid Date"],
  [t.f64, { multipleOf: 0 }, "above 0"],
  [t.string, { minLength: 2, maxLength: 1 }, "is above maxLength"],
  [t.string, { minLength: -1 }, "whole number"],
  [t.array(t.u8, { length: 2 }), { maxLength: 1 }, "exactly 2"],
  [t.string, { pattern: "(" }, "not a regular expression"],
  [t.string, { format: "datetime" }, 'did you mean "date-time"'],
  [t.string, { format: "toString" }, "unknown format"],
  [t.string, { maxlength: 1 }, 'did you mean "maxLength"'],
])("declaration %#, which cannot work, is Unsupported", (type, constraints, words) => {
  const { code, message } = faultOf(() => t.constrain(type, constraints));
  expect([code, message]).toEqual(["Unsupported", expect.stringContaining(words)]);
});

test("a default must meet the constraints", () => {
  expect(json.fromSlice(t.struct({ age: t.field(Age, { default: 18 }) }), "{}")).toEqual({
    age: 18,
  });
  expect(() => t.field(Age, { default: 17 })).toThrow(
    "the default does not fit its type: expected at least 18",
  );
  expect(() => t.field(t.array(Age), { default: [17] })).toThrow("at 0: expected at least 18");
  expect(() => t.field(t.optional(Age), { default: 17 })).toThrow("expected at least 18");
  const Late = t.struct({ age: t.field(Age, { default: () => 17 }) });
  expect(faultOf(() => json.fromSlice(Late, "{}")).code).toBe("Unsupported");
});

describe("t.describe", () => {
  const Described = t.describe(t.struct({ aB: Age, c: t.u8 }, { renameAll: "snake_case" }), {
    title: "T",
  });

  test("adds to what a type has", () => {
    const Twice = t.describe(t.describe(Age, { title: "a", deprecated: true }), { title: "b" });
    expect([Twice.meta, Twice.constraints]).toEqual([
      { title: "b", deprecated: true },
      { min: 18 },
    ]);
    expect(t.constrain(Twice, { max: 20 }).meta).toEqual(Twice.meta);
    expect(() => json.fromSlice(Twice, "17")).toThrow("at least 18");
  });

  test("a struct can still be derived from, and the result is not described", () => {
    expect(json.toSlice({ aB: 18 }, t.pick(Described, ["aB"]))).toBe('{"a_b":18}');
    expect(json.toSlice({ aB: 18 }, t.omit(Described, ["c"]))).toBe('{"a_b":18}');
    expect(() => json.fromSlice(t.partial(Described), '{"a_b":17}')).toThrow("at least 18");
    expect(t.extend(Described, { d: t.u8 }).meta).toBeUndefined();
  });

  test("an optional field stays optional, also inside t.nullable", () => {
    const Note = t.describe(t.optional(t.string), { title: "Note" });
    for (const note of [Note, t.nullable(Note)]) {
      expect(json.fromSlice(t.struct({ note }), "{}")).toEqual({});
      expect(json.toSlice({}, t.struct({ note }))).toBe("{}");
    }
  });

  test("a clash of flattened names is found where it is declared", () => {
    expect(() => t.struct({ c: t.u8, rest: t.field(Described, { flatten: true }) })).toThrow('"c"');
  });

  test.each([{ titel: "a" }, { title: 1 }, { examples: "a" }])("%j is Unsupported", (meta) => {
    expect(faultOf(() => t.describe(t.u8, meta as never)).code).toBe("Unsupported");
  });
});
