import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { hexOf } from "../../support/hex.js";

/** An array whose block declares no length. */
const uncounted = (element: t.Type) =>
  t.custom<unknown[]>({
    serialize(values, serializer) {
      const seq = serializer.serializeSeq();
      for (const value of values) seq.serializeElement(value, element);
      seq.end();
    },
    wire: () => t.array(element),
  });

describe.each(Object.entries({ msgpack, cbor, s2s }))("%s", (_, format) => {
  test.each([0, 15, 16, 23, 24, 256, 65536])(
    "a count of %d that comes last gives the same bytes as one that comes first",
    (length) => {
      const value = [[Array(length).fill("ab"), []], [["c"]]];
      const expected = hexOf(format.toSlice(value, t.array(t.array(t.array(t.string)))));
      const type = uncounted(t.array(uncounted(t.string)));
      const chunks: Uint8Array[] = [];
      format.toWriter(value, { write: (chunk) => chunks.push(chunk) }, type);
      expect(hexOf(format.toSlice(value, type))).toBe(expected);
      expect(hexOf(Buffer.concat(chunks))).toBe(expected);
    },
  );

  test.each([3, 5000])("%d bytes that were read share no memory with the input", (length) => {
    const input = Buffer.from(format.toSlice(new Uint8Array(length).fill(7), t.bytes));
    const bytes = format.fromSlice(t.bytes, input);
    input.fill(0);
    format.toSlice(new Uint8Array(length), t.bytes);
    expect(bytes).toStrictEqual(new Uint8Array(length).fill(7));
  });

  test.each([1, 300])(
    "input of %d items that is cut off never reads what lies behind it",
    (length) => {
      const Item = t.struct({
        identifier: t.int,
        name: t.string,
        x: t.f64,
        on: t.nullable(t.boolean),
      });
      const Items = t.array(Item);
      const items = Array(length).fill({ identifier: 70_000, name: "né", x: 0.5, on: true });
      const whole = format.toSlice(items, Items);
      for (let cut = 1; cut < 35; cut++) {
        expect(format.fromSlice(Items, whole)).toEqual(items);
        expect(faultOf(() => format.fromSlice(Items, whole.subarray(0, -cut))).code).toBe(
          "UnexpectedEnd",
        );
      }
    },
  );

  test("a block may read another message while one is being read", () => {
    const Embedded = t.convert(t.bytes, {
      from: (bytes) => format.fromSlice(t.string, bytes),
      to: (text) => format.toSlice(text, t.string),
    });
    const type = t.tuple([t.string, Embedded, t.string]);
    expect(format.fromSlice(type, format.toSlice(["a", "b", "c"], type))).toEqual(["a", "b", "c"]);
  });
});
