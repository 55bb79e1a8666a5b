import type { Block } from "../../core/block.js";
import type { Deserializer } from "../../core/deserializer.js";
import { array } from "../../types/array.js";
import { custom } from "../../types/custom.js";
import { date } from "../../types/date.js";
import { i32 } from "../../types/int.js";
import { map } from "../../types/map.js";
import { record } from "../../types/record.js";
import { refine } from "../../types/refine.js";
import { string } from "../../types/string.js";
import { struct } from "../../types/struct/build.js";
import { tuple } from "../../types/tuple.js";
import { assertSame } from "../show.js";
import { assertFault, type Check } from "./subject.js";

/** Blocks drive the encoder and the decoder in ways that the built-in types do not. */
export function blockChecks(): Check[] {
  const Point = struct({ x: i32, y: i32 });
  const Pair = tuple([i32, i32]);
  const asPair: Block<{ x: number; y: number }> = {
    is: (type) => type === Point,
    wire: () => Pair,
    serialize: ({ x, y }, serializer) => serializer.serialize([x, y], Pair),
    deserialize(deserializer) {
      const [x, y] = deserializer.deserialize(Pair);
      return { x, y };
    },
  };
  const asSeconds: Block<Date> = {
    is: (type) => type.kind === "date",
    wire: () => i32,
    serialize: (value, serializer) => serializer.serialize(value.getTime() / 1000, i32),
    deserialize: (deserializer) => new Date(deserializer.deserialize(i32) * 1000),
  };
  const Lists = record(array(i32));
  const lists = { a: [], b: [1], c: Array.from({ length: 300 }, (_, i) => i) };
  const asLists = {
    wire: () => Lists,
    deserialize: (deserializer: Deserializer) => deserializer.deserialize(Lists),
  };
  const Uncounted = custom<number[]>({
    serialize(items, serializer) {
      const seq = serializer.serializeSeq();
      for (const item of items) seq.serializeElement(item, i32);
      seq.end();
    },
  });
  return [
    {
      name: "a block at any depth",
      run(subject) {
        const options = { blocks: asPair };
        const points = [{ x: 1, y: 2 }];
        const type = array(Point);
        assertSame(subject.pass(points, type, array(Pair), options), [[1, 2]], "the wire");
        assertSame(subject.pass([[1, 2]], array(Pair), type, {}, options), points, "reading");
      },
    },
    {
      name: "a caller's block before the format's",
      run(subject) {
        const options = { blocks: asSeconds };
        const dates = new Map([[new Date(1000), new Date(2000)]]);
        const seconds = new Map([[1, 2]]);
        const [Dates, Seconds] = [map(date, date), map(i32, i32)];
        assertSame(subject.pass(dates, Dates, Seconds, options), seconds, "the wire");
        assertSame(subject.pass(seconds, Seconds, Dates, {}, options), dates, "reading");
      },
    },
    {
      name: "containers of unknown length",
      run(subject) {
        const type = custom<Record<string, number[]>>({
          ...asLists,
          serialize(value, serializer) {
            const entries = serializer.serializeMap();
            for (const [key, items] of Object.entries(value))
              entries.serializeEntry(key, items, string, Uncounted);
            entries.end();
          },
        });
        assertSame(subject.pass(lists, type, type), lists, "after a round trip");
      },
    },
    {
      name: "a wrong declared length",
      run(subject) {
        const type = custom({
          wire: () => array(i32),
          serialize: (_value, serializer) => serializer.serializeSeq(2).end(),
        });
        assertFault(() => subject.pass(0, type, type), "InvalidLength", ["value"]);
      },
    },
    {
      name: "mark and rewind",
      run(subject) {
        const Twice = custom({
          ...asLists,
          deserialize(deserializer) {
            const start = deserializer.mark();
            const first = deserializer.deserialize(Lists);
            deserializer.rewind(start);
            return [first, deserializer.deserialize(Lists)];
          },
        });
        const read = subject.pass([lists, 7], tuple([Lists, i32]), tuple([Twice, i32]));
        assertSame(read, [[lists, lists], 7], "reading twice");
      },
    },
    {
      name: "calls within calls",
      run(subject) {
        const Marked = refine(string, () => true, "any string");
        const visit = (): void =>
          assertSame(subject.pass(lists, Lists, Lists), lists, "the inner call");
        const blocks: Block = {
          is: (type) => type === Marked,
          wire: () => string,
          serialize(value, serializer, type) {
            visit();
            serializer.serializeDefault(value, type);
          },
          deserialize(deserializer, type) {
            visit();
            return deserializer.deserializeDefault(type);
          },
        };
        const type = array(Marked);
        const read = subject.pass(["a", "é"], type, type, { blocks }, { blocks });
        assertSame(read, ["a", "é"], "the outer call");
      },
    },
  ];
}
