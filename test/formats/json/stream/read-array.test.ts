import fc from "fast-check";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../../support/faults.js";
import {
  concat,
  drain,
  everySplit,
  inChunks,
  itemsOf,
  liveFeed,
  summary,
  utf8,
  utf16be,
  utf16le,
} from "../../../support/streams.js";

const Row = t.struct({ id: t.u8, name: t.optional(t.string), tags: t.optional(t.array(t.f64)) });

async function expectSameAsFromSlice(type: t.Type, input: string | Uint8Array) {
  const whole = json.tryFromSlice(t.array(type), input);
  const first = await drain(json.readArray(type, input));
  if (whole.ok) expect(first).toEqual({ items: whole.value });
  else expect(summary(first.error)).toEqual(summary(whole.error));
  for (const chunks of everySplit(input)) {
    const { items, error } = await drain(json.readArray(type, chunks));
    expect([items, error && summary(error)]).toEqual([
      first.items,
      first.error && summary(first.error),
    ]);
  }
}

describe("split anywhere, it gives the items and errors of fromSlice", () => {
  const TEXT =
    '[\r\n {"id":1,"name":"é\\"]😀\\\\"},\r {"id":2,"tags":[-1.5e3, 0]} ,\n{"id":3}\n]\n';
  const forms = {
    "a string": (text: string) => text,
    "a string with a mark": (text: string) => `\ufeff${text}`,
    "UTF-8": utf8,
    "UTF-8 with a mark": (text: string) => utf8(`\ufeff${text}`),
    "UTF-16LE": utf16le,
    "UTF-16LE with a mark": (text: string) => utf16le(`\ufeff${text}`),
    "UTF-16BE with a mark": (text: string) => utf16be(`\ufeff${text}`),
  };

  test.each(Object.entries(forms))("%s", async (_name, encode) => {
    expect(await itemsOf(json.readArray(Row, encode(TEXT)))).toEqual(JSON.parse(TEXT));
    await expectSameAsFromSlice(Row, encode(TEXT));
    await expectSameAsFromSlice(Row, encode(TEXT.replace("3}", "300}")));
  });

  test.each([
    ...[
      "",
      " ",
      "[",
      "[]",
      "[] x",
      "[]]",
      "[][]",
      "[,]",
      "[1,]",
      "[1,,2]",
      "[1 2]",
      "[1:2]",
      "[1}",
    ],
    ...["[tru]", "[truex]", "[12x]", "[-]", "[01]", '["a""b"]', '["a\nb"]', '["\\u12"]', "[1e999]"],
    ...["[1,/* */2]", "[1/**/]", "[{]", '[{"a"}]', '[{"a":1,{"a":2}]', "{}", '"a"', "12", "null"],
    ...["é", "[1é]", '["a"é]', "[1\0]", '["\ud800","\udc00\ud83d"]', "]", ",[1]", ":[1]", "[1],"],
  ])("%j", (text) => expectSameAsFromSlice(t.any, text));

  test.each([
    ["Latin-1", concat(utf8('[1,\n"é'), Uint8Array.of(0xe9), utf8('",2]'))],
    ["a stray byte between items", concat(utf8("[1, "), Uint8Array.of(0x80), utf8("2]"))],
    ["a stray byte behind the array", concat(utf8("[1] "), Uint8Array.of(0xff))],
    ["a lone surrogate in UTF-16", utf16le('[1,"\ud800"]')],
    ["UTF-32", Uint8Array.of(0x5b, 0, 0, 0, 0x5d, 0, 0, 0)],
  ])("%s", async (_name, bytes) => {
    expect(faultOf(() => json.fromSlice(t.any, bytes)).code).toBe("Encoding");
    await expectSameAsFromSlice(t.any, bytes);
  });

  test("generated documents, whole and damaged", async () => {
    const documents = fc
      .tuple(
        fc.array(fc.jsonValue({ maxDepth: 2, stringUnit: "binary" }), { maxLength: 3 }),
        fc.nat(1),
      )
      .map(([items, indent]) => JSON.stringify(items, null, indent))
      .filter((text) => text.length < 90);
    const damage = fc.constantFrom("", ...'"\\,:[]{} 1x\n');
    await fc.assert(
      fc.asyncProperty(documents, fc.nat(), fc.nat(1), damage, async (text, seed, cut, put) => {
        const at = seed % text.length;
        await expectSameAsFromSlice(t.any, utf8(text));
        await expectSameAsFromSlice(t.any, utf8(text.slice(0, at) + put + text.slice(at + cut)));
      }),
      { seed: 6, numRuns: 80 },
    );
  });

  test.each([utf8, utf16le])("every truncation is UnexpectedEnd (%#)", async (encode) => {
    const bytes = encode(`\ufeff${TEXT.trimEnd()}`);
    for (let length = 0; length < bytes.length; length++) {
      const { error } = await drain(json.readArray(Row, inChunks(bytes.slice(0, length), 3)));
      // A lone ff is not yet a byte-order mark.
      const code = encode === utf16le && length === 1 ? "Encoding" : "UnexpectedEnd";
      expect([length, summary(error).code]).toEqual([length, code]);
    }
  });
});

test("a fault in the third chunk has its place from the start, behind the good items", async () => {
  const chunks = ['[{"id":1,"name":"é"},\n', '{"id":2},\n', ' {"id":"x"}]'].map(utf8);
  const { items, error } = await drain(json.readArray(Row, chunks));
  expect(items).toEqual([{ id: 1, name: "é" }, { id: 2 }]);
  expect(error).toMatchObject({ path: [2, "id"], line: 3, column: 8, offset: 23 + 10 + 7 });
});

test.each(["[1,23", "[1,23x]"])("the number that %s cuts short is not delivered", async (text) => {
  expect((await drain(json.readArray(t.int, text))).items).toEqual([1]);
});

test("an item is delivered as soon as it is complete", async () => {
  const items = json.readArray(t.any, liveFeed(utf8('[1,"a",{"b":2}')).stream);
  for (const value of [1, "a", { b: 2 }]) expect((await items.next()).value).toEqual(value);
  await items.return!();
});

test("user code runs once per value, with the call's blocks and context", async () => {
  const seen: number[] = [];
  const block: t.Block<number> = {
    is: (type) => type === t.u8,
    deserialize(deserializer) {
      seen.push(deserializer.deserializeDefault(t.u8));
      return seen.at(-1)! * (deserializer.context as number);
    },
  };
  const chunks = inChunks('[{"id":1,"name":"a"},{"id":2,"x":0}]', 1);
  const options = { blocks: block, context: 10, unknownFields: "ignore" } as const;
  expect(await itemsOf(json.readArray(Row, chunks, options))).toEqual([
    { id: 10, name: "a" },
    { id: 20 },
  ]);
  expect(seen).toEqual([1, 2]);
});

test("one chunk of many pieces, and a huge item between small ones", async () => {
  const rows = Array.from({ length: 5000 }, (_, i) => ({ id: i % 256, name: `né${i}😀` }));
  rows[2500]!.name = "é".repeat(2_300_000);
  const text = JSON.stringify(rows);
  for (const source of [text, utf8(text), inChunks(utf8(text), 999)])
    expect(JSON.stringify(await itemsOf(json.readArray(Row, source))) === text).toBe(true);
});

describe("at", () => {
  const TEXT = '{"a":[[0],{"x":"]"}],"a/b":{"n":1,"rows":[7,[1,2] ,8],"z":{}},"z":[true,"é"]}';

  test.each([
    ["/a~1b/rows", [7, [1, 2], 8]],
    ["/a~1b/rows/1", [1, 2]],
    ["a[0]", [0]],
    [["z"], [true, "é"]],
  ])("%j", async (at, items) => {
    for (const chunks of everySplit(utf8(TEXT)))
      expect(await itemsOf(json.readArray(t.any, chunks, { at }))).toEqual(items);
  });

  test.each([
    ['{"a":{"c":[1]}}', [], { code: "MissingField", path: ["a"] }],
    ['{"a":5}', [], { code: "MissingField", path: ["a"] }],
    ['{"a":{"b":"x"}}', [], { code: "InvalidType", path: ["a", "b"], offset: 10 }],
    ['{"a":{"b":[1,"x"]}}', [1], { code: "InvalidType", path: ["a", "b", 1], offset: 13 }],
    ['{"z":[1 2],"a":{"b":[1]}}', [], { code: "Syntax", path: ["z"], offset: 8 }],
    ['{"a":{"b":[1]},"z":[1,]}', [1], { code: "Syntax", path: ["z"], offset: 21 }],
    ['{"a":{"b":[1]}', [1], { code: "UnexpectedEnd", offset: 14 }],
    ['{"a":{"b":[1]},"a":{"b":[2]}}', [1], { code: "DuplicateField", offset: 15 }],
  ])("%s fails", async (text, items, error) => {
    for (const chunks of everySplit(text))
      expect(await drain(json.readArray(t.int, chunks, { at: "/a/b" }))).toMatchObject({
        items,
        error,
      });
  });

  test('duplicateKeys "first" passes over a repeated key', async () => {
    const options = { at: "/a", duplicateKeys: "first" } as const;
    expect(await itemsOf(json.readArray(t.int, '{"a":[1],"a":[2]}', options))).toEqual([1]);
  });

  test("what is passed over is not held, so maxBytes does not bound it", async () => {
    const large = Array(30_000).fill("abc");
    const chunks = inChunks(JSON.stringify({ before: large, rows: [1], after: large }), 100);
    expect(await itemsOf(json.readArray(t.int, chunks, { at: "/rows", maxBytes: 9 }))).toEqual([1]);
  });

  test("a bad pointer throws at the call", () => {
    expect(faultOf(() => json.readArray(t.any, "[]", { at: "/~2" })).code).toBe("Syntax");
  });
});

describe("limits", () => {
  test("maxBytes bounds each item exactly", async () => {
    for (const chunks of everySplit(utf8('[ "abc" , 12345 ,[1,2], "abé", "abcd"]'))) {
      expect(await drain(json.readArray(t.any, chunks, { maxBytes: 5 }))).toMatchObject({
        items: ["abc", 12345, [1, 2]],
        error: { code: "LimitExceeded", path: [3], offset: 24 },
      });
    }
  });

  test.each([
    ['["', "a", { maxBytes: 5000 }, "LimitExceeded"],
    ["[1", " ", { maxBytes: 5000 }, "LimitExceeded"],
    ["[", "[", {}, "LimitExceeded"],
    ['[{"a":1,', '{"a":1},', { maxBytes: 5000 }, "Syntax"],
    ['[{"a":1,', '{"a":1},', {}, "Syntax"],
  ])("%s and endless %j stop early", async (head, filler, options, code) => {
    let sent = 0;
    function* endless() {
      yield head;
      for (const chunk = filler.repeat(1000); ; sent += chunk.length) yield chunk;
    }
    expect(summary((await drain(json.readArray(t.any, endless(), options))).error).code).toBe(code);
    expect(sent).toBeLessThan("maxBytes" in options ? 80_000 : 5e6);
  });

  test("maxDepth counts the array and what surrounds it", async () => {
    const items = json.readArray(t.any, '{"a":[[1],[[2]]]}', { at: "/a", maxDepth: 3 });
    expect(await drain(items)).toMatchObject({ items: [[1]], error: { code: "LimitExceeded" } });
  });
});
