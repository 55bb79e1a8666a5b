import fc from "fast-check";
import * as t from "getty-ts";
import { Builder, type Checkpoint } from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../../support/faults.js";

/** Writes plain data call by call. */
function byHand(builder: Builder, value: unknown): Builder {
  if (typeof value !== "object" || !value) return builder.value(value);
  if (Array.isArray(value)) return value.reduce(byHand, builder.array()).endArray();
  builder.object();
  for (const [key, member] of Object.entries(value)) byHand(builder.key(key), member);
  return builder.endObject();
}

function recorder() {
  const chunks: string[] = [];
  return { chunks, writer: { write: (chunk: string) => chunks.push(chunk) } };
}

const plainData = fc.json({ stringUnit: "binary" }).map((text) => JSON.parse(text));
const indents = fc.constantFrom(0, 2, "\t");

test("compact or pretty, it writes what JSON.stringify does", () => {
  fc.assert(
    fc.property(plainData, indents, (value, indent) => {
      const text = JSON.stringify([value, value], null, indent);
      expect(byHand(new Builder({ indent }).array().value(value), value).endArray().finish()).toBe(
        text,
      );
    }),
    { seed: 6 },
  );
});

test("types, raw text, blocks and escapes", () => {
  const blocks: t.Block<Date> = {
    is: (type) => type === t.date,
    serialize: (date, serializer) => serializer.serializeInt(date.getTime()),
  };
  const builder = new Builder({ blocks, escapeHtml: true }).object();
  builder
    .key("<")
    .value(2n ** 63n, t.u64)
    .key("at")
    .value(new Date(5))
    .key("n")
    .raw("0.10");
  expect(builder.endObject().finish()).toBe('{"\\u003c":9223372036854775808,"at":5,"n":0.10}');
});

const CALLS: Record<string, (builder: Builder) => unknown> = {
  "{": (builder) => builder.object(),
  "}": (builder) => builder.endObject(),
  "[": (builder) => builder.array(),
  "]": (builder) => builder.endArray(),
  k: (builder) => builder.key("k"),
  v: (builder) => builder.value(1),
  r: (builder) => builder.raw("2"),
  ".": (builder) => builder.finish(),
};

test.each([
  ["", "}]k."],
  ["v", "{}[]kvr"],
  ["[v", "}k."],
  ["{", "{[]vr."],
  ["{k", "}]k."],
  ["{k[]", "{[]vr."],
  ["[].", "{}[]kvr."],
])("after %j, each of %j throws", (before, refused) => {
  const builder = new Builder();
  for (const call of before) CALLS[call]!(builder);
  for (const call of refused)
    expect(faultOf(() => CALLS[call]!(builder)).code).toBe("InvalidLength");
});

test("a call that throws changes nothing", () => {
  const builder = new Builder({ maxDepth: 3 }).object().key("a").array().value(0);
  expect(faultOf(() => builder.value([1, NaN])).path).toEqual(["a", 1, 1]);
  expect(faultOf(() => builder.value(256, t.u8)).code).toBe("Overflow");
  expect(faultOf(() => builder.raw("1]")).code).toBe("InvalidValue");
  expect(faultOf(() => builder.array().array()).code).toBe("LimitExceeded");
  expect(
    faultOf(() =>
      builder
        .endArray()
        .endArray()
        .key(1 as never),
    ).code,
  ).toBe("InvalidType");
  expect(builder.endObject().finish()).toBe('{"a":[0,[]]}');
});

test("a block cannot call into the builder that runs it", () => {
  const builder = new Builder().array();
  const Meddling = t.custom({ serialize: () => void builder.endArray() });
  expect(faultOf(() => builder.value(1, Meddling)).code).toBe("InvalidLength");
  expect(builder.endArray().finish()).toBe("[]");
});

describe("with a writer", () => {
  test("the output comes in bounded chunks of whole characters, as it is made", () => {
    const { chunks, writer } = recorder();
    const value = ["😀".repeat(50_000), ...Array(20_000).fill("é")];
    const builder = byHand(new Builder({ writer }), value);
    expect(chunks).toHaveLength(4);
    expect(builder.finish()).toBe("");
    expect(chunks.join("") === JSON.stringify(value)).toBe(true);
    expect(chunks.filter((chunk) => chunk.length > 2 ** 16 || /\p{Cs}/u.test(chunk))).toEqual([]);
  });

  test("its error passes through, and ends the builder", () => {
    const failure = new TypeError("disk full");
    const write = () => {
      throw failure;
    };
    const builder = new Builder({ writer: { write } }).array();
    expect(() => builder.value("a".repeat(70_000))).toThrow(failure);
    expect(faultOf(() => builder.endArray()).message).toContain("writer");
  });

  test("a checkpoint holds output until its container takes another", () => {
    const { chunks, writer } = recorder();
    const large = "a".repeat(100_000);
    const builder = new Builder({ writer }).array();
    const first = builder.checkpoint();
    builder.array().checkpoint();
    builder.value(large).endArray().rollback(first).value(large);
    expect(chunks).toEqual([]);
    const second = builder.checkpoint();
    builder.value(large);
    expect(chunks).toHaveLength(1);
    expect(faultOf(() => builder.rollback(first)).code).toBe("Unsupported");
    builder.rollback(second).endArray().finish();
    expect(chunks.join("") === `["${large}"]`).toBe(true);
  });
});

describe("rollback", () => {
  test("goes back across containers and a waiting key, more than once", () => {
    const builder = new Builder({ indent: 1 })
      .object()
      .key("a")
      .array()
      .value(1)
      .endArray()
      .key("b");
    const checkpoint = builder.checkpoint();
    builder.value(2).endObject().rollback(checkpoint);
    builder.array().object().key("c").rollback(checkpoint);
    expect(builder.value(3).endObject().finish()).toBe(JSON.stringify({ a: [1], b: 3 }, null, 1));
  });

  test("refuses a checkpoint that was undone, or is another builder's", () => {
    const builder = new Builder().array();
    const first = builder.checkpoint();
    const second = builder.value(1).checkpoint();
    builder.rollback(first).value(1234);
    for (const checkpoint of [second, new Builder().checkpoint(), {} as Checkpoint])
      expect(faultOf(() => builder.rollback(checkpoint)).code).toBe("Unsupported");
    expect(builder.endArray().finish()).toBe("[1234]");
  });

  test("takes back truncated", () => {
    const builder = new Builder({ capacity: 3 }).array();
    const checkpoint = builder.checkpoint();
    expect([builder.value(10).truncated, builder.rollback(checkpoint).truncated]).toEqual([
      true,
      false,
    ]);
  });
});

describe("capacity", () => {
  test.each([
    [32, '{"a":"é","list":[1,22,3],"z":0}'],
    [31, '{"a":"é","list":[1,22,3]}'],
    [23, '{"a":"é","list":[1,3]}'],
    [20, '{"a":"é","list":[]}'],
    [19, '{"a":"é","z":0}'],
    [9, '{"z":0}'],
    [2, "{}"],
  ])("%i bytes", (capacity, text) => {
    const builder = byHand(new Builder({ capacity }), { a: "é", list: [1, 22, 3], z: 0 });
    expect([builder.finish(), builder.truncated]).toEqual([text, capacity < 32]);
  });

  test("a value is dropped whole, and is still checked", () => {
    const builder = new Builder({ capacity: 6 }).array().value([1, 2, 3]);
    expect(faultOf(() => builder.value([1, 2, 3, NaN])).code).toBe("InvalidValue");
    expect(builder.endArray().finish()).toBe("[]");
  });

  test("the top-level value cannot be dropped, and the option is checked", () => {
    expect(faultOf(() => new Builder({ capacity: 1 }).array()).code).toBe("LimitExceeded");
    expect(faultOf(() => new Builder({ capacity: NaN })).code).toBe("Unsupported");
  });

  test("any document stays valid and within it, and is cut only if it must be", () => {
    fc.assert(
      fc.property(fc.array(plainData), indents, fc.nat(60), (value, indent, shortfall) => {
        const size = Buffer.byteLength(JSON.stringify(value, null, indent));
        for (const capacity of [size, Math.max(2, size - shortfall)]) {
          const builder = byHand(new Builder({ capacity, indent }), value);
          const text = builder.finish();
          expect(JSON.stringify(JSON.parse(text), null, indent)).toBe(text);
          expect(Buffer.byteLength(text)).toBeLessThanOrEqual(capacity);
          expect(builder.truncated).toBe(capacity < size);
        }
      }),
      { seed: 6 },
    );
  });
});
