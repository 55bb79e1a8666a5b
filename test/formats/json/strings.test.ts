import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { reads, refusesToRead, roundTrips } from "../../support/tables.js";

const Strings = t.array(t.string);

test("every code unit is written as JSON.stringify writes it, and read back", () => {
  const all = Array.from({ length: 0x10000 }, (_, code) => `a${String.fromCharCode(code)}b`);
  const text = JSON.stringify(all);
  expect(json.toSlice(all, Strings) === text).toBe(true);
  expect(json.fromSlice(Strings, text).join() === all.join()).toBe(true);
  expect(json.fromSlice(Strings, Buffer.from(text)).join() === all.join()).toBe(true);
});

test("no character outside ASCII passes for the ASCII one in its low byte", () => {
  const Key = t.struct({ a: t.enum(["b"]) });
  for (const text of [
    '{"š":"b"}',
    '{"a":"Ţ"}',
    '{"a"ĺ"b"}',
    'Ż"a":"b"}',
    '{Ģa":"b"}',
    '{"a":Ġ"b"}',
  ]) {
    expect(json.tryFromSlice(Key, text).ok, text).toBe(false);
  }
});

test.each(['"', "\\", "\n", "\x7f", "é", "\u2028", "😀", "\ud800", "\udc00\ud800"])(
  "%j is found at every place of strings of many lengths",
  (odd) => {
    const lengths = [...Array(20).keys(), 39, 40, 95, 96, 130];
    const all = lengths.flatMap((length) =>
      Array.from({ length: length + 1 }, (_, at) => "a".repeat(at) + odd + "b".repeat(length - at)),
    );
    expect(json.toSlice(all, Strings)).toBe(JSON.stringify(all));
    expect(json.fromSlice(Strings, JSON.stringify(all))).toEqual(all);
  },
);

describe("escapes", () => {
  reads([
    [String.raw`"\"\\\/\b\f\n\r\t\u00E9\ud83d\uDE00\u0000"`, t.string, '"\\/\b\f\n\r\té😀\0'],
  ]);
  test("a string input may hold half a surrogate pair as it is", () => {
    expect(json.fromSlice(Strings, '["\ud800","a"]')).toEqual(["\ud800", "a"]);
  });
  describe.each([t.string, t.ignored])("as $kind", (type) => {
    refusesToRead([
      ['"é‸\\x41"', type, "Syntax"],
      ['"‸\\u12g4"', type, "Syntax"],
      ['"‸\\u12"', type, "Syntax"],
      ['"‸\\\'"', type, "Syntax"],
      ['"😀‸\n"', type, "Syntax"],
      ['"a‸\0"', type, "Syntax"],
      ['"a‸\x1f"', type, "Syntax"],
      ['"a\\"‸', type, "UnexpectedEnd"],
      ['"a\\‸', type, "UnexpectedEnd"],
      ['"\\u12‸', type, "UnexpectedEnd"],
    ]);
  });
});

describe("escapeHtml and asciiOnly reach keys, names and values", () => {
  const Page = t.struct({ "<é>": t.enum(["</script>&\u2028"]), "<": t.record(t.string) });
  const page = { "<é>": "</script>&\u2028", "<": { "<!--": "😀\u2029" } };
  roundTrips([
    [
      '{"\\u003cé\\u003e":"\\u003c/script\\u003e\\u0026\\u2028","\\u003c":{"\\u003c!--":"😀\\u2029"}}',
      Page,
      page,
      { escapeHtml: true },
    ],
    [
      '{"<\\u00e9>":"</script>&\\u2028","<":{"<!--":"\\ud83d\\ude00\\u2029"}}',
      Page,
      page,
      { asciiOnly: true },
    ],
    ['{"\\u003c":"\\u00e9"}', t.any, { "<": "é" }, { asciiOnly: true, escapeHtml: true }],
  ]);
});

describe("indent", () => {
  const Type = t.struct({ a: t.array(t.array(t.f64)), b: t.struct({}), c: t.any });
  const value = { a: [[], [1.5, 2]], b: {}, c: { d: [{}] } };
  test.each([0, 1, 4, "\t", ""])("%j lays out as JSON.stringify does", (indent) => {
    expect(json.toPrettySlice(value, Type, { indent })).toBe(JSON.stringify(value, null, indent));
    expect(json.toSlice(value, t.any, { indent })).toBe(JSON.stringify(value, null, indent));
  });
  test.each(["//", -1, Infinity])("%s is refused", (indent) => {
    expect(faultOf(() => json.toPrettySlice(value, Type, { indent })).code).toBe("Unsupported");
  });
});

test("keys that differ only in their high bytes, or in one place, stay apart", () => {
  const keys = ["é", "ǩ", "˩", "i", "ũ", "aé", "aǩ", "\\", "\\\\", '"', "abcXefghi", "abcYefghi"];
  const all = [...keys, ...keys.toReversed()].map((key) => ({ [key]: 0 }));
  for (const type of [t.any, t.array(t.record(t.u8))])
    expect(json.fromSlice(type, JSON.stringify(all))).toEqual(all);
});

test("a wide character is found wherever in a long input it is", () => {
  for (const size of [2 ** 12, 2 ** 13, 2 ** 16]) {
    for (let length = size - 24; length < size + 4; length++) {
      const value = ["a".repeat(length), "Ģ😀Ŝ", "b"];
      expect(json.fromSlice(Strings, JSON.stringify(value)).join() === value.join()).toBe(true);
    }
  }
});
