import * as t from "getty-ts";
import * as json from "getty-ts/json";
import * as msgpack from "getty-ts/msgpack";
import * as value from "getty-ts/value";
import { expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { utf8 } from "../../support/streams.js";

const { raw } = json;
const LONG = `[ "${"é".repeat(300)}", 1.0 ]`;
const Priced = t.struct({ price: raw });

test.each(["0.10", "-0", "1E999", "null", '"\\u0041😀"', '{ "a" : [1,\r\n2], "a":0 }', LONG])(
  "keeps the text (%#)",
  (text) => {
    const Pair = t.tuple([t.string, raw]);
    for (const input of [`["é😀", ${text} ]`, utf8(`["é😀", ${text} ]`)])
      expect(json.fromSlice(Pair, input)[1]).toBe(text);
    expect(json.toSlice(["a", text], Pair)).toBe(`["a",${text}]`);
  },
);

const variants = { priced: Priced, bare: raw };

test.each<[string, t.Type, string, unknown]>([
  [
    "a struct variant",
    t.union("k", variants),
    '{"k":"priced","price":1.0}',
    { k: "priced", price: "1.0" },
  ],
  [
    "a bare variant",
    t.union("k", variants),
    '{"k":"bare","value":{ }}',
    { k: "bare", value: "{ }" },
  ],
  [
    "an external variant",
    t.union("k", variants, { tagging: "external" }),
    '{"bare":1.0}',
    { k: "bare", value: "1.0" },
  ],
  ["oneOf", t.oneOf([t.boolean, Priced, raw]), '{"price":1.0}', { price: "1.0" }],
  ["oneOf, last", t.oneOf([t.boolean, Priced, raw]), '{"price":1, "x":2}', '{"price":1, "x":2}'],
  [
    "a flattened struct",
    t.struct({ n: t.int, in: t.field(Priced, { flatten: true }) }),
    `{"n":1,"price":${LONG}}`,
    { n: 1, in: { price: LONG } },
  ],
  [
    "a flattened record",
    t.struct({ rest: t.field(t.record(raw), { flatten: true }) }),
    '{"a":1.0,"b":[ ]}',
    { rest: { a: "1.0", b: "[ ]" } },
  ],
  [
    "flatten itself",
    t.struct({ n: t.int, rest: t.field(raw, { flatten: true }) }),
    '{"n":1,"a":1.0,"b":[ ]}',
    { n: 1, rest: '{"a":1.0,"b":[ ]}' },
  ],
  [
    "an optional field",
    t.struct({ a: t.optional(raw), b: t.optional(raw) }),
    '{"a":null}',
    { a: "null" },
  ],
])("under %s", (_name, type, text, expected) => {
  expect(json.fromSlice(type, text)).toEqual(expected);
  expect(json.toSlice(expected, type)).toBe(text);
});

test("before a late tag", () => {
  const read = json.fromSlice(t.union("k", variants), utf8(`{"price":${LONG},"k":"priced"}`));
  expect(read).toEqual({ k: "priced", price: LONG });
});

test.each(["1.0", '{"a":1.0}'])("a block can make a variant's struct %s", (text) => {
  const Union = t.union("k", { priced: Priced });
  const block: t.Block<{ price: string }> = {
    is: (type) => type === Priced,
    serialize: ({ price }, serializer) => serializer.serialize(price, raw),
    deserialize: (deserializer) => ({ price: deserializer.deserialize(raw) }),
  };
  const written = json.toSliceWith({ k: "priced", price: text }, block, Union);
  expect(written).toBe(text === "1.0" ? '{"k":"priced","value":1.0}' : '{"k":"priced","a":1.0}');
  expect(json.fromSliceWith(Union, written, block)).toEqual({ k: "priced", price: text });
});

test("text that is not JSON is left to the next alternative", () => {
  const Either = t.array(t.oneOf([raw, t.string]));
  expect(json.toSlice(["1.0", "one"], Either)).toBe('[1.0,"one"]');
});

test.each(["", " ", "1 2", '1,"admin":true', "[1", "{a:1}", "NaN", "\ufeff1", '"\n"'])(
  "%j is not written",
  (price) => {
    const error = faultOf(() => json.toSlice({ price }, Priced));
    expect(error).toMatchObject({ code: "InvalidValue", path: ["price"], offset: undefined });
  },
);

test("other faults", () => {
  const codeOf = (action: () => unknown) => faultOf(action).code;
  expect(codeOf(() => json.toSlice(1 as never, raw))).toBe("InvalidType");
  expect(codeOf(() => json.fromSlice(Priced, '{"price":[1,]}'))).toBe("Syntax");
  expect(codeOf(() => json.toSlice({ price: "[[]]" }, Priced, { maxDepth: 2 }))).toBe(
    "LimitExceeded",
  );
  expect(codeOf(() => json.toSlice(new Map([["1", 1]]), t.map(raw, t.int)))).toBe("Unsupported");
  expect(codeOf(() => json.fromSlice(t.map(raw, t.int), '{"1":1}'))).toBe("Unsupported");
  expect(codeOf(() => msgpack.toSlice("1", raw))).toBe("Unsupported");
  expect(codeOf(() => value.fromValue(raw, 1))).toBe("Unsupported");
});

test("the escapes that the options promise apply inside it", () => {
  expect(json.toSlice('["</é"]', raw, { escapeHtml: true })).toBe('["\\u003c/é"]');
  expect(json.toSlice('["</é"]', raw, { asciiOnly: true })).toBe('["</\\u00e9"]');
  expect(json.toSlice('"\ud800😀"', raw)).toBe('"\\ud800😀"');
});
