import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";
import { refusesToRead } from "../support/tables.js";

const BOM = "\ufeff";
const utf8 = (text: string) => Buffer.from(text);
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const utf32le = (text: string) =>
  new Uint8Array(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);

describe.each<[string, (text: string) => string | Uint8Array]>([
  ["a string", String],
  ["a string with a byte-order mark", (text) => BOM + text],
  ["UTF-8", utf8],
  ["UTF-8 with a byte-order mark", (text) => utf8(BOM + text)],
  ["UTF-16LE", utf16le],
  ["UTF-16BE", utf16be],
  ["UTF-16LE with a byte-order mark", (text) => utf16le(BOM + text)],
  ["UTF-16BE with a byte-order mark", (text) => utf16be(BOM + text)],
])("%s", (_name, save) => {
  test.each(["1", '""', '"Ā"', '"一"', `{\r\n\t"é": "日本 😀${BOM}\ufffd"\r\n}\r\n`])(
    "reads %j",
    (text) => {
      expect(json.fromSlice(t.any, save(text))).toEqual(JSON.parse(text));
    },
  );

  test("has its offset in its own units, and the same line and column", () => {
    const before = '["日本",\r\n"é😀", ';
    const error = faultOf(() => json.fromSlice(t.array(t.string), save(`${before}1]`)));
    expect(error).toMatchObject({ line: 2, column: 8, offset: save(before).length });
  });

  test("that is empty ends unexpectedly", () => {
    expect(faultOf(() => json.fromSlice(t.any, save(""))).code).toBe("UnexpectedEnd");
  });
});

describe("lines end at LF, CRLF and CR", () => {
  refusesToRead(
    ["\n\n‸x", "\r\n\r\n ‸x", "\r\r‸x", '["\u2028",\n\r‸x'].map((text) => [
      text,
      t.ignored,
      "Syntax",
    ]),
  );
});

describe("bytes that are not UTF-8 are an Encoding error, never U+FFFD", () => {
  const before = utf8('["é",\n "a');
  test.each<[string, number[]]>([
    ["Latin-1", [0xe9, 0x62]],
    ["Windows-1252 quotes", [0x93]],
    ["an overlong form", [0xc0, 0xaf]],
    ["a surrogate", [0xed, 0xa0, 0x80]],
    ["a code point past U+10FFFF", [0xf4, 0x90, 0x80, 0x80]],
    ["a character cut short", [0xf0, 0x9f, 0x98]],
  ])("%s", (_name, bytes) => {
    for (const type of [t.any, t.ignored]) {
      const input = Buffer.concat([before, Buffer.from(bytes), utf8('"]')]);
      expect(faultOf(() => json.fromSlice(type, input))).toMatchObject({
        code: "Encoding",
        offset: before.length,
        line: 2,
        column: 4,
      });
    }
  });
});

test.each<[string, (text: string) => Buffer, number[]]>([
  ["UTF-8", (text) => Buffer.from(text), [0xff]],
  ["UTF-16LE", (text) => Buffer.from(text, "utf16le"), [0x00, 0xdc]],
  ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16(), [0xdc, 0x00]],
])("in %s a U+FFFD that the input spells is not taken for the fault", (name, encode, wrong) => {
  const before = encode(`${BOM}"\ufffd½\ufdbd\ufffd`);
  const input = Buffer.concat([before, Buffer.from(wrong), encode('"')]);
  expect(faultOf(() => json.fromSlice(t.string, input))).toMatchObject({
    code: "Encoding",
    reason: `invalid ${name}`,
    offset: before.length,
    column: 6,
  });
});

test.each<[RegExp, Uint8Array]>([
  [/UTF-32/, utf32le("[1]")],
  [/UTF-32/, utf32le(`${BOM}[1]`)],
  [/UTF-32/, Buffer.from(utf32le("[1]")).swap32()],
  [/UTF-32/, Buffer.from(utf32le(`${BOM}[1]`)).swap32()],
  [/UTF-16/, utf16le(`${BOM}"\ud800"`)],
])("other encodings are named: %s (%#)", (name, input) => {
  const error = faultOf(() => json.fromSlice(t.any, input));
  expect([error.code, error.message]).toEqual(["Encoding", expect.stringMatching(name)]);
});

test.each([utf8('"😀'), utf16le(`${BOM}[1]`)])(
  "input cut inside a character ends unexpectedly (%#)",
  (whole) => {
    expect(faultOf(() => json.fromSlice(t.any, whole.subarray(0, -1))).code).toBe("UnexpectedEnd");
  },
);

test("input may be an ArrayBuffer or part of a buffer, and is left as it was", () => {
  const bytes = Uint8Array.from(utf8("x[1]x"));
  expect(json.fromSlice(t.any, bytes.subarray(1, 4))).toEqual([1]);
  expect(json.fromSlice(t.any, bytes.slice(1, 4).buffer)).toEqual([1]);
  expect(Buffer.from(bytes).toString()).toBe("x[1]x");
});

test.each([undefined, null, 1, { a: 1 }, [0x31]])("%j is not input", (input) => {
  expect(faultOf(() => json.fromSlice(t.any, input as never)).code).toBe("InvalidType");
});
