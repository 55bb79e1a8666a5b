import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const List = t.array(t.i32);

/** Scales integers by the call's context, which shows that both blocks and options arrived. */
const blocks: t.Block<number> = {
  is: (type) => type === t.i32,
  serialize: (value, s, type) => s.serializeDefault(value * (s.context as number), type),
  deserialize: (d) => d.deserializeDefault(t.i32) / (d.context as number),
};
const context = { context: 10 };
const options = { ...context, blocks };
const codec = json.codec(List, options);

function written(write: (writer: t.Writer) => void): string {
  let text = "";
  write({ write: (chunk) => (text += chunk) });
  return text;
}

test.each<[string, () => string]>([
  ["toSlice", () => json.toSlice([1], List, options)],
  ["toSliceWith", () => json.toSliceWith([1], blocks, List, context)],
  ["toBytes", () => Buffer.from(json.toBytes([1], List, options)).toString()],
  ["toWriter", () => written((w) => json.toWriter([1], w, List, options))],
  ["toWriterWith", () => written((w) => json.toWriterWith([1], w, [blocks], List, context))],
  ["codec.toSlice", () => codec.toSlice([1])],
  ["codec.toBytes", () => Buffer.from(codec.toBytes([1])).toString()],
  ["codec.toWriter", () => written((w) => codec.toWriter([1], w))],
])("%s writes with its blocks and options", (_name, write) => expect(write()).toBe("[10]"));

test.each<[string, () => string]>([
  ["toPrettySlice", () => json.toPrettySlice([1], List, options)],
  ["toPrettySliceWith", () => json.toPrettySliceWith([1], blocks, List, context)],
  ["toPrettyWriter", () => written((w) => json.toPrettyWriter([1], w, List, options))],
  [
    "toPrettyWriterWith",
    () => written((w) => json.toPrettyWriterWith([1], w, blocks, List, context)),
  ],
])("%s indents by two", (_name, write) => expect(write()).toBe("[\n  10\n]"));

test.each<[string, () => unknown]>([
  ["fromSlice", () => json.fromSlice(List, "[10]", options)],
  ["fromSliceWith", () => json.fromSliceWith(List, "[10]", blocks, context)],
  ["fromReader", () => json.fromReader(List, ["[1", "0]"], options)],
  ["fromReaderWith", () => json.fromReaderWith(List, ["[10]"], blocks, context)],
  ["fromStream", () => json.fromStream(List, new Blob(["[10]"]), options)],
  ["codec.fromSlice", () => ["[10]"].map(codec.fromSlice)[0]],
  ["codec.fromReader", () => codec.fromReader(["[10]"])],
  ["codec.fromStream", () => codec.fromStream(new Blob(["[10]"]))],
])("%s reads with its blocks and options", async (_name, read) =>
  expect(await read()).toEqual([1]),
);

test("tryFromSlice returns what fromSlice would throw", () => {
  const { message } = faultOf(() => json.fromSlice(List, "[x"));
  for (const attempt of [
    codec.tryFromSlice,
    (text: string) => json.tryFromSlice(List, text, options),
  ]) {
    expect(attempt("[10]")).toEqual({ ok: true, value: [1] });
    expect(attempt("[x")).toMatchObject({ ok: false, error: { code: "Syntax", message } });
  }
});

test.each<[string, () => unknown]>([
  ["no type", () => json.fromSlice(undefined as never, "1")],
  ["the input first", () => json.fromSlice("1" as never, List as never)],
  ["options in the place of the type", () => json.toSlice(1 as never, { indent: 2 } as never)],
])("a call with %s is refused", (_name, call) => expect(faultOf(call).code).toBe("Unsupported"));

describe("calls are re-entrant", () => {
  const Inner = t.struct({ name: t.string, list: List });
  const Embedded = t.custom<unknown>({
    serialize: (value, s) => s.serializeString(json.toSlice(value as never, Inner)),
    deserialize: (d) => json.fromSlice(Inner, d.deserialize(t.string)),
  });
  const Outer = t.array(t.struct({ before: t.string, inner: Embedded, after: t.string }));

  test.each([1, 100_000])("with an inner document of %i elements", (length) => {
    const inner = { name: "é", list: Array.from({ length }, (_, i) => i) };
    const value = Array(2).fill({ before: "日本", inner, after: "😀" });
    const text = JSON.stringify(value.map((item) => ({ ...item, inner: JSON.stringify(inner) })));
    expect(json.toSlice(value, Outer) === text).toBe(true);
    expect(JSON.stringify(json.fromSlice(Outer, text)) === JSON.stringify(value)).toBe(true);
  });

  test("when the inner call fails and is caught", () => {
    const isJson = (text: string) => json.tryFromSlice(t.any, text).ok;
    const Checked = t.array(t.convert(t.string, { from: isJson, to: String }));
    expect(json.fromSlice(Checked, '["[[[[[[[[[[[[[[[[[[","1","{"]')).toEqual([false, true, false]);
  });

  test("from a getter", () => {
    const value = {
      a: "before",
      get b() {
        return json.toSlice({ a: "inner", b: "" }, Pair);
      },
    };
    const Pair: t.Type = t.struct({ a: t.string, b: t.string });
    expect(json.toSlice([value, value], t.array(Pair))).toBe(JSON.stringify([value, value]));
  });
});

describe("a call leaves nothing behind for the next", () => {
  test("after it fails midway", () => {
    faultOf(() => json.toPrettySlice([[1, 2, ""]] as never, t.array(List)));
    faultOf(() => json.fromSlice(t.array(List), "[[1, 2, x"));
    expect(json.toPrettySlice(json.fromSlice(List, "[3]", { maxDepth: 1 }), List)).toBe(
      "[\n  3\n]",
    );
  });

  test("every prefix of the last input ends unexpectedly", () => {
    const Type = t.struct({
      aLongerName: t.boolean,
      b: t.array(t.nullable(t.f64)),
      c: t.enum(["some member"]),
      d: t.string,
    });
    const text = '{"aLongerName":false,"b":[null,-1.5e3],        "c":"some member","d":"\\u00e9é"}';
    for (let length = 0; length < text.length; length++) {
      json.fromSlice(Type, text);
      expect(faultOf(() => json.fromSlice(Type, text.slice(0, length)))).toMatchObject({
        code: "UnexpectedEnd",
        offset: length,
      });
    }
  });
});
