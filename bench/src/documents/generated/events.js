import { epochMillis, phrase, url, uuid, word } from "./vocabulary.js";

const DETAILS_BY_TYPE = {
  pageView: (random) => ({
    url: url(random),
    referrer: random.chance(0.6) ? url(random) : null,
    loadMillis: random.decimal(20, 4000, 1),
  }),
  click: (random) => ({
    target: `#${word(random)}`,
    position: { x: random.integer(0, 1920), y: random.integer(0, 1080) },
  }),
  search: (random) => ({
    query: phrase(random, 1, 5),
    hits: random.count(1e4),
    ...(random.chance(0.3) && { filters: random.list(1, 3, () => word(random)) }),
  }),
  purchase: (random) => ({
    orderId: uuid(random),
    items: random.list(1, 4, () => ({ sku: random.hex(6), price: random.decimal(1, 300, 2) })),
  }),
  signOut: (random) => ({ expired: random.chance(0.3) }),
};

/** An analytics batch: a tagged union whose variants come in no order. */
export const events = (random) =>
  random.list(2500, 2500, () => {
    const type = random.pick(Object.keys(DETAILS_BY_TYPE));
    const common = { type, at: epochMillis(random), userId: random.integer(1, 1e7) };
    return { ...common, ...DETAILS_BY_TYPE[type](random) };
  });
