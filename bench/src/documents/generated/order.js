import { CITIES, personName, timestamp, uuid } from "./vocabulary.js";

/** One request body, where the fixed cost of a call dominates. */
export const order = (random) => ({
  id: uuid(random),
  placedAt: timestamp(random),
  paid: true,
  coupon: null,
  customer: { id: random.integer(1, 1e6), name: personName(random), city: random.pick(CITIES) },
  lines: random.list(2, 2, () => ({
    sku: random.hex(6),
    quantity: random.integer(1, 5),
    price: random.decimal(1, 200, 2),
  })),
});
