import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as json from "getty-ts/json";
import * as json5 from "getty-ts/json5";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import * as toml from "getty-ts/toml";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

type Format = t.EntryPoints<string | Uint8Array>;

const FORMATS = Object.entries({ json, json5, zon, yaml, toml, msgpack, cbor }) as [
  string,
  Format,
][];
const hex = (digits: string) => Uint8Array.from(Buffer.from(digits, "hex"));

describe.each(FORMATS)("from %s", (_from, from) => {
  const text =
    '{"b":18446744073709551615,"9":-9007199254740993,"1":[0.1,"é",true],"__proto__":{"z":1,"0":2}}';

  test.each(FORMATS)("to %s, integers stay exact and keys in order", (_to, to) => {
    const converted = t.transcode(from, to, t.transcode(json, from, text));
    expect(t.transcode(to, json, converted)).toBe(text);
  });
});

describe("bytes and dates", () => {
  const value = { at: new Date("2024-03-04T10:00:00.123Z"), data: Uint8Array.of(0, 255) };
  const packed = msgpack.toSlice(value);

  test.each(FORMATS)("reach %s as their types would write them", (_name, to) => {
    const type = t.struct({ at: t.date, data: t.bytes });
    expect(to.fromSlice(type, t.transcode(msgpack, to, packed))).toEqual(value);
  });

  test.each(FORMATS.filter(([name]) => name === "cbor" || name === "yaml"))(
    "come back from %s as themselves",
    (_name, via) => {
      expect(t.transcode(via, msgpack, t.transcode(msgpack, via, packed))).toEqual(packed);
    },
  );

  test("a date comes from TOML as itself", () => {
    const converted = t.transcode(toml, msgpack, "at = 2024-03-04T11:00:00.123+01:00");
    expect(msgpack.fromSlice(t.any, converted)).toEqual({ at: value.at });
  });

  test("go through the caller's blocks", () => {
    const blocks: t.Block<Date> = {
      is: (type) => type === t.date,
      serialize: (date, serializer) => serializer.serializeInt(date.getTime()),
    };
    expect(t.transcode(msgpack, json, msgpack.toSlice([new Date(7)]), { blocks })).toBe("[7]");
  });
});

test("a whole float stays a float, and typed keys keep their type", () => {
  expect(t.transcode(json, yaml, "[1,1.0,-0]")).toBe("- 1\n- 1.0\n- -0.0\n");
  expect(t.transcode(msgpack, cbor, hex("8107c3"))).toEqual(hex("a107f5"));
  expect(t.transcode(msgpack, json, hex("8107c3"))).toBe('{"7":true}');
});

test("a tag survives within its format", () => {
  expect(t.transcode(cbor, cbor, hex("d9100001"))).toEqual(hex("d9100001"));
});

test.each<[t.Options, string]>([
  [{}, '[0,{"b":{"y":3},"a":2}]'],
  [{ duplicateKeys: "first" }, '[0,{"b":1,"a":2}]'],
  [{ sortKeys: true }, '[0,{"a":2,"b":{"y":3}}]'],
])("a repeated key with %j", (options, expected) => {
  expect(t.transcode(json, json, '[0,{"b":1,"a":2,"b":{"y":0,"y":3}}]', options)).toBe(expected);
});

test("takes the options of both formats", () => {
  expect(t.transcode(yaml, zon, "[&a 1]", { indent: 1, maxAliasSize: 0 })).toBe(".{\n 1,\n}");
});

test("goes as deep as maxDepth", () => {
  const text = `${'{"a":['.repeat(256)}${"]}".repeat(256)}`;
  expect(t.transcode(json, json, text)).toBe(text);
  expect(t.transcode(json, json, text, { sortKeys: true })).toBe(text);
});

test.each<[string, () => unknown, Partial<t.GettyError>]>([
  [
    "a fault of the input",
    () => t.transcode(json, yaml, '{"a":[1,\n x]}'),
    { code: "Syntax", message: "expected a value at $.a[1] (line 2, column 2)" },
  ],
  [
    "a value that the target lacks",
    () => t.transcode(yaml, toml, "a:\n  - b: ~"),
    { code: "Unsupported", path: ["a", 0, "b"], line: 2, column: 8 },
  ],
  ["NaN in JSON", () => t.transcode(json5, json, "[NaN]"), { path: [0], offset: 1 }],
  ["trailing input", () => t.transcode(json, zon, "1 2"), { code: "Syntax", offset: 2 }],
  [
    "a repeated key",
    () => t.transcode(json, zon, '[{"a":1,"a":2}]', { duplicateKeys: "error" }),
    { code: "DuplicateField", path: [0], offset: 8 },
  ],
  [
    "keys that become one",
    () => t.transcode(msgpack, json, hex("8201c0a131c0")),
    { code: "DuplicateField" },
  ],
  [
    "another format's extension",
    () => t.transcode(msgpack, json, hex("91d40501")),
    { code: "Unsupported", path: [0], offset: 1 },
  ],
  ["deep nesting", () => t.transcode(json, zon, "[".repeat(1e6)), { code: "LimitExceeded" }],
  [
    "s2s as the source",
    () => t.transcode(s2s, json, s2s.toSlice(1, t.u8)),
    { code: "Unsupported" },
  ],
  ["s2s as the target", () => t.transcode(json, s2s, "1"), { code: "Unsupported" }],
])("refuses %s", (_case, action, expected) => expect(faultOf(action)).toMatchObject(expected));
