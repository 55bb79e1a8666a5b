/** A seeded source of test data, so that every run times the same documents. */
export function createRandom(seed) {
  let state = seed;

  function fraction() {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  }

  const integer = (min, max) => min + Math.floor(fraction() * (max - min + 1));
  const pick = (choices) => choices[integer(0, choices.length - 1)];

  return {
    fraction,
    integer,
    pick,
    chance: (probability) => fraction() < probability,
    decimal: (min, max, places) => Number((min + fraction() * (max - min)).toFixed(places)),
    /** Spread evenly over the orders of magnitude, as counts in real data are. */
    count: (max) => Math.floor((max + 1) ** fraction()) - 1,
    hex: (length) => Array.from({ length }, () => integer(0, 15).toString(16)).join(""),
    list: (min, max, create) => Array.from({ length: integer(min, max) }, (_, i) => create(i)),
    shuffled(items) {
      const result = [...items];
      for (let last = result.length - 1; last > 0; last--) {
        const other = integer(0, last);
        [result[last], result[other]] = [result[other], result[last]];
      }
      return result;
    },
  };
}
