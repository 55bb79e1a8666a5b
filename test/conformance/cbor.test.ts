import { readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";
import { faultOf } from "../support/faults.js";
import { bytesOf, hexOf } from "../support/hex.js";

const { Simple, Tagged } = cbor;

/** The values that JSON cannot spell, by their diagnostic notation. */
const DIAGNOSED: Record<string, unknown> = {
  Infinity: Infinity,
  "-Infinity": -Infinity,
  NaN: Number.NaN,
  undefined: undefined,
  "simple(16)": new Simple(16),
  "simple(255)": new Simple(255),
  '0("2013-03-21T20:04:00Z")': new Date("2013-03-21T20:04:00Z"),
  "1(1363896240)": new Date(1363896240_000),
  "1(1363896240.5)": new Date(1363896240_500),
  "23(h'01020304')": new Tagged(23, bytesOf("01020304")),
  "24(h'6449455446')": new Tagged(24, bytesOf("6449455446")),
  '32("http://www.example.com")': new Tagged(32, "http://www.example.com"),
  "h''": bytesOf(""),
  "h'01020304'": bytesOf("01020304"),
  "{1: 2, 3: 4}": new Map([
    [1, 2],
    [3, 4],
  ]),
  "(_ h'0102', h'030405')": bytesOf("0102030405"),
};

const Vectors = t.array(
  t.struct({
    cbor: t.bytes,
    hex: t.string,
    roundtrip: t.boolean,
    decoded: t.optional(t.any),
    diagnostic: t.optional(t.string),
  }),
);

const vectors = hasData
  ? json.fromSlice(Vectors, readFileSync(dataPath("cbor/appendix_a.json")))
  : [];

test.skipIf(!hasData)("simple(24) in two bytes, which RFC 8949 withdrew, is refused", () => {
  const vector = vectors.find(({ diagnostic }) => diagnostic === "simple(24)")!;
  expect(faultOf(() => cbor.fromSlice(t.any, vector.cbor)).code).toBe("Syntax");
});

test.each(vectors.filter(({ hex }) => hex !== "f818"))("RFC 7049, appendix A: $hex", (vector) => {
  const { cbor: bytes, hex, decoded, diagnostic } = vector;
  expect(cbor.fromSlice(t.any, bytes)).toStrictEqual(diagnostic ? DIAGNOSED[diagnostic] : decoded);
  expect(cbor.fromSlice(t.ignored, bytes)).toBeUndefined();
  if (!vector.roundtrip) return;
  // Untyped, a whole float would be written as an integer, and a date under tag 1.
  const type: t.TypeLike = /^f[9ab]/.test(hex) ? t.f64 : hex.startsWith("c0") ? Tagged : t.any;
  expect(hexOf(cbor.toSlice(cbor.fromSlice(type, bytes), type, { sortKeys: true }))).toBe(hex);
});
