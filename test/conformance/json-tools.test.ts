import { readdirSync, readFileSync } from "node:fs";
import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { dataPath, hasData } from "../support/data.js";
import { drain, inChunks, summary } from "../support/streams.js";

/** The code and offset of a fault, or undefined if there is none. */
function placeOf(error: unknown) {
  return error && [summary(error).code, summary(error).offset];
}

function outcomeOf(action: () => unknown) {
  try {
    return void action();
  } catch (error) {
    return placeOf(error);
  }
}

test.skipIf(!hasData)("every tool judges JSONTestSuite as fromSlice does", async () => {
  const names = readdirSync(dataPath("json-parsing")).filter((name) => /^[yni]_/.test(name));
  expect(names.length).toBeGreaterThan(300);
  for (const name of names) {
    const bytes = readFileSync(dataPath("json-parsing", name));
    const expected = outcomeOf(() => json.fromSlice(t.ignored, bytes));
    const found = [
      outcomeOf(() => [...json.events(bytes)]),
      outcomeOf(() => json.get(t.any, bytes, "/absent")),
      outcomeOf(() => json.fromSlice(json.raw, bytes)),
    ];
    expect([name, found]).toEqual([name, [expected, expected, expected]]);

    const { error } = await drain(json.readArray(t.any, inChunks(bytes, 1), { at: "/absent" }));
    // A stream meets faults in order, where fromSlice checks the encoding first.
    if (expected && !/^(Encoding|UnexpectedEnd)/.test(`${expected}`))
      expect([name, placeOf(error)]).toEqual([name, expected]);
    else expect([name, summary(error).code === "MissingField"]).toEqual([name, !expected]);
  }
});
