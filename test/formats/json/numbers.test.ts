import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { Random } from "../../support/random.js";

// GETTY_RUNS=200 makes this a run of millions.
const BATCHES = Number(process.env.GETTY_RUNS ?? 1);
const BATCH = 10_000;

const Doubles = t.array(t.f64);
const bits = new DataView(new ArrayBuffer(8));

function stepped(value: number, steps: number): number {
  bits.setFloat64(0, value);
  bits.setBigUint64(0, bits.getBigUint64(0) + BigInt(steps));
  return bits.getFloat64(0);
}

const digits = (random: Random, length: number, alphabet = "0123456789"): string =>
  Array.from({ length }, () => random.pick(alphabet)).join("");

/** Any significand, between two powers of two. */
function between(random: Random, least: number, most: number): number {
  bits.setUint32(
    0,
    ((1023 + least + random.below(most - least + 1)) << 20) | random.below(2 ** 20),
  );
  bits.setUint32(4, random.uint32());
  return bits.getFloat64(0);
}

const nudged = (random: Random, value: number): number => stepped(value, random.below(7) - 3);

const DOUBLES: Record<string, (random: Random) => number> = {
  "of any magnitude": (random) => between(random, -1023, 1023),
  "of everyday magnitude": (random) => between(random, -25, 75),
  "with few digits": (random) =>
    Number(`1${digits(random, random.below(17))}e${random.below(40) - 30}`),
  "beside short decimals": (random) =>
    nudged(
      random,
      Number(
        `${1 + random.below(9)}${digits(random, random.below(16), "0099995")}e${random.below(30) - 22}`,
      ),
    ),
  "beside powers of two": (random) => nudged(random, 2 ** (random.below(100) - 30)),
  "with few bits": (random) =>
    random.below(2 ** (1 + random.below(32))) * 2 ** (random.below(70) - 50),
  "of single precision": (random) => Math.fround(between(random, -20, 50)),
  "that are whole": (random) => Math.floor(between(random, 0, 70)),
};

/** Places the point `decimals` digits from the end. */
function pointed(text: string, decimals: number): string {
  const padded = `${BigInt(text)}`.padStart(decimals + 1, "0");
  return decimals ? `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}` : padded;
}

/** The exact midpoint of two neighbouring doubles, cut to 15 to 26 digits and nudged in the last. */
function nearTie(random: Random): string {
  const significand =
    2n ** 53n + (BigInt(random.below(2 ** 20)) << 33n) + (BigInt(random.uint32()) << 1n) + 1n;
  const shift = random.below(80) - 12;
  const exact = `${shift > 0 ? significand * 5n ** BigInt(shift) : significand << BigInt(-shift)}`;
  const cut = Math.max(0, Math.min(shift, exact.length - 15 - random.below(12)));
  const kept = BigInt(exact.slice(0, exact.length - cut)) + BigInt(random.below(3) - 1);
  return pointed(`${kept}`, Math.max(0, shift - cut));
}

const DECIMALS: Record<string, (random: Random) => string> = {
  "of any digits": (random) => pointed(digits(random, 1 + random.below(28)), random.below(28)),
  "with runs of zeros and nines": (random) =>
    pointed(
      digits(random, 1 + random.below(28), random.pick(["0000001", "9999998", "09"])),
      random.below(28),
    ),
  "near a tie": nearTie,
  "around 2^53": (random) =>
    pointed(
      `${random.pick([2n ** 53n, 9n * 10n ** 15n]) + BigInt(random.below(41) - 20)}${digits(random, random.below(3))}`,
      random.below(25),
    ),
  "with an exponent": (random) =>
    `${pointed(digits(random, 1 + random.below(20)), random.below(20))}${random.pick(["e", "E+", "e-", "e-0"])}${random.below(random.pick([25, 280]))}`,
};

function* batches<T>(make: (random: Random) => T): Generator<T[]> {
  const random = new Random(1);
  for (let i = 0; i < BATCHES; i++) yield Array.from({ length: BATCH }, () => make(random));
}

test.each(Object.entries(DOUBLES))(
  "doubles %s are written as String writes them, and read back",
  (_name, make) => {
    for (const values of batches((random) => (make(random) || 1) * random.pick([1, -1]))) {
      const text = json.toSlice(values, Doubles);
      const written = text.slice(1, -1).split(",");
      const read = json.fromSlice(Doubles, text);
      expect(
        values.filter((value, i) => written[i] !== String(value) || read[i] !== value),
      ).toEqual([]);
    }
  },
);

test.each(Object.entries(DECIMALS))("decimals %s are read as Number reads them", (_name, make) => {
  for (const texts of batches((random) => random.pick(["", "-"]) + make(random))) {
    const read = json.fromSlice(Doubles, `[${texts}]`);
    const untyped = json.fromSlice(t.any, `[${texts}]`) as unknown[];
    const exact = (text: string) =>
      /[.e]/i.test(text) || Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
    expect(
      texts.filter(
        (text, i) => !(Object.is(read[i], Number(text)) && Object.is(untyped[i], exact(text))),
      ),
    ).toEqual([]);
  }
});

test("integers of every length, and beside every power of ten, are exact", () => {
  const make = (random: Random): bigint =>
    (random.below(2)
      ? BigInt(digits(random, 1 + random.below(19)))
      : 10n ** BigInt(random.below(19)) * BigInt(1 + random.below(9)) +
        BigInt(random.below(5) - 2)) * random.pick([1n, -1n]);
  for (const all of batches(make)) {
    const safe = all.map(Number).filter(Number.isSafeInteger);
    const wide = all.filter((value) => BigInt.asIntN(64, value) === value);
    for (const [values, type] of [
      [safe, t.int],
      [wide, t.i64],
    ] as [unknown[], t.Type][]) {
      expect(json.toSlice(values, t.array(type)) === `[${values}]`).toBe(true);
      expect(
        json.fromSlice(t.array(type), `[${values}]`).filter((value, i) => value !== values[i]),
      ).toEqual([]);
    }
  }
});
