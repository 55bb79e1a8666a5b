import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { faultOf } from "../../../support/faults.js";
import { utf8, utf16le } from "../../../support/streams.js";

// The keys are those of RFC 6901, section 5.
const POINTED = String.raw`{"foo":["bar","baz"],"":0,"a/b":1,"c%d":2,"e^f":3,"g|h":4,"i\\j":5,"k\"l":6," ":7,"m~n":8}`;

test.each([
  ["", JSON.parse(POINTED)],
  ["/foo", ["bar", "baz"]],
  ["/foo/0", "bar"],
  ...["/", "/a~1b", "/c%d", "/e^f", "/g|h", "/i\\j", '/k"l', "/ ", "/m~0n"].map((p, i) => [p, i]),
] as [string, unknown][])("the pointer %j", (pointer, value) => {
  expect(json.get(t.any, POINTED, pointer)).toEqual(value);
});

const TEXT =
  '{"é":"😀", "users": [{"name":"Åsa","id":18446744073709551615}, null], "a.b":{"0":1}, "$ref":2}';

test.each([
  ["users[0].name", "Åsa"],
  ["$.users[0].id", 2n ** 64n - 1n],
  ["users.1", null],
  ['["a.b"][0]', 1],
  ['$["a.b"]["0"]', 1],
  ["$ref", 2],
  [["users", 0, "name"], "Åsa"],
  ...[
    "nobody",
    "/users/2",
    "/users/-",
    "/users/00",
    "users.length",
    "users[1].name",
    "é[0]",
    "/__proto__",
    "users[0].toString",
  ].map((path) => [path, undefined]),
] as [json.JsonPath, unknown][])("the path %j", (path, value) => {
  for (const input of [TEXT, utf8(`\ufeff${TEXT}`), utf16le(TEXT)])
    expect(json.get(t.any, input, path)).toBe(value);
});

test.each([
  "users/0",
  "#/users",
  "a..b",
  "a.",
  "a[",
  "a[-1]",
  "a[01]",
  "a[b]",
  "a[0]b",
  '["\\x"]',
  "/~",
])("%j is refused as a path", (path) =>
  expect(faultOf(() => json.get(t.any, "{}", path)).code).toBe("Syntax"),
);

test("the value is checked, and its error has the whole path", () => {
  const error = faultOf(() => json.get(t.struct({ n: t.u8 }), '{"é":[0,\n{"n":256}]}', "é[1]"));
  expect(error).toMatchObject({ code: "Overflow", path: ["é", 1, "n"], line: 2, column: 6 });
});

test.each([
  ['{"z":[1,],"a":1}', "Syntax", 7],
  ['{"a":1,"z":{"b" 2}}', "Syntax", 16],
  ['{"a":1,"z":{1:2}}', "Syntax", 12],
  ['{"a":tru}', "Syntax", 5],
  ['{"a":1} 2', "Syntax", 8],
  ['{"a":1', "UnexpectedEnd", 6],
  ["", "UnexpectedEnd", 0],
  [`{"z":${"[".repeat(600)}`, "LimitExceeded", 516],
])("the rest must be JSON (%#)", (text, code, offset) => {
  expect(faultOf(() => json.get(t.int, text, "/a"))).toMatchObject({ code, offset });
});

test("a repeated key on the path follows duplicateKeys", () => {
  const text = '{"a":{"b":1,"c":2},"a":{"b":3}}';
  expect(["/a/b", "/a/c"].map((path) => json.get(t.int, text, path))).toEqual([3, undefined]);
  expect(json.get(t.int, text, "/a/b", { duplicateKeys: "first" })).toBe(1);
  const error = faultOf(() => json.get(t.int, text, "/a/b", { duplicateKeys: "error" }));
  expect(error).toMatchObject({ code: "DuplicateField", offset: 19 });
});

test("blocks see only the value, once", () => {
  let calls = 0;
  const blocks: t.Block<number> = {
    is: () => true,
    deserialize: (deserializer) => deserializer.deserializeDefault(t.int) + 10 * ++calls,
  };
  expect(json.get(t.int, '{"z":1,"a":2,"a":3}', "a", { blocks })).toBe(13);
});
