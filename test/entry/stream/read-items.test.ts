import { getEventListeners } from "node:events";
import { PassThrough, Readable } from "node:stream";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { describe, expect, test } from "vitest";
import { faultOf } from "../../support/faults.js";
import { drain, itemsOf, liveFeed, pause, utf8 } from "../../support/streams.js";

const DONE = { done: true, value: undefined };

function* inOneBuffer(text: string) {
  const buffer = Buffer.alloc(1);
  for (const byte of utf8(text)) yield buffer.fill(byte);
}

describe.each([
  ["readArray", json.readArray, "[1,2,", "3]"],
  ["readLines", json.readLines, "1\n2\n", "3"],
] as const)("%s", (_name, read, head, tail) => {
  const text = head + tail;

  test.each([
    ["a Web stream", () => ReadableStream.from([utf8(head), utf8(""), utf8(tail)])],
    ["a Node stream", () => Readable.from([Buffer.from(head), Buffer.from(tail)])],
    ["a Node stream of strings", () => Readable.from([head, tail])],
    ["a Blob", () => new Blob([text])],
    ["a Response", () => new Response(text)],
    ["an ArrayBuffer", () => utf8(text).buffer],
    ["a producer that reuses its buffer", () => inOneBuffer(text)],
  ])("reads %s", async (_source, open) => {
    expect(await itemsOf(read(t.int, open()))).toEqual([1, 2, 3]);
  });

  test("refuses what is not a type, a source or a chunk", async () => {
    expect(faultOf(() => read(undefined as never, text)).code).toBe("Unsupported");
    expect(faultOf(() => read(t.int, null as never)).code).toBe("InvalidType");
    for (const chunks of [[head, utf8(tail)], [5]])
      expect((await drain(read(t.int, chunks as never))).error).toMatchObject({
        code: "InvalidType",
      });
  });

  test("takes a chunk only when its items are wanted", async () => {
    let taken = 0;
    function* chunks() {
      for (const chunk of [head, tail]) yield ++taken && chunk;
    }
    const items = read(t.int, chunks() as Iterable<string>);
    await items.next();
    await items.next();
    await pause();
    expect(taken).toBe(1);
  });

  test("leaving the loop cancels the source", async () => {
    const { stream, cancellations } = liveFeed(head);
    const nodeStream = new PassThrough();
    nodeStream.write(head);
    for await (const _ of read(t.int, stream)) break;
    for await (const _ of read(t.int, nodeStream)) break;
    expect([cancellations.length, stream.locked, nodeStream.destroyed]).toEqual([1, false, true]);
  });

  test("return cancels the source before the first read, and during one", async () => {
    const { stream, cancellations } = liveFeed<string>();
    await read(t.int, stream).return!();
    expect(cancellations).toHaveLength(1);
    const nodeStream = new PassThrough();
    const items = read(t.int, nodeStream);
    const waiting = items.next();
    await items.return!();
    expect([await waiting, await items.next(), nodeStream.destroyed]).toEqual([DONE, DONE, true]);
  });

  test("a fault cancels the source", async () => {
    const { stream, cancellations } = liveFeed(head);
    const { error } = await drain(read(t.string, stream));
    expect(cancellations).toEqual([error]);
  });

  test("the source's own error passes through, behind the items", async () => {
    const failure = new TypeError("connection reset");
    async function* chunks() {
      yield head;
      throw failure;
    }
    const { items, error } = await drain(read(t.int, chunks()));
    expect(items).toEqual([1, 2]);
    expect(error).toBe(failure);
  });

  test("a signal ends a wait, and cancels the source", async () => {
    const controller = new AbortController();
    const { stream, cancellations } = liveFeed(head);
    const outcome = drain(read(t.int, stream, { signal: controller.signal }));
    await pause(2);
    controller.abort("stop");
    expect([await outcome, cancellations]).toEqual([{ items: [1, 2], error: "stop" }, ["stop"]]);
  });

  test("a signal stops the items of a chunk that has arrived", async () => {
    const controller = new AbortController();
    const items = read(t.int, text, { signal: controller.signal });
    await items.next();
    controller.abort("stop");
    await expect(items.next()).rejects.toBe("stop");
    expect(await items.next()).toEqual(DONE);
  });

  test("a signal that is already aborted lets nothing be read", async () => {
    const { stream, cancellations } = liveFeed(head);
    const outcome = await drain(read(t.int, stream, { signal: AbortSignal.abort("no") }));
    expect([outcome, cancellations]).toEqual([{ items: [], error: "no" }, ["no"]]);
  });

  test("a finished stream leaves no listener on its signal", async () => {
    const { signal } = new AbortController();
    await itemsOf(read(t.int, text, { signal }));
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("onProgress counts the bytes of the source", async () => {
    for (const encode of [utf8, String]) {
      const progress: number[] = [];
      const chunks = [`\ufeff${head}`, tail].map((chunk) => encode(chunk));
      await itemsOf(read(t.int, chunks, { onProgress: (bytes) => progress.push(bytes) }));
      expect(progress).toEqual([3 + head.length, 3 + text.length]);
    }
  });

  test("calls of next that overlap are answered in order", async () => {
    const items = read(t.int, Readable.from([...text]));
    const steps = await Promise.all([items.next(), items.next(), items.next(), items.next()]);
    expect(steps.map(({ value }) => value)).toEqual([1, 2, 3, undefined]);
  });

  test("other calls between items do not disturb it", async () => {
    const copies: unknown[] = [];
    for await (const item of read(t.int, text))
      copies.push(json.fromSlice(t.any, json.toSlice([item, "padding"])));
    expect(copies).toEqual([1, 2, 3].map((item) => [item, "padding"]));
  });
});
