import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";
import { reads, refusesToRead } from "../support/tables.js";

type Script = (deserializer: t.Deserializer) => unknown;

const scripted = (deserialize: Script) => t.custom({ deserialize });
const expecting = "a thing";
const overSeq = (visitSeq: (seq: t.SeqAccess, d: t.Deserializer) => unknown) =>
  scripted((d) => d.deserializeSeq({ expecting, visitSeq: (seq) => visitSeq(seq, d) }));
const overMap = (visitMap: (map: t.MapAccess) => unknown) =>
  scripted((d) => d.deserializeMap({ expecting, visitMap }));

function orElse<T>(action: () => T, otherwise: () => T): T {
  try {
    return action();
  } catch {
    return otherwise();
  }
}

const everything: t.Visitor = {
  expecting,
  visitNull: () => ["null"],
  visitVoid: () => ["void"],
  visitBool: (value) => ["bool", value],
  visitInt: (value) => ["int", value],
  visitFloat: (value) => ["float", value],
  visitString: (value) => ["string", value],
  visitBytes: (value) => ["bytes", ...value],
  visitSome: (d) => ["some", d.deserialize(t.any)],
  visitSeq: (seq) => ["seq", seq.nextElement(t.any)],
  visitMap: (map) => ["map", map.nextKey(t.string), map.nextValue(t.any)],
  visitUnion: (union) => ["union", union.variant(), union.payload(t.any)],
};

type Method =
  | "Any"
  | "Bool"
  | "Int"
  | "Float"
  | "String"
  | "Bytes"
  | "Enum"
  | "Optional"
  | "Seq"
  | "Map"
  | "Struct"
  | "Union"
  | "Void"
  | "Ignored";

test.each<[Method, string, unknown[]]>([
  ["Any", "null", ["null"]],
  ["Any", "1", ["int", 1]],
  ["Any", "1.0", ["float", 1]],
  ["Any", "9007199254740992", ["int", 2n ** 53n]],
  ["Any", '"AQ=="', ["string", "AQ=="]],
  ["Any", '{"a":1}', ["map", "a", 1]],
  ["Bool", "false", ["bool", false]],
  ["Bool", '"yes"', ["string", "yes"]],
  ["Int", "1.0", ["int", 1]],
  ["Int", "1.5", ["float", 1.5]],
  ["Float", "1.5", ["float", 1.5]],
  ["String", '"a"', ["string", "a"]],
  ["Bytes", '"AQ=="', ["bytes", 1]],
  ["Enum", '"a"', ["string", "a"]],
  ["Enum", "2", ["int", 2]],
  ["Optional", "null", ["null"]],
  ["Optional", "[1]", ["some", [1]]],
  ["Seq", "[1]", ["seq", 1]],
  ["Map", '{"a":1}', ["map", "a", 1]],
  ["Struct", '{"a":1}', ["map", "a", 1]],
  ["Union", '{"a":1}', ["union", "a", 1]],
  ["Union", '"a"', ["string", "a"]],
  ["Void", "null", ["void"]],
  ["Ignored", '[{"a":1}]', ["void"]],
])("deserialize%s on %s visits %o", (method, text, visit) => {
  const type = t.array(scripted((d) => d[`deserialize${method}`](everything)));
  expect(json.fromSlice(type, `[${text},${text}]`)).toEqual([visit, visit]);
});

describe("a missing method", () => {
  test.each([
    ["null", "null"],
    ["true", "a boolean"],
    ["1", "an integer"],
    ["1.5", "a float"],
    ['"secret"', "a string"],
    ["[]", "an array"],
    ["{}", "an object"],
  ])("is InvalidType on %s, worded from expecting", (text, found) => {
    const error = faultOf(() =>
      json.fromSlice(
        scripted((d) => d.deserializeAny({ expecting })),
        text,
      ),
    );
    expect([error.code, error.reason]).toEqual(["InvalidType", `expected a thing, found ${found}`]);
  });

  const AsFloat = scripted((d) => d.deserializeAny({ expecting, visitFloat: (value) => [value] }));
  reads([
    ["1", AsFloat, [1]],
    ["9007199254740992", AsFloat, [2 ** 53]],
  ]);
  refusesToRead([
    ["‸9007199254740993", AsFloat, "Overflow"],
    [
      "‸1",
      scripted((d) => d.deserializeOptional({ expecting, visitNull: () => 0 })),
      "InvalidType",
    ],
  ]);
});

describe("misuse is an error, never a wrong value", () => {
  const both = (d: t.Deserializer) => [d.deserialize(t.u8), d.deserialize(t.u8)];
  const first = (seq: t.SeqAccess) => seq.nextElement(t.u8);
  refusesToRead([
    ["[‸1]", t.array(scripted(() => 0)), ["InvalidLength", 0]],
    ["[1‸,2]", t.array(scripted(both)), ["InvalidLength", 0]],
    ["‸[]", overSeq(first), "InvalidLength"],
    ["‸[1,2]", overSeq(first), "InvalidLength"],
    ["‸{}", overMap((map) => map.nextKey(t.string)), "InvalidLength"],
    ['‸{"a":1}', overMap(() => 0), "InvalidLength"],
    ['‸{"a":1}', overMap((map) => map.nextKey(t.string)), "InvalidLength"],
    ['‸{"a":1}', overMap((map) => map.nextValue(t.any)), "InvalidLength"],
    [
      '‸{"a":"b"}',
      overMap((map) => [map.nextKey(t.string), map.nextKey(t.string)]),
      "InvalidLength",
    ],
    ["[‸1]", overSeq((_seq, d) => d.deserialize(t.u8)), "InvalidLength"],
    [
      "‸1",
      scripted((d) => d.deserializeOptional({ expecting, visitSome: () => 0 })),
      "InvalidLength",
    ],
  ]);
});

describe("after an error a block must rewind to go on", () => {
  const List = t.array(t.u8);
  const Careless = scripted((d) =>
    orElse<unknown>(
      () => d.deserialize(List),
      () => "default",
    ),
  );
  const Careful = scripted((d) => {
    const mark = d.mark();
    return orElse<unknown>(
      () => d.deserialize(List),
      () => [d.rewind(mark), d.deserialize(t.any)][1],
    );
  });
  /** Keeps the elements that are numbers. */
  const Filtered = overSeq((seq, d) => {
    const kept: number[] = [];
    while (seq.hasNext()) {
      const mark = d.mark();
      orElse<unknown>(
        () => kept.push(seq.nextElement(t.u8)),
        () => [d.rewind(mark), seq.nextElement(t.ignored)],
      );
    }
    return kept;
  });
  const Twice = scripted((d) => {
    const mark = d.mark();
    return [d.deserialize(t.any), d.rewind(mark), d.deserialize(t.set(t.string))];
  });
  reads([
    ['[[1,"é"],[2]]', t.array(Careful), [[1, "é"], [2]], { maxDepth: 2 }],
    ['[1,"a",[2],3]', Filtered, [1, 3]],
    ['["é"]', Twice, [["é"], undefined, new Set(["é"])]],
  ]);
  refusesToRead([
    ['[[1,‸"a"],[2]]', t.array(Careless), ["InvalidType", 0, 1]],
    [
      '[‸"a"]',
      overSeq((seq) =>
        orElse(
          () => seq.nextElement(t.u8),
          () => 0,
        ),
      ),
      ["InvalidType", 0],
    ],
  ]);
});
