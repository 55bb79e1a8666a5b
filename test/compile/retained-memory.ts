// Prints how many bytes are still held after each call on a huge document. It needs --expose-gc.
import * as t from "getty-ts";
import * as json from "getty-ts/json";

const documentSize = 2 ** 25;
const Rows = t.array(t.struct({ aFairlyLongFieldName: t.string }));
const Counts = t.array(t.record(t.ignored));
const rows = () => Array(2 ** 12).fill({ aFairlyLongFieldName: "a".repeat(2 ** 13) });

async function held(): Promise<number> {
  // Engines keep the last text that a regular expression saw.
  /a/.test("a");
  for (let i = 0; i < 3; i++) {
    gc!();
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const calls = {
  write: () => void json.toSlice(rows(), Rows),
  read: () => void json.fromSlice(Rows, JSON.stringify(rows())),
  readKeys: () => void json.fromSlice(Counts, JSON.stringify(rows())),
  failedRead: () => void json.tryFromSlice(Rows, `${JSON.stringify(rows())}x`),
};

const before = await held();
const retained: Record<string, number> = { documentSize };
for (const [name, call] of Object.entries(calls)) {
  call();
  retained[name] = (await held()) - before;
}
console.log(JSON.stringify(retained));
