import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test, vi } from "vitest";
import { faultOf } from "../support/faults.js";
import {
  reads,
  refusesToDeclare,
  refusesToRead,
  refusesToWrite,
  roundTrips,
  writes,
} from "../support/tables.js";

describe("optional and nullable", () => {
  const holding = (a: t.Type) => t.struct({ a });
  const Optional = holding(t.optional(t.i32));
  const Nullable = holding(t.nullable(t.i32));
  roundTrips([
    ["{}", Optional, {}],
    ['{"a":0}', Optional, { a: 0 }],
    ['{"a":null}', Nullable, { a: null }],
    ["{}", holding(t.nullable(t.optional(t.i32))), {}],
    ['{"a":null}', holding(t.nullable(t.optional(t.i32))), { a: null }],
    ['{"a":null}', holding(t.optional(t.any)), { a: null }],
    ["[null,1]", t.array(t.optional(t.i32)), [undefined, 1]],
    ["[null]", t.array(t.optional(t.nullable(t.i32))), [null]],
  ]);
  writes([["{}", Optional, { a: undefined }]]);
  refusesToRead([
    ['{"a":‸null}', Optional, ["InvalidType", "a"]],
    ["‸{}", Nullable, "MissingField"],
  ]);
  refusesToWrite([
    [{ a: null }, Optional, ["InvalidType", "a"]],
    [{}, Nullable, ["InvalidType", "a"]],
    [[undefined], t.array(t.optional(t.nullable(t.i32))), ["Unsupported", 0]],
  ]);
});

describe("lazy", () => {
  const List: t.Type = t.struct({ next: t.nullable(t.lazy(() => List)) });
  const Ping: t.Type = t.struct({ pongs: t.array(t.lazy(() => Pong)) });
  const Pong: t.Type = t.tuple([Ping]);
  roundTrips([
    ['{"next":{"next":null}}', List, { next: { next: null } }],
    ['{"pongs":[[{"pongs":[]}]]}', Ping, { pongs: [[{ pongs: [] }]] }],
  ]);
  refusesToRead([['{"next":{"next":‸1}}', List, ["InvalidType", "next", "next"]]]);

  test("looks its type up once, at the first use", () => {
    const get = vi.fn(() => t.i32);
    const Lazy = t.array(t.lazy(get));
    expect(get).not.toHaveBeenCalled();
    expect(json.toSlice(json.fromSlice(Lazy, "[1,2]"), Lazy)).toBe("[1,2]");
    expect(get).toHaveBeenCalledTimes(1);
  });

  test("that is never reached is never looked up", () => {
    const get = vi.fn(() => t.i32);
    expect(json.fromSlice(t.array(t.lazy(get)), "[]")).toEqual([]);
    expect(get).not.toHaveBeenCalled();
  });
});

describe("convert", () => {
  const Words = t.convert(t.string, { from: (text) => text.split(" "), to: (w) => w.join(" ") });
  const Broken = t.convert(t.string, { from: () => 0, to: () => 1 as never });
  roundTrips([['["a b"]', t.array(Words), [["a", "b"]]]]);
  refusesToRead([["[‸1]", t.array(Words), ["InvalidType", 0]]]);
  refusesToWrite([
    [[1], t.array(Words), ["Custom", 0]],
    [0, Broken, "InvalidType"],
  ]);
});

describe("refine", () => {
  const Even = t.refine(t.i32, (n) => n % 2 === 0, "expected an even number");
  const Filled = t.refine(t.array(t.i32), (list) => list.length > 0, "expected an element");
  roundTrips([["[2]", t.array(Even), [2]]]);
  refusesToRead([
    ["[2, ‸3]", t.array(Even), ["InvalidValue", 1]],
    ["[‸[ ]]", t.array(Filled), ["InvalidValue", 0]],
  ]);
  refusesToWrite([
    [[3], t.array(Even), ["InvalidValue", 0]],
    [null, Filled, "InvalidType"],
  ]);
  test("fails with its message", () => {
    expect(faultOf(() => json.fromSlice(Even, "3")).message).toBe(
      "expected an even number at $ (line 1, column 1)",
    );
  });
});

describe("custom and with", () => {
  const serialize = (value: number, serializer: t.Serializer) =>
    serializer.serializeString(value.toString(16));
  const deserialize = (deserializer: t.Deserializer) =>
    Number.parseInt(deserializer.deserialize(t.string), 16);
  const Hex = t.with(t.u8, { serialize, deserialize });
  const Point = t.struct({ x: t.i32 });
  const Loud = t.with(Point, { attributes: { renameAll: "UPPERCASE" } });
  roundTrips([
    ['["ff"]', t.array(t.custom({ serialize, deserialize })), [255]],
    ['["ff",255]', t.tuple([Hex, t.u8]), [255, 255]],
    ['{"ff":"10"}', t.map(Hex, Hex), new Map([[255, 16]])],
    ['[{"X":1},{"x":1}]', t.tuple([Loud, Point]), [{ x: 1 }, { x: 1 }]],
    ["{}", t.struct({ a: t.with(t.optional(t.u8), { serialize, deserialize } as never) }), {}],
  ]);
  reads([["255", t.with(t.u8, { serialize }), 255]]);
  refusesToRead([["‸1", t.custom({ serialize }), "Unsupported"]]);
  refusesToWrite([[1, t.custom({ deserialize }), "Unsupported"]]);
  refusesToDeclare([
    [/does not match/, () => t.with(t.string, { is: (type) => type.kind === "date" })],
    [/"y" is not a member/, () => t.with(Point, { attributes: { fields: { y: {} } } })],
  ]);
});
