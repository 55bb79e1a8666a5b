import { phrase, timestamp, word } from "./vocabulary.js";

const stackFrame = (random) => `\n    at ${word(random)} (${word(random)}.js:${random.count(900)})`;

const entry = (random) => ({
  time: timestamp(random),
  level: random.pick(["debug", "info", "info", "info", "warn", "error"]),
  message: phrase(random, 2, 10),
  "trace.id": random.hex(32),
  "http.method": random.pick(["GET", "GET", "POST", "PUT", "DELETE"]),
  "http.status": random.pick([200, 200, 200, 201, 304, 404, 500]),
  durationSeconds: random.fraction() ** 12,
  clockSkewMillis: random.integer(-50, 50),
  ...(random.chance(0.2) && { body: JSON.stringify({ query: phrase(random, 1, 4), page: 1 }) }),
  ...(random.chance(0.05) && { stack: random.list(4, 12, () => stackFrame(random)).join("") }),
});

/** Service logs: flat ASCII records, exponents, and strings that are dense with escapes. */
export const logs = (random) => random.list(1500, 1500, () => entry(random));
