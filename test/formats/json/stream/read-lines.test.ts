import fc from "fast-check";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import {
  concat,
  drain,
  everySplit,
  inChunks,
  itemsOf,
  liveFeed,
  utf8,
  utf16be,
  utf16le,
} from "../../../support/streams.js";

const Row = t.struct({ name: t.string });
const ROWS = [{ name: "é😀" }, { name: "\u0a0a\n" }];
const [A, B] = ROWS.map((row) => JSON.stringify(row));

/** Items, and the faults of skipped lines, in the order in which the caller meets them. */
async function transcript(type: t.Type, source: json.ItemSource, options?: t.Options) {
  const log: unknown[] = [];
  const onError = ({ code, line, column, offset }: t.GettyError) =>
    log.push(`${code} ${line}:${column} @${offset}`);
  for await (const item of json.readLines(type, source, { ...options, onError })) log.push(item);
  return log;
}

test.each([
  ["LF", utf8(`${A}\n${B}\n`)],
  ["no final newline", utf8(`${A}\n${B}`)],
  ["CRLF and a byte-order mark", utf8(`\ufeff${A}\r\n${B}\r\n`)],
  ["blank lines and padding", utf8(`\n \t\r\n ${A} \n\n${B}\n  `)],
  ["UTF-16LE", utf16le(`\ufeff${A}\r\n${B}\r\n`)],
  ["UTF-16BE without a mark", utf16be(`${A}\n${B}`)],
  ["a string", `\ufeff${A}\n${B}`],
])("reads %s, split anywhere", async (_name, input) => {
  for (const chunks of everySplit(input))
    expect(await itemsOf(json.readLines(Row, chunks))).toEqual(ROWS);
});

test.each(["", "\n", "\ufeff"])("%j has no items", async (text) => {
  expect(await itemsOf(json.readLines(Row, utf8(text)))).toEqual([]);
});

test.each([
  ['{"name":1}', { code: "InvalidType", path: ["name"], line: 2, column: 9, offset: 26 }],
  ['{"name":\n"a"}', { code: "UnexpectedEnd", line: 2, column: 9 }],
  ['{"name":"a\r\n"}', { code: "UnexpectedEnd", line: 2, column: 11 }],
  ['{"name":"a"} {"name":"b"}', { code: "Syntax", line: 2, column: 14 }],
  ['{"name":"a"}\r{}', { code: "Syntax", hint: expect.stringContaining("CR alone") }],
  ['{"name":"a"', { code: "UnexpectedEnd", line: 2, column: 12 }],
])("%j fails behind the line before it", async (line, error) => {
  for (const chunks of everySplit(utf8(`${A}\n${line}`)))
    expect(await drain(json.readLines(Row, chunks))).toMatchObject({ items: [ROWS[0]], error });
});

test("onError skips each kind of bad line, in order", async () => {
  const input = concat(
    utf8('"é"\n["é",\n"b"\r\n"'),
    Uint8Array.of(0xe9),
    utf8('"\n"cé"\n"far too long é"\n7\n"exactly8"\r\n"d'),
  );
  for (const chunks of everySplit(input)) {
    expect(await transcript(t.string, chunks, { maxBytes: 10 })).toEqual([
      "é",
      "InvalidType 2:1 @5",
      "b",
      "Encoding 4:2 @18",
      "cé",
      "LimitExceeded 6:1 @27",
      "InvalidType 7:1 @45",
      "exactly8",
      "UnexpectedEnd 9:3 @61",
    ]);
  }
});

test("a lone surrogate in UTF-16 spoils only its line", async () => {
  for (const chunks of everySplit(utf16le('"\ud800"\n1\nx')))
    expect(await transcript(t.any, chunks)).toEqual(["Encoding 1:2 @2", 1, "Syntax 3:1 @12"]);
});

test("each line gives what fromSlice gives for it, split anywhere", async () => {
  const line = fc
    .tuple(fc.json({ maxDepth: 1, stringUnit: "binary" }), fc.nat(40))
    .map(([text, length]) => utf8([...text].slice(0, length + 1).join("")));
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 4 }), async (lines) => {
      let start = 0;
      const expected = lines.map((bytes, index) => {
        const result = json.tryFromSlice(t.any, bytes);
        const offset = start;
        start += bytes.length + 1;
        if (result.ok) return result.value;
        const { error } = result;
        return `${error.code} ${index + 1}:${error.column} @${offset + error.offset!}`;
      });
      for (const chunks of everySplit(concat(...lines.flatMap((bytes) => [bytes, utf8("\n")]))))
        expect(await transcript(t.any, chunks)).toEqual(expected);
    }),
    { seed: 6, numRuns: 60 },
  );
});

test("what onError throws ends the stream unchanged and cancels the source", async () => {
  const stop = new RangeError("too many");
  const { stream, cancellations } = liveFeed("1\nx\n2\n");
  const onError = () => {
    throw stop;
  };
  const { items, error } = await drain(json.readLines(t.int, stream, { onError }));
  expect([items, cancellations]).toEqual([[1], [stop]]);
  expect(error).toBe(stop);
});

test("the first line of a live feed is delivered, however short", async () => {
  const lines = json.readLines(t.int, liveFeed(utf8("1\n")).stream);
  expect(await lines.next()).toEqual({ done: false, value: 1 });
  await lines.return!();
});

test("positions hold over many pieces", async () => {
  const bytes = utf8(`${`${A}\r\n`.repeat(20_000)}{"name":0}`);
  const { items, error } = await drain(json.readLines(Row, inChunks(bytes, 100_003)));
  expect(items).toHaveLength(20_000);
  expect(error).toMatchObject({ line: 20_001, column: 9, offset: bytes.length - 2 });
});
