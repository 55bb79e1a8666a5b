import { Readable } from "node:stream";
import * as t from "getty-ts";
import * as cbor from "getty-ts/cbor";
import * as json from "getty-ts/json";
import * as json5 from "getty-ts/json5";
import * as msgpack from "getty-ts/msgpack";
import * as s2s from "getty-ts/s2s";
import * as toml from "getty-ts/toml";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { everySplit, inChunks, liveFeed, summary, utf16le } from "../../support/streams.js";

const Item = t.struct({ name: t.string, id: t.i64, sizes: t.array(t.u16) });
const ITEM = { name: "é😀", id: 2n ** 53n + 1n, sizes: [1, 300] };

const FORMATS = Object.entries({ json, json5, zon, yaml, toml, msgpack, cbor, s2s }) as [
  string,
  t.EntryPoints<string | Uint8Array>,
][];

describe.each(FORMATS)("%s", (_name, format) => {
  const bytes = format.toBytes(ITEM, Item);
  const slice = format.toSlice(ITEM, Item);

  test("chunks may end anywhere", async () => {
    const inputs = typeof slice === "string" ? [bytes, slice, utf16le(`\ufeff${slice}`)] : [bytes];
    for (const chunks of inputs.flatMap((input) => everySplit(input))) {
      expect(format.fromReader(Item, chunks)).toEqual(ITEM);
      expect(await format.fromStream(Item, ReadableStream.from(chunks))).toEqual(ITEM);
    }
  });

  test.each([
    ["a Node stream", () => Readable.from(inChunks(bytes, 3))],
    ["a Blob", () => new Blob([bytes])],
    ["a Response", () => new Response(bytes)],
  ])("fromStream reads %s", async (_source, open) => {
    expect(await format.codec(Item).fromStream(open())).toEqual(ITEM);
  });

  test("fromReaderWith applies its blocks, also when the producer reuses its buffer", () => {
    const upperCase: t.Block<string> = {
      is: (type) => type === t.string,
      wire: () => t.string,
      deserialize: (deserializer) => deserializer.deserializeDefault(t.string).toUpperCase(),
    };
    function* inOneBuffer() {
      const buffer = Buffer.alloc(1);
      for (const byte of bytes) yield buffer.fill(byte);
    }
    expect(format.fromReaderWith(Item, inOneBuffer(), upperCase)).toEqual({ ...ITEM, name: "É😀" });
  });

  test("a fault is that of fromSlice, with its place from the start", async () => {
    const Narrow = t.extend(t.omit(Item, ["sizes"]), { sizes: t.array(t.u8) });
    const cases = [
      [Narrow, bytes],
      [Item, bytes.slice(0, 13)],
    ] as [t.Type, Uint8Array][];
    for (const [type, input] of cases) {
      const expected = summary(faultOf(() => format.fromSlice(type, input)));
      expect(summary(faultOf(() => format.fromReader(type, inChunks(input, 2))))).toEqual(expected);
      const stream = ReadableStream.from(inChunks(input, 2));
      expect(await format.fromStream(type, stream).catch(summary)).toEqual(expected);
    }
  });

  test("maxBytes stops at once, and cancels the source", async () => {
    const { stream, cancellations } = liveFeed(bytes);
    const error = await format
      .fromStream(Item, stream, { maxBytes: bytes.length - 1 })
      .catch(summary);
    expect([error, cancellations.length]).toMatchObject([{ code: "LimitExceeded" }, 1]);
    expect(format.fromReader(Item, [bytes], { maxBytes: bytes.length })).toEqual(ITEM);
  });

  test("the source's own error passes through", async () => {
    const failure = new TypeError("connection reset");
    function* failing() {
      yield bytes;
      throw failure;
    }
    expect(() => format.fromReader(Item, failing())).toThrow(failure);
    await expect(format.fromStream(Item, Readable.from(failing()))).rejects.toBe(failure);
  });

  test.each([null, 5, [5]])("%j is refused as a source", async (source) => {
    expect(faultOf(() => format.fromReader(Item, source as never)).code).toBe("InvalidType");
    const error = await format.fromStream(Item, source as never).catch(summary);
    expect(error).toMatchObject({ code: "InvalidType" });
  });

  test("a maxBytes that would turn the limit off is refused", () => {
    const error = faultOf(() => format.fromReader(Item, [bytes], { maxBytes: NaN }));
    expect(error.code).toBe("Unsupported");
  });
});
