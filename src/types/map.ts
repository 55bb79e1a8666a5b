import type { Access } from "../core/access.js";
import type { Visitor } from "../core/deserializer.js";
import {
  type Descriptor,
  type Infer,
  type Type,
  type TypeLike,
  withReading,
} from "../core/type.js";
import { classForWriting } from "./builtin.js";
import { describe } from "./describe.js";
import { replacesKey } from "./entries.js";

/** The descriptor of `t.map`. */
export interface MapType<K = unknown, V = unknown> extends Type<Map<K, V>> {
  readonly kind: "map";
  /** The type of the keys. */
  readonly key: Descriptor;
  /** The type of the values. */
  readonly value: Descriptor;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link MapType}. */
    map: MapType;
  }
}

export function mapForWriting<K, V>(key: Descriptor, value: Descriptor): MapType<K, V> {
  return classForWriting<MapType<K, V>>(
    { kind: "map", class: Map, key, value },
    (entries, serializer) => {
      const sink = serializer.serializeMap(entries.size);
      for (const entry of entries) sink.serializeEntry(entry[0], entry[1], key, value);
      sink.end();
    },
  );
}

/** A `Map`. Where keys must be strings, numbers and booleans are quoted and read back. */
export function map<K extends TypeLike, V extends TypeLike>(
  keyType: K,
  valueType: V,
): MapType<Infer<K>, Infer<V>> {
  const key = describe(keyType);
  const value = describe(valueType);
  const visitor: Visitor<Map<unknown, unknown>> = {
    expecting: "an object",
    visitMap(access: Access) {
      const entries = new Map();
      // Equal keys that are objects would not meet in the map, so the first stands for the rest.
      const objects = new Map();
      while (access.hasNext()) {
        let name: unknown = access.nextKey(key);
        if (Object(name) === name) {
          const identity = name instanceof Date ? `${name.getTime()}` : access.key;
          name = objects.get(identity) ?? name;
          objects.set(identity, name);
        }
        if (!entries.has(name) || replacesKey(access)) entries.set(name, access.nextValue(value));
      }
      return entries;
    },
  };
  return withReading(mapForWriting<Infer<K>, Infer<V>>(key, value), {
    deserialize: (deserializer) => deserializer.deserializeMap(visitor),
  });
}
