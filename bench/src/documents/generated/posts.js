import { CITIES, personName, prose, timestamp, url, word } from "./vocabulary.js";

const wideId = (random) => (BigInt(random.integer(2e11, 4e11)) << 22n) + BigInt(random.count(4e6));

const author = (random) => ({
  id: random.integer(1, 4e9),
  handle: `${word(random)}_${random.count(9999)}`,
  display_name: personName(random),
  bio: prose(random, 0, 25),
  location: random.chance(0.5) ? random.pick(CITIES) : null,
  avatar_url: url(random),
  verified: random.chance(0.1),
  followers_count: random.count(5e6),
  following_count: random.count(5000),
  joined_at: timestamp(random),
});

const attachment = (random) => ({
  media_type: random.pick(["image", "video", "audio"]),
  url: url(random),
  size: { width: random.integer(200, 4000), height: random.integer(200, 3000) },
  ...(random.chance(0.4) && { description: prose(random, 3, 15) }),
});

const post = (random, mayQuote) => ({
  id: wideId(random),
  created_at: timestamp(random),
  text: prose(random, 3, random.chance(0.1) ? 300 : 40),
  ...(random.chance(0.15) && { edited_at: timestamp(random) }),
  in_reply_to_id: random.chance(0.3) ? wideId(random) : null,
  author: author(random),
  ...(mayQuote && random.chance(0.25) && { quoted: post(random, false) }),
  tags: random.list(0, 3, () => word(random)),
  attachments: random.chance(0.3) ? random.list(1, 4, () => attachment(random)) : [],
  like_count: random.count(1e5),
  sensitive: random.chance(0.05),
});

/** A social feed: long Unicode strings, escapes, optional fields and 64-bit ids. */
export const posts = (random) => ({
  posts: random.list(400, 400, () => post(random, true)),
  next_cursor: random.hex(32),
});
