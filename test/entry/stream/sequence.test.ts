import { encode } from "@msgpack/msgpack";
import fc from "fast-check";
import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as msgpack from "getty-ts/msgpack";
import { describe, expect, test } from "vitest";
import { concat, drain, everySplit, inChunks, itemsOf, liveFeed } from "../../support/streams.js";

const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));

// One value for each form of header in the two specifications.
const MSGPACK_FORMS = `00,7f,e0,ff,c0,c2,c3,80,81a16101,90,920102,a0,a161,c40107,c5000107,c60000000107,
  c7010507,c800010507,c9000000010507,ca3fc00000,cb3ff8000000000000,cc01,cd0001,ce00000001,
  cf0000000000000001,d0ff,d1ffff,d2ffffffff,d3ffffffffffffffff,d40507,d5050707,d6ff00000001,
  d705${"07".repeat(8)},d805${"07".repeat(16)},d90161,da000161,db0000000161,dc000190,dd0000000101,
  de0001a16101,df00000001a16180`;
const CBOR_FORMS = `00,17,1818,190100,1a00010000,1b0000000100000000,20,3818,40,4107,580107,60,6161,
  79000161,5f41074108ff,7f6161ff,80,820102,980180,a0,a1616101,b801616101,9fff,9f01820203ff,
  829f01ff02,bf61619f9fffffff,c101,c249010000000000000000,d8638101,d9d9f701,f4,f6,f7,f0,f820,f93e00,
  fa3fc00000,fb3ff8000000000000`;

describe.each([
  ["MessagePack", msgpack, MSGPACK_FORMS, ["c1", "92c1", "a1ff"]],
  ["CBOR", cbor, CBOR_FORMS, ["ff", "1c", "1f", "82ff", "9f81ff", "61ff", "5f01ff"]],
] as const)("%s", (_name, format, forms, malformed) => {
  const values = forms.split(/,\s*/).map(hex);

  test("every form of header, split anywhere", async () => {
    const expected = values.map((bytes) => format.fromSlice(t.any, bytes));
    for (const chunks of everySplit(concat(...values)))
      expect(await itemsOf(format.readSequence(t.any, chunks))).toEqual(expected);
  });

  test("a value is delivered with its last byte, and cut short is UnexpectedEnd", async () => {
    for (const bytes of values) {
      const items = format.readSequence(t.any, liveFeed(bytes).stream);
      expect((await items.next()).done).toBe(false);
      await items.return!();
      for (let length = 1; length < bytes.length; length++) {
        const outcome = await drain(
          format.readSequence(t.any, [hex("01"), bytes.slice(0, length)]),
        );
        expect(outcome).toMatchObject({ items: [1], error: { code: "UnexpectedEnd" } });
      }
    }
  });

  test.each(malformed)("%s fails at once, with its offset in the stream", async (text) => {
    const result = format.tryFromSlice(t.any, concat(hex(text), hex("00")));
    if (result.ok) throw new Error("expected malformed input");
    const { code, offset } = result.error;
    const { stream } = liveFeed(hex("01"), hex("02"), concat(hex(text), hex("00")));
    expect(await drain(format.readSequence(t.any, stream))).toMatchObject({
      items: [1, 2],
      error: { code, offset: offset! + 2 },
    });
  });

  test("generated values make the round trip, in chunks of any size", async () => {
    const Item = t.struct({ id: t.u64, name: t.string, data: t.bytes, at: t.array(t.date) });
    const item = fc.record(
      {
        id: fc.bigInt(0n, 2n ** 64n - 1n),
        name: fc.string({ unit: "binary", maxLength: 300 }),
        data: fc.uint8Array({ maxLength: 300 }),
        at: fc.array(fc.integer().map((seconds) => new Date(seconds * 1000))),
      },
      { noNullPrototype: true },
    );
    await fc.assert(
      fc.asyncProperty(fc.array(item), fc.nat(50), async (items, size) => {
        const bytes = concat(...(await itemsOf(format.writeSequence(items, Item))));
        expect(bytes).toEqual(concat(...items.map((each) => format.toSlice(each, Item))));
        expect(await itemsOf(format.readSequence(Item, inChunks(bytes, size + 1)))).toEqual(items);
      }),
      { seed: 6, numRuns: 40 },
    );
  });

  test("sortKeys holds for each value", async () => {
    const items = [
      { b: 1, aa: { d: 1, c: 2 } },
      { z: 1, y: 2 },
    ];
    const options = { sortKeys: true };
    expect(concat(...(await itemsOf(format.writeSequence(items, t.any, options))))).toEqual(
      concat(...items.map((item) => format.toSlice(item, t.any, options))),
    );
  });

  test("maxBytes bounds each value exactly", async () => {
    const bytes = concat(...["abc", [1, 2, 3], "abcd"].map((value) => format.toSlice(value)));
    for (const chunks of everySplit(bytes)) {
      expect(await drain(format.readSequence(t.any, chunks, { maxBytes: 4 }))).toMatchObject({
        items: ["abc", [1, 2, 3]],
        error: { code: "LimitExceeded", offset: 8 },
      });
    }
  });

  test("an empty stream has no values, and text is refused", async () => {
    expect(await itemsOf(format.readSequence(t.any, []))).toEqual([]);
    const { error } = await drain(format.readSequence(t.any, ["a"] as never));
    expect(error).toMatchObject({ code: "InvalidType" });
  });
});

test("reads what a peer wrote, with a value larger than a piece", async () => {
  const items = [{ a: 1 }, "é".repeat(100_000), [null, 1.5]];
  const bytes = concat(...items.map((item) => encode(item)));
  expect(await itemsOf(msgpack.readSequence(t.any, bytes))).toEqual(items);
});

test("a header does not size an allocation", async () => {
  const { error } = await drain(cbor.readSequence(t.any, hex("5b 7fffffffffffffff 00")));
  expect(error).toMatchObject({ code: "UnexpectedEnd" });
});

test("endless nesting stops at maxDepth", async () => {
  const { error } = await drain(cbor.readSequence(t.any, liveFeed(hex("9f".repeat(600))).stream));
  expect(error).toMatchObject({ code: "LimitExceeded" });
});
