import * as t from "getty-ts";
import * as blocks from "getty-ts/blocks";
import { fromStandardSchema, type JsonSchemaOptions, toJsonSchema } from "getty-ts/schema";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const string = { type: "string" };
const number = { type: "number" };
const nothing = { type: "null" };
const u8 = { type: "integer", minimum: 0, maximum: 255 };
const safe = { type: "integer", minimum: 1 - 2 ** 53, maximum: 2 ** 53 - 1 };
const arrayOf = (items: object) => ({ type: "array", items });
const tupleOf = (...prefixItems: object[]) => ({
  type: "array",
  prefixItems,
  minItems: prefixItems.length,
  maxItems: prefixItems.length,
});
const objectOf = (properties: object, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

function bodyOf(type: t.TypeLike, options?: JsonSchemaOptions) {
  const { $schema, ...body } = toJsonSchema(type, options);
  expect($schema).toBe("https://json-schema.org/draft/2020-12/schema");
  return body;
}

test.each<[string, t.TypeLike, object]>([
  ["u8", t.u8, u8],
  ["u64", t.u64, { type: "integer", minimum: 0, maximum: 2 ** 64 }],
  ["bigint", t.bigint, { type: "integer" }],
  ["void", t.void, nothing],
  ["any", t.any, {}],
  ["literal", t.literal("a"), { type: "string", const: "a" }],
  ["the class Date", Date, { type: "string", format: "date-time" }],
  ["enum", t.enum(["aB", "c"], { renameAll: "kebab-case" }), { ...string, enum: ["a-b", "c"] }],
  ["nullable", t.nullable(t.string), { anyOf: [string, nothing] }],
  ["tuple", t.tuple([t.u8, t.string]), tupleOf(u8, string)],
  ["set", t.set(t.string), { ...arrayOf(string), uniqueItems: true }],
  ["record", t.record(t.u8), { type: "object", additionalProperties: u8 }],
  ["convert", t.convert(t.string, { from: Number, to: String }), string],
  ["a schema with no converter", fromStandardSchema(v.string()), {}],
])("%s", (_name, type, schema) => expect(bodyOf(type)).toStrictEqual(schema));

describe("a struct", () => {
  const Account = t.struct(
    {
      userId: t.u8,
      nick: t.optional(t.string),
      level: t.field(t.u8, { default: 1 }),
      password: t.field(t.string, { skipSerializing: true }),
      score: t.field(t.f64, { skipDeserializing: true, default: 0 }),
      cache: t.field(t.optional(t.any), { skip: true }),
      place: t.field(t.struct({ city: t.string }), { flatten: true }),
    },
    { name: "Account", renameAll: "snake_case" },
  );
  const common = { user_id: u8, nick: string, level: { ...u8, default: 1 }, city: string };

  test.each([
    [
      undefined,
      { password: { ...string, writeOnly: true }, score: { ...number, readOnly: true } },
      ["user_id", "city"],
    ],
    ["write", { score: number }, ["user_id", "level", "score", "city"]],
    ["read", { password: string, score: {} }, ["user_id", "password", "city"]],
  ] as const)("in the direction %s", (direction, properties, required) => {
    expect(bodyOf(Account, { direction })).toStrictEqual({
      title: "Account",
      ...objectOf({ ...common, ...properties }, [...required]),
    });
  });

  test("each call gives a schema of its own", () => {
    expect(toJsonSchema(Account).properties).not.toBe(toJsonSchema(Account).properties);
  });
});

describe("references", () => {
  const Tree: t.StructType = t.struct({ children: t.array(t.lazy(() => Tree)) }, { name: "A/B" });
  const treeAt = ($ref: string) => ({ title: "A/B", ...objectOf({ children: arrayOf({ $ref }) }) });

  test("recursion at the top is #", () => expect(bodyOf(Tree)).toStrictEqual(treeAt("#")));

  test("recursion further in is in $defs, under a safe name", () => {
    expect(bodyOf(t.tuple([Tree]))).toStrictEqual({
      ...tupleOf({ $ref: "#/$defs/A_B" }),
      $defs: { A_B: treeAt("#/$defs/A_B") },
    });
  });

  test("two types of one name stay apart", () => {
    const [A, B] = [t.string, t.f64].map((a) => t.struct({ a }, { name: "Same" }));
    const { $defs } = bodyOf(t.tuple([A!, B!, A!, B!]));
    expect($defs).toMatchObject({ Same: objectOf({ a: string }), Same2: objectOf({ a: number }) });
  });

  test("a struct that is used twice at every level is described once", () => {
    const double = (inner: t.Type) => t.struct({ a: inner, b: inner });
    const { $defs } = bodyOf(Array.from({ length: 40 }).reduce<t.Type>(double, t.u8));
    expect(Object.keys($defs as object)).toHaveLength(39);
  });

  test("a block's wire that leads back through t.lazy is recursion", () => {
    const schema = bodyOf(Tree, { blocks: blocks.structAsTuple(Tree) });
    expect(schema).toStrictEqual(tupleOf(arrayOf({ $ref: "#" })));
  });

  test("so is a wire that names a class which has nothing but its block", () => {
    class Branch {}
    const block: t.Block = {
      is: (type) => type.class === Branch,
      serialize: (_value, serializer) => serializer.serializeSeq(0).end(),
      wire: () => t.array(Branch),
    };
    expect(bodyOf(Branch, { blocks: block })).toStrictEqual(arrayOf({ $ref: "#" }));
  });
});

describe("blocks", () => {
  const { nonFiniteAsNull, floatPrecision, mapAsEntries, dateAsEpochMillis } = blocks;
  const pairsOf = (value: object) => arrayOf(tupleOf(u8, value));

  test.each<[string, t.Type, t.Blocks, object]>([
    ["a caller's", t.array(t.date), dateAsEpochMillis, arrayOf(safe)],
    ["a type's own", t.with(t.date, dateAsEpochMillis), [], safe],
    ["the first", t.with(t.bytes, blocks.bytesAsArray), blocks.bytesAsHex, string],
    ["a wire that holds its type", t.f64, nonFiniteAsNull, { anyOf: [number, nothing] }],
    ["a chain", t.f64, [floatPrecision(1), nonFiniteAsNull], { anyOf: [number, nothing] }],
    ["inside a wire", t.map(t.u8, t.map(t.u8, t.u8)), mapAsEntries, pairsOf(pairsOf(u8))],
    ["attributes", t.struct({ aB: t.u8 }), blocks.renameAll("snake_case"), objectOf({ a_b: u8 })],
  ])("%s", (_name, type, list, schema) => {
    expect(bodyOf(type, { blocks: list })).toStrictEqual(schema);
  });

  test("a block counts only in a direction that it has", () => {
    const Lenient = t.with(t.f64, {
      deserialize: (deserializer: t.Deserializer) => Number(deserializer.deserialize(t.string)),
      wire: () => t.string,
    });
    expect(bodyOf(Lenient)).toStrictEqual(number);
    expect(bodyOf(Lenient, { direction: "read" })).toStrictEqual(string);
  });

  test.each([
    t.custom({ serialize: (_value, serializer) => serializer.serializeNull() }),
    class Bare {},
  ])("an unknown shape is refused, or left open on request", (type) => {
    const error = faultOf(() => toJsonSchema(t.array(type)));
    expect(error).toMatchObject({ code: "Unsupported", hint: expect.stringContaining("opaque") });
    expect(bodyOf(t.array(type), { opaque: "any" })).toStrictEqual(arrayOf({}));
  });
});

test.each([{ direction: "both" }, { opaque: true }])("the option %j is refused", (options) => {
  expect(faultOf(() => toJsonSchema(t.u8, options as never)).code).toBe("Unsupported");
});
