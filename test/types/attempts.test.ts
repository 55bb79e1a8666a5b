import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as t from "getty-ts";
import { numbersFromStrings } from "getty-ts/blocks";
import * as cbor from "getty-ts/cbor";
import * as json from "getty-ts/json";
import * as msgpack from "getty-ts/msgpack";
import * as toml from "getty-ts/toml";
import * as yaml from "getty-ts/yaml";
import { describe, expect, test } from "vitest";
import { FORMATS, type Format } from "../properties/formats.js";
import { LAYERS, type Layer, type LayerName, type Shape, stack } from "../properties/layers.js";
import { faultOf } from "../support/faults.js";
import { assertSame } from "../support/same.js";
import { itemsOf, pause, textOf } from "../support/streams.js";
import { reads, refusesToRead, refusesToWrite, roundTrips, writes } from "../support/tables.js";

const flat = (type: t.TypeLike, attributes?: t.FieldOptions) =>
  t.field(type, { ...attributes, flatten: true });
const flattening = (type: t.TypeLike) => t.struct({ body: flat(type) });

const A = t.struct({ a: t.u8 });
const WithB = t.struct({ a: t.u8, b: t.u8 });
const AB = t.oneOf([A, WithB]);
const Row = flattening(AB);
const IGNORE = { unknownFields: "ignore" } as const;

/** Each wrapper, tagging and container, alone and flattened, around a type of this shape. */
function surroundings(shape: Shape): [string, Layer][] {
  const names = Object.keys(LAYERS) as LayerName[];
  const lists = [
    ...names.map((name) => [name]),
    ...names.map((name): LayerName[] => [name, "flatten"]),
  ];
  return lists.map((list) => [list.join(", then "), stack(list, shape, "layer")]);
}

/** Checks that a value is written as the plain data, and read from it, in a struct for TOML's sake. */
function expectWire(
  format: Format,
  type: t.Type,
  value: unknown,
  data: unknown,
  options?: t.Options,
) {
  const Root = t.struct({ root: type });
  const written = format.toSlice({ root: value }, Root, options);
  assertSame(format.fromSlice(t.any, written), { root: data });
  assertSame(format.fromSlice(Root, format.toSlice({ root: data }), options), { root: value });
}

/** One test for each surrounding in JSON, and one for each format. */
function everywhere(
  shape: Shape,
  type: t.Type,
  rows: [value: unknown, data: unknown][],
  options?: t.Options,
) {
  test.each(surroundings(shape))("under %s", (_name, layer) => {
    for (const [value, data] of rows)
      expectWire(json, layer.type(type), layer.value(value), layer.data(data), options);
  });
  test.each(FORMATS)("in %s", (_name, format) => {
    for (const [value, data] of rows) expectWire(format, type, value, data, options);
  });
}

describe("nothing is remembered from one streamed item to the next", () => {
  const bodies = [{ a: 1 }, { a: 1, b: 2 }, { a: 1 }];

  /** Items that share one body, which gains `b` after the first and loses it after the second. */
  function* sharing(hold: Layer["value"]): Generator<unknown> {
    const body: { a: number; b?: number } = { a: 1 };
    yield hold(body);
    body.b = 2;
    yield hold(body);
    delete body.b;
    yield hold(body);
  }

  const bytesOf = (stream: ReadableStream<Uint8Array>) => new Response(stream).arrayBuffer();
  const writers: Record<string, (items: Iterable<unknown>, type: t.Type) => Promise<unknown>> = {
    writeLines: async (items, type) =>
      (await textOf(json.writeLines(items, type)))
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    writeArray: async (items, type) => JSON.parse(await textOf(json.writeArray(items, type))),
    "CBOR's writeSequence": async (items, type) =>
      itemsOf(cbor.readSequence(t.any, await bytesOf(cbor.writeSequence(items, type)))),
    "MessagePack's writeSequence": async (items, type) =>
      itemsOf(msgpack.readSequence(t.any, await bytesOf(msgpack.writeSequence(items, type)))),
    async Builder(items, type) {
      const builder = new json.Builder().array();
      for (const item of items) builder.value(item, type);
      return JSON.parse(builder.endArray().finish());
    },
    async "a codec"(items, type) {
      const codec = json.codec(type);
      return Array.from(items, (item) => JSON.parse(codec.toSlice(item)));
    },
  };

  test.each(Object.entries(writers))("in %s", async (_name, write) => {
    for (const [name, layer] of surroundings("map"))
      expect(await write(sharing(layer.value), layer.type(AB)), name).toEqual(
        bodies.map(layer.data),
      );
  });

  test.each<[string, (type: t.Type, data: unknown[]) => AsyncIterable<unknown>]>([
    ["readLines", (type, data) => json.readLines(type, json.writeLines(data))],
    ["readArray", (type, data) => json.readArray(type, json.writeArray(data))],
    ["CBOR's readSequence", (type, data) => cbor.readSequence(type, cbor.writeSequence(data))],
    [
      "MessagePack's readSequence",
      (type, data) => msgpack.readSequence(type, msgpack.writeSequence(data)),
    ],
    [
      "readLines, a line a chunk",
      (type, data) =>
        json.readLines(
          type,
          data.map((item) => `${JSON.stringify(item)}\n`),
        ),
    ],
  ])("in %s", async (_name, read) => {
    for (const [, layer] of surroundings("map"))
      assertSame(
        await itemsOf(read(layer.type(AB), bodies.map(layer.data))),
        bodies.map(layer.value),
      );
  });

  test("in a Builder, after a value that it refused", () => {
    const body: { a: number; b?: number } = { a: 300 };
    const builder = new json.Builder().array();
    expect(faultOf(() => builder.value({ body } as never, Row)).code).toBe("NoMatchingVariant");
    Object.assign(body, { a: 1, b: 2 });
    expect(
      builder
        .value({ body } as never, Row)
        .endArray()
        .finish(),
    ).toBe('[{"a":1,"b":2}]');
  });

  test("so a row that was written can be collected while the stream is open", async () => {
    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc") as () => void;
    const references: WeakRef<object>[] = [];
    let kept = Number.NaN;
    async function* rows() {
      for (let i = 0; i < 200; i++) {
        const body = { a: 1, b: 2 };
        references.push(new WeakRef(body));
        yield { body };
      }
      await pause();
      collectGarbage();
      kept = references.filter((reference) => reference.deref()).length;
    }
    await textOf(json.writeLines(rows(), Row));
    expect(kept).toBeLessThan(10);
  });
});

describe("a flattened oneOf takes the alternative that claims its keys", () => {
  const Rest = t.struct({ body: flat(AB), rest: flat(t.record(t.u8)) });
  const Two = t.struct({
    body: flat(AB),
    more: flat(t.oneOf([t.struct({ c: t.u8 }), t.struct({ c: t.u8, d: t.u8 })])),
  });
  const both = { a: 1, b: 2 };
  roundTrips([
    ['{"a":1}', Row, { body: { a: 1 } }],
    ['{"a":1,"b":2}', Row, { body: both }],
    ['{"a":1,"b":2}', Row, { body: both }, IGNORE],
    ['{"a":1,"b":2}', flattening(t.optional(AB)), { body: both }],
    ["{}", flattening(t.optional(AB)), {}],
    ['{"a":1,"b":2}', flattening(t.oneOf([t.oneOf([A]), t.oneOf([A, WithB])])), { body: both }],
    ['{"a":1,"b":2,"z":3}', Rest, { body: both, rest: { z: 3 } }],
    ['{"a":1,"z":3}', Rest, { body: { a: 1 }, rest: { z: 3 } }],
    ['{"a":1,"b":2,"c":3}', Two, { body: both, more: { c: 3 } }],
    ['{"a":1,"c":3,"d":4}', Two, { body: { a: 1 }, more: { c: 3, d: 4 } }],
  ]);
  reads([['{"z":0,"b":2,"a":1}', Row, { body: both }, IGNORE]]);
  refusesToRead([['{"a":1,"b":2,‸"z":3}', Row, "UnknownField"]]);
  everywhere("struct", Row, [
    [{ body: { a: 1 } }, { a: 1 }],
    [{ body: both }, both],
  ]);
});

describe("an optional group is absent when only its neighbour's keys are there", () => {
  const Other = t.struct({ z: t.u8 });
  const names: LayerName[] = ["lazy", "refine", "convert", "with", "custom", "oneOf"];
  test.each(names)("when both are under %s, in every format", (name) => {
    const { type } = stack([name], "struct", "layer");
    const Both = t.struct({ body: flat(t.optional(type(A))), other: flat(type(Other)) });
    for (const [, format] of FORMATS) expectWire(format, Both, { other: { z: 1 } }, { z: 1 });
  });
});

describe("a failed attempt leaves no trace", () => {
  const List = t.oneOf([t.string, t.array(t.u8)]);
  const same = <T>(value: T): T => value;
  const spoil = (list: unknown) => (list as number[]).reverse();
  const spoilers: [string, t.Type][] = [
    ["a convert", t.convert(List, { from: spoil, to: same })],
    ["a refinement", t.refine(List, (list) => Boolean(spoil(list)), "a list")],
    ["a block", t.custom({ deserialize: (deserializer) => spoil(deserializer.deserialize(List)) })],
  ];

  describe.each(spoilers)("when %s changes a shared oneOf's value", (_name, spoiler) => {
    const Either = t.oneOf([
      t.struct({ list: spoiler, last: t.u8 }),
      t.struct({ list: List, last: t.boolean }),
    ]);
    const data = { list: [1, 2, 3], last: true };
    test("under any wrapper", () => {
      for (const [, layer] of surroundings("map"))
        assertSame(
          json.fromSlice(layer.type(Either), JSON.stringify(layer.data(data))),
          layer.value(data),
        );
    });
    test.each(FORMATS)("in %s", (_name, format) =>
      assertSame(format.fromSlice(Either, format.toSlice(data)), data),
    );
  });

  test.each(FORMATS)("in the output of %s", (_name, format) => {
    const Either = t.oneOf([
      t.struct({ list: List, x: t.u8, y: t.u8 }),
      t.struct({ x: t.u8, list: List }),
    ]);
    const data = { x: 1, list: [1, 2] };
    expectWire(format, flattening(Either), { body: data }, data);
  });
});

describe("a refined variant with a flattened, recursive oneOf is not read exponentially often", () => {
  const LEVELS = 30;
  test.each<t.Tagging>(["internal", "external", "adjacent"])("under %s tagging", (tagging) => {
    let calls = 0;
    const count = (): boolean => ++calls <= 10 * LEVELS ** 2;
    const link = {
      n: t.refine(t.u8, count, "too many attempts"),
      next: t.nullable(t.lazy(() => Node)),
    };
    const Link = t.oneOf([t.struct({ ...link, a: t.u8 }), t.struct({ ...link, b: t.u8 })]);
    const Node: t.Type = t.union(
      "k",
      { node: t.refine(flattening(Link), () => true, "") },
      { tagging },
    );
    const tagged = (fields: object) =>
      ({
        internal: { ...fields, k: "node" },
        external: { node: fields },
        adjacent: { value: fields, k: "node" },
      })[tagging];
    const nest = (wrap: (fields: object) => object): unknown =>
      Array.from({ length: LEVELS }).reduce((next) => wrap({ n: 1, next, b: 2 }), null);
    const value = nest((body) => ({ k: "node", body }));

    expect(json.fromSlice(Node, JSON.stringify(nest(tagged)))).toEqual(value);
    calls = 0;
    expect(JSON.parse(json.toSlice(value, Node))).toEqual(nest(tagged));
  });
});

describe("an exact match beats a lenient one", () => {
  enum Level {
    Low = 1,
  }
  const named = (name: string, type: t.Type) =>
    t.convert(type, { from: (value) => [name, value], to: (pair) => pair[1] });
  /** Reads as the pair of "first" or "second" and the value. */
  const either = (first: t.Type, second: t.Type) =>
    t.oneOf([named("first", first), named("second", second)]);
  const Aliased = t.struct({ a: t.field(t.u8, { aliases: ["b"] }) });
  const Open = t.union("k", { x: t.void }, { fallback: "other" });
  const Ids = t.struct({ x: t.i64, y: t.i64 });

  reads([
    ['"123"', t.oneOf([t.i64, t.string]), "123"],
    ['"123"', t.oneOf([t.i64, t.string]), "123", { maxDigits: 2 }],
    ['"123"', either(t.i64, t.with(t.u8, numbersFromStrings)), ["first", 123n]],
    ['["123"]', t.oneOf([t.array(t.i64), t.array(t.string)]), ["123"]],
    ['"123"', t.oneOf([t.oneOf([t.boolean, t.i64]), t.string]), "123"],
    ['{"a":1,"b":2}', AB, { a: 1, b: 2 }, IGNORE],
    ['{"a":1,"b":2}', t.oneOf([t.struct(A.fields, IGNORE), WithB]), { a: 1, b: 2 }],
    ["1", either(t.enum(Level), t.u8), ["second", 1]],
    ['"12"', t.oneOf([t.with(t.u8, numbersFromStrings), t.string]), "12"],
    ['"12"', t.oneOf([t.u8, t.string]), "12", { blocks: numbersFromStrings }],
    ['{"b":1}', t.oneOf([Aliased, t.struct({ b: t.u8 })]), { b: 1 }],
    ['"old"', t.oneOf([t.enum(["new"], { aliases: { new: ["old"] } }), t.string]), "old"],
    ['"odd"', t.oneOf([t.enum(["other"], { fallback: "other" }), t.string]), "odd"],
    ['{"k":"y"}', t.oneOf([Open, t.union("k", { y: t.void })]), { k: "y" }],
    [
      '{"k":"y"}',
      t.oneOf([
        t.union("k", { x: t.void }, { aliases: { x: ["y"] } }),
        t.union("k", { y: t.void }),
      ]),
      { k: "y" },
    ],
  ]);

  describe("else the least lenient one wins", () => {
    reads([
      ['"123"', t.oneOf([t.boolean, t.i64]), 123n],
      ['{"a":1,"b":2,"z":3}', AB, { a: 1, b: 2 }, IGNORE],
      ['{"x":"1","y":"2"}', t.oneOf([Ids, t.struct({ x: t.i64, y: t.string })]), { x: 1n, y: "2" }],
      [
        '{"k":"z"}',
        t.oneOf([Open, t.union("k", { y: t.void })]),
        { k: "other", value: { k: "z" } },
      ],
    ]);
  });

  describe("among equals the first wins", () => {
    reads([
      ["1", either(t.u8, t.u16), ["first", 1]],
      ["1", either(t.f64, t.u8), ["first", 1]],
      ['"1"', either(t.i64, t.u64), ["first", 1n]],
      ['{"a":1,"z":2}', either(A, t.struct({ a: t.u16 })), ["first", { a: 1 }], IGNORE],
      ['"1970-01-02"', t.oneOf([t.date, t.string]), new Date(86_400_000)],
      [
        '{"a":1}',
        t.oneOf([t.struct({ a: t.u8, b: t.field(t.u8, { default: 5 }) }), A]),
        { a: 1, b: 5 },
      ],
      [
        '{"a":1}',
        t.oneOf([t.struct({ a: t.u8, b: t.nullable(t.u8) }), A]),
        { a: 1, b: null },
        { omitNulls: true },
      ],
    ]);
  });

  test.each<[string, Format, unknown, t.Type, unknown]>([
    ["YAML's plain 80", yaml, "80", t.oneOf([t.string, t.u8]), 80],
    ["YAML's quoted 80", yaml, '"80"', t.oneOf([t.i64, t.string]), "80"],
    ["YAML's plain 80 where only a string fits", yaml, "80", t.oneOf([t.boolean, t.string]), "80"],
    ["a CBOR integer", cbor, Uint8Array.of(0x01), either(t.f64, t.u8), ["second", 1]],
    ["a CBOR float", cbor, Uint8Array.of(0xf9, 0x3c, 0), either(t.u8, t.f64), ["second", 1]],
    ["a MessagePack integer", msgpack, Uint8Array.of(0x01), either(t.f64, t.u8), ["second", 1]],
    ["a TOML integer", toml, "a = 1", t.record(either(t.f64, t.u8)), { a: ["second", 1] }],
    ["a TOML float", toml, "a = 1.0", t.record(either(t.u8, t.f64)), { a: ["second", 1] }],
  ])("for %s", (_name, format, input, type, value) =>
    assertSame(format.fromSlice(type, input), value),
  );

  test.each(FORMATS.filter(([name]) => ["cbor", "msgpack", "toml"].includes(name)))(
    "for a date and its text in %s, which has dates of its own",
    (_name, format) => {
      const value = { date: new Date(0), text: "1970-01-01T00:00:00.000Z" };
      for (const type of [t.oneOf([t.date, t.string]), t.oneOf([t.string, t.date])])
        assertSame(format.fromSlice(t.record(type), format.toSlice(value, t.record(type))), value);
    },
  );

  describe("for a quoted number in a field", () => {
    const Id = t.oneOf([t.struct({ id: t.i64 }), t.struct({ id: t.string })]);
    everywhere("map", Id, [
      [{ id: "123" }, { id: "123" }],
      [{ id: 123n }, { id: 123 }],
    ]);
  });

  describe("for a field that could be ignored", () => {
    everywhere(
      "map",
      AB,
      [
        [
          { a: 1, b: 2 },
          { a: 1, b: 2 },
        ],
      ],
      IGNORE,
    );
  });
});

describe("an instance is written as its nearest class", () => {
  class Parent {
    get a() {
      return 1;
    }
  }
  class Child extends Parent {
    get b() {
      return 2;
    }
  }
  class Grandchild extends Child {}
  const AsParent = t.class(Parent, { a: t.u8 }, { create: () => new Parent() });
  const AsChild = t.class(Child, { a: t.u8, b: t.u8 }, { create: () => new Child() });
  const Either = t.oneOf([AsParent, AsChild]);
  const both = '{"a":1,"b":2}';

  writes([
    [both, Either, new Grandchild()],
    [both, t.oneOf([AsChild, AsParent]), new Child()],
    ['{"a":1}', t.oneOf([AsChild, AsParent]), new Parent()],
    [`[${both}]`, t.oneOf([t.array(AsParent), t.array(AsChild)]), [new Child()]],
    [both, t.oneOf([t.oneOf([t.string, AsParent]), AsChild]), new Child()],
  ]);
  test.each<LayerName>(["lazy", "refine", "convert", "with", "custom"])(
    "when each class is under %s",
    (name) => {
      const { type } = stack([name], "class", "layer");
      expect(json.toSlice(new Child(), t.oneOf([type(AsParent), type(AsChild)]))).toBe(both);
    },
  );
  everywhere("map", Either, [
    [new Parent(), { a: 1 }],
    [new Child(), { a: 1, b: 2 }],
  ]);
});

describe("a fault in user code fails only its alternative", () => {
  const reading = (from: (text: string) => unknown) => t.convert(t.string, { from, to: String });
  const syntax = (): never => {
    throw new t.GettyError("Syntax", "not our syntax");
  };
  const Embedded = reading((text) => json.fromSlice(t.array(t.u8), text));

  describe.each<[string, t.Type]>([
    ["a nested call's Syntax", Embedded],
    ["a nested call's UnexpectedEnd", reading(() => json.fromSlice(t.any, "["))],
    [
      "a nested call's LimitExceeded",
      reading(() => json.fromSlice(t.any, "[[1]]", { maxDepth: 1 })),
    ],
    ["a nested call in another format", reading(() => cbor.fromSlice(t.any, Uint8Array.of(0xff)))],
    [
      "a nested call in a refinement",
      t.refine(t.string, (text) => json.fromSlice(t.boolean, text), ""),
    ],
    [
      "a nested call in a block",
      t.custom({ deserialize: (d) => json.fromSlice(t.any, d.deserialize(t.string)) }),
    ],
    ["a Syntax error from a convert", reading(syntax)],
    ["a Syntax error from a refinement", t.refine(t.string, syntax, "")],
    ["a Syntax error from a block", t.custom({ deserialize: syntax })],
  ])("%s", (_name, failing) => {
    const Either = t.oneOf([t.struct({ text: failing }), t.struct({ text: t.string })]);
    const data = { text: "hello" };
    reads([
      ['"hello"', t.oneOf([failing, t.string]), "hello"],
      ['{"text":"hello"}', flattening(Either), { body: data }],
    ]);
    test("in every format", () => {
      for (const [, format] of FORMATS)
        assertSame(format.fromSlice(Either, format.toSlice(data)), data);
    });
  });

  class Parsed {
    declare text: string;
  }
  const ByCreate = t.class(
    Parsed,
    { text: t.string },
    { create: ({ text }) => json.fromSlice(t.any, text) as Parsed },
  );
  const writing = (to: () => string) =>
    t.oneOf([t.convert(t.string, { from: String, to }), t.string]);
  const cyclic: unknown[] = [];
  cyclic.push(cyclic);

  reads([
    ['"[1]"', t.oneOf([Embedded, t.string]), [1]],
    ['{"text":"hello"}', t.oneOf([ByCreate, t.record(t.string)]), { text: "hello" }],
  ]);
  writes([
    ['"a Syntax error"', writing(syntax), "a Syntax error"],
    ['"a nested Cycle"', writing(() => json.toSlice(cyclic)), "a nested Cycle"],
    [
      '"a nested limit"',
      writing(() => json.toSlice([[1]], t.any, { maxDepth: 1 })),
      "a nested limit",
    ],
  ]);

  describe("but the input's own syntax and limits end the call", () => {
    const Passing = t.custom({ deserialize: (deserializer) => deserializer.deserialize(t.any) });
    refusesToRead([
      ["[1 ‸2]", t.oneOf([Passing, t.string]), "Syntax"],
      ["[‸[1]]", t.oneOf([Passing, t.string]), ["LimitExceeded", 0], { maxDepth: 1 }],
      ['{"a":1 ‸"b":2}', Row, "Syntax"],
    ]);
  });
});

describe("omitting loses nothing", () => {
  const OMIT = { omitDefaults: true, omitNulls: true };
  const zero = t.field(t.u8, { default: 0 });
  const Usual = t.struct({ x: zero, y: zero });
  const Nulls = t.struct({ x: t.nullable(t.u8) });
  const Maybe = flattening(t.optional(Usual));
  const Defaulted = t.struct({ body: flat(Usual, { default: { x: 5, y: 5 } }) });
  const Later = t.oneOf([A, t.struct({ a: t.u8, b: zero })]);
  const zeros = { x: 0, y: 0 };
  const open = t.union("k", { known: t.u8 }, { tagging: "external", fallback: "other" });
  const BothOpen = t.oneOf([t.struct({ open }), t.struct({ open, b: zero })]);
  const unheard = { k: "other", value: { unheard: 1 } };

  roundTrips([
    ['{"open":{"unheard":1},"b":0}', BothOpen, { open: unheard, b: 0 }, OMIT],
    [
      '{"c":1}',
      t.oneOf([t.struct({}), t.struct({ b: zero, c: t.u8 })]),
      { b: 0, c: 1 },
      { ...OMIT, unknownFields: "ignore" },
    ],
    ['{"x":0,"y":0}', Maybe, { body: zeros }, { omitDefaults: true }],
    ['{"y":1}', Maybe, { body: { x: 0, y: 1 } }, OMIT],
    ["{}", Maybe, {}, OMIT],
    ["{}", flattening(Usual), { body: zeros }, OMIT],
    ['{"x":null}', flattening(t.optional(Nulls)), { body: { x: null } }, { omitNulls: true }],
    ['{"x":0,"y":0}', Defaulted, { body: zeros }, OMIT],
    ['{"x":0,"y":0}', flattening(t.optional(flattening(Usual))), { body: { body: zeros } }, OMIT],
    ['{"a":1,"b":0}', Later, { a: 1, b: 0 }, OMIT],
    ['{"a":1}', Later, { a: 1 }, OMIT],
    [
      '{"a":1,"b":null}',
      t.oneOf([A, t.struct({ a: t.u8, b: t.nullable(t.u8) })]),
      { a: 1, b: null },
      OMIT,
    ],
    ["{}", t.oneOf([t.string, Usual]), zeros, OMIT],
    ["{}", t.oneOf([A, Usual]), zeros, OMIT],
  ]);

  test("but a group that has nothing to write reads back as absent", () => {
    const Empty = flattening(t.optional(t.struct({ x: t.optional(t.u8) })));
    expect(json.toSlice({ body: {} }, Empty, OMIT)).toBe("{}");
    assertSame(json.fromSlice(Empty, "{}", OMIT), {});
  });

  test.each<LayerName>(["lazy", "refine", "convert", "with", "custom", "class", "oneOf"])(
    "of an optional group under %s",
    (name) => {
      const layer = stack([name], "struct", "layer");
      const type = flattening(t.optional(layer.type(Usual)));
      expectWire(json, type, { body: layer.value(zeros) }, zeros, OMIT);
      expectWire(json, type, {}, {}, OMIT);
    },
  );

  describe("of an optional group", () =>
    everywhere("struct", Maybe, [[{ body: zeros }, zeros]], OMIT));
  describe("of a later alternative", () =>
    everywhere(
      "map",
      Later,
      [
        [
          { a: 1, b: 0 },
          { a: 1, b: 0 },
        ],
      ],
      OMIT,
    ));
});

describe("a refinement sees only data that passed its inner type", () => {
  const seen: unknown[] = [];
  const Named = t.refine(
    t.struct({ a: t.string }),
    (value) => seen.push(value) > 0 && value.a.length > 0,
    "expected a name",
  );
  const variant = (tagging: t.Tagging, type: t.Type = Named) =>
    t.union("k", { x: type }, { tagging });
  const bad = { k: "x", a: null };

  refusesToWrite([
    [{ a: null }, Named, ["InvalidType", "a"]],
    [bad, variant("internal"), ["InvalidType", "a"]],
    [bad, variant("external"), ["InvalidType", "a"]],
    [bad, variant("adjacent"), ["InvalidType", "a"]],
    [
      bad,
      variant(
        "internal",
        t.lazy(() => t.refine(Named, ({ a }) => a.length < 9, "")),
      ),
      ["InvalidType", "a"],
    ],
    [{ body: { a: null } }, flattening(Named), ["InvalidType", "body", "a"]],
    [{ body: bad }, flattening(variant("internal")), ["InvalidType", "body", "a"]],
    [{ k: "x", a: "" }, variant("internal"), "InvalidValue"],
  ]);
  refusesToRead([
    ['{"a":‸null,"k":"x"}', variant("internal"), ["InvalidType", "a"]],
    ['{"a":‸null}', flattening(Named), ["InvalidType", "a"]],
  ]);

  test.each(surroundings("struct"))("under %s, in every format", (_name, layer) => {
    const type = t.struct({ root: layer.type(Named) });
    seen.length = 0;
    for (const [, format] of FORMATS) {
      faultOf(() => format.toSlice({ root: layer.value({ a: [] }) }, type));
      const input = format.toSlice({ root: layer.data({ a: [] }) });
      faultOf(() => format.fromSlice(type, input));
    }
    expect(seen).toEqual([]);
  });
});
