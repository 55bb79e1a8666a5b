import * as t from "getty-ts";
import { dateAsEpochMillis, mapAsEntries, renameAll, structAsTuple } from "getty-ts/blocks";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const Point = t.struct({ x: t.i32, y: t.i32 });

describe("structAsTuple", () => {
  const Pair = t.with(Point, structAsTuple(Point));

  test("changes its struct at any depth, and no other", () => {
    const Line = t.struct({ ends: t.array(Point) });
    const line = { ends: [{ x: 1, y: 2 }] };
    expect(json.toSliceWith(line, structAsTuple(Point), Line)).toBe('{"ends":[[1,2]]}');
    expect(json.fromSliceWith(Line, '{"ends":[[1,2]]}', structAsTuple(Point))).toEqual(line);
  });

  test("absent fields are null, and skipped ones take their defaults", () => {
    const Row = t.struct({
      note: t.optional(t.string),
      cache: t.field(t.array(t.u8), { skip: true, default: () => [] }),
      total: t.field(t.u8, { skipDeserializing: true, default: 0 }),
      constructor: t.optional(t.u8),
    });
    const AsTuple: t.Type = t.with(Row, structAsTuple(Row));
    expect(json.toSlice({ cache: [1], total: 5 }, AsTuple)).toBe("[null,5,null]");
    expect(Object.entries(json.fromSlice(AsTuple, "[null,5,null]") as object)).toEqual([
      ["cache", []],
      ["total", 0],
    ]);
  });

  test("a field that t.with skips is not written", () => {
    const Flat = t.with(Point, { attributes: { fields: { y: { skip: true, default: 0 } } } });
    expect(json.toSliceWith({ x: 1, y: 2 }, structAsTuple(Point), Flat)).toBe("[1]");
    expect(json.fromSliceWith(Flat, "[1]", structAsTuple(Point))).toEqual({ x: 1, y: 0 });
  });

  test("a class is built by its create and written through its getters", () => {
    class Money {
      static [t.TYPE]: t.ClassType<Money> = t.class(
        Money,
        { cents: t.u32 },
        { create: ({ cents }) => new Money(cents) },
      );
      readonly #cents: number;
      constructor(cents: number) {
        this.#cents = cents;
      }
      get cents() {
        return this.#cents;
      }
    }
    const block = structAsTuple(Money);
    expect(json.toSliceWith({ price: new Money(5) }, block)).toBe('{"price":[5]}');
    expect(json.fromSliceWith(Money, "[5]", block).cents).toBe(5);
    expect(faultOf(() => json.toSliceWith({ cents: 5 } as Money, block, Money)).code).toBe(
      "InvalidType",
    );
  });

  test("a recursive struct is a tuple at every level, and a cycle is refused", () => {
    type Tree = { children: Tree[] };
    const Tree: t.StructType<Tree> = t.struct({ children: t.array(t.lazy(() => Tree)) });
    const tree: Tree = { children: [{ children: [] }] };
    expect(json.toSliceWith(tree, structAsTuple(Tree), Tree)).toBe("[[[[]]]]");
    expect(json.fromSliceWith(Tree, "[[[[]]]]", structAsTuple(Tree))).toEqual(tree);
    tree.children.push(tree);
    expect(faultOf(() => json.toSliceWith(tree, structAsTuple(Tree), Tree)).code).toBe("Cycle");
  });

  test.each([
    ["[1]", "InvalidLength", []],
    ["[1,2,3]", "InvalidLength", []],
    ['[1,"2"]', "InvalidType", [1]],
    ['{"x":1,"y":2}', "InvalidType", []],
  ])("refuses %s", (text, code, path) => {
    expect(faultOf(() => json.fromSlice(Pair, text))).toMatchObject({ code, path });
  });

  test.each([
    [{ x: 1 }, ["y"]],
    [null, []],
    [[1, 2], []],
  ])("does not write %j", (value, path) => {
    const error = faultOf(() => json.toSlice(value as never, Pair));
    expect(error).toMatchObject({ code: "InvalidType", path });
  });

  test.each([t.string, class Bare {}, undefined])("takes only a struct", (type) => {
    expect(faultOf(() => structAsTuple(type as never)).code).toBe("Unsupported");
  });
});

describe("mapAsEntries", () => {
  const Counts = t.with(t.map(t.string, t.u8), mapAsEntries);
  const twice = '[["a",1],["a",2]]';

  test("carries keys of any type, through their blocks, and maps inside maps", () => {
    const Grid = t.map(Point, t.map(t.date, t.boolean));
    const grid = new Map([[{ x: 1, y: 2 }, new Map([[new Date(3), true]])]]);
    const text = '[[{"x":1,"y":2},[[3,true]]]]';
    expect(json.toSliceWith(grid, [mapAsEntries, dateAsEpochMillis], Grid)).toBe(text);
    expect(json.fromSliceWith(Grid, text, [mapAsEntries, dateAsEpochMillis])).toEqual(grid);
  });

  test("keeps the map's order, or follows sortKeys", () => {
    const map = new Map([[], 0, 1, "z", -1n].map((key) => [key, 0]));
    expect(json.toSliceWith(map, mapAsEntries)).toBe('[[[],0],[0,0],[1,0],["z",0],[-1,0]]');
    expect(json.toSliceWith(map, mapAsEntries, t.any, { sortKeys: true })).toBe(
      '[[-1,0],[0,0],[1,0],["z",0],[[],0]]',
    );
  });

  test("follows duplicateKeys", () => {
    expect(json.fromSlice(Counts, twice).get("a")).toBe(2);
    expect(json.fromSlice(Counts, twice, { duplicateKeys: "first" }).get("a")).toBe(1);
    const error = faultOf(() => json.fromSlice(Counts, twice, { duplicateKeys: "error" }));
    expect(error).toMatchObject({ code: "DuplicateField", path: [1], column: 10 });
  });

  test("refuses what is not a pair, and does not write what is not a Map", () => {
    expect(faultOf(() => json.fromSlice(Counts, '[["a"]]')).code).toBe("InvalidLength");
    expect(faultOf(() => json.toSlice([["a", 1]] as never, Counts)).code).toBe("InvalidType");
  });
});

describe("renameAll", () => {
  const Event = t.union("kind", {
    signedUp: t.struct({
      userID: t.u8,
      planName: t.enum(["freeTrial"]),
      keptName: t.field(t.record(t.u8), { rename: "Kept" }),
    }),
  });
  const event: t.Infer<typeof Event> = {
    kind: "signedUp",
    userID: 1,
    planName: "freeTrial",
    keptName: { aKey: 2 },
  };

  test("renames fields, members and variants, but not keys or what rename names", () => {
    const text = '{"kind":"signed_up","user_id":1,"plan_name":"free_trial","Kept":{"aKey":2}}';
    expect(json.toSliceWith(event, renameAll("snake_case"), Event)).toBe(text);
    expect(json.fromSliceWith(Event, text, renameAll("snake_case"))).toEqual(event);
  });

  test("takes a function, and serves as one type's own block", () => {
    const Marked = t.with(
      Point,
      renameAll((name) => `@${name}`),
    );
    expect(json.toSlice({ x: 1, y: 2 }, Marked)).toBe('{"@x":1,"@y":2}');
  });

  test.each(["snakecase", undefined])("refuses the convention %s at once", (convention) => {
    expect(faultOf(() => renameAll(convention as never)).code).toBe("Unsupported");
  });
});
