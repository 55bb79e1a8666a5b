import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import { describe, expect, test } from "vitest";
import {
  reads,
  refusesToDeclare,
  refusesToRead,
  refusesToWrite,
  roundTrips,
} from "../../support/tables.js";

const Box = t.struct({ w: t.i32 });
const box = { k: "box", w: 1 };

describe("payloads", () => {
  const holding = (a: t.TypeLike) => t.union("k", { a });
  const Lenient = t.struct({ aB: t.u8 }, { unknownFields: "ignore", renameAll: "snake_case" });
  const Expression: t.Type = t.union("k", {
    number: t.u8,
    not: t.lazy(() => t.struct({ of: Expression })),
  });
  const Flat = t.struct({
    inner: t.field(Box, { flatten: true }),
    rest: t.field(t.record(t.u8), { flatten: true }),
  });
  roundTrips([
    ['{"k":"a","value":[1]}', holding(t.array(t.u8)), { k: "a", value: [1] }],
    ['{"k":"a","value":{"k":1}}', holding(t.record(t.u8)), { k: "a", value: { k: 1 } }],
    ['{"k":"a","value":null}', holding(t.nullable(Box)), { k: "a", value: null }],
    ['{"k":"a"}', holding(t.optional(t.u8)), { k: "a", value: undefined }],
    [
      '{"k":"a","value":"1970-01-01T00:00:00.000Z"}',
      holding(t.date),
      { k: "a", value: new Date(0) },
    ],
    [
      '{"k":"a","value":{"k":"box","w":1}}',
      holding(t.union("k", { box: Box })),
      { k: "a", value: box },
    ],
    ['{"k":"a","w":1}', holding(t.refine(Box, ({ w }) => w > 0, "")), { k: "a", w: 1 }],
    ['{"k":"a","w":1,"z":2}', holding(Flat), { k: "a", inner: { w: 1 }, rest: { z: 2 } }],
    [
      '{"k":"not","of":{"k":"number","value":1}}',
      Expression,
      { k: "not", of: { k: "number", value: 1 } },
    ],
  ]);
  reads([['{"z":0,"a_b":1,"k":"a"}', holding(Lenient), { k: "a", aB: 1 }]]);
  refusesToRead([
    ['‸{"k":"a","w":0}', holding(t.refine(Box, ({ w }) => w > 0, "")), "InvalidValue"],
  ]);
});

describe("classes", () => {
  class Animal {
    constructor(readonly legs: number) {}
  }
  class Bird extends Animal {
    static [t.TYPE] = t.class(Bird, { legs: t.u8 }, { create: ({ legs }) => new Bird(legs) });
  }
  class Name {
    static [t.TYPE] = t.convert(t.string, { from: (s) => new Name(s), to: (n: Name) => n.text });
    constructor(readonly text: string) {}
  }
  const variants = { animal: t.class(Animal, { legs: t.u8 }), bird: Bird, name: Name, box: Box };
  const list = (options: t.UnionOptions) => t.array(t.union("k", variants, options));
  const all = [new Animal(4), new Bird(2), new Name("a"), box];
  roundTrips([
    [
      '[{"k":"animal","legs":4},{"k":"bird","legs":2},{"k":"name","value":"a"},{"k":"box","w":1}]',
      list({}),
      all,
    ],
    [
      '[{"animal":{"legs":4}},{"bird":{"legs":2}},{"name":"a"},{"box":{"w":1}}]',
      list({ tagging: "external" }),
      all,
    ],
    ['[{"k":"bird","value":{"legs":2}}]', list({ tagging: "adjacent" }), [new Bird(2)]],
  ]);
  refusesToWrite([
    [[{ k: "animal", legs: 4 }], list({}), ["InvalidType", 0]],
    [[new Bird(-1)], list({}), ["Overflow", 0, "legs"]],
  ]);
  refusesToDeclare([[/one class/, () => t.union("k", { a: Bird, b: Bird })]]);
});

describe("the fallback keeps an unknown variant whole", () => {
  const open = (options: t.UnionOptions) =>
    t.union("k", { box: Box }, { ...options, fallback: "other" });
  const other = (value: unknown) => ({ k: "other", value });
  const External = open({ tagging: "external" });
  roundTrips([
    ['{"id":18446744073709551615,"k":"poll"}', open({}), other({ id: 2n ** 64n - 1n, k: "poll" })],
    ['{"k":"other"}', open({}), other({ k: "other" })],
    ['{"k":7}', open({}), other({ k: 7 })],
    ['[{"k":"poll"},{"k":"box","w":1}]', t.array(open({})), [other({ k: "poll" }), box]],
    [
      '{"k":"poll","c":[1]}',
      open({ tagging: "adjacent", content: "c" }),
      other({ k: "poll", c: [1] }),
    ],
    ['{"poll":[1]}', External, other({ poll: [1] })],
    ['"poll"', External, other("poll")],
  ]);
  test("also one with a key that is not a string", () => {
    const input = cbor.toSlice(new Map().set("k", "poll").set(7, 1));
    expect(cbor.toSlice(cbor.fromSlice(open({}), input), open({}))).toEqual(input);
  });
  refusesToRead([
    ['{"k":"box","w":‸""}', open({}), ["InvalidType", "w"]],
    ['‸{"w":1}', open({}), "MissingField"],
  ]);
  refusesToWrite([
    [other({ k: "box" }), open({}), ["InvalidValue", "value"]],
    [other(1), open({}), ["InvalidValue", "value"]],
    [other({ box: 1 }), External, ["InvalidValue", "value"]],
    // None of these could be read back.
    [other({ a: 1, b: 2 }), External, ["InvalidValue", "value"]],
    [other([1]), External, ["InvalidValue", "value"]],
    [other({ k: null }), open({}), ["InvalidValue", "value"]],
  ]);
});

describe("a block on a variant's struct", () => {
  const Shapes = t.array(t.union("k", { box: Box }));
  const as = (Wire: t.Type, to: (w: number) => unknown, from: (wire: never) => number) => ({
    blocks: {
      is: (type) => type === Box,
      serialize: ({ w }, serializer) => serializer.serialize(to(w), Wire),
      deserialize: (deserializer) => ({ w: from(deserializer.deserialize(Wire) as never) }),
    } satisfies t.Block<{ w: number }>,
  });
  const asNumber = as(t.i32, Number, Number);
  const asList = as(
    t.array(t.i32),
    (w) => [w, w],
    ([w]: [number]) => w,
  );
  const asAny = as(
    t.any,
    (w) => [w],
    ([w]: [number]) => w,
  );
  const asNullable = as(t.nullable(t.i32), Number, Number);
  const asEither = as(t.oneOf([t.string, t.i32]), Number, Number);
  const asStruct = as(
    t.struct({ size: t.i32 }),
    (size) => ({ size }),
    ({ size }: { size: number }) => size,
  );
  const renamed = {
    blocks: { is: (type: t.Type) => type === Box, attributes: { renameAll: "UPPERCASE" } },
  } as const;
  const twice = (text: string) => `[${text},${text}]`;
  roundTrips([
    [twice('{"k":"box","value":1}'), Shapes, [box, box], asNumber],
    [twice('{"k":"box","value":[1,1]}'), Shapes, [box, box], asList],
    [twice('{"k":"box","value":[1]}'), Shapes, [box, box], asAny],
    [twice('{"k":"box","value":1}'), Shapes, [box, box], asNullable],
    [twice('{"k":"box","value":1}'), Shapes, [box, box], asEither],
    [twice('{"k":"box","size":1}'), Shapes, [box, box], asStruct],
    [twice('{"k":"box","W":1}'), Shapes, [box, box], renamed],
  ]);
  reads([['[{"value":[1,1],"k":"box"}]', Shapes, [box], asList]]);
  refusesToRead([
    ['[‸{"k":"box"}]', Shapes, ["MissingField", 0], asNumber],
    ['[{"k":"box","value":‸""}]', Shapes, ["InvalidType", 0, "value"], asNumber],
    ['[{"k":"box","size":1,‸"z":1}]', Shapes, ["UnknownField", 0], asStruct],
  ]);
});
