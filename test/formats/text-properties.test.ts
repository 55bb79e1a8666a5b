import fc from "fast-check";
import * as t from "getty-ts";
import * as json5 from "getty-ts/json5";
import * as toml from "getty-ts/toml";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import JSON5 from "json5";
import * as smolToml from "smol-toml";
import { describe, test } from "vitest";
import YAML from "yaml";
import { type Features, typedValues } from "../support/arbitrary.js";
import { assertSame } from "../support/same.js";

const runs = { seed: 5, numRuns: Number(process.env.GETTY_RUNS ?? 300) };

/** What means something in one of the formats. */
const PIECES = [
  ..." \n\t\r\0\x7f\x85\ufeff-?:#,[]{}&*!|>'\"%@`\\/.=~_+01exé🌊",
  ...["---", "yes", "null", "<<", "0x", ".inf", "2024-01-01", "__proto__"],
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 });

/** Plain data under a table, as every peer takes it. */
function tables(...scalars: fc.Arbitrary<unknown>[]): fc.Arbitrary<Record<string, unknown>> {
  const float = fc.double().filter((value) => !Number.isInteger(value));
  return fc.letrec<{ value: unknown; table: Record<string, unknown> }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.boolean(), fc.maxSafeInteger(), float, ...scalars),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("table"),
    ),
    table: fc.dictionary(text, tie("value"), { maxKeys: 4, noNullPrototype: true }),
  })).table;
}

const nulls = fc.constant(null);
const dates = fc.date({
  min: new Date("0000-01-01"),
  max: new Date("9999-12-31"),
  noInvalidDate: true,
});

describe.each([
  { name: "json5", format: json5, peer: JSON5, values: tables(nulls) },
  {
    name: "yaml",
    format: yaml,
    // The peer's own blocks and folded lines do not always read back in the peer.
    peer: {
      parse: YAML.parse,
      stringify: (value: unknown) =>
        YAML.stringify(value, { blockQuote: false, doubleQuotedAsJSON: true }),
    },
    values: tables(nulls).filter((value) => !/"<<":|\ufeff/.test(JSON.stringify(value))),
  },
  {
    name: "smol-toml",
    format: toml,
    // Cloning gives its tables and dates the usual prototypes.
    peer: { ...smolToml, parse: (input: string) => structuredClone(smolToml.parse(input)) },
    values: tables(dates),
  },
])("the package $name", ({ format, peer, values }) => {
  test("reads what we write", () => {
    fc.assert(
      fc.property(values, (value) => assertSame(peer.parse(format.toSlice(value)), value)),
      runs,
    );
  });

  test("writes what we read", () => {
    const check = (value: unknown) =>
      assertSame(format.fromSlice(t.any, peer.stringify(value)), value);
    fc.assert(fc.property(values, check), runs);
  });
});

test.each<[string, t.EntryPoints, Partial<Features>]>([
  ["JSON5", json5, { loneSurrogates: true }],
  // Without a type, an empty array is read as an empty object.
  ["ZON", zon, { untyped: false }],
  ["YAML", yaml, { loneSurrogates: true }],
  ["TOML", toml, { nulls: false, untyped: false }],
])("%s reads back values of random types", (_name, format, features) => {
  const values = typedValues({ nonFinite: true, farDates: true, ...features });
  const check = ({ type, value }: { type: t.Type; value: unknown }) => {
    const codec = format.codec(t.struct({ value: type }));
    assertSame(codec.fromSlice(codec.toSlice({ value })).value, value);
  };
  fc.assert(fc.property(values, check), runs);
});
