import * as t from "getty-ts";
import * as json from "getty-ts/json";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";
import { reads, refusesToDeclare } from "../support/tables.js";

/** What a JavaScript program can pass, though the compiler would not let it. */
const loose = (value: unknown): never => value as never;
const withDefault = (type: t.TypeLike, value: unknown) =>
  t.struct({ a: t.field(type, { default: loose(value) }) });
const same = (value: number): number => value;
const rejecting = loose(() => Promise.reject(new Error("nobody waits")));
const asynchronous = loose(async () => true);
const Point = t.struct({ x: t.u8 });
const Refined = t.refine(Point, () => true, "fine");
class Box {
  x = 1;
}
const Open = t.union("k", { known: Point }, { tagging: "internal", fallback: "other" });
const UNHEARD = { k: "other", value: { k: "unheard", y: 1 } };

refusesToDeclare([
  [/t.refine cannot be async.*await/, () => t.refine(t.u8, asynchronous, "")],
  [/from cannot be async/, () => t.convert(t.u8, { from: asynchronous, to: same })],
  [/to cannot be async/, () => t.convert(t.u8, { from: same, to: asynchronous })],
  [/create cannot be async/, () => t.class(Box, { x: t.u8 }, { create: asynchronous })],
  [/default cannot be async/, () => withDefault(t.any, asynchronous)],
  [/skipSerializingIf cannot/, () => t.field(t.u8, { skipSerializingIf: asynchronous })],
  [/deserialize cannot be async/, () => t.custom({ deserialize: asynchronous })],
  [/s serialize cannot be async/, () => t.with(t.u8, { serialize: asynchronous })],
  [/default does not fit.*u8/, () => t.field(t.u8, { default: 300 })],
  [/default does not fit.*string/, () => withDefault(t.string, 1)],
  [/does not fit its type at 1\.x/, () => withDefault(t.array(Refined), [{ x: 1 }, { x: -1 }])],
  [/does not fit.*unknown variant/, () => withDefault(t.optional(t.enum(["a"])), "b")],
  [/does not fit.*2 elements/, () => withDefault(t.array(t.u8, { length: 2 }), [])],
  [/does not fit/, () => withDefault(t.union("k", { p: Point }), { k: "p", x: 256 })],
  [/widen the type/, () => t.with(Point, { attributes: { fields: { x: { default: 1.5 } } } })],
  [/String is not a type: use t.string/, () => t.struct({ a: String })],
  [/Number is not a type/, () => t.array(Number)],
  [/Boolean is not a type/, () => t.union("k", { a: Boolean })],
  [/array is not a type: call it/, () => t.struct({ a: t.array })],
  [/optional is not a type/, () => t.oneOf([t.optional])],
  [/not a type.*t.lazy/, () => t.struct({ a: () => Point })],
  [/take a struct.*refine/, () => t.pick(loose(Refined), [])],
  [/take a struct.*array/, () => t.partial(loose(t.array(Point)))],
  [/"skipSerializing"\?/, () => t.field(t.u8, loose({ skipSerialize: true }))],
  [/"skipDeserializing"\?/, () => t.field(t.u8, loose({ skip_deserialise: true }))],
  [/"skipSerializingIf"\?/, () => t.field(t.u8, loose({ skipSerializeIf: same }))],
  [/"aliases"\?/, () => t.field(t.u8, loose({ alias: ["b"] }))],
  [/"flatten"\?/, () => t.field(Point, loose({ flattened: true }))],
  [/list of names/, () => t.field(t.u8, loose({ aliases: "bc" }))],
  [/"unknownFields"\?/, () => t.struct({}, loose({ unknownField: "ignore" }))],
  [/"renameAll"\?/, () => t.omit(Point, [], loose({ rename_all: "snake_case" }))],
  [/"create"\?/, () => t.class(Box, {}, loose({ craete: same }))],
  [/"fallback"\?/, () => t.enum(["a"], loose({ fallBack: "a" }))],
  [/"tagging"\?/, () => t.union("k", { a: t.void }, loose({ taging: "external" }))],
  [/"length"\?/, () => t.array(t.u8, loose({ lenght: 2 }))],
  [/"serialize"\?/, () => t.with(t.u8, loose({ serialise() {} }))],
  [/"skip"\?/, () => t.with(Point, loose({ attributes: { fields: { x: { skp: true } } } }))],
]);

describe("a fault that shows only in use ends the call, also inside t.oneOf", () => {
  test.each<[string, t.TypeLike, string]>([
    ["a test", t.refine(t.u8, rejecting, ""), "1"],
    ["from", t.convert(t.u8, { from: rejecting, to: same }), "1"],
    ["create", t.class(Box, { x: t.u8 }, { create: rejecting }), '{"x":1}'],
    ["a promised default", withDefault(t.any, rejecting), "{}"],
    ["a made default", withDefault(t.u8, () => 300), "{}"],
    [
      "a lazy type's default",
      withDefault(
        t.lazy(() => t.u8),
        300,
      ),
      "{}",
    ],
    ["a block", t.custom({ deserialize: rejecting }), "1"],
    [
      "a visitor",
      t.custom({ deserialize: (d) => d.deserializeSeq({ expecting: "", visitSeq: rejecting }) }),
      "[1]",
    ],
    ["a lazy declaration", t.lazy(() => t.array(t.u8, { length: -1 })), "[]"],
    ["a lazy variant", t.union("k", { a: t.lazy(() => t.struct({ k: t.u8 })) }), '{"k":"a"}'],
  ])("reading: %s", (_name, type, text) => {
    for (const outer of [type, t.oneOf([type, t.any])])
      expect(json.tryFromSlice(outer, text)).toMatchObject({ error: { code: "Unsupported" } });
  });

  test.each<[string, t.TypeLike]>([
    ["a test", t.refine(Point, rejecting, "")],
    ["to", t.convert(t.u8, { from: same, to: rejecting })],
    ["skipSerializingIf", t.struct({ x: t.field(t.u8, { skipSerializingIf: rejecting }) })],
    ["a block", t.custom({ serialize: rejecting })],
  ])("writing: %s", (_name, type) => {
    for (const outer of [type, t.oneOf([type, t.any])])
      expect(faultOf(() => json.toSlice({ x: 1 }, outer)).code).toBe("Unsupported");
  });
});

test.each([
  [json, "maxdepth", "maxDepth"],
  [json, "indnet", "indent"],
  [json, "escapeHTML", "escapeHtml"],
  [json, "block", "blocks"],
  [json, "singal", "signal"],
  [yaml, "omit_null", "omitNulls"],
  [yaml, "maxAliasSise", "maxAliasSize"],
  [zon, "multilineString", "multilineStrings"],
])("a call refuses a near miss of an option: %#", (format, found, meant) => {
  expect(format.tryFromSlice(t.u8, "1", { [found]: 1 })).toMatchObject({
    error: { code: "Unsupported", hint: `did you mean "${meant}"?` },
  });
});

describe("what can work is left alone", () => {
  reads([
    ["1", t.u8, 1, loose({ content: 1, maxBits: 1, mine: 1 })],
    [
      "{}",
      withDefault(
        t.refine(t.u8, (n) => n > 0, "positive"),
        0,
      ),
      { a: 0 },
    ],
    ["{}", withDefault(t.convert(t.u8, { from: String, to: Number }), "x"), { a: "x" }],
    ["{}", withDefault(t.with(t.u8, { serialize: (_n, s) => s.serializeNull() }), -1), { a: -1 }],
    ["{}", withDefault(t.nullable(t.u8), null), { a: null }],
    ["{}", withDefault(t.oneOf([t.u8, Open]), () => UNHEARD), { a: UNHEARD }],
    ["{}", withDefault(t.oneOf([t.u8, Box]), () => new Box()), { a: new Box() }],
    ['{"a":1}', t.struct({ a: t.field(t.u8, loose({ label: "A" })) }), { a: 1 }],
  ]);
});

test.each([
  [Object, { a: [1] }, "t.record"],
  [Array, [1, "a"], "t.array"],
])("%o as a type can be written, and is read only through a block", (Class, inner, advice) => {
  const Type = t.struct({ inner: Class as t.TypeLike });
  const text = json.toSlice({ inner }, Type);
  expect(text).toBe(JSON.stringify({ inner }));
  expect(json.tryFromSlice(Type, text)).toMatchObject({
    error: { code: "Unsupported", hint: expect.stringContaining(advice) },
  });
  const untyped: t.Block = {
    is: (type) => type.class === Class,
    deserialize: (deserializer) => deserializer.deserialize(t.any),
  };
  expect(json.fromSliceWith(Type, text, untyped)).toEqual({ inner });
});
