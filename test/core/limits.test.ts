import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";
import { reads, refusesToRead } from "../support/tables.js";

const nestedText = (levels: number, open = "[", close = "]", leaf = ""): string =>
  open.repeat(levels) + leaf + close.repeat(levels);

const Lists: t.Type = t.array(t.lazy(() => Lists));
const Links: t.Type = t.struct({ a: t.nullable(t.lazy(() => Links)) });
const Tagged: t.Type = t.union("k", { v: t.struct({ a: t.nullable(t.lazy(() => Tagged)) }) });
const Flat: t.Type = t.struct({
  f: t.field(t.struct({ a: t.nullable(t.lazy(() => Flat)) }), { flatten: true }),
});
const Either: t.Type = t.oneOf([t.null, t.array(t.lazy(() => Either))]);

const lists = (levels: number) => nestedText(levels);
const links = (levels: number) => nestedText(levels, '{"a":', "}", "null");

describe.each<[string, t.Type, (levels: number) => string]>([
  ["untyped arrays", t.any, lists],
  ["untyped objects", t.any, links],
  ["arrays", Lists, lists],
  ["structs", Links, links],
  ["unions with a late tag", Tagged, (levels) => nestedText(levels, '{"a":', ',"k":"v"}', "null")],
  ["flattened structs", Flat, links],
  ["oneOf", Either, lists],
])("maxDepth in %s", (_name, type, nest) => {
  const exceeded = (action: () => unknown) => expect(faultOf(action).code).toBe("LimitExceeded");

  test.each([1, 5])("of %i admits exactly that many levels", (maxDepth) => {
    const text = nest(maxDepth);
    const value = json.fromSlice(type, text, { maxDepth });
    expect(JSON.parse(json.toSlice(value, type, { maxDepth }))).toEqual(JSON.parse(text));
    exceeded(() => json.fromSlice(type, text, { maxDepth: maxDepth - 1 }));
    exceeded(() => json.toSlice(value, type, { maxDepth: maxDepth - 1 }));
  });

  // The others spend so many calls on a level that the engine's stack may end before the limit.
  const held = [t.any, Lists, Links].includes(type) ? 512 : 256;

  test(`by default admits ${held} levels, and not 513`, () => {
    const text = nest(held);
    expect(json.toSlice(json.fromSlice(type, text), type)).toHaveLength(text.length);
    exceeded(() => json.fromSlice(type, nest(513)));
  });

  test("refuses a million levels", () => exceeded(() => json.fromSlice(type, nest(1e6))));

  test.skipIf(type === t.any)("raised past the stack is still LimitExceeded", () => {
    exceeded(() => json.fromSlice(type, nest(30_000), { maxDepth: Infinity }));
  });
});

describe("with no maxDepth", () => {
  const options = { maxDepth: Infinity };

  test.each([lists(100_000), links(100_000)])(
    "untyped JSON reads and writes 100,000 levels (%#)",
    (text) => {
      expect(json.toSlice(json.fromSlice(t.any, text, options), t.any, options)).toBe(text);
      expect(json.fromSlice(t.ignored, text, options)).toBeUndefined();
    },
  );

  test("writing past the stack is LimitExceeded", () => {
    const value = json.fromSlice(t.any, lists(100_000), options);
    expect(faultOf(() => json.toSlice(value, Lists, options)).code).toBe("LimitExceeded");
  });
});

describe("maxDepth counts what is skipped, and not siblings", () => {
  const Empty = t.struct({}, { unknownFields: "ignore" });
  reads([["[[],[],{}]", t.tuple([Lists, t.any, Empty]), [[], [], {}], { maxDepth: 2 }]]);
  refusesToRead([
    ["[[‸[]]]", t.ignored, "LimitExceeded", { maxDepth: 2 }],
    ['{"a":[‸[]]}', Empty, ["LimitExceeded", "a"], { maxDepth: 2 }],
  ]);
});

describe("maxDigits", () => {
  const three = { maxDigits: 3 };
  reads([
    ["[-999,9.99]", t.tuple([t.i32, t.f64]), [-999, 9.99], three],
    ["9".repeat(4300), t.bigint, 10n ** 4300n - 1n],
  ]);
  refusesToRead([
    ["[‸1000]", t.array(t.i32), ["LimitExceeded", 0], three],
    ["[‸0.125]", t.array(t.f64), ["LimitExceeded", 0], three],
    ["‸1e3", t.bigint, "LimitExceeded", three],
    ['‸"1000"', t.bigint, "LimitExceeded", three],
    ['{‸"1000":1}', t.map(t.bigint, t.u8), ["LimitExceeded", "1000"], three],
    [`‸${"9".repeat(4301)}`, t.any, "LimitExceeded"],
    ["‸1e999999999", t.bigint, "LimitExceeded"],
  ]);

  const millions = "7".repeat(3_000_000);
  test.each<[string, t.Type]>([
    ["D", t.any],
    ["D", t.bigint],
    ["D", t.ignored],
    ["0.D", t.f64],
    ['"D"', t.u64],
    ["1eD", t.bigint],
    ['{"D":1}', t.map(t.bigint, t.u8)],
  ])("refuses %s with millions of digits (%#)", (pattern, type) => {
    expect(faultOf(() => json.fromSlice(type, pattern.replace("D", millions))).code).toBe(
      "LimitExceeded",
    );
  });
});

describe("maxBytes", () => {
  test.each([['"é😀"'], [new TextEncoder().encode('"é😀"')]])(
    "counts UTF-8 bytes (%#)",
    (input) => {
      expect(json.fromSlice(t.string, input, { maxBytes: 8 })).toBe("é😀");
      expect(faultOf(() => json.fromSlice(t.string, input, { maxBytes: 7 })).message).toMatch(
        /maxBytes \(7\)/,
      );
    },
  );

  test("is 256 MiB by default", () => {
    expect(faultOf(() => json.fromSlice(t.any, new ArrayBuffer(2 ** 28 + 1))).code).toBe(
      "LimitExceeded",
    );
  });
});

test.each<object>([
  { unknownFields: "allow" },
  { unknownFields: "first" },
  { duplicateFields: "ignore" },
  { duplicateKeys: true },
  { maxDepth: Number.NaN },
  { maxDepth: -1 },
  { maxBytes: "1mb" },
  { maxDigits: null },
  { omitNulls: "false" },
  { compile: 0 },
])("the option %j is refused, as it would turn a check off unnoticed", (options) => {
  for (const call of [
    () => json.fromSlice(t.u8, "1", options),
    () => json.toSlice(1, t.u8, options),
  ]) {
    const error = faultOf(call);
    expect([error.code, error.message]).toEqual([
      "Unsupported",
      expect.stringContaining(Object.keys(options)[0]!),
    ]);
  }
});

reads([["1", t.u8, 1, { maxDepth: undefined, unknownFields: undefined, blocks: undefined }]]);
