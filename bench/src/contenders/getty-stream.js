import { json, t } from "../library.js";
import { toType } from "./getty-type.js";

// Items are kept, as `JSON.parse` keeps them, so both pay for the same garbage collection.
async function collect(source) {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}

const itemReader = (read) => (shape) => {
  const type = toType(shape.element);
  return ({ chunks }) => collect(read(type, chunks));
};

export const readArray = itemReader(json.readArray);
export const readLines = itemReader(json.readLines);

export function writeArray(shape) {
  const type = toType(shape.element);
  return (items) => collect(json.writeArray(items, type));
}

export const get =
  () =>
  ({ text, path }) =>
    json.get(t.any, text, path);
