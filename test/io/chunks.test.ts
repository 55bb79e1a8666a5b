import { Readable } from "node:stream";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";

const text = '{"é😀": [1.25, true]}';
const value = JSON.parse(text);
const bytes = new TextEncoder().encode(text);
const singly = () => Array.from(bytes, (byte) => Uint8Array.of(byte));

describe("fromReader", () => {
  test("takes chunks that end anywhere", () => {
    expect(json.fromReader(t.any, singly())).toEqual(value);
    expect(json.fromReader(t.any, ["", ...text.split("")])).toEqual(value);
    expect(json.fromReader(t.any, [bytes.slice(0, 3).buffer, bytes.slice(3)])).toEqual(value);
  });

  test("takes a buffer that the producer fills again", () => {
    function* refilled() {
      const buffer = Buffer.alloc(1);
      for (const byte of bytes) yield buffer.fill(byte);
    }
    expect(json.fromReader(t.any, refilled())).toEqual(value);
  });

  test("counts positions from the start", () => {
    expect(faultOf(() => json.fromReader(t.any, ["[1,", "\n2,", "x]"]))).toMatchObject({
      offset: 6,
      line: 2,
      column: 3,
    });
  });

  test("stops taking chunks as soon as they exceed maxBytes", () => {
    let taken = 0;
    function* endless() {
      for (;;) yield `${taken++ % 10}`;
    }
    expect(faultOf(() => json.fromReader(t.any, endless(), { maxBytes: 10 })).code).toBe(
      "LimitExceeded",
    );
    expect(taken).toBe(11);
  });

  test.each<[t.ErrorCode, unknown]>([
    ["UnexpectedEnd", []],
    ["InvalidType", ["[", Uint8Array.of(0x5d)]],
    ["InvalidType", [1]],
    ["InvalidType", undefined],
  ])("gives %s for %j", (code, chunks) => {
    expect(faultOf(() => json.fromReader(t.any, chunks as never)).code).toBe(code);
  });

  test("lets the iterable's own error through", () => {
    const own = new RangeError("own");
    function* failing() {
      yield "[";
      throw own;
    }
    expect(() => json.fromReader(t.any, failing())).toThrow(own);
  });
});

describe("fromStream", () => {
  test.each<[string, () => t.StreamSource]>([
    ["a ReadableStream", () => new Blob([text]).stream()],
    ["a stream of text", () => new Blob([text]).stream().pipeThrough(new TextDecoderStream())],
    ["a Node stream", () => Readable.from(singly())],
    ["a Blob", () => new Blob([text])],
    ["a Response", () => new Response(text)],
  ])("reads %s", async (_name, source) => {
    expect(await json.fromStream(t.any, source())).toEqual(value);
  });

  test.each<[t.ErrorCode, unknown]>([
    ["UnexpectedEnd", new Response(null)],
    ["Syntax", new Blob(["x"])],
    ["InvalidType", null],
    ["InvalidType", Promise.resolve(new Response("1"))],
  ])("rejects with %s (%#)", async (code, source) => {
    await expect(json.fromStream(t.any, source as never)).rejects.toMatchObject({ code });
  });

  test("cancels a stream that exceeds maxBytes", async () => {
    let isCancelled = false;
    const endless = new ReadableStream<string>({
      pull: (controller) => controller.enqueue("    "),
      cancel() {
        isCancelled = true;
      },
    });
    await expect(json.fromStream(t.any, endless, { maxBytes: 99 })).rejects.toMatchObject({
      code: "LimitExceeded",
    });
    expect([isCancelled, endless.locked]).toEqual([true, false]);
  });

  test("lets the stream's own error through", async () => {
    const own = new TypeError("connection reset");
    const failing = new ReadableStream<string>({ pull: (controller) => controller.error(own) });
    await expect(json.fromStream(t.any, failing)).rejects.toBe(own);
  });
});
