import * as S from "sury";
import { translate, translateFields } from "../shape/translate.js";
import { readBytesVia, writeBytesVia } from "./via-text.js";

const readRules = {
  unknown: () => S.unknown,
  null: () => S.schema(null),
  boolean: () => S.boolean,
  string: () => S.string,
  integer: () => S.integer,
  wideInteger: () => S.number,
  float: () => S.number,
  nullable: ({ inner }, nested) => S.union([nested(inner), null]),
  array: ({ element }, nested) => S.array(nested(element)),
  record: ({ value }, nested) => S.record(nested(value)),
  struct: ({ fields }, nested) => S.schema(translateFields(fields, nested, S.optional)),
  mixed: ({ alternatives }, nested) => S.union(alternatives.map(nested)),
  union: ({ tag, variants }, nested) =>
    S.union(
      variants.map(({ name, fields }) =>
        S.schema({ [tag]: name, ...translateFields(fields, nested, S.optional) }),
      ),
    ),
};

const writeRules = { ...readRules, unknown: () => S.json };

export function readText(shape) {
  // Decoding from S.jsonString does the same work, but turns an absent nullable field into null.
  const check = S.parseOrThrow(translate(shape, readRules));
  return (text) => check(JSON.parse(text));
}

export const writeText = (shape) => S.encodeOrThrow(translate(shape, writeRules), S.jsonString);
export const readBytes = readBytesVia(readText);
export const writeBytes = writeBytesVia(writeText);
