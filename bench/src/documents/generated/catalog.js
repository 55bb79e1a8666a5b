import { epochMillis, phrase, url, word } from "./vocabulary.js";

const keyedById = (random, size, create) =>
  Object.fromEntries(random.list(size, size, () => [random.integer(1e5, 1e8), create()]));

const variant = (random) => ({
  variantId: random.integer(1e8, 1e9),
  priceCents: random.count(2e5),
  discountCents: random.chance(0.2) ? random.count(5000) : null,
  stock: random.list(0, 5, () => ({
    warehouseId: random.integer(1, 40),
    available: random.count(2000),
    reserved: random.count(50),
  })),
});

const product = (random) => ({
  title: phrase(random, 2, 6),
  imageUrl: random.chance(0.7) ? url(random) : null,
  updatedAt: epochMillis(random),
  rating: random.decimal(1, 5, 1),
  categoryIds: random.list(1, 6, () => random.integer(1e5, 1e8)),
  attributes: random.list(0, 4, () => ({
    name: word(random),
    value: random.pick([word(random), random.count(500), random.chance(0.5)]),
  })),
  variants: random.list(1, 5, () => variant(random)),
});

/** A shop's export: tables keyed by id, many small objects of integers, and mixed values. */
export const catalog = (random) => ({
  currency: "EUR",
  categories: keyedById(random, 120, () => phrase(random, 1, 3)),
  products: keyedById(random, 600, () => product(random)),
});
