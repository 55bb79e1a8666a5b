import { once } from "node:events";
import { createReadStream, createWriteStream } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createGunzip, createGzip } from "node:zlib";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, onTestFinished, test } from "vitest";
import { drain, pause } from "../../support/streams.js";

const Row = t.struct({ id: t.u64, text: t.string });
const TEXT = "é".repeat(500);
const FIRST_ID = 2n ** 63n;

function table(count: number) {
  const state = { taken: 0, closed: Promise.resolve() };
  let close = () => {};
  state.closed = new Promise((resolve) => {
    close = resolve;
  });
  function* rows() {
    try {
      while (state.taken < count) yield { id: FIRST_ID + BigInt(state.taken++), text: TEXT };
    } finally {
      close();
    }
  }
  return { state, rows: rows() };
}

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

const serveRows = (rows: Iterable<t.Infer<typeof Row>>) =>
  serve((_request, response) => {
    // A client that leaves fails the pipeline, which the tests see through the rows.
    pipeline(json.writeArray(rows, Row), response).catch(() => {});
  });

test("a slow consumer holds the server back, and gets every row", async () => {
  const count = 40_000;
  const { state, rows } = table(count);
  let next = FIRST_ID;
  for await (const { id, text } of json.readArray(Row, await fetch(await serveRows(rows)))) {
    if (id === FIRST_ID) {
      for (let before = -1; before !== state.taken; await pause(100)) before = state.taken;
      // What is under way fits in the sockets' buffers.
      expect(state.taken).toBeLessThan(count / 2);
    }
    if (id !== next++ || text !== TEXT) throw new Error(`row ${id} is wrong`);
  }
  expect(next - FIRST_ID).toBe(BigInt(count));
});

test.each(["break", "abort"])("a consumer's %s ends the server's endless rows", async (how) => {
  const { state, rows } = table(Infinity);
  const controller = new AbortController();
  const response = await fetch(await serveRows(rows));
  const consume = async () => {
    for await (const _ of json.readArray(Row, response, { signal: controller.signal })) {
      if (how === "break") return "left";
      controller.abort("aborted");
    }
  };
  expect(await consume().catch((reason) => reason)).toBe(how === "break" ? "left" : "aborted");
  await state.closed;
});

test("a response that ends early is UnexpectedEnd", async () => {
  const url = await serve((_request, response) => response.end("[1,2,3"));
  expect(await drain(json.readArray(t.int, await fetch(url)))).toMatchObject({
    items: [1, 2],
    error: { code: "UnexpectedEnd" },
  });
});

test("a server can still answer a request whose body has a fault", async () => {
  const url = await serve(async (request, response) => {
    const { items, error } = await drain(json.readLines(t.int, request));
    response.end(`${items} ${(error as t.GettyError).line}`);
  });
  expect(await (await fetch(url, { method: "POST", body: "1\n2\nx\n" })).text()).toBe("1,2 3");
});

test("files go through pipeline", async () => {
  const folder = await mkdtemp(join(tmpdir(), "getty-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const [packed, lines] = [join(folder, "rows.json.gz"), join(folder, "rows.jsonl")];
  await pipeline(json.writeArray(table(500).rows, Row), createGzip(), createWriteStream(packed));
  await pipeline(
    createReadStream(packed),
    createGunzip(),
    (chunks) => json.readArray(Row, chunks),
    (rows) => json.writeLines(rows, Row),
    createWriteStream(lines),
  );
  const expected = [...table(500).rows].map(({ id }) => `{"id":${id},"text":"${TEXT}"}\n`);
  expect(await readFile(lines, "utf8")).toBe(expected.join(""));
  const { error } = await drain(json.readLines(Row, createReadStream(join(folder, "absent"))));
  expect(error).toMatchObject({ code: "ENOENT" });
});

test.each([
  ["an array", json.writeArray, json.readArray],
  ["lines", json.writeLines, json.readLines],
] as const)(
  "memory stays flat over 40 MB of %s, and a kept item pins little",
  async (_name, write, read) => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc") as () => void;
    const liveBytes = () => {
      // The second collection waits for the buffers that the first freed.
      collect();
      collect();
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    };
    const kept: unknown[] = [];
    const sizes: number[] = [];
    let count = 0;
    for await (const row of read(Row, write(table(40_000).rows, Row))) {
      if (++count % 4000 === 0) kept.push(row);
      if (count === 1000 || count === 39_000) sizes.push(liveBytes());
    }
    expect(kept).toHaveLength(10);
    expect(sizes[1]! - sizes[0]!).toBeLessThan(5e6);
  },
);
