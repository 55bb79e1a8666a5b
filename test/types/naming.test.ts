import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { refusesToDeclare } from "../support/tables.js";

const wireName = (key: string, renameAll: t.Convention): string =>
  Object.keys(JSON.parse(json.toSlice({ [key]: 1 }, t.struct({ [key]: t.u8 }, { renameAll }))))[0]!;

test.each<[t.Convention, string]>([
  ["lowercase", "lastseenat"],
  ["UPPERCASE", "LASTSEENAT"],
  ["camelCase", "lastSeenAt"],
  ["PascalCase", "LastSeenAt"],
  ["snake_case", "last_seen_at"],
  ["SCREAMING_SNAKE_CASE", "LAST_SEEN_AT"],
  ["kebab-case", "last-seen-at"],
  ["SCREAMING-KEBAB-CASE", "LAST-SEEN-AT"],
  [(name) => `x-${name}`, "x-lastSeenAt"],
])("%s spells lastSeenAt as %s", (convention, name) => {
  expect(wireName("lastSeenAt", convention)).toBe(name);
});

test.each([
  ["userID", "user_id", "userId"],
  ["userIDs", "user_ids", "userIds"],
  ["HTTPServer", "http_server", "httpServer"],
  ["parseXMLDocument", "parse_xml_document", "parseXmlDocument"],
  ["sha256Sum", "sha256_sum", "sha256Sum"],
  ["line1", "line1", "line1"],
  ["isAUser", "is_a_user", "isAUser"],
  ["already_snake", "already_snake", "alreadySnake"],
  ["MAX_SIZE", "max_size", "maxSize"],
  ["content-type", "content_type", "contentType"],
  ["_id", "_id", "_id"],
  ["$refName", "$ref_name", "$refName"],
  ["größeÄnderung", "größe_änderung", "größeÄnderung"],
  ["名前", "名前", "名前"],
])("%s is %s and %s", (key, snake, camel) => {
  expect([wireName(key, "snake_case"), wireName(key, "camelCase")]).toEqual([snake, camel]);
});

refusesToDeclare([
  [/"snakeCase"/, () => t.struct({ a: t.u8 }, { renameAll: "snakeCase" as never })],
  [/"toString"/, () => t.enum(["a"], { renameAll: "toString" as never })],
]);
