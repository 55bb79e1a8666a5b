import * as t from "getty-ts";

/** Fields of one type, from their names separated by white space. */
const all = (type: t.Type, names: string) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, type]));

const text = t.string;
const maybeText = t.nullable(t.string);

export const Small = t.struct({
  id: t.u32,
  ...all(text, "name email"),
  active: t.boolean,
  score: t.f64,
  tags: t.array(text),
  address: t.struct(all(text, "street city zip")),
});

const indices = t.tuple([t.u16, t.u16]);
const Link = t.struct({ ...all(text, "url expanded_url display_url"), indices });
const Links = t.struct({ urls: t.array(Link) });
const Size = t.struct({ w: t.u16, h: t.u16, resize: t.enum(["fit", "crop"]) });

const Media = t.extend(Link, {
  id: t.u64,
  ...all(text, "id_str media_url media_url_https"),
  type: t.literal("photo"),
  sizes: t.struct(all(Size, "medium small thumb large")),
  source_status_id: t.optional(t.u64),
  source_status_id_str: t.optional(text),
});

const User = t.struct({
  id: t.u64,
  ...all(
    text,
    `id_str name screen_name location description created_at lang profile_background_color
    profile_background_image_url profile_background_image_url_https profile_image_url
    profile_image_url_https profile_link_color profile_sidebar_border_color
    profile_sidebar_fill_color profile_text_color`,
  ),
  ...all(maybeText, "url time_zone"),
  ...all(t.u32, "followers_count friends_count listed_count favourites_count statuses_count"),
  ...all(
    t.boolean,
    `protected geo_enabled verified contributors_enabled is_translator is_translation_enabled
    profile_background_tile profile_use_background_image default_profile default_profile_image
    following follow_request_sent notifications`,
  ),
  entities: t.struct({ url: t.optional(Links), description: Links }),
  utc_offset: t.nullable(t.i32),
  profile_banner_url: t.optional(text),
});

const Status: t.Type<{ id: bigint }> = t.struct({
  metadata: t.struct(all(text, "result_type iso_language_code")),
  id: t.u64,
  ...all(text, "created_at id_str text source lang"),
  ...all(t.boolean, "truncated favorited retweeted"),
  ...all(t.nullable(t.u64), "in_reply_to_status_id in_reply_to_user_id"),
  ...all(maybeText, "in_reply_to_status_id_str in_reply_to_user_id_str in_reply_to_screen_name"),
  user: User,
  ...all(t.null, "geo coordinates place contributors"),
  ...all(t.u32, "retweet_count favorite_count"),
  retweeted_status: t.optional(t.lazy(() => Status)),
  entities: t.struct({
    ...all(t.array(t.struct({ text, indices })), "hashtags symbols"),
    urls: t.array(Link),
    user_mentions: t.array(
      t.struct({ ...all(text, "screen_name name id_str"), id: t.u64, indices }),
    ),
    media: t.optional(t.array(Media)),
  }),
  possibly_sensitive: t.optional(t.boolean),
});

export const Search = t.struct({
  statuses: t.array(Status),
  search_metadata: t.struct({
    completed_in: t.f64,
    ...all(t.u64, "max_id since_id"),
    ...all(text, "max_id_str next_results query refresh_url since_id_str"),
    count: t.u32,
  }),
});

const Ids = t.array(t.u32);

const Event = t.struct({
  ...all(maybeText, "description logo subjectCode subtitle"),
  id: t.u32,
  name: text,
  ...all(Ids, "subTopicIds topicIds"),
});

const Performance = t.struct({
  ...all(t.u32, "eventId id"),
  ...all(maybeText, "logo name seatMapImage"),
  prices: t.array(t.struct(all(t.u32, "amount audienceSubCategoryId seatCategoryId"))),
  seatCategories: t.array(
    t.struct({ areas: t.array(t.struct({ areaId: t.u32, blockIds: Ids })), seatCategoryId: t.u32 }),
  ),
  start: t.int,
  venueCode: text,
});

export const Catalog = t.struct({
  ...all(
    t.map(t.u32, text),
    "areaNames audienceSubCategoryNames blockNames seatCategoryNames subTopicNames subjectNames topicNames",
  ),
  events: t.map(t.u32, Event),
  performances: t.array(Performance),
  topicSubTopics: t.map(t.u32, Ids),
  venueNames: t.record(text),
});

export const Canada = t.struct({
  type: t.literal("FeatureCollection"),
  features: t.array(
    t.struct({
      type: t.literal("Feature"),
      properties: t.struct({ name: text }),
      geometry: t.union("type", {
        Polygon: t.struct({ coordinates: t.array(t.array(t.tuple([t.f64, t.f64]))) }),
      }),
    }),
  ),
});
