import * as reference from "@msgpack/msgpack";
import { Encoder } from "cbor-x";
import fc from "fast-check";
import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as msgpack from "getty-ts/msgpack";
import { Packr } from "msgpackr";
import { describe, expect, test } from "vitest";

interface Peer {
  encode(value: unknown): Uint8Array;
  decode(bytes: Uint8Array): unknown;
}

const RUNS = { seed: 8949, numRuns: 300 };

const text = fc.string({ unit: "grapheme", maxLength: 40 }).filter((s) => !s.startsWith("\ufeff"));
// The peers write -0 as the integer 0.
const double = fc.double().map((value) => value + 0);
const date = fc.date({ min: new Date(-1e13), max: new Date(1e14), noInvalidDate: true });
const key = text.filter((name) => name !== "__proto__");

const { data } = fc.letrec((inner) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, false),
    fc.integer(),
    double.filter((value) => !Number.isInteger(value)),
    text,
    date,
    fc.array(inner("data"), { maxLength: 20 }),
    fc.dictionary(key, inner("data"), { maxKeys: 20, noNullPrototype: true }),
  ),
}));

const Row = t.struct({
  id: t.int,
  wide: t.i64,
  name: t.string,
  score: t.f64,
  seen: t.nullable(t.date),
  blob: t.bytes,
  tags: t.array(t.enum(["a", "b"])),
});

const row = fc.record(
  {
    id: fc.maxSafeInteger(),
    wide: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    name: text,
    score: double,
    seen: fc.option(date),
    blob: fc.uint8Array({ maxLength: 300 }),
    tags: fc.array(fc.constantFrom("a" as const, "b" as const)),
  },
  { noNullPrototype: true },
);

describe.each<[string, t.EntryPoints<Uint8Array>, Peer]>([
  [
    "@msgpack/msgpack",
    msgpack,
    {
      encode: (value) => reference.encode(value, { useBigInt64: true }),
      decode: (bytes) => reference.decode(bytes, { useBigInt64: true }),
    },
  ],
  ["msgpackr", msgpack, new Packr({ useRecords: false })],
  ["cbor-x", cbor, new Encoder({ useRecords: false, mapsAsObjects: true })],
])("%s", (_, format, peer) => {
  test("reads the untyped values that we write, and we read its own", () => {
    const property = fc.property(data, (value) => {
      expect(peer.decode(format.toSlice(value))).toEqual(value);
      expect(format.fromSlice(t.any, peer.encode(value))).toEqual(value);
    });
    fc.assert(property, RUNS);
  });

  test("reads the structs that we write, and we read its own", () => {
    const property = fc.property(row, (value) => {
      // A peer chooses between number and bigint by the width on the wire.
      const { id, wide, blob, ...rest } = peer.decode(format.toSlice(value, Row)) as typeof value;
      expect({ ...rest, id: Number(id), wide: BigInt(wide), blob: new Uint8Array(blob) }).toEqual(
        value,
      );
      expect(format.fromSlice(Row, peer.encode(value))).toEqual(value);
    });
    fc.assert(property, RUNS);
  });
});

test("cbor-x and we agree on big integers, sets and maps", () => {
  const peer = new Encoder({ useRecords: false, mapsAsObjects: true });
  const type = t.tuple([t.bigint, t.bigint, t.set(t.u8), t.map(t.u8, t.string)]);
  const value: t.Infer<typeof type> = [3n ** 99n, -(3n ** 99n), new Set([1]), new Map([[2, "a"]])];
  expect(cbor.fromSlice(type, peer.encode(value))).toEqual(value);
  expect(peer.decode(cbor.toSlice(value, type))).toEqual([value[0], value[1], [1], { 2: "a" }]);
});
