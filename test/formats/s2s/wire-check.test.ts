import fc from "fast-check";
import * as t from "getty-ts";
import * as s2s from "getty-ts/s2s";
import { expect, test } from "vitest";
import { POSITIONAL, typedValues } from "../../support/arbitrary.js";
import { faultOf } from "../../support/faults.js";

const Pair = t.tuple([t.i32, t.i32]);

const elements = (seq: t.SeqSerializer, ...types: t.Type[]) => {
  for (const type of types) seq.serializeElement(1, type);
  seq.end();
};

test.each<[string, t.Type, (serializer: t.Serializer) => void]>([
  ["a count before a tuple", Pair, (s) => elements(s.serializeSeq(2), t.i32, t.i32)],
  ["too few elements", Pair, (s) => elements(s.serializeTuple(1), t.i32)],
  ["too many elements", Pair, (s) => elements(s.serializeTuple(3), t.i32, t.i32, t.i32)],
  ["another width", t.u32, (s) => s.serializeInt(1)],
  ["another float", t.f32, (s) => s.serializeFloat(1)],
  ["no count before a slice", t.array(t.i32), (s) => elements(s.serializeTuple(1), t.i32)],
  ["half an item", t.array(Pair), (s) => elements(s.serializeSeq(1), t.i32)],
  ["an item of no size with bytes", t.array(t.void), (s) => elements(s.serializeSeq(1), t.u8)],
  ["text for numbers", t.array(t.i32), (s) => s.serializeString("a")],
  ["no flag before a present value", t.nullable(t.bytes), (s) => s.serializeString("a")],
])("a block that writes %s is refused", (_name, wire, write) => {
  const Stray = t.custom({
    serialize: (_value, serializer) => write(serializer),
    wire: () => wire,
  });
  expect(faultOf(() => s2s.toSlice(0, Stray)).code).toBe("InvalidType");
});

test("a block that keeps to its wire writes the bytes of that type", () => {
  fc.assert(
    fc.property(typedValues(POSITIONAL), ({ type, value }) => {
      const Wrapped = t.custom({
        serialize: (inner, s) => s.serialize(inner, type),
        wire: () => type,
      });
      expect(s2s.toSlice(value, Wrapped)).toEqual(s2s.toSlice(value, type));
    }),
    { seed: 11, numRuns: 500 },
  );
});
