import * as t from "getty-ts";
import * as json from "getty-ts/json";
import * as s2s from "getty-ts/s2s";
import { fromValue } from "getty-ts/value";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../properties/formats.js";
import { EVERY_FORMAT, thereAndBack } from "../support/every-format.js";
import { faultOf } from "../support/faults.js";
import { assertSame } from "../support/same.js";
import { onBothRoutes } from "./both-routes.js";

describe.each(EVERY_FORMAT)("in %s", (_name, format) => {
  test("a field hides a property of its class's frozen prototype", () => {
    class Item {
      size = 2;
    }
    Object.freeze(Object.assign(Item.prototype, { size: 1 }));
    const item = Object.create(Item.prototype, { size: { value: 5, enumerable: true } });
    assertSame(thereAndBack(format, item, t.class(Item, { size: t.u8 })), item);
  });

  test("a field goes through its class's setter", () => {
    class Item {
      stored = 0;
      get size(): number {
        return this.stored;
      }
      set size(size: number) {
        this.stored = size;
      }
    }
    const item = Object.assign(new Item(), { size: 5 });
    assertSame(thereAndBack(format, item, t.class(Item, { size: t.u8 })), item);
  });

  test.each(["__proto__", "constructor", "value", "0", '"]+1+["'])(
    "%s is a tag like any other",
    (tag) => {
      const variants = { a: t.struct({ x: t.u8 }), b: t.void, ["__proto__"]: t.struct({}) };
      const values = [{ [tag]: "a", x: 1 }, { [tag]: "b" }, { [tag]: "__proto__" }];
      for (const options of [
        {},
        { tagging: "external" },
        { tagging: "adjacent", content: "c" },
      ] as const)
        assertSame(thereAndBack(format, values, t.array(t.union(tag, variants, options))), values);
    },
  );
});

test("an undefined element of plain data is null", () => {
  expect(fromValue(t.array(t.nullable(t.u8)), [undefined, 1])).toEqual([null, 1]);
  expect(fromValue(t.array(t.optional(t.u8)), [undefined, 1])).toEqual([undefined, 1]);
  expect(fromValue(t.array(t.null), Array(1))).toEqual([null]);
});

test("t.oneOf runs no block on a malformed token", () => {
  let calls = 0;
  const Counted = t.with(t.string, {
    deserialize(deserializer, type) {
      calls++;
      return deserializer.deserializeDefault(type) as string;
    },
  });
  expect(faultOf(() => json.fromSlice(t.oneOf([t.boolean, Counted]), '"a')).code).toBe(
    "UnexpectedEnd",
  );
  expect(calls).toBe(0);
});

test.each(FORMATS)("in %s, nested choices that fail take polynomial work", (_name, format) => {
  const depth = 16;
  let reads = 0;
  const Counted = t.refine(t.u8, () => ++reads < 10 * depth ** 2, "too much work");
  const level = (key: string) => t.struct({ n: Counted, next: t.lazy(() => Node), [key]: t.u8 });
  const Node: t.Type = t.oneOf([t.boolean, level("a"), level("b"), level("c")]);
  let data: unknown = "wrong";
  for (let i = 0; i < depth; i++) data = { n: 1, next: data, c: 1 };
  const { path } = faultOf(() => format.fromSlice(Node, format.toSlice(data)));
  expect(path).toEqual(Array(depth).fill("next"));
  expect(reads).toBeLessThan(10 * depth ** 2);
});

test.each<[string, (next: t.Type) => t.Type, (inner: unknown) => unknown, unknown]>([
  [
    "a struct",
    (next) => t.struct({ next: t.nullable(next) }),
    (next) => ({ next }),
    { next: null },
  ],
  ["a choice", (next) => t.oneOf([t.struct({ next }), t.struct({})]), (next) => ({ next }), {}],
  [
    "a union",
    (next) => t.union("k", { a: t.struct({ next }), b: t.void }),
    (next) => ({ k: "a", next }),
    { k: "b" },
  ],
  [
    "a record",
    (next) => t.struct({ r: t.field(t.record(next), { flatten: true }) }),
    (a) => ({ r: { a } }),
    { r: {} },
  ],
])("%s may make a new type at each level", (_name, around, hold, leaf) => {
  const make = (): t.Type => around(t.lazy(make));
  const value = Array(20).fill(0).reduce(hold, leaf);
  for (const compile of [true, "eager"] as const)
    expect(thereAndBack(json, value, make(), { compile })).toEqual(value);
});

test("a class that holds itself is a cycle, not a deep value", () => {
  class Link {
    next: Link[] = [];
    static [t.TYPE]: t.Type<Link> = t.class(Link, { next: t.array(Link) });
  }
  const link = new Link();
  link.next.push(link);
  expect(faultOf(() => json.toSlice(link, Link)).code).toBe("Cycle");
});

test.each<[t.Type, string, unknown[]]>([
  [t.u64, '{"1":0,"18446744073709551615":0}', [1n, 2n ** 64n - 1n]],
  [t.int, '{"-1":0,"9007199254740991":0}', [-1, 2 ** 53 - 1]],
  [t.string, '{"__proto__":0,"1":0}', ["__proto__", "1"]],
])("the keys of map %# have their type", (key, text, keys) => {
  const type = t.map(key, t.u8);
  expect([...json.fromSlice(type, text).keys()]).toEqual(keys);
  expect(json.toSlice(json.fromSlice(type, text), type)).toBe(text);
});

describe("the place of a fault behind the flag of a nullable value", () => {
  const Maybe = t.nullable(t.f64);
  const bytes = s2s.toSlice({ a: 1.5 }, t.struct({ a: Maybe }));
  const flag = bytes.length - 9;
  const refuse = (): never => {
    throw new Error("no");
  };

  test.each<[string, t.Type, Uint8Array, number]>([
    ["in a lazy type that is cut short", t.lazy(() => Maybe), bytes.slice(0, -1), flag + 1],
    ["of a refinement around it", t.refine(Maybe, () => false, "no"), bytes, flag],
    ["of a conversion around it", t.convert(Maybe, { from: refuse, to: refuse }), bytes, flag],
  ])("%s", (_name, a, input, offset) => {
    const { error } = onBothRoutes({}, (o) => s2s.fromSlice(t.struct({ a }), input, o));
    expect(error?.offset).toBe(offset);
  });
});
