import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { afterEach, describe, expect, test, vi } from "vitest";
import { SUBJECTS } from "../fuzz/formats.js";
import { faultOf } from "../support/faults.js";
import { HOSTILE_NAMES } from "../support/models/names.js";
import { assertSame } from "../support/same.js";

afterEach(() => void vi.unstubAllGlobals());

describe.each(Object.entries(SUBJECTS))(
  "no name or value becomes code in %s",
  (_name, { format }) => {
    const breakouts = ['"', "'", "`", '\\"', '"]', "*/", "\n", "\u2028"].map(
      (closing) => `${closing}+(globalThis.escaped=1)+${closing}`,
    );
    const reserved = ["__proto__", "constructor", "", "0", "-1", "this", "undefined", "v0", "c0"];

    test.each([...HOSTILE_NAMES, ...breakouts, ...reserved])("%j", (name) => {
      const Named = t.struct(
        { a: t.field(t.string, { rename: name, aliases: [`${name}2`], default: name }) },
        { name },
      );
      const type = t.tuple([
        t.struct({ [name]: t.literal(name) }),
        t.struct({ [name]: t.optional(t.enum([name, "other"])), other: t.optional(t.u8) }),
        t.union(name, { [name]: t.struct({ other: t.u8 }) }),
        t.union("k", { [name]: Named }, { tagging: "external" }),
        t.refine(Named, () => true, name),
      ]) as t.Type;
      const value = [
        { [name]: name },
        { [name]: name },
        { [name]: name, other: 1 },
        { k: name, a: name },
        { a: name },
      ];
      assertSame(format.fromSlice(type, format.toBytes(value, type)), value);
      expect(faultOf(() => format.toBytes([{ [name]: 1 }, ...value.slice(1)], type)).path).toEqual([
        0,
        name,
      ]);
      expect(globalThis).not.toHaveProperty("escaped");
    });
  },
);

describe("user code runs once per value", () => {
  const calls: string[] = [];
  const noted =
    <A extends unknown[], R>(name: string, action: (...args: A) => R) =>
    (...args: A): R => {
      calls.push(name);
      return action(...args);
    };
  class Item {
    get got(): number {
      return noted("getter", () => 1)();
    }
    converted = 1;
    refined = 1;
    blocked = 1;
    defaulted = 1;
    last: unknown = 1;
  }
  const Type = t.class(
    Item,
    {
      got: t.u8,
      converted: t.convert(t.u8, { from: noted("from", Number), to: noted("to", Number) }),
      refined: t.refine(t.u8, noted("test", Boolean), ""),
      blocked: t.custom<number>({
        serialize: noted("serialize", (value: number, s: t.Serializer) => s.serializeInt(value)),
        deserialize: noted("deserialize", (d: t.Deserializer) => d.deserialize(t.u8)),
      }),
      defaulted: t.field(t.u8, {
        default: noted("default", () => 1),
        skipSerializingIf: noted("skip", Boolean),
      }),
      last: t.u8,
    },
    { create: noted("create", () => new Item()) },
  );
  const callsOf = (action: () => unknown): string[] => {
    calls.length = 0;
    action();
    return calls.toSorted();
  };
  const fields = '"refined":1, "got":1,"blocked":1,"converted":1.0';
  const writers = ["getter", "serialize", "skip", "test", "to"];

  describe.each<[string, t.Type, (item: Item) => unknown, string]>([
    ["in an array", t.array(Type), (item) => [item], "[{FIELDS}]"],
    [
      "under a late tag",
      t.union("k", { item: Type }, { fallback: "other" }),
      Object,
      '{FIELDS,"k":"item"}',
    ],
    [
      "flattened",
      t.struct({ item: t.field(Type, { flatten: true }) }),
      (item) => ({ item }),
      "{FIELDS}",
    ],
  ])("%s", (_name, type, hold, pattern) => {
    const textWith = (last: string) => pattern.replace("FIELDS", `${fields},"last":${last}`);
    test("when all is well", () => {
      expect(callsOf(() => json.fromSlice(type, textWith("1")))).toEqual([
        "create",
        "default",
        "deserialize",
        "from",
        "test",
      ]);
      for (const options of [{}, { sortKeys: true }, { indent: 2 }])
        expect(callsOf(() => json.toSlice(hold(new Item()), type, options))).toEqual(writers);
    });
    test("when a later field fails", () => {
      const bad = Object.assign(new Item(), { last: "" });
      expect(callsOf(() => faultOf(() => json.fromSlice(type, textWith('""'))))).toEqual([
        "deserialize",
        "from",
        "test",
      ]);
      expect(callsOf(() => faultOf(() => json.toSlice(hold(bad), type)))).toEqual(writers);
    });
  });
});

test("a getter cannot pass the check with one value and be written with another", () => {
  let reads = 0;
  const shifty = Object.defineProperty({ a: 0 }, "a", { get: () => (reads++ ? "}" : 1) });
  expect(json.toSlice(shifty, t.struct({ a: t.optional(t.u8) }))).toBe('{"a":1}');
});

describe("Function", () => {
  const touches = (options: t.Options): number => {
    const spy = vi.fn(Function);
    vi.stubGlobal("Function", spy);
    const List = t.array(t.struct({ x: t.i32 }));
    const points = Array.from({ length: 2000 }, (_, x) => ({ x }));
    for (const { format } of Object.values(SUBJECTS))
      expect(format.fromSlice(List, format.toBytes(points, List, options), options)).toEqual(
        points,
      );
    return spy.mock.calls.length;
  };

  test("is never touched with compile: false", () => expect(touches({ compile: false })).toBe(0));

  test.runIf(process.env.GETTY_ROUTE === "compiled")("is what makes the compiled route", () => {
    expect(touches({})).toBeGreaterThan(0);
  });
});

test.runIf(process.env.GETTY_ROUTE === "compiled")(
  "buffers are released after a huge document",
  () => {
    const script = fileURLToPath(new URL("retained-memory.ts", import.meta.url));
    const retained = execFileSync(process.execPath, ["--expose-gc", "--import=tsx", script]);
    const { documentSize, ...after } = JSON.parse(`${retained}`) as Record<string, number>;
    expect(Object.keys(after)).toHaveLength(4);
    expect(Object.entries(after).filter(([, bytes]) => bytes > documentSize! / 3)).toEqual([]);
  },
);
