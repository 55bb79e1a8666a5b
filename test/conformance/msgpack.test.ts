import { readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as msgpack from "getty-ts/msgpack";
import { expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";
import { bytesOf, hexOf, tight } from "../support/hex.js";

interface Vector {
  msgpack: string[];
  number?: number;
  bignum?: string;
  binary?: string;
  timestamp?: [seconds: number, nanoseconds: number];
  ext?: [type: number, data: string];
}

const vectors = hasData
  ? Object.values<Vector[]>(
      JSON.parse(readFileSync(dataPath("msgpack/msgpack-test-suite.json"), "utf8")),
    ).flat()
  : [];

function valueIn({ msgpack: _, ...vector }: Vector): unknown {
  const { number, bignum, binary, timestamp, ext } = vector;
  if (bignum) return number ?? BigInt(bignum);
  if (binary !== undefined) return bytesOf(binary);
  if (timestamp) return new Date(timestamp[0] * 1000 + Math.floor(timestamp[1] / 1e6));
  return ext ? new msgpack.Extension(ext[0], bytesOf(ext[1])) : Object.values(vector)[0];
}

test.skipIf(!hasData)("msgpack-test-suite is there", () => {
  expect(vectors.length).toBeGreaterThan(80);
});

test.each(vectors)("msgpack-test-suite: $msgpack.0", (vector) => {
  const value = valueIn(vector);
  const encodings = vector.msgpack.map(tight);
  for (const hex of encodings) {
    expect(msgpack.fromSlice(t.any, bytesOf(hex))).toStrictEqual(value);
    expect(msgpack.fromSlice(t.ignored, bytesOf(hex))).toBeUndefined();
    if (Number.isInteger(value))
      expect(msgpack.fromSlice(t.array(t.int), bytesOf(`91${hex}`))).toEqual([value]);
  }
  // A Date has no nanoseconds, so such a timestamp is kept whole only as an extension.
  const whole = vector.timestamp?.[1]
    ? msgpack.fromSlice(msgpack.Extension, bytesOf(encodings[0]!))
    : value;
  expect(encodings).toContain(hexOf(msgpack.toSlice(whole)));
});
