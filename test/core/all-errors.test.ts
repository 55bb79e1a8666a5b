import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as csv from "getty-ts/csv";
import { fromEnv } from "getty-ts/env";
import * as form from "getty-ts/form";
import * as json from "getty-ts/json";
import * as json5 from "getty-ts/json5";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import * as toml from "getty-ts/toml";
import { fromValue } from "getty-ts/value";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { faultOf, faultsWriting, listed } from "../support/faults.js";

const all = { errors: "all" } as const;

const faultsIn = (type: t.TypeLike, text: string, options?: t.Options) =>
  listed(faultOf(() => json.fromSlice(type, text, { ...all, ...options })));

const Point = t.struct({ x: t.u8, y: t.u8 });
const Even = t.refine(t.u8, (n) => n % 2 === 0, "expected an even number");

describe("issues", () => {
  test("by default there is one, which is the error itself", () => {
    const error = faultOf(() => json.fromSlice(Point, '{"x":\n"a","y":"b"}'));
    expect(error.issues).toEqual([
      {
        code: "InvalidType",
        path: ["x"],
        reason: "expected u8, found a string",
        hint: undefined,
        message: "expected u8, found a string at $.x (line 2, column 1)",
        offset: 6,
        line: 2,
        column: 1,
      },
    ]);
    expect(error.issues).toBe(error.issues);
  });

  test("an error that no call has thrown has one, and a subclass may have its own", () => {
    expect(new t.GettyError("Custom", "no").issues).toMatchObject([{ message: "no", path: [] }]);
    expect(Object.assign(new t.GettyError("Custom", "no"), { issues: 1 }).issues).toBe(1);
  });

  test.each([undefined, all])(
    "the stack has the caller, and its limit is as before: %o",
    (options) => {
      const { stackTraceLimit } = Error;
      const Deep = t.array(t.array(t.array(Point)));
      function theCaller() {
        return json.fromSlice(Deep, '[[[{"x":""}]]]', options);
      }
      expect(faultOf(theCaller).stack).toContain("theCaller");
      expect(Error.stackTraceLimit).toBe(stackTraceLimit);
    },
  );

  test.each([{ x: "", y: 300 }, { y: "" }, { x: 1 }, { x: 1, y: 1, z: 1 }])(
    "the error for plain data is the same with and without generated code: %o",
    (data) => {
      const [generated, general] = (["eager", false] as const).map((compile) => {
        const theCaller = () => fromValue(Point, data, { ...all, compile });
        const error = faultOf(theCaller);
        expect(error.stack).toContain("theCaller");
        const fields = error.issues.map(({ field }) => field);
        return [Object.entries(error), error.stack!.split("\n")[0], error.issues, fields];
      });
      expect(generated).toEqual(general);
    },
  );

  test.each([{ errors: "every" }, { errors: true }, { maxIssues: 0 }, { maxIssues: Number.NaN }])(
    "%o is refused",
    (options) => {
      expect(faultOf(() => json.fromSlice(t.u8, "1", options as never)).code).toBe("Unsupported");
    },
  );
});

describe("reading", () => {
  test("each issue has its own place, and missing fields come last", () => {
    const Shape = t.struct({ name: t.string, id: t.u8, points: t.array(Point), tag: t.string });
    const text = '{\n"points": [{"y": 300},\n  [1]],\n"nmae": {"a": []},\n"tag": 1\n}';
    const error = faultOf(() => json.fromSlice(Shape, text, all));
    expect(error.issues.map(({ code, path, line, column }) => [code, path, line, column])).toEqual([
      ["Overflow", ["points", 0, "y"], 2, 18],
      ["MissingField", ["points", 0], 2, 12],
      ["InvalidType", ["points", 1], 3, 3],
      ["UnknownField", [], 4, 1],
      ["InvalidType", ["tag"], 5, 8],
      ["MissingField", [], 1, 1],
      ["MissingField", [], 1, 1],
    ]);
    expect(error.issues[0]!.message).toBe(error.message);
    expect(error.issues[6]!.message).toBe('missing field "id" at $ (line 1, column 1)');
  });

  test.each(Object.entries({ json, json5, yaml, toml, zon, cbor, msgpack }))("%s", (_, format) => {
    const { toSlice, fromSlice } = format as typeof json;
    const Loose = t.struct({ a: t.array(t.string), b: t.array(t.i32), c: t.struct({ x: t.i32 }) });
    const slice = toSlice({ a: ["x"], b: [-1, 2, 300], c: { x: 256 } }, Loose);
    const Strict = t.struct({ a: t.u8, b: t.array(t.u8), c: Point });
    const error = faultOf(() => fromSlice(Strict, slice, all));
    expect(listed(error)).toEqual([
      "InvalidType a",
      "Overflow b.0",
      "Overflow b.2",
      "Overflow c.x",
      "MissingField c",
    ]);
    const offsets = error.issues.slice(0, 4).map(({ offset }) => offset!);
    expect([...new Set(offsets)].sort((a, b) => a - b)).toEqual(offsets);
  });

  test("formats that hold only text", () => {
    const table = faultOf(() => csv.fromSlice(t.array(Point), "x,y\na,1\n1,1\n300,b\n", all));
    expect(table.issues.map(({ path, line, column }) => [path.join("."), line, column])).toEqual([
      ["0.x", 2, 1],
      ["2.x", 4, 1],
      ["2.y", 4, 5],
    ]);
    const query = faultOf(() => form.fromSlice(Point, "y=300&z=1", all));
    expect(listed(query)).toEqual(["Overflow y", "UnknownField", "MissingField"]);
  });

  test("each issue of the environment names its variable, and not its value", () => {
    const Config = t.struct({ port: t.u8, mode: t.enum(["dev"]), host: t.string });
    const { issues } = faultOf(() => fromEnv(Config, { PORT: "300", MODE: "s3cret" }, all));
    expect(issues.map(({ reason }) => /PORT|MODE|HOST/.exec(reason)?.[0])).toEqual([
      "PORT",
      "MODE",
      "HOST",
    ]);
    expect(JSON.stringify(issues)).not.toContain("s3cret");
  });

  test("plain data, with the containers that it may hold", () => {
    const Type = t.struct({ map: t.map(t.u8, t.u8), set: t.set(t.u8), n: t.f64 });
    const map = new Map<unknown, unknown>([
      ["a", 1],
      [2, "b"],
      [3, 3],
    ]);
    const error = faultOf(() => fromValue(Type, { map, set: new Set([-1, 1, ""]), n: NaN }, all));
    expect(listed(error)).toEqual([
      "InvalidType map.0",
      "InvalidType map.2",
      "Overflow set.0",
      "InvalidType set.2",
      "InvalidValue n",
    ]);
    expect(error.issues.filter(({ offset }) => offset !== undefined)).toEqual([]);
  });

  test("s2s goes on after a value that it has read whole, and stops at any other", () => {
    const typeWith = (n: t.Type<number>) =>
      t.struct({
        list: t.array(n),
        one: t.union("kind", { some: t.struct({ n }) }),
        flag: t.boolean,
        last: n,
      });
    const value = { list: [1, 2, 3], one: { kind: "some", n: 5 }, flag: true, last: 7 };
    const bytes = s2s.toSlice(value as never, typeWith(t.u8));
    const faults = () => listed(faultOf(() => s2s.fromSlice(typeWith(Even), bytes, all)));
    const before = ["InvalidValue list.0", "InvalidValue list.2", "InvalidValue one.0.n"];
    expect(faults()).toEqual([...before, "InvalidValue last"]);
    bytes[bytes.length - 2] = 9;
    expect(faults()).toEqual([...before, "InvalidValue flag"]);
  });

  test("a decoder that cannot rewind", () => {
    const values = [3, 1, "a", 4];
    const decoder = {
      value: undefined as unknown,
      read(): t.Token {
        const isFirst = values.length === 4;
        this.value = values.shift();
        return isFirst ? "seq" : typeof this.value === "string" ? "string" : "int";
      },
    };
    expect(listed(faultOf(() => t.deserialize(t.array(Even), decoder, all)))).toEqual([
      "InvalidValue 0",
      "InvalidType 1",
    ]);
  });

  test("keys, repeats and lengths", () => {
    const strict = { duplicateKeys: "error" } as const;
    expect(faultsIn(t.map(t.u8, t.u8), '{"a":[],"1":"","1":2,"2":-1}')).toHaveLength(3);
    expect(faultsIn(t.set(t.u8), '["",1,1,2,2]', strict)).toEqual([
      "InvalidType 0",
      "DuplicateField 2",
      "DuplicateField 4",
    ]);
    expect(faultsIn(Point, '{"x":"","x":1,"y":""}')).toEqual([
      "InvalidType x",
      "DuplicateField",
      "InvalidType y",
    ]);
    expect(faultsIn(t.array(t.tuple([t.u8, t.u8, t.u8])), '[[""],[1,"",3,4]]')).toEqual([
      "InvalidType 0.0",
      "InvalidLength 0",
      "InvalidType 1.1",
      "InvalidLength 1",
    ]);
    const bytes = cbor.toSlice(
      new Map<unknown, unknown>([
        [[1], [2]],
        [1, ""],
      ]),
    );
    expect(listed(faultOf(() => cbor.fromSlice(t.map(t.u8, t.u8), bytes, all)))).toEqual([
      "InvalidType",
      "InvalidType 1",
    ]);
  });

  test("syntax and limits end the call, as its last issue", () => {
    const Bytes = t.array(t.u8);
    expect(faultsIn(Bytes, '["", 1 2, ""]')).toEqual(["InvalidType 0", "Syntax"]);
    expect(faultsIn(Bytes, '[[1 2], ""]')).toEqual(["InvalidType 0", "Syntax 0"]);
    expect(faultsIn(Bytes, '[1 2, ""]')).toEqual(["Syntax"]);
    expect(faultsIn(Bytes, '["", [[]], ""]', { maxDepth: 2 })).toEqual([
      "InvalidType 0",
      "InvalidType 1",
      "LimitExceeded 1",
    ]);
  });

  test.each([
    ["merged", Point],
    ["refined", t.refine(Point, () => true, "")],
  ])("a flattened struct, %s", (_, Inner) => {
    const Type = t.struct({ a: t.u8, point: t.field(Inner, { flatten: true }), b: t.u8, c: t.u8 });
    expect(faultsIn(Type, '{"b":"","x":"","other":1,"a":""}')).toEqual([
      "InvalidType b",
      "InvalidType x",
      "UnknownField",
      "InvalidType a",
      "MissingField",
      "MissingField",
    ]);
    expect(faultsWriting({ a: "", point: { x: "", y: "" }, b: 1, c: "" }, Type)).toEqual([
      "InvalidType a",
      "InvalidType point.x",
      "InvalidType point.y",
      "InvalidType c",
    ]);
  });

  test.each([
    ["plain", Point],
    ["refined", t.refine(Point, () => true, "")],
  ])("a variant, %s", (_, point) => {
    const Type = t.array(t.union("kind", { point }));
    expect(faultsIn(Type, '[{"kind":"line"},{"x":"","z":1,"kind":"point"}]')).toEqual([
      "UnknownVariant 0.kind",
      "InvalidType 1.x",
      "UnknownField 1",
      "MissingField 1",
    ]);
  });

  test("user code never sees a value with a hole in it", () => {
    const seen: unknown[] = [];
    const Type = t.array(
      t.convert(
        t.refine(t.array(Point), (points) => seen.push(points) > 0, ""),
        { from: (points) => seen.push(points), to: () => [] },
      ),
    );
    expect(faultsIn(Type, '[[{"x":""}],[{"x":1,"y":2}]]')).toHaveLength(2);
    expect(seen).toEqual([[{ x: 1, y: 2 }], [{ x: 1, y: 2 }]]);
  });

  test("attempts, and blocks that catch, leak no issue and use up none", () => {
    const Lenient = t.custom<unknown>({
      serialize() {},
      deserialize(deserializer) {
        const start = deserializer.mark();
        try {
          return deserializer.deserialize(Point);
        } catch {
          deserializer.rewind(start);
          return deserializer.deserialize(t.any);
        }
      },
    });
    const Type = t.array(t.tuple([t.oneOf([Point, t.record(t.string)]), Lenient]));
    const bad = '{"x":"","y":""}';
    const text = `[0,[${bad},${bad}],[{"x":[],"y":[]},${bad}],0,0]`;
    expect(faultsIn(Type, text, { maxIssues: 3 })).toEqual([
      "InvalidType 0",
      "NoMatchingVariant 2.0.x",
      "InvalidType 3",
    ]);
  });

  test("an error that user code throws again and again", () => {
    const refusal = new t.GettyError("InvalidValue", "no");
    const Never = t.convert(t.u8, {
      from() {
        throw refusal;
      },
      to: () => 0,
    });
    expect(faultsIn(t.array(t.array(Never)), "[[1,1],[1]]")).toEqual([
      "InvalidValue 0.0",
      "InvalidValue 0.1",
      "InvalidValue 1.0",
    ]);
  });

  test("a oneOf names the same closest alternative as by default", () => {
    const Choice = t.oneOf([
      t.struct({ kind: t.literal("a") }),
      t.struct({ kind: t.literal("b"), more: t.u8 }),
    ]);
    const read = (options?: t.Options) =>
      faultOf(() => json.fromSlice(Choice, '{"kind":{},"more":1}', options)).issues;
    expect(read(all)).toEqual(read());
  });

  test("a million faults cost no more than maxIssues of them", () => {
    let calls = 0;
    const Type = t.array(t.array(t.refine(t.u8, () => !++calls, "no")));
    const million = Array(1000).fill(Array(1000).fill(1));
    expect(faultsIn(Type, JSON.stringify(million))).toHaveLength(100);
    // The visitor route meets the first fault twice.
    expect(calls).toBe(process.env.GETTY_ROUTE === "compiled" ? 100 : 101);
    calls = 0;
    expect(faultsWriting(million, Type, { maxIssues: 7 })).toHaveLength(7);
    expect(calls).toBe(1 + 7);
  });

  test("valid input is read once", () => {
    let calls = 0;
    json.fromSlice(t.array(t.refine(t.u8, () => ++calls > 0, "")), "[1,2]", all);
    expect(calls).toBe(2);
  });
});

describe("streams", () => {
  const places = ({ issues }: t.GettyError) =>
    issues.map(({ path, line, column, offset }) => [path.join("."), line, column, offset]);
  const drain = async (items: AsyncIterable<unknown>) => {
    for await (const _ of items);
  };

  test("each bad line has its issues, placed in the stream", async () => {
    const errors: t.GettyError[] = [];
    const chunks = ['{"x":1,"y":1}\n{"x":"é"', '}\n{"x":-1,"y":-1}\n'].map((text) =>
      new TextEncoder().encode(text),
    );
    await drain(json.readLines(Point, chunks, { ...all, onError: (error) => errors.push(error) }));
    expect(errors.map(places)).toEqual([
      [
        ["x", 2, 6, 19],
        ["", 2, 1, 14],
      ],
      [
        ["x", 3, 6, 30],
        ["y", 3, 13, 37],
      ],
    ]);
  });

  test("an item of an array, and of a binary sequence", async () => {
    const items = json.readArray(Point, ['[{"x":1,"y":1},\n', '{"x":"",\n"y":""}]'], all);
    expect(await drain(items).catch(places)).toEqual([
      ["1.x", 2, 6, 21],
      ["1.y", 3, 5, 29],
    ]);
    const chunks = [Uint8Array.of(0x80), Uint8Array.of(0x82, 0x20, 0x20)];
    expect(await drain(cbor.readSequence(t.array(t.u8), chunks, all)).catch(places)).toEqual([
      ["0", undefined, undefined, 2],
      ["1", undefined, undefined, 3],
    ]);
  });

  test("a row of a format's own item stream", async () => {
    const rows = csv.readRows(Point, ["x,y\n1,1\n", "a,b\n"], all);
    expect(await drain(rows).catch(places)).toEqual([
      ["1.x", 3, 1, 8],
      ["1.y", 3, 3, 10],
    ]);
  });

  test("an item that is written", async () => {
    const stream = json.writeLines([[1], [NaN, 1, NaN]], t.array(t.f64), all);
    const error = await new Response(stream).text().catch((thrown) => thrown);
    expect(error.issues.map(({ path }: t.Issue) => path.join("."))).toEqual(["1.0", "1.2"]);
  });
});
