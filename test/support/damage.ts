import type { Random } from "./random.js";

/** One to three small changes to some bytes. `tokens` are pieces that mean something in the format. */
export function damageBytes(bytes: Uint8Array, tokens: readonly Uint8Array[], random: Random) {
  let result = Buffer.from(bytes);
  for (let left = random.pick([1, 1, 1, 2, 3]); left > 0; left--) {
    const at = random.below(result.length + 1);
    const from = random.below(result.length);
    const span = 1 + random.below(random.pick([1, 4, 24]));
    const byte = result[at] ?? 0;
    const [removed, added] = random.pick<() => [number, Uint8Array]>([
      () => [span, Uint8Array.of()],
      () => [random.below(3) ? 0 : Infinity, random.pick(tokens)],
      () => [0, random.pick(tokens)],
      () => [span, random.pick(tokens)],
      () => [1, Uint8Array.of(byte ^ (1 << random.below(8)))],
      () => [1, Uint8Array.of(byte + random.pick([1, -1]))],
      () => [1, Uint8Array.of(random.below(256))],
      () => [random.pick([0, span]), result.subarray(from, from + span)],
      () => [Infinity, Uint8Array.of()],
    ])();
    result = Buffer.concat([result.subarray(0, at), added, result.subarray(at + removed)]);
  }
  return new Uint8Array(result);
}

const STRANGERS = [
  ...[undefined, null, true, "", "a", "\ud800", Symbol("s"), () => 0, 1n, -1n, 2n ** 64n],
  ...[0, -0, -1, 1.5, 256, 70_000, 2 ** 31, 2 ** 53, 1e39, Number.NaN, Infinity],
  ...[[], [1], {}, { a: 1 }, new Map([[1, 2]]), new Set([1]), new Date(Number.NaN), /a/],
];

/** A copy of a value with one part replaced, added or removed. */
export function damageValue(value: unknown, random: Random): unknown {
  const isContainer = typeof value === "object" && value && !ArrayBuffer.isView(value);
  if (!isContainer || !random.below(8)) return random.pick(STRANGERS);
  if (value instanceof Set) return new Set(damageItems([...value], random));
  if (Array.isArray(value)) return damageItems(value, random);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  const entry = random.pick(entries);
  if (!entry) return random.pick(STRANGERS);
  if (random.below(6)) entry[1] = damageValue(entry[1], random);
  else entry[0] = "stranger";
  return value instanceof Map
    ? new Map(entries)
    : Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value));
}

function damageItems(items: unknown[], random: Random): unknown[] {
  const at = random.below(items.length);
  return items.toSpliced(at, random.pick([1, 1, 1, 0]), damageValue(items[at], random));
}
