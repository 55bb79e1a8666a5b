import * as t from "getty-ts";
import { describe } from "vitest";
import {
  reads,
  refusesToDeclare,
  refusesToRead,
  refusesToWrite,
  roundTrips,
  writes,
} from "../../support/tables.js";

const flat = (type: t.TypeLike, attributes?: t.FieldOptions) =>
  t.field(type, { ...attributes, flatten: true });
const around = (type: t.TypeLike, attributes?: t.FieldOptions) =>
  t.struct({ id: t.u8, inner: flat(type, attributes) });

const Place = t.struct({ lat: t.i32, lon: t.i32 });
const place = { lat: 1, lon: 2 };
const text = '{"id":0,"lat":1,"lon":2}';

describe("a struct", () => {
  class Spot {
    static [t.TYPE] = t.class(Spot, Place.fields);
    declare lat: number;
  }
  const Deep = t.struct({ outer: flat(around(Place)), z: t.u8 });
  const Listed = t.convert(Place, {
    from: Object.values,
    to: ([lat, lon]) => ({ lat, lon }),
  });
  const Cased = t.struct(
    { userId: t.u8, inner: flat(t.struct({ zipCode: t.u8 })) },
    { renameAll: "snake_case" },
  );
  roundTrips([
    [text, around(Place), { id: 0, inner: place }],
    [text, around(t.lazy(() => Place)), { id: 0, inner: place }],
    [text, around(t.refine(Place, () => true, "")), { id: 0, inner: place }],
    [text, around(Listed), { id: 0, inner: [1, 2] }],
    [text, around(Spot), { id: 0, inner: Object.assign(new Spot(), place) }],
    ['{"id":0,"lat":1,"lon":2,"z":3}', Deep, { outer: { id: 0, inner: place }, z: 3 }],
    ['{"user_id":1,"zipCode":2}', Cased, { userId: 1, inner: { zipCode: 2 } }],
    [`[${text}]`, t.array(around(Place)), [{ id: 0, inner: place }], { maxDepth: 2 }],
  ]);
  reads([
    ['{"lon":2,"z":3,"id":0,"lat":1}', Deep, { outer: { id: 0, inner: place }, z: 3 }],
    [
      '{"q":[],"id":0,"lat":1,"lon":2}',
      around(Place),
      { id: 0, inner: place },
      { unknownFields: "ignore" },
    ],
    [
      '{"lat":0,"id":0,"lat":1,"lon":2}',
      around(Place),
      { id: 0, inner: place },
      { duplicateFields: "last" },
    ],
  ]);
  refusesToRead([
    ['{"id":0,"lat":1,\n"lon":‸"x"}', around(Place), ["InvalidType", "lon"]],
    ['{"id":0,"lat":1,‸"lno":2}', around(Place), "UnknownField"],
    ['{"id":0,"lat":1,"lon":2,‸"z":2}', around(t.lazy(() => Place)), "UnknownField"],
    ['{"id":0,"lat":1,‸"lat":1,"lon":2}', around(Place), "DuplicateField"],
    ['[‸{"id":0,"lat":1}]', t.array(around(Place)), ["MissingField", 0]],
    ["‸[]", around(Place), "InvalidType"],
  ]);
  refusesToWrite([
    [{ id: 0, inner: { lat: 1, lon: "" } }, around(Place), ["InvalidType", "inner", "lon"]],
    [{ outer: { id: 0, inner: 1 }, z: 3 }, Deep, ["InvalidType", "outer", "inner"]],
  ]);
});

describe("a group that may be missing", () => {
  const Maybe = around(t.optional(Place));
  roundTrips([
    ['{"id":0}', Maybe, { id: 0 }],
    [text, Maybe, { id: 0, inner: place }],
    ['{"id":0}', around(Place, { skip: true, default: place }), { id: 0, inner: place }],
  ]);
  reads([
    ['{"id":0}', around(Place, { default: place }), { id: 0, inner: place }],
    [text, around(t.optional(Place), { skipDeserializing: true }), { id: 0 }],
  ]);
  writes([['{"id":0}', around(Place, { skipSerializing: true }), { id: 0, inner: place }]]);
  refusesToRead([['‸{"id":0,"lon":2}', Maybe, "MissingField"]]);
});

describe("a record for the rest", () => {
  const Rest = t.struct({ rest: flat(t.record(t.u64)), id: t.u8, at: flat(t.optional(Place)) });
  const Nested = t.struct({ a: flat(around(t.record(t.u8))), b: flat(Place) });
  roundTrips([
    ['{"a":1,"id":0,"lat":1,"lon":2}', Rest, { rest: { a: 1n }, id: 0, at: place }],
    ['{"id":0}', Rest, { rest: {}, id: 0 }],
    ['{"__proto__":1,"id":0}', Rest, { rest: { ["__proto__"]: 1n }, id: 0 }],
    ['{"id":0,"404":2}', around(t.map(t.u16, t.u8)), { id: 0, inner: new Map([[404, 2]]) }],
    ['{"id":0,"a":[{"b":1}]}', around(t.any), { id: 0, inner: { a: [{ b: 1 }] } }],
    ['{"id":0}', around(t.optional(t.record(t.u8))), { id: 0 }],
    ['{"id":0,"a":1}', around(t.optional(t.record(t.u8))), { id: 0, inner: { a: 1 } }],
    ['{"id":0,"q":5,"lat":1,"lon":2}', Nested, { a: { id: 0, inner: { q: 5 } }, b: place }],
    [
      '{"q":5,"lat":1,"lon":2}',
      t.struct({ a: flat(t.lazy(() => t.record(t.u8))), b: flat(t.lazy(() => Place)) }),
      { a: { q: 5 }, b: place },
    ],
    [
      '{"id":0,"q":5}',
      t.struct(
        {
          a: flat(t.optional(t.struct({ n: t.optional(t.u8), r: flat(t.record(t.u8)) }))),
          id: t.u8,
        },
        {},
      ),
      { a: { r: { q: 5 } }, id: 0 },
      { sortKeys: true },
    ],
  ]);
  refusesToRead([['{"id":0,"a":‸true}', Rest, ["InvalidType", "a"]]]);
  refusesToWrite([
    [{ rest: { id: 1n }, id: 0 }, Rest, ["DuplicateField", "rest", "id"]],
    [{ rest: { lat: 1n }, id: 0 }, Rest, ["DuplicateField", "rest", "lat"]],
    [{ id: 0, inner: [1] }, around(t.any), ["Unsupported", "inner"]],
  ]);
});

describe("a union", () => {
  const variants = { at: Place, name: t.string, none: t.void };
  const Internal = around(t.union("k", variants, { fallback: "other" }));
  const External = around(t.union("k", variants, { tagging: "external" }));
  const Adjacent = around(t.union("k", variants, { tagging: "adjacent", content: "c" }));
  const Untagged = around(t.oneOf([t.struct({ name: t.string }), Place]));
  const Open = around(t.union("k", variants, { tagging: "external", fallback: "other" }));
  const at = { id: 0, inner: { k: "at", ...place } };
  const name = { id: 0, inner: { k: "name", value: "a" } };
  const none = { id: 0, inner: { k: "none" } };
  roundTrips([
    ['{"id":0,"k":"at","lat":1,"lon":2}', Internal, at],
    ['{"id":0,"k":"name","value":"a"}', Internal, name],
    ['{"id":0,"k":"none"}', Internal, none],
    [
      '{"id":0,"k":"new","q":1}',
      Internal,
      { id: 0, inner: { k: "other", value: { k: "new", q: 1 } } },
    ],
    [
      '{"id":0,"k":"new","lat":1}',
      Internal,
      { id: 0, inner: { k: "other", value: { k: "new", lat: 1 } } },
    ],
    ['{"id":0,"at":{"lat":1,"lon":2}}', External, at],
    ['{"id":0,"none":null}', External, none],
    ['{"id":0,"new":1}', Open, { id: 0, inner: { k: "other", value: { new: 1 } } }],
    ['{"id":0,"k":"name","c":"a"}', Adjacent, name],
    [text, Untagged, { id: 0, inner: place }],
    ['{"id":0}', around(t.optional(t.union("k", variants))), { id: 0 }],
  ]);
  reads([['{"lon":2,"id":0,"lat":1,"k":"at"}', Internal, at]]);
  refusesToRead([
    ['‸{"id":0}', Internal, "MissingField"],
    ['‸{"id":0}', External, "MissingField"],
    ['{"id":0,"none":null,‸"name":"a"}', External, "UnknownField"],
    ['{"id":0,"k":"none",‸"lat":1}', Internal, "UnknownField"],
    ['{"id":0,"k":‸"new"}', Adjacent, ["UnknownVariant", "k"]],
  ]);
});

describe("what cannot be flattened", () => {
  const Itself: t.Type = t.struct({ again: flat(t.lazy(() => Itself)) });
  const AsText = t.custom({
    serialize: (_value, serializer) => serializer.serializeString("a"),
    deserialize: (deserializer) => deserializer.deserialize(t.string),
  });
  refusesToDeclare([
    [/"lat" is used twice/, () => t.struct({ lat: t.u8, at: flat(Place) })],
    [/"lat" is used twice/, () => t.struct({ a: flat(Place), b: flat(around(Place)) })],
    [/"id" is used twice/, () => around(t.union("id", { a: t.void }))],
    [/"id" is used twice/, () => around(t.struct({ a: t.field(t.u8, { aliases: ["id"] }) }))],
    [/only one/, () => t.struct({ a: flat(t.record(t.u8)), b: flat(t.record(t.u8)) })],
    [/only one/, () => t.struct({ a: flat(t.record(t.u8)), b: flat(around(t.record(t.u8))) })],
    [/"inner" cannot be flattened/, () => around(t.array(t.u8))],
    [/"inner" cannot be flattened/, () => around(t.nullable(Place))],
    [/rename/, () => around(Place, { rename: "a" })],
  ]);
  refusesToRead([
    ["‸{}", Itself, "Unsupported"],
    ['‸{"id":0}', around(AsText), "Unsupported"],
  ]);
  refusesToWrite([[{ id: 0, inner: 1 }, around(AsText), ["Unsupported", "inner"]]]);
});
