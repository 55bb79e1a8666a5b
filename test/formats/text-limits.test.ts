import * as t from "getty-ts";
import * as json5 from "getty-ts/json5";
import * as toml from "getty-ts/toml";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";
import { TEXT_FORMATS } from "./text-formats.js";

const MILLION = 1_000_000;

const expectLimit = (action: () => unknown, option: string) => {
  expect(faultOf(action)).toMatchObject({
    code: "LimitExceeded",
    reason: expect.stringContaining(option),
    line: expect.any(Number),
  });
};

describe.each([
  ["JSON5", json5, "", "["],
  ["JSON5", json5, "", "{a:"],
  ["ZON", zon, "", ".{"],
  ["ZON", zon, "", ".{.a="],
  ["YAML", yaml, "", "["],
  ["YAML", yaml, "", "{a: "],
  ["YAML", yaml, "", "- "],
  ["YAML", yaml, "", "? "],
  ["TOML", toml, "a=", "["],
  ["TOML", toml, "a=", "{a="],
  ["TOML", toml, "", "a."],
  ["TOML", toml, "[", '"a".'],
])("%s", (_name, format, start, level) => {
  test.each([t.any, t.ignored])(`refuses a million levels of ${level} as $kind`, (type) => {
    expectLimit(() => format.fromSlice(type, start + level.repeat(MILLION)), "maxDepth");
  });
});

describe.each(TEXT_FORMATS)("$name", ({ name, format, around }) => {
  const nested = (depth: number): unknown => {
    let value: unknown = 1.5;
    for (let level = 0; level < depth; level++) value = { a: value };
    return value;
  };

  test.each<[string, string, t.Type]>([
    ["an integer", "9".repeat(2 * MILLION), t.any],
    ["a fraction", `0.${"9".repeat(2 * MILLION)}`, t.f64],
    ["a hexadecimal", `0x${"f".repeat(2 * MILLION)}`, t.bigint],
    ["an exponent", "1e999999999", t.bigint],
  ])("refuses %s with millions of digits", (_kind, number, type) => {
    expectLimit(() => format.fromSlice(t.record(type), around(number)), "maxDigits");
  });

  test("takes as many digits as the limit and no more", () => {
    const read = (maxDigits: number) => format.fromSlice(t.any, around("-12345"), { maxDigits });
    expect(read(5)).toEqual({ a: -12345 });
    expectLimit(() => read(4), "maxDigits");
  });

  test("takes as many levels as the limit and no more", () => {
    const text = format.toSlice(nested(512));
    expect(format.fromSlice(t.any, text)).toEqual(nested(512));
    expectLimit(() => format.fromSlice(t.any, text, { maxDepth: 511 }), "maxDepth");
  });

  test("a raised maxDepth that exhausts the stack is still LimitExceeded", () => {
    const List: t.Type = t.array(t.lazy(() => List));
    const [open, close] = name === "ZON" ? [".{", "}"] : ["[", "]"];
    const text = around(open.repeat(30_000) + close.repeat(30_000));
    const fault = faultOf(() => format.fromSlice(t.record(List), text, { maxDepth: Infinity }));
    expect(fault.code, fault.reason).toBe("LimitExceeded");
  });
});

test("ZON refuses a hex float with a huge exponent as a bigint", () => {
  expectLimit(() => zon.fromSlice(t.bigint, "0x1p999999999"), "maxDigits");
});

describe("YAML refuses an alias bomb", () => {
  const doubling = (first: string, wrap: (aliases: string) => string): string =>
    Array.from(
      { length: 60 },
      (_, i) => `- &a${i} ${i ? wrap(`*a${i - 1}, *a${i - 1}`) : first}`,
    ).join("\n");

  test.each([
    ["of sequences", doubling("[]", (aliases) => `[${aliases}]`)],
    ["of merges", doubling("{}", (aliases) => `{<<: [${aliases}]}`)],
    ["of one long string", `- &a ${"x".repeat(100_000)}\n${"- *a\n".repeat(1000)}`],
  ])("%s", (_kind, text) => {
    expectLimit(() => yaml.fromSlice(t.any, text), "maxAliasSize");
    expectLimit(() => yaml.fromSlice(t.ignored, text), "maxAliasSize");
  });
});
