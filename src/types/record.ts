import type { Access } from "../core/access.js";
import type { Visitor } from "../core/deserializer.js";
import type { ReadContext, WriteContext, WriterParts } from "../core/emitter.js";
import { mismatch } from "../core/faults.js";
import {
  type Descriptor,
  defineForWriting,
  type Infer,
  type Type,
  type TypeLike,
  withReading,
} from "../core/type.js";
import type { Writing } from "../core/writing.js";
import { describe } from "./describe.js";
import { isOrdinaryObject, type Properties, replacesKey, setOwn } from "./entries.js";
import { withKeyCache } from "./shortcuts/enable.js";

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

export function recordForWriting<T>(value: Descriptor): RecordType<T> {
  return defineForWriting({ kind: "record", value }, (object, serializer) => {
    if (!isOrdinaryObject(object)) throw mismatch("a plain object", object);
    writeProperties(object, value, serializer);
  });
}

/** Keys come from the visitor route's `Access`, which suits every format. */
function recordReader({ ref, value }: ReadContext, type: Descriptor): string {
  return `const o={},m=d.access(r,"map",length),lastWins=d.settings.duplicateKeys==="last";
while (m.hasNext()) {
  d.depth=n+1; const k=m.nextName();
  if (!lastWins && Object.hasOwn(o,k) && !${ref(replacesKey)}(m)) continue;
  at=k; ${ref(setOwn)}(o,k,${value(type)}); at=undefined; m.advance()
}
return o`;
}

function recordWriter({ ref, value }: WriteContext, type: Descriptor): WriterParts {
  // Untyped properties that are undefined are left out, which the visitor route sees to.
  return [
    `s.reshapes || !${ref(isOrdinaryObject)}(v) || ${type.kind === "any"}`,
    `const keys=Object.keys(v),values=Object.values(v),length=keys.length; w.begin("map",length);
for (let i=0; i<length; i++) {
  const x=values[i]; at=keys[i];
  if (w.writeKey) w.writeKey(at,i); else { w.beginElement?.(i); w.writeString(at) }
  ${value(type, "x")}
}
at=undefined; w.end("map",length)`,
  ];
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
  return withReading(withKeyCache(recordForWriting<Infer<S>>(value)), {
    deserialize: (deserializer) => deserializer.deserializeMap(visitor),
    emitReader: (context) => ["map", recordReader(context, value)],
    emitWriter: (context) => recordWriter(context, value),
  });
}
