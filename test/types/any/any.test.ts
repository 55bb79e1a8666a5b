import { runInNewContext } from "node:vm";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { reads, refusesToRead, refusesToWrite, roundTrips, writes } from "../../support/tables.js";

describe("reading", () => {
  roundTrips([
    ['{"a":[1,1.5,-0,"s",true,null,{},[]]}', t.any, { a: [1, 1.5, -0, "s", true, null, {}, []] }],
    [
      "[9007199254740991,9007199254740992,-9007199254740993]",
      t.any,
      [2 ** 53 - 1, 2n ** 53n, -(2n ** 53n) - 1n],
    ],
    ['{"__proto__":{"admin":true}}', t.any, { ["__proto__"]: { admin: true } }],
    ['{"toJSON":1,"constructor":2}', t.any, { toJSON: 1, constructor: 2 }],
  ]);
  reads([
    ["[1e20,9007199254740993.0,1.0]", t.any, [1e20, 2 ** 53, 1]],
    [`1${"0".repeat(400)}`, t.any, 10n ** 400n],
  ]);
  refusesToRead([
    ['{"a":[0,‸1e999]}', t.any, ["Overflow", "a", 1]],
    ['{"a":[0,{"b":‸x}]}', t.any, ["Syntax", "a", 1, "b"]],
  ]);
});

describe("writing picks the type from the value", () => {
  class Account {
    id = 1;
    missing = undefined;
    get hidden() {
      return 2;
    }
  }
  class Stamp {
    toJSON() {
      return { at: new Date(0) };
    }
  }
  class Typed extends Stamp {
    static [t.TYPE] = t.convert(t.string, { from: () => new Typed(), to: () => "typed" });
  }
  const epoch = '"1970-01-01T00:00:00.000Z"';
  const shared = { a: 1 };
  const rows: [string, unknown][] = [
    ["18446744073709551617", 2n ** 64n + 1n],
    [epoch, new Date(0)],
    ['{"7":{"true":1}}', new Map([[7, new Map([[true, 1]])]])],
    ['[1,"a"]', new Set([1, "a"])],
    ['"AQI="', Uint8Array.of(1, 2)],
    ['"AQI="', Buffer.from([1, 2])],
    ['"AQI="', Uint8Array.of(1, 2).buffer],
    ['"Ag=="', new DataView(Uint8Array.of(1, 2).buffer, 1)],
    ["[0.5]", Float32Array.of(0.5)],
    ['"https://example.com/"', new URL("https://example.com")],
    ['"/a/g"', /a/g],
    ['{"name":"TypeError","message":"m"}', new TypeError("m")],
    ['{"a":1}', new (class extends Map {})().set("a", 1)],
    ["[1]", class extends Array {}.of(1)],
    ['{"id":1}', new Account()],
    [`{"at":${epoch}}`, new Stamp()],
    ['"typed"', new Typed()],
    ['{"a":1}', Object.assign(Object.create(null), { a: 1 })],
    ['{"a":1}', Object.assign(Object.create(Object.create(null)), { a: 1 })],
    ['[{"a":1},{"a":1}]', [shared, shared]],
  ];
  writes(rows.map(([text, value]) => [`[${text}]`, t.any, [value]]));

  test.each<[string, unknown]>([
    ["undefined properties", { a: undefined, b: 1 }],
    ["undefined elements and holes", Object.assign([undefined], { 2: 1 })],
    ["boxed primitives", [Object(1), Object("a"), Object(false)]],
    ["symbol keys", { [Symbol()]: 1 }],
    ["properties that are not enumerable", Object.defineProperty({}, "a", { value: 1 })],
    ["inherited properties", Object.create({ a: 1 })],
    ["a toJSON property", { a: { toJSON: () => 1 } }],
    ["a toJSON that gives its own object", { a: 1, toJSON: undefined }],
    ["a proxy", new Proxy({ a: [1] }, {})],
    ["lone surrogates", { "\ud800": "\udc00" }],
  ])("%s are as in JSON.stringify", (_name, value) => {
    expect(json.toSlice(value)).toBe(JSON.stringify(value));
    expect(json.toSlice(value, t.any, { sortKeys: true })).toBe(JSON.stringify(value));
  });

  test.skipIf(process.env.GETTY_ROUTE === "no-eval")("data from another realm is data", () => {
    const value = runInNewContext("({ a: [1, { b: new Date(0) }] })");
    expect(json.toSlice(value)).toBe(JSON.stringify(value));
  });

  refusesToWrite([
    [{ a: [() => 1] }, t.any, ["InvalidType", "a", 0]],
    [{ a: Symbol() }, t.any, ["InvalidType", "a"]],
    [{ a: Promise.resolve(1) }, t.any, ["Unsupported", "a"]],
    [[new WeakMap()], t.any, ["Unsupported", 0]],
    [[[1].values()], t.any, ["Unsupported", 0]],
    [{ a: Number.NaN }, t.any, ["InvalidValue", "a"]],
    [new Map([["a", new Date(Number.NaN)]]), t.any, ["InvalidValue", "a"]],
  ]);
});

describe("a value that contains itself", () => {
  const loop = <T>(start: T, tie: (value: T) => unknown): T => {
    tie(start);
    return start;
  };
  const ring = (size: number): object => {
    const nodes = Array.from({ length: size }, (): { next?: unknown } => ({}));
    for (const [i, node] of nodes.entries()) node.next = nodes[(i + 1) % size];
    return nodes[0]!;
  };
  class Node {
    next: unknown;
  }
  const List: t.Type = t.struct({ next: t.lazy(() => List) });
  const Variant: t.Type = t.union("k", { a: t.lazy(() => t.struct({ next: Variant })) });
  const Either: t.Type = t.oneOf([t.null, t.struct({ next: t.lazy(() => Either) })]);

  test.each<[string, unknown, t.Type?]>([
    ["an object", ring(1)],
    ["a long ring", ring(100)],
    [
      "a long ring, deep down",
      Array(70)
        .fill(0)
        .reduce((next) => ({ next }), ring(331)),
    ],
    ["an array", loop<unknown[]>([], (a) => a.push(a))],
    ["a Map", loop(new Map(), (map) => map.set("a", { map }))],
    ["a Set", loop(new Set(), (set) => set.add(set))],
    ["an instance", loop(new Node(), (node) => Object.assign(node, { next: [node] }))],
    ["toJSON", loop({}, (o) => Object.assign(o, { toJSON: () => ({ o }) }))],
    ["a recursive struct", ring(3), List],
    ["a recursive union", loop({ k: "a" }, (next) => Object.assign(next, { next })), Variant],
    ["a recursive oneOf", ring(2), Either],
  ])("through %s is a Cycle", (_name, value, type) => {
    for (const options of [{}, { maxDepth: Infinity }, { sortKeys: true }]) {
      expect(faultOf(() => json.toSlice(value, type, options)).code).toBe("Cycle");
    }
  });

  writes([['{"next":{}}', t.struct({ next: t.lazy(() => t.struct({})) }), ring(1)]]);
});
