import * as t from "getty-ts";
import * as json from "getty-ts/json";

const Point = t.struct({ x: t.i32, y: t.i32 });
const text = json.toSlice(json.fromSlice(Point, '{ "y": 2, "x": 1 }'), Point);
if (text !== '{"x":1,"y":2}') throw new Error(text);
