import { Readable } from "node:stream";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { faultOf } from "../../../support/faults.js";
import { concat, drain, itemsOf, liveFeed, pause, textOf } from "../../../support/streams.js";

const ITEMS = [{ a: [1, 2], b: "é\n" }, null, [], 5];

async function* slowly<T>(items: T[]) {
  for (const item of items) {
    await pause(2);
    yield item;
  }
}

function counter() {
  const state = { taken: 0, isClosed: false };
  function* count() {
    try {
      for (;;) yield state.taken++;
    } finally {
      state.isClosed = true;
    }
  }
  return { state, items: count() };
}

test.each([
  ["an array", () => ITEMS],
  ["a slow async generator", () => slowly(ITEMS)],
  ["a Web stream", () => ReadableStream.from(ITEMS)],
  ["readArray", () => json.readArray(t.any, JSON.stringify(ITEMS))],
])("writes from %s", async (_name, items) => {
  expect(await textOf(json.writeArray(items()))).toBe(JSON.stringify(ITEMS));
  expect(await textOf(json.writeArray(items(), t.any, { indent: 2 }))).toBe(
    JSON.stringify(ITEMS, null, 2),
  );
  expect(await textOf(json.writeLines(items()))).toBe('{"a":[1,2],"b":"é\\n"}\nnull\n[]\n5\n');
});

test("no items", async () => {
  expect(await textOf(json.writeArray([], t.int, { indent: 2 }))).toBe("[]");
  expect(await textOf(json.writeLines(Readable.from([])))).toBe("");
});

test("a line stays one line, whatever the options or raw text hold", async () => {
  const pretty: json.JsonOptions = { indent: 2, asciiOnly: true };
  expect(await textOf(json.writeLines([["é"]], t.any, pretty))).toBe('["\\u00e9"]\n');
  expect(await textOf(json.writeLines(["[1,\r\n2]"], json.raw))).toBe("[1,  2]\n");
});

test("chunks are bounded, and onProgress counts them", async () => {
  const items = ["a", "é".repeat(200_000), ...Array(30_000).fill("b")];
  const progress: number[] = [];
  const chunks = await itemsOf(
    json.writeArray(items, t.string, { onProgress: (bytes) => progress.push(bytes) }),
  );
  let total = 0;
  expect(progress).toEqual(chunks.map(({ length }) => (total += length)));
  expect(Math.max(...chunks.map(({ length }) => length))).toBe(2 ** 16);
  expect(Buffer.concat(chunks).toString() === JSON.stringify(items)).toBe(true);
});

test("items are taken only as the stream is read, and cancelling ends them", async () => {
  const { state, items } = counter();
  const reader = json.writeLines(items).getReader();
  await pause(5);
  expect(state.taken).toBe(0);
  const { value } = await reader.read();
  await pause(5);
  expect(state.taken).toBe(value!.filter((byte) => byte === 0x0a).length);
  await reader.cancel();
  expect(state.isClosed).toBe(true);
});

test("what a live feed has given is sent without waiting for more", async () => {
  const { stream, cancellations } = liveFeed(1, 2);
  const reader = json.writeLines(stream).getReader();
  expect(Buffer.from((await reader.read()).value!).toString()).toBe("1\n2\n");
  await reader.cancel("enough");
  expect(cancellations).toEqual(["enough"]);
});

test("a slow reader of a slow source is not run ahead of", async () => {
  let taken = 0;
  async function* ticks() {
    for (;;) yield await pause(3).then(() => taken++);
  }
  const reader = json.writeLines(ticks()).getReader();
  await reader.read();
  const before = taken;
  await pause(40);
  expect(taken - before).toBeLessThanOrEqual(1);
  await reader.cancel();
});

test("a bad item fails the stream behind the good ones, and ends the source", async () => {
  const { state, items } = counter();
  const { items: chunks, error } = await drain(
    json.writeArray(items, t.integer({ bits: 2, signed: false })),
  );
  expect(Buffer.from(concat(...chunks)).toString()).toBe("[0,1,2,3");
  expect(error).toMatchObject({ code: "Overflow", path: [4] });
  expect(state.isClosed).toBe(true);
});

test.each([0, 5])("the source's own error passes through (after %i ms)", async (delay) => {
  const failure = new TypeError("the database went away");
  async function* rows() {
    yield 1;
    if (delay) await pause(delay);
    throw failure;
  }
  const { items, error } = await drain(json.writeLines(rows()));
  expect(Buffer.concat(items).toString()).toBe("1\n");
  expect(error).toBe(failure);
});

test("a signal fails the stream while it waits, and cancels the source", async () => {
  const controller = new AbortController();
  const { stream, cancellations } = liveFeed<number>();
  const outcome = drain(json.writeArray(stream, t.int, { signal: controller.signal }));
  await pause(5);
  controller.abort("stop");
  expect([(await outcome).error, cancellations]).toEqual(["stop", ["stop"]]);
});

test("a signal that is already aborted lets nothing be taken", async () => {
  const { state, items } = counter();
  const stream = json.writeArray(items, t.int, { signal: AbortSignal.abort("no") });
  expect([await drain(stream), state.taken]).toEqual([{ items: [], error: "no" }, 0]);
});

test("maxDepth counts the array", async () => {
  const { error } = await drain(json.writeArray([1, [2]], t.any, { maxDepth: 1 }));
  expect(error).toMatchObject({ code: "LimitExceeded", path: [1] });
});

test.each([null, 5, "abc", {}])("%j is not a source of items", (items) => {
  expect(faultOf(() => json.writeArray(items as never)).code).toBe("InvalidType");
});
