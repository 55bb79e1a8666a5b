import fc from "fast-check";
import type * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import { describe, expect, test } from "vitest";
import { type Features, POSITIONAL, typedValues } from "../../support/arbitrary.js";
import { hexOf } from "../../support/hex.js";
import { assertSame, fingerprint } from "../../support/same.js";

const RUNS = { seed: 5, numRuns: 200 };
const VISITOR = { compile: false };

const outcome = (result: t.Result<unknown>): string =>
  result.ok ? fingerprint(result.value) : `${result.error.code}: ${result.error.message}`;

describe.each<[string, t.EntryPoints<Uint8Array>, Partial<Features>]>([
  ["msgpack", msgpack, { int128: false, bigint: false }],
  ["cbor", cbor, {}],
  ["s2s", s2s, POSITIONAL],
])("%s", (_, format, features) => {
  const samples = typedValues({ nonFinite: true, farDates: true, ...features });

  test("values of random types come back, in the same bytes on both routes", () => {
    const property = fc.property(samples, fc.boolean(), ({ type, value }, sortKeys) => {
      const bytes = format.toSlice(value, type, { sortKeys });
      expect(hexOf(bytes)).toBe(hexOf(format.toSlice(value, type, { sortKeys, ...VISITOR })));
      assertSame(format.fromSlice(type, bytes), value);
    });
    fc.assert(property, RUNS);
  });

  test("with one byte changed, both routes give the same value or the same error", () => {
    const changes = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.nat(255))), { minLength: 10 });
    const property = fc.property(samples, changes, ({ type, value }, list) => {
      for (const [place, byte] of list) {
        const bytes = format.toSlice(value, type);
        bytes[place % bytes.length] = byte;
        expect(outcome(format.tryFromSlice(type, bytes))).toBe(
          outcome(format.tryFromSlice(type, bytes, VISITOR)),
        );
      }
    });
    fc.assert(property, RUNS);
  });
});
