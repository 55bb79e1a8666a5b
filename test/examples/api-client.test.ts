import { expect, test } from "vitest";
import {
  type Event,
  listEvents,
  type Send,
  sampleService,
  summarize,
} from "../../examples/api-client.js";

async function eventsFrom(send: Send): Promise<Event[]> {
  const events: Event[] = [];
  for await (const event of listEvents(send, 1n)) events.push(event);
  return events;
}

test("the client follows the pages, and keeps an unknown event whole", async () => {
  expect((await eventsFrom(sampleService)).map(summarize)).toEqual([
    "release-bot pushed 1 to main",
    'triage opened "Slow start"',
    "check 1868204553712340997 ended: timedOut",
    'kept whole: {"type":"poll_closed","id":1868204553712340999,"votes":[3,1]}',
  ]);
});

test("ids, times, bytes and defaults arrive as values", async () => {
  expect(await eventsFrom(sampleService)).toMatchObject([
    { id: 1868204553712340993n, commits: [{ sha: Uint8Array.of(0x9f, 0xce, 0xb0, 0x2d) }] },
    { createdAt: new Date(1_734_249_660_250), labels: new Set(), actor: { isBot: false } },
    { secondsByJobId: new Map([[9007199254740993n, 600.5]]) },
    { type: "other" },
  ]);
});

test("a fault in a known event has its place", async () => {
  const body = '{"events": [\n{"id": "x", "type": "push"}]}';
  await expect(eventsFrom(async () => new Response(body))).rejects.toMatchObject({
    code: "InvalidType",
    path: ["events", 0, "id"],
    line: 2,
    column: 8,
  });
});

test.each([
  ['{"message":"slow down"}', /^HTTP 429: slow down$/],
  ["<html>", /^HTTP 429$/],
])("a refusal with the body %s is reported", async (body, message) => {
  await expect(eventsFrom(async () => new Response(body, { status: 429 }))).rejects.toThrow(
    message,
  );
});
