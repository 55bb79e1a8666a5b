import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "./support/faults.js";
import { reads, refusesToRead, refusesToWrite, roundTrips, writes } from "./support/tables.js";

// Faults that users of other serialization libraries meet.

describe("attributes are kept under a wrapper", () => {
  const Lenient = t.struct({ n: t.i32 }, { unknownFields: "ignore" });
  reads([['{"n":1,"z":2}', t.nullable(t.lazy(() => Lenient)), { n: 1 }]]);
});

describe("a block can reuse a default", () => {
  class Cache {
    constructor(readonly entries: Map<string, number>) {}
  }
  const Entries = t.map(t.string, t.i32);
  const blocks: t.Block<Cache> = {
    is: (type) => type.class === Cache,
    serialize: (cache, serializer) => serializer.serialize(cache.entries, Entries),
    deserialize: (deserializer) => new Cache(deserializer.deserialize(Entries)),
  };
  roundTrips([['{"a":1}', Cache, new Cache(new Map([["a", 1]])), { blocks }]]);
});

describe("a falsy result is a result", () => {
  class Celsius {
    constructor(readonly degrees: number) {}
  }
  const blocks: t.Block<Celsius> = {
    is: (type) => type.class === Celsius,
    serialize: ({ degrees }, serializer) => serializer.serializeFloat(degrees),
  };
  writes([["0", t.any, new Celsius(0), { blocks }]]);
  reads(
    [0, "", false, null, undefined].map((result) => [
      '{"a":1}',
      t.struct({
        a: t.field(t.convert(t.u8, { from: (): unknown => result, to: Number }), { default: 7 }),
      }),
      { a: result },
    ]),
  );
});

describe("built-in types can be overridden", () => {
  const blocks: t.Block<Date> = {
    is: (type) => type === t.date,
    serialize: (date, serializer) => serializer.serializeInt(date.getTime() / 1000),
  };
  writes([['{"at":2}', t.any, { at: new Date(2000) }, { blocks }]]);
});

describe("nothing is coerced", () => {
  refusesToWrite([[{ qty: null }, t.struct({ qty: t.i32 }), ["InvalidType", "qty"]]]);
  refusesToRead([['{"admin":‸"false"}', t.struct({ admin: t.boolean }), ["InvalidType", "admin"]]]);
});

describe("a view is not its whole buffer", () => {
  roundTrips([['"BwY="', t.bytes, Uint8Array.of(9, 8, 7, 6).subarray(2)]]);
});

describe("a token's length does not pick its type, and large ids are exact", () => {
  roundTrips([
    ["0.1234567890123456", t.any, 0.1234567890123456],
    ["9007199254740993", t.u64, 9007199254740993n],
  ]);
});

describe("values inside an instance keep their types", () => {
  class Event {
    at = new Date(0);
  }
  roundTrips([['{"at":"1970-01-01T00:00:00.000Z"}', t.class(Event, { at: t.date }), new Event()]]);
});

test("a class with private state is built by create and written through its getter", () => {
  class Money {
    readonly #cents: number;
    constructor(cents: number) {
      if (!(cents >= 0)) throw new RangeError("cents must not be negative");
      this.#cents = cents;
    }
    get cents(): number {
      return this.#cents;
    }
  }
  const Type = t.class(Money, { cents: t.i32 }, { create: ({ cents }) => new Money(cents) });
  expect(json.toSlice(new Money(5), Type)).toBe('{"cents":5}');
  expect(json.fromSlice(Type, '{"cents":5}').cents).toBe(5);
  expect(faultOf(() => json.fromSlice(Type, '{"cents":-5}')).cause).toBeInstanceOf(RangeError);
});

describe("absent and null stay distinct", () => {
  const Profile = t.struct({ bio: t.optional(t.nullable(t.string)) });
  const Defaulted = t.struct({ x: t.field(t.nullable(t.i32), { default: 4 }) });
  roundTrips([
    ["{}", Profile, {}],
    ['{"bio":null}', Profile, { bio: null }],
    ['{"x":null}', Defaulted, { x: null }, { omitNulls: true }],
  ]);
});

describe("a late tag and flatten lose nothing", () => {
  const Entry = t.union("kind", { log: t.struct({ hits: t.map(t.u16, t.i32) }) });
  const Wallet = t.struct({ funds: t.field(t.struct({ wei: t.u128 }), { flatten: true }) });
  const Shape = t.union("t", { box: t.struct({ w: t.i32 }) });
  reads([['{"hits":{"404":2},"kind":"log"}', Entry, { kind: "log", hits: new Map([[404, 2]]) }]]);
  roundTrips([['{"wei":18446744073709551617}', Wallet, { funds: { wei: 2n ** 64n + 1n } }]]);
  refusesToRead([['{"w":‸"x",\n"t":"box"}', Shape, ["InvalidType", "w"]]]);
});

test("an untagged failure leads with the closest alternative", () => {
  const Address = t.oneOf([t.string, t.struct({ host: t.string, port: t.u16 })]);
  expect(faultOf(() => json.fromSlice(Address, '{"host":"a","port":"x"}')).message).toMatch(
    /^expected u16, found a string at \$\.port /,
  );
});

test("half of an optional flattened group is a missing field", () => {
  const place = t.field(t.optional(t.struct({ lat: t.f64, lon: t.f64 })), { flatten: true });
  const error = faultOf(() => json.fromSlice(t.struct({ place }), '{"lat":1}'));
  expect([error.code, error.reason]).toEqual(["MissingField", 'missing field "lon"']);
});

describe("tags need not be strings", () => {
  const Versioned = t.union("v", { two: t.struct({ name: t.string }) }, { rename: { two: 2 } });
  const Result = t.union("ok", { yes: t.void, no: t.void }, { rename: { yes: true, no: false } });
  roundTrips([
    ['{"v":2,"name":"a"}', Versioned, { v: "two", name: "a" }],
    ['{"ok":false}', Result, { ok: "no" }],
  ]);
  refusesToRead([['{"v":‸"2","name":"a"}', Versioned, ["UnknownVariant", "v"]]]);
});

describe("the catch-all keeps its data", () => {
  const Post = t.union("type", { text: t.void }, { fallback: "other" });
  roundTrips([['{"type":"poll","q":1}', Post, { type: "other", value: { type: "poll", q: 1 } }]]);
});

describe("a call has state of its own", () => {
  const Owner = t.custom({
    deserialize: (d) => (d.context as Map<number, string>).get(d.deserialize(t.i32)),
  });
  const context = new Map([[7, "seven"]]);
  reads([['{"owner":7}', t.struct({ owner: Owner }), { owner: "seven" }, { context }]]);
});
