import type { Access } from "../core/access.js";
import type { Visitor } from "../core/deserializer.js";
import { mismatch } from "../core/faults.js";
import { type Descriptor, defineType, type Infer, type Type, type TypeLike } from "../core/type.js";
import type { Writing } from "../core/writing.js";
import { describe } from "./describe.js";
import { isOrdinaryObject, type Properties, replacesKey, setOwn } from "./entries.js";

/** The descriptor of `t.record`. */
export interface RecordType<T = unknown> extends Type<Record<string, T>> {
  readonly kind: "record";
  /** The type of the values. */
  readonly value: Descriptor;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link RecordType}. */
    record: RecordType;
  }
}

export function writeProperties(object: Properties, type: Descriptor, serializer: Writing): void {
  let entries = Object.entries(object);
  if (type.kind === "any") entries = entries.filter((entry) => entry[1] !== undefined);
  const map = serializer.serializeMap(entries.length);
  for (const entry of entries) map.serializeEntry(entry[0], entry[1], undefined, type);
  map.end();
}

/** An object with any string keys. */
export function record<S extends TypeLike>(type: S): RecordType<Infer<S>> {
  const value = describe(type);
  const visitor: Visitor<Properties> = {
    expecting: "an object",
    visitMap(map: Access) {
      const object: Properties = {};
      const lastWins = map.reading.settings.duplicateKeys === "last";
      while (map.hasNext()) {
        const key = map.nextName();
        if (lastWins || !Object.hasOwn(object, key) || replacesKey(map))
          setOwn(object, key, map.nextValue(value));
      }
      return object;
    },
  };
  return defineType(
    { kind: "record", value },
    {
      serialize(object, serializer) {
        if (!isOrdinaryObject(object)) throw mismatch("a plain object", object);
        writeProperties(object, value, serializer);
      },
      deserialize: (deserializer) => deserializer.deserializeMap(visitor),
    },
  );
}
