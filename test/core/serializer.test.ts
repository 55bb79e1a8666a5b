import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

type Script = (serializer: t.Serializer) => unknown;

const scripted = (script: Script) => t.custom({ serialize: (_value, s) => void script(s) });

/** Opens a container, fills it and ends it. */
const filled =
  <C extends { end(): void }>(open: (s: t.Serializer) => C, fill: (container: C) => void): Script =>
  (serializer) => {
    const container = open(serializer);
    fill(container);
    container.end();
  };

test.each<[string, Script]>([
  ["null", (s) => s.serializeNull()],
  ["null", (s) => s.serializeVoid()],
  ["true", (s) => s.serializeBool(true)],
  ["0", (s) => s.serializeInt(-0)],
  ["18446744073709551616", (s) => s.serializeInt(2n ** 64n)],
  ["-0", (s) => s.serializeFloat(-0)],
  ['"a"', (s) => s.serializeString("a")],
  ['"AQ=="', (s) => s.serializeBytes(Uint8Array.of(1))],
  ['"red"', (s) => s.serializeEnum("red", 3)],
  ["[1]", (s) => s.serializeSome([1])],
  ['{"a":1}', (s) => s.serializeVariant("a", 1, t.u8)],
  ['{"a":null}', (s) => s.serializeVariant("a")],
  ["[]", (s) => s.serializeSeq().end()],
  [
    "[1]",
    filled(
      (s) => s.serializeSeq(),
      (seq) => seq.serializeElement(1),
    ),
  ],
  [
    "[1]",
    filled(
      (s) => s.serializeTuple(1),
      (seq) => seq.serializeElement(1n, t.u64),
    ),
  ],
  [
    '{"a":1}',
    filled(
      (s) => s.serializeStruct("S", 1),
      (o) => o.serializeField("a", 1),
    ),
  ],
  [
    '{"1":2}',
    filled(
      (s) => s.serializeMap(),
      (map) => map.serializeEntry(1, 2),
    ),
  ],
  [
    '{"1":2}',
    filled(
      (s) => s.serializeMap(1),
      (map) => [map.serializeKey(1, t.u8), map.serializeValue(2)],
    ),
  ],
])("a block writes %s (%#)", (text, script) => {
  const type = t.array(scripted(script));
  expect(json.toSlice([0, 0], type)).toBe(`[${text},${text}]`);
  expect(json.toPrettySlice([0], type, { sortKeys: true }).replace(/\s/g, "")).toBe(`[${text}]`);
});

const swallowing = (action: () => void): void => {
  try {
    action();
  } catch {}
};

describe.each<[string, t.Options]>([
  ["in order", {}],
  ["sorted", { sortKeys: true }],
])("misuse is an error, never malformed output (%s)", (_name, options) => {
  test.each<[string, t.ErrorCode, Script]>([
    ["no value", "InvalidLength", () => {}],
    ["two values", "InvalidLength", (s) => [s.serializeInt(1), s.serializeInt(2)]],
    [
      "a value after a container",
      "InvalidLength",
      (s) => [s.serializeMap().end(), s.serialize([1], t.array(t.u8))],
    ],
    ["no end of a sequence", "InvalidLength", (s) => s.serializeSeq()],
    ["no end of a map", "InvalidLength", (s) => s.serializeMap()],
    [
      "two ends of a sequence",
      "InvalidLength",
      filled(
        (s) => s.serializeSeq(),
        (seq) => seq.end(),
      ),
    ],
    [
      "two ends of a map",
      "InvalidLength",
      filled(
        (s) => s.serializeMap(),
        (map) => map.end(),
      ),
    ],
    ["too few elements", "InvalidLength", (s) => s.serializeSeq(1).end()],
    [
      "too many elements",
      "InvalidLength",
      filled(
        (s) => s.serializeTuple(0),
        (seq) => seq.serializeElement(1),
      ),
    ],
    ["too few fields", "InvalidLength", (s) => s.serializeStruct("S", 1).end()],
    [
      "an entry after the end",
      "InvalidLength",
      filled(
        (s) => s.serializeMap(),
        (map) => [map.end(), map.serializeEntry("a", 1)],
      ),
    ],
    [
      "a bare value inside a sequence",
      "InvalidLength",
      (s) => [s.serializeSeq(), s.serializeInt(1)],
    ],
    [
      "a key without a value",
      "InvalidLength",
      filled(
        (s) => s.serializeMap(),
        (map) => map.serializeKey("a"),
      ),
    ],
    [
      "two keys",
      "InvalidLength",
      filled(
        (s) => s.serializeMap(),
        (map) => [map.serializeKey("a"), map.serializeKey("b")],
      ),
    ],
    [
      "a value without a key",
      "InvalidLength",
      filled(
        (s) => s.serializeMap(),
        (map) => map.serializeValue(1),
      ),
    ],
    ["a negative length", "InvalidLength", (s) => s.serializeSeq(-1).end()],
    [
      "a field name that is no string",
      "InvalidType",
      (s) => s.serializeStruct("S", 1).serializeField(1 as never, 1),
    ],
    ["a fraction as an integer", "InvalidType", (s) => s.serializeInt(1.5)],
    ["an unsafe number as an integer", "InvalidType", (s) => s.serializeInt(2 ** 53)],
    ["a string as a float", "InvalidType", (s) => s.serializeFloat("1" as never)],
    ["a number as a name", "InvalidType", (s) => s.serializeEnum(1 as never)],
    ["a native value that JSON lacks", "Unsupported", (s) => s.serializeNative(new Date())],
    [
      "going on after a failed element",
      "InvalidType",
      filled(
        (s) => s.serializeSeq(),
        (seq) => swallowing(() => seq.serializeElement("", t.u8)),
      ),
    ],
    [
      "going on after a failed key",
      "InvalidType",
      filled(
        (s) => s.serializeMap(),
        (map) => swallowing(() => map.serializeEntry("", 1, t.u8)),
      ),
    ],
    [
      "going on after a half-written value",
      "InvalidType",
      (s) => [swallowing(() => s.serialize([1, ""], t.array(t.u8))), s.serializeNull()],
    ],
    [
      "writing later",
      "InvalidLength",
      (s) => Promise.resolve().then(() => swallowing(() => s.serializeNull())),
    ],
  ])("%s", (_misuse, code, script) => {
    const error = faultOf(() => json.toSlice([0], t.array(scripted(script)), options));
    expect([error.code, error.path[0]]).toEqual([code, 0]);
  });
});

describe("a block that does not end its map loses nothing silently", () => {
  const Box = t.struct({ w: t.u8 });
  const Unended = t.with(Box, {
    serialize: (_value: unknown, s: t.Serializer) => s.serializeMap().serializeEntry("w", 1),
  });
  test.each<[string, t.Type, unknown]>([
    ["when flattened", t.struct({ box: t.field(Unended, { flatten: true }) }), { box: { w: 1 } }],
    ["as a variant", t.union("k", { box: Unended }), { k: "box", w: 1 }],
  ])("%s", (_name, type, value) => {
    expect(faultOf(() => json.toSlice(value, type)).code).toBe("InvalidLength");
  });
});

test("a block that writes its own value again is a Cycle, not a stack overflow", () => {
  const block: t.Block = {
    is: (type) => type.kind === "date",
    serialize: (v, s, type) => s.serialize(v, type),
  };
  expect(faultOf(() => json.toSliceWith(new Date(0), block)).code).toBe("Cycle");
});

test("a serializer that a block kept cannot write into a later call", () => {
  let kept: t.SeqSerializer | undefined;
  const Keeping = scripted((s) => {
    kept = s.serializeSeq();
    throw new Error("left open");
  });
  faultOf(() => json.toSlice(0, Keeping));
  const Later = scripted((s) => [
    swallowing(() => kept!.serializeElement(12345678)),
    s.serializeInt(2),
  ]);
  expect(json.toSlice(["abcdefghij", 0], t.tuple([t.string, Later]))).toBe('["abcdefghij",2]');
});

test("an element that is refused for its order is not counted", () => {
  let outer: t.SeqSerializer;
  const Inner = t.custom({
    serialize(_value, serializer) {
      const inner = serializer.serializeSeq();
      expect(() => outer.serializeElement(9)).toThrow("out of order");
      inner.end();
    },
  });
  const Outer = t.custom({
    serialize(_value, serializer) {
      outer = serializer.serializeSeq(1);
      outer.serializeElement(0, Inner);
      outer.end();
    },
  });
  expect(json.toSlice(0, Outer)).toBe("[[]]");
});

test("a RangeError of the user's about a string's length is no exhausted runtime", () => {
  const Type = t.custom({
    serialize() {
      throw new RangeError("bad string length");
    },
  });
  expect(faultOf(() => json.toSlice(0, Type)).code).toBe("Custom");
});
