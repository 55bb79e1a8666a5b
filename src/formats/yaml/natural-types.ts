import type { Block } from "../../core/block.js";
import type { GettyError } from "../../core/error.js";
import type { Reading } from "../../core/reading.js";
import type { YamlDecoder } from "./decoder.js";

/**
 * Where a type takes both text and other scalars, `80` must be the number even if a string comes
 * first. So such a type is read with YAML's own idea of each scalar, and only then as text.
 */
export const naturalTypesFirst: Block = {
  is: (type) =>
    type.kind === "oneOf" ||
    (type.kind === "enum" && type.members.some(({ value }) => typeof value === "number")),
  deserialize(deserializer, type) {
    const decoder = (deserializer as Reading).home as YamlDecoder;
    if (decoder.naturalTypes) return deserializer.deserializeDefault(type);
    const start = deserializer.mark();
    decoder.naturalTypes = true;
    try {
      return deserializer.deserializeDefault(type);
    } catch (error) {
      if ((error as GettyError).code !== "NoMatchingVariant") throw error;
    } finally {
      decoder.naturalTypes = false;
    }
    deserializer.rewind(start);
    return deserializer.deserializeDefault(type);
  },
};
