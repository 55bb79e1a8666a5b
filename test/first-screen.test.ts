import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";

const Point = t.struct({ x: t.i32, y: t.i32 });
type Point = t.Infer<typeof Point>;

const asPair: t.Block<Point> = {
  is: (type) => type === Point,
  serialize(point, serializer) {
    const seq = serializer.serializeSeq(2);
    seq.serializeElement(point.x);
    seq.serializeElement(point.y);
    return seq.end();
  },
  deserialize: (deserializer) =>
    deserializer.deserializeSeq({
      expecting: "a pair of integers",
      visitSeq: (seq) => ({ x: seq.nextElement(t.i32), y: seq.nextElement(t.i32) }),
    }),
};

test("a Point is written and read by default", () => {
  expect(json.toSlice({ x: 1, y: 2 })).toBe('{"x":1,"y":2}');
  expect(json.fromSlice(Point, '{"x":1,"y":2}')).toEqual({ x: 1, y: 2 });
});

test("a block replaces both directions", () => {
  expect(json.toSliceWith({ x: 1, y: 2 }, asPair, Point)).toBe("[1,2]");
  expect(json.fromSliceWith(Point, "[1,2]", asPair)).toEqual({ x: 1, y: 2 });
});
