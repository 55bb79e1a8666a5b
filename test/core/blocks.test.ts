import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test, vi } from "vitest";
import { faultOf } from "../support/faults.js";
import { roundTrips, writes } from "../support/tables.js";
import { wordFormat } from "../support/word-format.js";

const isString = (type: t.Descriptor): boolean => type.kind === "string";

/** Adds its mark and goes on to the next block, in both directions. */
const marking = (mark: string): t.Block<string> => ({
  is: isString,
  serialize: (value, serializer, type) => serializer.serializeDefault(value + mark, type),
  deserialize: (deserializer, type) => `${deserializer.deserializeDefault(type)}${mark}`,
});

const negating = (is: t.Block["is"]): t.Block<number> => ({
  is,
  serialize: (value, serializer) => serializer.serializeInt(-value),
  deserialize: (deserializer) =>
    deserializer.deserializeInt({ expecting: "a number", visitInt: (value) => -Number(value) }),
});

describe("priority", () => {
  const words = wordFormat({ blocks: [marking("F")] });
  const Own = t.with(t.with(t.string, marking("i")), marking("o"));

  test("is the caller's in order, the type's own, the format's, the default", () => {
    const first = [marking("1"), marking("2")];
    const options = { blocks: marking("3") };
    expect(words.toSliceWith("-", first, Own, options)).toBe("-123oiF");
    expect(words.fromSliceWith(Own, "-", first, options)).toBe("-Fio321");
  });

  test("the first match that does not delegate is the only one to run", () => {
    const final: t.Block = { is: isString, serialize: (_value, s) => s.serializeString("final") };
    expect(words.toSliceWith("-", [final, marking("1")], Own)).toBe("final");
  });

  test("a block without the needed half is passed over", () => {
    const { is, serialize, deserialize } = marking("1") as Required<t.Block<string>>;
    const halves = [{ is }, { is, deserialize }, { is, serialize }];
    expect(json.toSliceWith("-", halves, t.string)).toBe('"-1"');
    expect(json.fromSliceWith(t.string, '"-"', halves)).toBe("-1");
  });

  test("a block that is listed twice does not recurse into itself", () => {
    const block = marking("1");
    expect(json.toSliceWith("-", [block, block], t.with(t.string, block))).toBe('"-1"');
  });

  test("one call's blocks do not leak into the next", () => {
    const List = t.array(t.string);
    const block = marking("1");
    const outputs = [[], [block], [], [block]].map((b) => json.toSliceWith(["-"], b, List));
    expect(outputs).toEqual(['["-"]', '["-1"]', '["-"]', '["-1"]']);
  });

  test("a list of blocks may change between calls", () => {
    const blocks = [marking("1")];
    json.toSliceWith("-", blocks, t.string);
    blocks.push(marking("2"));
    expect(json.toSliceWith("-", blocks, t.string)).toBe('"-12"');
  });
});

describe("a block applies at every depth and under every wrapper", () => {
  const N = t.i32;
  const Box = t.struct({ n: N });
  const options = { blocks: negating((type) => type === N) };
  class Holder {
    static [t.TYPE] = t.class(Holder, { n: N });
    n = 1;
  }
  const rows: [string, t.TypeLike, unknown][] = [
    ["-1", N, 1],
    ["[[-1]]", t.array(t.tuple([N])), [[1]]],
    ["[-1]", t.set(N), new Set([1])],
    ['{"a":-1}', t.record(N), { a: 1 }],
    ['{"-1":-2}', t.map(N, N), new Map([[1, 2]])],
    ['{"n":-1}', t.struct({ n: t.optional(t.nullable(N)) }), { n: 1 }],
    ['{"n":-1}', t.struct({ box: t.field(Box, { flatten: true }) }), { box: { n: 1 } }],
    [
      '{"-1":-2}',
      t.struct({ m: t.field(t.map(N, N), { flatten: true }) }),
      { m: new Map([[1, 2]]) },
    ],
    ['{"n":-1}', Holder, new Holder()],
    ["-1", t.lazy(() => t.refine(N, (n) => n > 0, "")), 1],
    ["-1", t.convert(N, { from: String, to: Number }), "1"],
    ["-1", t.with(N, { attributes: {} }), 1],
    ["-1", t.oneOf([t.string, N]), 1],
    ['{"k":"a","n":-1}', t.union("k", { a: Box }), { k: "a", n: 1 }],
    ['{"a":-1}', t.union("k", { a: N }, { tagging: "external" }), { k: "a", value: 1 }],
  ];
  roundTrips(rows.map(([text, type, value]) => [`[${text}]`, t.array(type), [value], options]));
});

describe("names are not values", () => {
  const options = { blocks: marking("!") };
  roundTrips([
    ['{"k":"a","n":1}', t.union("k", { a: t.struct({ n: t.u8 }) }), { k: "a", n: 1 }, options],
  ]);
  writes([
    ['{"a":"b!"}', t.record(t.string), { a: "b" }, options],
    ['{"a":["b!"]}', t.any, { a: ["b"] }, options],
    ['{"a!":"b!"}', t.any, new Map([["a", "b"]]), options],
  ]);
});

describe("untyped values", () => {
  test.each<[t.Descriptor["kind"], unknown]>([
    ["string", "a"],
    ["int", 1],
    ["int", 1n],
    ["float", 0.5],
    ["boolean", true],
    ["null", null],
    ["array", []],
    ["date", new Date(0)],
    ["map", new Map()],
    ["bytes", new Uint8Array(1)],
    ["instance", new (class {})()],
  ])("a block for the kind %s is consulted", (kind, value) => {
    const block: t.Block = {
      is: (type) => type.kind === kind,
      serialize: (_, s) => s.serializeString("!"),
    };
    expect(json.toSliceWith({ a: { b: value } }, block)).toBe('{"a":{"b":"!"}}');
  });

  test("a block for t.any sees every value that is read", () => {
    const boxing: t.Block = {
      is: (type) => type === t.any,
      deserialize: (deserializer, type) => ({ box: deserializer.deserializeDefault(type) }),
    };
    expect(json.fromSliceWith(t.any, '[{"a":1}]', boxing)).toEqual({
      box: [{ box: { a: { box: 1 } } }],
    });
  });
});

describe("what a block is given", () => {
  test("is is asked once per type, not once per value", () => {
    const is = vi.fn((_type: t.Descriptor) => false);
    const block = { is };
    const Point = t.struct({ x: t.i32, y: t.i32 });
    const List = t.array(Point);
    const points = Array.from({ length: 1000 }, () => ({ x: 1, y: 2 }));
    json.fromSliceWith(List, json.toSliceWith(points, block, List), [block]);
    const asked = is.mock.calls.map(([type]) => type.kind);
    expect(asked.sort()).toEqual(["array", "int", "struct"]);
  });

  test("the type, the context and the format's traits", () => {
    const context = {};
    const seen: unknown[] = [];
    const block: t.Block = {
      is: isString,
      serialize(value, serializer, type) {
        seen.push(type === t.string, serializer.context === context, serializer.humanReadable);
        serializer.serializeDefault(value, type);
      },
      deserialize(deserializer, type) {
        seen.push(type === t.string, deserializer.context === context, deserializer.humanReadable);
        return deserializer.deserializeDefault(type);
      },
    };
    const Names = t.map(t.string, t.u8);
    const text = json.toSliceWith(new Map([["a", 1]]), block, Names, { context });
    json.fromSliceWith(Names, text, block, { context });
    expect(seen).toEqual(Array(6).fill(true));
  });

  test("itself as this", () => {
    class Suffix implements t.Block<string> {
      readonly #suffix = "!";
      is = isString;
      serialize(value: string, serializer: t.Serializer): void {
        serializer.serializeString(value + this.#suffix);
      }
    }
    expect(json.toSliceWith("a", new Suffix())).toBe('"a!"');
  });
});

describe("a block that wraps the default of a recursive type runs at each level", () => {
  const Tree: t.Type = t.struct({ kids: t.array(t.lazy(() => Tree)) });
  const Wrapped = t.custom({
    serialize: (value, serializer) => serializer.serializeDefault(value, Tree),
  });
  const blocks: t.Block = {
    is: (type) => type === Tree,
    serialize(value, serializer, type) {
      serializer.serializeDefault({ kids: (value as { kids: [] }).kids.slice(1) }, type);
    },
  };
  const leaf = { kids: [] };
  writes([
    ['{"kids":[{"kids":[]}]}', Tree, { kids: [leaf, { kids: [leaf] }] }, { blocks }],
    ['{"kids":[]}', Wrapped, { kids: [leaf] }, { blocks }],
  ]);
});

describe("attribute blocks", () => {
  const User = t.struct({ userId: t.u8, nick: t.field(t.string, { aliases: ["n"] }) });
  const Color = t.enum(["darkRed", "blue"]);
  const Shape = t.union("k", { bigBox: User });
  const user = { userId: 1, nick: "a" };
  const on = (target: t.Type, ...all: t.Attributes[]) => ({
    blocks: all.map((attributes): t.Block => ({ is: (type) => type === target, attributes })),
  });
  const snake = { renameAll: "snake_case" } as const;
  const Flat = t.struct({ user: t.field(User, { flatten: true }) });
  roundTrips([
    ['{"user_id":1,"nick":"a"}', User, user, on(User, snake)],
    [
      '{"user_id":1,"login":"a"}',
      User,
      user,
      on(User, snake, { renameAll: "UPPERCASE", fields: { nick: { rename: "login" } } }),
    ],
    ['{"userId":1}', User, user, on(User, { fields: { nick: { skip: true, default: "a" } } })],
    ['{"user_id":1,"nick":"a"}', Flat, { user }, on(User, snake)],
    [
      '{"user_id":1,"nick":"a"}',
      t.with(User, { attributes: { renameAll: "UPPERCASE" } }),
      user,
      on(User, snake),
    ],
    [
      '["dark_red","b"]',
      t.array(Color),
      ["darkRed", "blue"],
      on(Color, { ...snake, rename: { blue: "b" } }),
    ],
    [
      '{"big_box":{"userId":1,"nick":"a"}}',
      Shape,
      { k: "bigBox", ...user },
      on(Shape, { ...snake, tagging: "external" }),
    ],
    ["1", t.u8, 1, on(t.u8, snake)],
  ]);

  test("keep the attributes that they do not name", () => {
    const options = on(User, { unknownFields: "ignore", fields: { nick: { rename: "login" } } });
    expect(json.fromSlice(User, '{"z":0,"userId":1,"n":"a"}', options)).toEqual(user);
  });

  test("that cannot work are refused", () => {
    const options = on(User, { fields: { nick: { rename: "userId" } } });
    expect(faultOf(() => json.toSlice(user, User, options)).code).toBe("Unsupported");
  });
});

test.each([{}, t.i32, "block"])("what is not a block is refused (%#)", (block) => {
  expect(faultOf(() => json.toSliceWith(1, block as never)).code).toBe("Unsupported");
});

describe("a block is asked only about types that were declared", () => {
  const Box = t.struct({ n: t.u8 });
  const flatten = { flatten: true };
  test.each<[string, t.Type, string, string[]]>([
    ["flatten", t.struct({ box: t.field(Box, flatten) }), '{"n":1}', []],
    ["an internal tag", t.union("k", { a: Box, b: t.void }), '{"k":"a","n":1}', ["union", "void"]],
    [
      "an adjacent tag",
      t.union("k", { b: t.void }, { tagging: "adjacent" }),
      '{"k":"b"}',
      ["union", "void"],
    ],
    [
      "an external tag",
      t.union("k", { a: Box }, { tagging: "external" }),
      '{"a":{"n":1}}',
      ["union"],
    ],
  ])("under %s", (_name, type, text, kinds) => {
    const asked = new Set<string>();
    const block: t.Block = { is: ({ kind }) => !asked.add(kind) };
    expect(json.toSliceWith(json.fromSliceWith(type, text, block), block, type)).toBe(text);
    expect([...asked].filter((kind) => !["struct", "int", ...kinds].includes(kind))).toEqual([]);
  });
});
