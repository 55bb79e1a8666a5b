import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { faultOf } from "../../../support/faults.js";
import { utf8, utf16be } from "../../../support/streams.js";

test("every kind of token, with its offset", () => {
  expect([...json.events(' {"a\\n": [1.50, -0, 1E999, "x", true, null, {} ] }')]).toEqual([
    { kind: "startObject", offset: 1 },
    { kind: "key", offset: 2, value: "a\n" },
    { kind: "startArray", offset: 9 },
    { kind: "number", offset: 10, text: "1.50" },
    { kind: "number", offset: 16, text: "-0" },
    { kind: "number", offset: 20, text: "1E999" },
    { kind: "string", offset: 27, value: "x" },
    { kind: "boolean", offset: 32, value: true },
    { kind: "null", offset: 38 },
    { kind: "startObject", offset: 44 },
    { kind: "endObject", offset: 45 },
    { kind: "endArray", offset: 47 },
    { kind: "endObject", offset: 49 },
  ]);
});

test.each([
  ["a string", String, [1, 2, 8, 10]],
  ["UTF-8", utf8, [3, 4, 13, 15]],
  ["UTF-16", utf16be, [2, 4, 16, 20]],
])("offsets in %s count its own units", (_name, encode, offsets) => {
  const events = [...json.events(encode('\ufeff["é😀",12]'))];
  expect(events.map(({ offset }) => offset)).toEqual(offsets);
  expect(events[2]).toMatchObject({ text: "12" });
});

test("any depth, unless maxDepth is given", () => {
  const text = "[".repeat(100_000) + "]".repeat(100_000);
  expect([...json.events(text)]).toHaveLength(200_000);
  const error = faultOf(() => [...json.events(text, { maxDepth: 2 })]);
  expect(error).toMatchObject({ code: "LimitExceeded", offset: 2 });
});

test.each([
  ['{"a":[1,\nx]}', 4, { code: "Syntax", path: ["a", 1], line: 2, column: 1 }],
  ["[1,]", 2, { code: "Syntax", path: [], offset: 2 }],
  ["1 2", 1, { code: "Syntax", offset: 2 }],
  ['{"a"', 1, { code: "UnexpectedEnd", offset: 4 }],
  ["", 0, { code: "UnexpectedEnd", offset: 0 }],
  [Uint8Array.of(0x5b, 0xff), 0, { code: "Encoding", offset: 1 }],
])("%j fails when the fault is reached", (input, count, error) => {
  const events = json.events(input);
  for (let i = 0; i < count; i++) expect(events.next().done).toBe(false);
  expect(faultOf(() => events.next())).toMatchObject(error);
});

test("two iterators can be read in turns", () => {
  const [a, b] = [json.events("[1]"), json.events("[22]")];
  const texts = [a, b, a, b].map((events) => events.next().value.text);
  expect(texts).toEqual([undefined, undefined, "1", "22"]);
});
