import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const Point = t.struct({ x: t.i32, y: t.i32 });
const Named = t.struct({ name: t.string });

const throwing = (thrown: unknown): t.Type => {
  const raise = (): never => {
    throw thrown;
  };
  return t.array(t.custom({ serialize: raise, deserialize: raise }));
};

const messageOf = (type: t.Type, text: string): string =>
  faultOf(() => json.fromSlice(type, text)).message;

test("an error has its code, path and position, and they are in its message", () => {
  const text = '{"points": [\n  {"x": 1, "y": 2},\n     {"x": "1", "y": 2}]}';
  const error = faultOf(() => json.fromSlice(t.struct({ points: t.array(Point) }), text));
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: "GettyError",
    code: "InvalidType",
    path: ["points", 1, "x"],
    offset: text.indexOf('"1"'),
    line: 3,
    column: 12,
    message: "expected i32, found a string at $.points[1].x (line 3, column 12)",
  });
  expect(error.stack!.split("\n")[0]).toBe(`GettyError: ${error.message}`);
});

test("an error in writing has a path and no position", () => {
  const error = faultOf(() => json.toSlice([{ x: 1, y: null as never }], t.array(Point)));
  expect(error.message).toBe("expected i32, found null at $[0].y");
  expect([error.offset, error.line, error.column]).toEqual([undefined, undefined, undefined]);
});

test.each<[string, t.Type, string | RegExp]>([
  [
    '{"naem":""}',
    Named,
    'unknown field "naem" at $ (line 1, column 2): did you mean "name"? To skip it, set unknownFields: "ignore"',
  ],
  ['{"NAME":""}', Named, 'did you mean "name"?'],
  ['{"nam":""}', Named, 'did you mean "name"?'],
  ['{"other":""}', Named, '(line 1, column 2): To skip it, set unknownFields: "ignore"'],
  ["{}", t.struct({ a: t.field(t.u8, { rename: "b" }) }), 'missing field "b" at $ '],
  ['{"name":"","name":""}', Named, 'duplicate field "name"'],
  ["1", t.struct({}, { name: "User" }), "expected User, found an integer"],
  ["256", t.u8, /out of range for u8/],
  ["[1]", t.tuple([t.u8, t.u8]), /\b1\b/],
  ['"bleu"', t.enum(["red", "blue"]), /unknown variant "bleu".*did you mean "blue"\?/],
  ['"x"', t.enum(["red", "blue"]), 'expected one of "red", "blue"'],
  ['{"a b":{"1":{"$ok":true}}}', t.record(t.record(t.record(t.u8))), 'at $["a b"]["1"].$ok '],
])("the message for %s", (text, type, part) => {
  expect(messageOf(type, text)).toMatch(part);
});

describe("a message", () => {
  test.each<t.Type>([
    t.i32,
    t.u64,
    t.date,
    t.url,
    t.regexp,
    t.bytes,
    t.literal("a"),
    t.oneOf([t.u8, t.date]),
    t.refine(t.string, () => false, "refused"),
  ])("does not quote a string that a $kind refuses", (type) => {
    expect(messageOf(type, '"/hunter2(/"')).not.toContain("hunter2");
    expect(faultOf(() => json.toSlice("hunter2", type)).message).not.toContain("hunter2");
  });

  test.each(['"hunter2', '"hunter2\\x"', "hunter2", '["a" "hunter2"]'])(
    "does not quote %s",
    (text) => {
      expect(messageOf(t.any, text)).not.toContain("hunter2");
    },
  );

  const long = "k".repeat(10_000);
  test.each<[string, t.Type, string]>([
    ["field", Named, `{"${long}":1}`],
    ["variant", t.enum(["a"]), `"${long}"`],
    ["key", t.record(t.u8), `{"${long}":""}`],
    ["path", t.any, `${"[".repeat(500)}x`],
    ["list of members", t.enum(Array.from({ length: 500 }, (_, i) => `member${i}`)), '"x"'],
  ])("cuts a long %s short", (_name, type, text) => {
    expect(messageOf(type, text).length).toBeLessThan(250);
  });

  test("keeps a key from breaking its line", () => {
    expect(messageOf(Named, '{"a\\nb\\u001b":1}')).toContain(String.raw`"a\nb\u001b"`);
  });
});

describe("what user code throws", () => {
  test.each([new TypeError("no"), new RangeError("no"), "text", undefined, Object.freeze({})])(
    "%o is the cause of a Custom error",
    (thrown) => {
      const read = faultOf(() => json.fromSlice(throwing(thrown), "[ 1]"));
      const written = faultOf(() => json.toSlice([1], throwing(thrown)));
      expect(read).toMatchObject({ code: "Custom", path: [0], column: 3 });
      expect(written).toMatchObject({ code: "Custom", path: [0] });
      expect([read.cause === thrown, written.cause === thrown]).toEqual([true, true]);
    },
  );

  test("a GettyError keeps its code and hint, and gains its place", () => {
    const own = new t.GettyError("InvalidValue", "expected a colour", { hint: "try #fff" });
    expect(faultOf(() => json.fromSlice(throwing(own), "[1]"))).toMatchObject({
      code: "InvalidValue",
      message: "expected a colour at $[0] (line 1, column 2): try #fff",
    });
  });

  test("an error of an inner call gets the outer place, and keeps its own in the cause", () => {
    const Embedded = t.convert(t.string, {
      from: (text) => json.fromSlice(Point, text),
      to: String,
    });
    const error = faultOf(() => json.fromSlice(t.array(Embedded), '[\n"{\\"x\\":true}"]'));
    expect(error).toMatchObject({ code: "InvalidType", path: [0], line: 2, column: 1 });
    expect(error.cause).toMatchObject({ path: ["x"], line: 1, column: 6 });
  });

  test("an error in is", () => {
    const block = { is: (type: t.Descriptor) => (type as t.ArrayType).element.kind === "int" };
    expect(faultOf(() => json.toSliceWith(1, block)).code).toBe("Custom");
  });
});
