import * as t from "getty-ts";
import { assertTokens, fromTokens, type Token, toTokens } from "getty-ts/testing";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const Point = t.struct({ x: t.i32, y: t.i32 });
const point = { x: 1, y: 2 };
const pair: Token[] = [{ seq: 2 }, { int: 1 }, { int: 2 }, "end"];

const asPair: t.Block<t.Infer<typeof Point>> = {
  is: (type) => type === Point,
  serialize(value, serializer) {
    const seq = serializer.serializeSeq(2);
    seq.serializeElement(value.x, t.int);
    seq.serializeElement(value.y, t.int);
    seq.end();
  },
  deserialize: (deserializer) =>
    deserializer.deserializeSeq({
      expecting: "a pair",
      visitSeq: (seq) => ({ x: seq.nextElement(t.i32), y: seq.nextElement(t.i32) }),
    }),
};

describe("assertTokens", () => {
  test("tests a block without a format", () => {
    expect(() => assertTokens(point, Point, pair, { blocks: asPair })).not.toThrow();
  });

  test("takes an integer as a number or as a bigint", () => {
    expect(() => assertTokens(5n, t.u64, [{ int: 5n }])).not.toThrow();
    expect(() => assertTokens(5n, t.u64, [{ int: 5 }])).not.toThrow();
  });

  test("fails when other tokens are written", () => {
    expect(() => assertTokens(1, t.i32, [{ float: 1 }])).toThrow(
      "writing: expected [{ float: 1 }], found [{ int: 1 }]",
    );
  });

  test.each<[string, unknown, unknown]>([
    ["a sign", 0, -0],
    ["a bigint for a number", 1, 1n],
    ["an undefined property", {}, { a: undefined }],
    ["a class", new (class A {})(), {}],
    ["a prototype", {}, Object.create(null)],
    ["a time", new Date(1), new Date(2)],
    ["a map's value", new Map([[1, 2]]), new Map([[1, 3]])],
    ["a set's element", new Set([1]), new Set([2])],
    ["an array's class", Uint8Array.of(1), Int8Array.of(1)],
    ["a buffer", Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
    ["a message", new Error("a"), new Error("b")],
    ["the end of a long string", `${"a".repeat(999)}b`, `${"a".repeat(999)}c`],
  ])("fails when reading changes %s", (_, value, read) => {
    const type = t.custom({
      serialize: (_value, serializer) => serializer.serializeNull(),
      deserialize: (deserializer) => deserializer.deserialize(t.null) ?? read,
    });
    expect(() => assertTokens(value, type, ["null"])).toThrow(/^reading: expected .{1,450}$/);
  });

  test("fails when reading loses a private field", () => {
    class Money {
      #cents: number;
      constructor(cents: number) {
        this.#cents = cents;
      }
      get cents() {
        return this.#cents;
      }
    }
    const type = t.convert(t.i32, { from: () => new Money(0), to: (money) => money.cents });
    expect(() => assertTokens(new Money(5), type, [{ int: 5 }])).toThrow("writing what was read");
  });

  test("compares values that lead back to themselves", () => {
    const owner: { id: number; self?: unknown } = { id: 7 };
    owner.self = owner;
    const type = t.convert(t.i32, { from: () => owner, to: ({ id }) => id });
    expect(() => assertTokens(owner, type, [{ int: 7 }])).not.toThrow();
  });

  test("finds a block that reads another width than it writes", () => {
    const options = { blocks: asPair, selfDescribing: false, widths: true };
    const tokens = toTokens(point, Point, options);
    expect(() => assertTokens(point, Point, tokens, options)).toThrow(
      "expected i32, found i64 at $[0] (offset 1)",
    );
  });
});

test("blocks see the options", () => {
  const type = t.custom({
    serialize: (_value, serializer) =>
      serializer.serialize([serializer.humanReadable, serializer.context]),
  });
  expect(toTokens(0, type, { humanReadable: false, context: "c" })).toEqual([
    { seq: 2 },
    { bool: false },
    { string: "c" },
    "end",
  ]);
});

test("native values and containers of unknown length are tokens", () => {
  const type = t.custom<Date[]>({
    serialize(dates, serializer) {
      const Native = t.custom({ serialize: (date, inner) => inner.serializeNative(date) });
      const seq = serializer.serializeSeq();
      for (const date of dates) seq.serializeElement(date, Native);
      seq.end();
    },
    deserialize: (deserializer) => deserializer.deserialize(t.array(t.date)),
  });
  const tokens: Token[] = [{ seq: undefined }, { native: new Date(5) }, "end"];
  for (const selfDescribing of [true, false]) {
    expect(toTokens([new Date(5)], type, { selfDescribing })).toStrictEqual(tokens);
    expect(fromTokens(type, tokens, { selfDescribing })).toEqual([new Date(5)]);
  }
});

test.each<[string, Token[], t.ErrorCode, number]>([
  ["a wrong element", [{ seq: 2 }, { int: 1 }, { bool: true }, "end"], "InvalidType", 2],
  ["no end", [{ seq: 1 }, { int: 1 }], "UnexpectedEnd", 2],
  ["an end too many", [...pair, "end"], "Syntax", 4],
  ["an end for a value", ["end"], "Syntax", 0],
  ["a misspelt token", [{ sequence: 0 } as never], "Syntax", 0],
])("fromTokens refuses %s, at the token's index", (_, tokens, code, offset) => {
  expect(faultOf(() => fromTokens(t.array(t.i32), tokens))).toMatchObject({ code, offset });
});
